use tsm_test_notations::{any, ranges};

fn main() {
    ranges!("a | 0..99");
    ranges!("a | 1..0");
    ranges!("a | 1..1");
    ranges!("é | 0..1");
    ranges!("a + b | 0..5 4..5");
    ranges!("a + b | 0..3");
    any!("None::<$ty(1 + 1)>");
    any!("|$binder(a + b)| 0");
    any!("__tsm_splice_0");
}
