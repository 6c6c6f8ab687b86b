//! The linter and the notation `chain`, from `examples/`.

#[path = "../../examples/lint/rules.rs"]
mod rules;

use chain::chain;
use tsm::quasi::ToTokens;

use crate::parse;

#[test]
fn the_linter_finds_each_fault_of_its_specimen() {
    let mut file = parse(include_str!("../../examples/lint/specimen.rs"));
    let findings: Vec<_> = rules::check(&mut file).iter().map(ToString::to_string).collect();
    let expected = [
        "3: `prices` could be a `&[u32]`",
        "3: `total` is only returned",
        "4: `prices.len() == 0` is `prices.is_empty()`",
        "8: `| price | round (price)` is `round`",
        "9: `price + 0` is `price`",
        "9: `(price) * 1` is `price`",
        "9: `sum = sum + price` is `sum += price`",
        "12: `is_member == false` is `!is_member`",
        "12: these two `if`s could be one",
        "13: both sides are the same",
        "14: `2 + 3` is `5`",
        "17: both branches are the same",
    ];
    assert_eq!(findings, expected);
}

#[test]
fn a_real_file_is_simplified_to_code_that_parses_and_stays() {
    let mut file: syn::File = parse(include_str!(env!("REAL_FILE")));
    let original = file.clone();
    rules::check(&mut file);
    assert!(file != original, "nothing was simplified");
    let mut again: syn::File = syn::parse2(file.into_token_stream()).unwrap();
    let simplified = again.clone();
    rules::check(&mut again);
    assert!(again == simplified, "a second pass changed more");
}

#[test]
fn a_chain_compares_neighbours_and_stops_at_the_first_failure() {
    let mut log = Vec::new();
    let mut note = |n: u8| {
        log.push(n);
        n
    };
    assert!(chain!(note(1) < note(2) <= note(2) != note(0)));
    assert!(!chain!("note(5) > note(6) > note(7)"));
    assert_eq!(log, [1, 2, 2, 0, 5, 6]);

    let (v0, v1) = (String::from("a"), String::from("b"));
    assert!(chain!(v0 < v1 > v0));
}
