use tsm::prelude::*;
use tsm_test_literals::{List, Point, pair_provider, provider};

#[test]
fn an_expansion_applies_a_notation_from_its_uses() {
    let name = "a.b";
    let regex: Rx = provider!(r#"{ let text = $(name); rx!(r"^{text}\z") }"#);
    assert!(regex.is_match("a.b") && !regex.is_match("axb"));
}

#[test]
fn the_inner_splices_are_the_providers_code() {
    // None of these is what the provider means.
    let (n, double) = (100, |_: u32| 0);
    let list = provider!(
        r#"{ const ONE: u32 = 1; let n = $(n) + 1; tsm!(list<Vec<u32>>, "ONE, double(n), u32::from(true)") }"#
    );
    assert_eq!((list, double(n)), (vec![1, 202, 1], 0));
}

#[test]
fn compositions_nest_and_pass_parameters() {
    let list = tsm!(provider<Vec<List<u8>>>, {
        {
            let x = 1;
            tsm!(list<T>, { cons!("x :: List::Nil"), cons!("") })
        }
    });
    assert_eq!(list, [List::Cons(1, Box::new(List::Nil)), List::Nil]);
}

#[test]
fn a_pattern_applies_a_pattern() {
    let pair = (List::Cons(1, Box::new(List::Nil)), Point(2, 3));
    assert!(
        matches!(pair, tsm_pat!(pair_provider, r#"(cons!("1 :: _"), Point($[x: i8], _))"#) if x == 2)
    );
}
