use tsm::prelude::*;

struct Opaque;

#[tsm::literals]
fn not_from_str(text: &str) {
    if let rx!("(?<_value: Opaque>.+)") = text {}
}

#[tsm::literals]
fn absent_group(text: &str) -> &str {
    match text {
        rx!("a(?<b>b)?") => b,
        _ => "",
    }
}

#[tsm::literals]
fn not_text(number: u32) {
    if let rx!("[0-9]") = number {}
}

fn main() {}
