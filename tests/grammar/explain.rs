//! `tsm::explain!` at each sort.

use tsm::collections::{list, slice};
use tsm::explain;

#[test]
fn an_expression_shows_its_arguments_and_segments() {
    let text = explain!(list<Vec<u8>, u8>, "1, ..undefined");
    assert!(text.starts_with("notation: list, as an expression\ntype: Vec<u8>\n"), "{text}");
    assert!(text.contains("    0..1 `1`: an expression of type u8\n"), "{text}");
    assert!(
        text.contains(
            "    5..14 `undefined`: an expression of type impl IntoIterator<Item = u8>\n"
        ),
        "{text}"
    );
}

#[test]
fn the_sort_is_named_or_is_the_first_that_there_is() {
    assert_eq!(explain!(slice, { a, ..b }), explain!(pattern slice, "a, ..b"));
    assert!(explain!(slice, "a").starts_with("notation: slice, as a pattern\ntype: [_]\n"));
}

#[test]
fn a_binder_shows_its_stretch() {
    tsm::syntax! {
        syntax with at u8 {
            grammar {
                with = name:@binder(_) in rest ":" ty:@ty "=" value:@expr(#ty) ";" rest:@expr(u8)
                    => { let #name = #value; #rest };
            }
        }
    }
    const TEXT: &str = explain!(with, "x: u8 = 1; x + 1");
    let expected = "\
notation: with, as an expression
type: u8
segments:
    0..1 `x`: a pattern, whose names reach 10..16
    3..5 `u8`: a type
    8..9 `1`: an expression of type u8
    11..16 `x + 1`: an expression of type u8
expansion:
    identity::<u8>({
";
    assert!(TEXT.starts_with(expected), "{TEXT}");
    assert_eq!(with!("x: u8 = 1; x + 1"), 2);
}
