tsm::syntax! {
    syntax flag at bool {
        grammar { flag = "not" flag:@expr(bool) => { !#flag }; }
    }
}

// The way to read an explanation while the crate does not compile.
const _: () = panic!("{}", tsm::explain!(flag, "not 1"));

fn main() {
    let _ = flag!("not 1");
    let _ = tsm::explain!("not ready");
    let _ = tsm::explain!(type flag, "not ready");
}
