//! The figures of the thesis' section 2.2.1, transposed to Rust.

use thesis_rx::Rx::{self, Empty, Or, Seq, Star};
use thesis_rx::rx;
use tsm::tsm;

fn text(text: &str) -> Box<Rx> {
    Box::new(Rx::Str(text.to_owned()))
}

fn ssn() -> Rx {
    tsm!(rx, r"\d\d\d-\d\d-\d\d\d\d")
}

fn example_rx(name: &str) -> Rx {
    let ssn = ssn();
    tsm!(rx, "@name: %ssn")
}

#[tsm::literals]
fn read_example_rx(r: &Rx) -> Option<(&str, &Rx)> {
    match r {
        tsm!(rx, "@name: %ssn") => Some((name, ssn)),
        _ => None,
    }
}

#[test]
fn alternatives_nest_to_the_right() {
    let last = Or(text("G"), text("C"));
    assert_eq!(rx!("A|T|G|C"), Or(text("A"), Box::new(Or(text("T"), Box::new(last)))));
}

#[test]
fn figure_2_2_splices_a_string_and_a_regex() {
    let rest = Seq(text(": "), Box::new(ssn()));
    assert_eq!(example_rx("A|B*"), Seq(text("A|B*"), Box::new(rest)));
}

#[test]
fn figure_2_3_reads_them_back() {
    assert_eq!(read_example_rx(&example_rx("Ada")), Some(("Ada", &ssn())));
    assert_eq!(read_example_rx(&ssn()), None);
    assert_eq!(read_example_rx(&rx!(r#"@("Ada"); %(ssn())"#)), None);
}

#[test]
#[tsm::literals]
fn a_pattern_matches_what_the_same_body_builds() {
    let rx!(r"(a|\d|)*%(Star(rest))") = rx!(r"(a|\d|)*b*") else { panic!("no match") };
    assert_eq!(*rest, text("b"));
}

#[test]
fn more_than_a_name_is_spliced_in_parentheses() {
    let name = "ada";
    assert_eq!(rx!("@(name.to_uppercase()): %(ssn())"), example_rx("ADA"));
}

#[test]
fn a_star_takes_one_character_or_group() {
    assert_eq!(rx!("ab*"), Seq(text("a"), Box::new(Star(text("b")))));
    assert_eq!(rx!(r"(a\*|)*"), Star(Box::new(Or(text("a*"), Box::new(Empty)))));
}
