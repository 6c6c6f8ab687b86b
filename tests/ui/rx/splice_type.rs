use tsm::prelude::*;

fn main() {
    let n = 3_usize;
    let _ = rx!("a{n}");
    let inferred = 3;
    let _ = rx!("a{inferred}");
    let maybe = Some("text");
    let _ = rx!("a{maybe}");
}
