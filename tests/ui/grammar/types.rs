// The compiler holds actions to the declared type, and splices to theirs.

tsm::syntax! {
    syntax flag at bool {
        grammar { flag = "one" => { 1 } | "{" @expr(bool) "}"; }
    }
}

fn main() {
    let _ = flag!("one");
    let _ = flag!("{'x'}");
}
