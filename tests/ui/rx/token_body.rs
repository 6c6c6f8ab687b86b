use tsm::prelude::*;

fn main() {
    let _ = tsm!(rx, { a+ b });
    let _ = rx!([a-z]);
}
