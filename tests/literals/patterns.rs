use tsm::prelude::*;
use tsm_test_literals::{List, Point, byte_provider, cons, pair_provider};

/// The thesis' `map`, section 6.1.1.
fn map<A, B>(f: impl Fn(A) -> B, list: List<A>) -> List<B> {
    match list {
        tsm_pat!(cons<A>, "") => tsm!(cons<B>, ""),
        tsm_pat!(cons<A>, "head :: tail") => tsm!(cons<B>, "f(head) :: map(f, *tail)"),
    }
}

/// The same with the notation designated at every list type.
#[tsm::literals(implicit(cons))]
fn implicit_map<A, B>(f: impl Fn(A) -> B, list: List<A>) -> List<B> {
    match list {
        tsm!("") => tsm!(""),
        tsm!("head :: tail") => tsm!("f(head) :: implicit_map(f, *tail)"),
    }
}

#[test]
fn the_list_map_of_the_thesis() {
    let list = cons!(r#"1 :: cons!("2 :: List::Nil")"#);
    let expected =
        List::Cons("1".to_owned(), Box::new(List::Cons("2".to_owned(), Box::new(List::Nil))));
    assert_eq!(map(|n: u8| n.to_string(), list.clone()), expected);
    assert_eq!(implicit_map(|n: u8| n.to_string(), list), expected);
}

#[test]
fn a_pattern_stands_wherever_one_can() {
    fn first(tsm_pat!(slice, "a, .."): [u8; 2]) -> u8 {
        a
    }
    let tsm_pat!(slice, "a, b") = [1, 2];
    let last = |tsm_pat!(slice, ".., z"): [u8; 2]| z;
    let mut sum = first([a, 0]) + last([0, b]);
    for tsm_pat!(slice, "x, _") in [[4, 0], [8, 0]] {
        sum += x;
    }
    let Some(tsm_pat!(cons, "head :: _") | tsm_pat!(cons, "head @ 0 :: _")) =
        Some(cons!("16 :: List::Nil"))
    else {
        panic!()
    };
    assert_eq!(sum + head, 31);
    assert!(matches!(&[1, 2][..], tsm_pat!(slice, "1 | 3, n") if *n == 2));
}

#[test]
fn default_binding_modes_reach_the_splices() {
    let mut list = cons!("1 :: List::Nil");
    if let tsm_pat!(cons, "head :: _") = &mut list {
        *head += 1;
    }
    assert_eq!(list, cons!("2 :: List::Nil"));
}

#[test]
fn tuples_structs_and_literals_are_held_to_their_types() {
    let pair = (List::Nil, Point(-1, 2));
    assert!(matches!(pair, tsm_pat!(pair_provider, "(List::Nil, Point(-1, $[y: i8]))") if y == 2));
    assert!(matches!(pair, tsm_pat!(pair_provider, "(.., Point { 0: -3..0, .. })")));
    assert!(!matches!(pair, tsm_pat!(pair_provider, "(List::Cons(..), _)")));
    // Nothing but the pattern says that this is a `u8`.
    assert!(matches!(Default::default(), tsm_pat!(byte_provider, "0 | b'a'..=200")));
}
