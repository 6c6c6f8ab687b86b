use tsm::prelude::*;

#[tsm::literals]
fn cannot_fail(text: &str) -> &str {
    let rx!("(?<all>.*)") = text;
    all
}

#[tsm::literals]
fn alternatives_in_let_else(text: &str) {
    let (rx!("a") | rx!("b")) = text else { return };
}

#[tsm::literals]
fn alternatives_in_a_chain(text: &str, ready: bool) {
    if ready && let rx!("a") | "b" = text {}
}

#[tsm::literals]
fn else_would_see_the_pattern(count: u8, text: &str) -> u8 {
    let (count, rx!("a")) = (count + 1, text) else { return count };
    count
}

#[tsm::literals]
fn too_many_alternatives(t: &str) {
    match [t; 4] {
        [rx!("a") | "b" | "c", rx!("a") | "b" | "c", rx!("a") | "b" | "c", rx!("a") | "b" | "c"] => {}
        _ => {}
    }
}

fn main() {}
