use tsm_test_notations::any;

fn main() {
    let pointer: *const u8 = &1;
    any!("unsafe { $(*pointer) }");
    any!("loop { $(pointer); }");
    any!("|| $(pointer)");
    any!("async { $(pointer) }");
    any!("($(pointer), $0)");
    any!("() $.unused(pointer)");
    any!("None::<$(pointer)>");
    any!("stringify!($(pointer))");
}
