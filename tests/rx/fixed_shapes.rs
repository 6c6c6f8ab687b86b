//! A program whose literals are all ASCII fixed shapes. `costs.rs` looks at what it links.

use tsm::prelude::*;

static DATE: Rx = rx!("^([0-9]{4})-(?<month>[0-9]{2})-([0-9]{2})$");

#[tsm::literals]
fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    let month = DATE.captures(&text).map(|date| date["month"].to_owned());
    let years = rx!(r"\b[0-9]{4}\b").find_iter(&text).count();
    let parts = rx!("-").split(&text).count();
    let masked = rx!("[0-9a-f]{2}(?:-[0-9a-f]{2}){2}").replace_all(&text, "<$0>");
    let rx!("[0-9]{4}-[0-9]{2}-(?<day: u8>[0-9]{2})") = text else {
        return;
    };
    println!("{month:?} {years} {parts} {masked} {day}");
}
