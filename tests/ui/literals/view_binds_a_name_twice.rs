use tsm::prelude::*;

#[tsm::literals]
fn same(pair: (&str, &str)) -> bool {
    if let (a, rx!("(?<a>.+)")) = pair {
        return a.is_empty();
    }
    let (rx!("(?<b>.+)"), b) = pair else { return false };
    match pair {
        (rx!("(?<c>.+)"), rx!("(?<c>.+)")) => b == c,
        _ => false,
    }
}

fn main() {}
