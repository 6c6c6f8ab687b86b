//! Each kind of expansion, under the strictest lints and with the prelude shadowed.

#![forbid(warnings, unsafe_code, clippy::pedantic)]

use tsm::prelude::*;

/// Names that the expansions also use.
mod rt {}
struct Some;
const LITERAL: u8 = 1;
const TEMPLATE: u8 = 2;

const WORD: Rx = rx!(r"^(?<word>\w+)\d");

#[test]
#[tsm::literals]
fn expansions_are_clean() {
    let Some = Some;
    let subject = "b";
    assert!(WORD.is_match("a1") && rx!("[a-c]{3}").is_match("abc"));
    assert!(rx!("{LITERAL.to_string()}{TEMPLATE.to_string()}").is_match("12"));
    assert!(try_rx!("a").is_ok() && try_rx!("{subject}").is_ok());
    let rx!("(?<n: u8>[0-9])(?<rest>a)?{subject}") = "1b" else { panic!("no match") };
    assert_eq!((n, rest), (1, None));
}
