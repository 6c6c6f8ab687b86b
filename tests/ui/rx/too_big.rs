use tsm::prelude::*;

fn main() {
    let _ = rx!("a{1000}{1000}{1000}");
    let _ = rx!(r"\w{1000}");
}
