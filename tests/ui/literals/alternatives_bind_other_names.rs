use tsm::prelude::*;

#[tsm::literals]
fn pick<'a>(text: &'a str, name: &'a str) -> &'a str {
    match text {
        rx!("@(?<name>.+)") | rx!("nobody") => name,
        _ => "",
    }
}

fn main() {}
