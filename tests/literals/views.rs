use std::cell::Cell;

use tsm::prelude::*;
use tsm_test_literals::{List, cons, even, first_two};

#[tsm::literals]
fn classify(line: &str) -> String {
    match line {
        "" => "empty".to_owned(),
        tsm!(rx, r"(?<n: u8>\d+)") if n > 9 => format!("big {n}"),
        rx!(r"(?<n>\d+)") | rx!(r"#(?<n>\w+)") => format!("number {n}"),
        whole @ (rx!("a+") | "b") => format!("letters {whole}"),
        _ => "other".to_owned(),
    }
}

#[test]
fn arms_with_guards_and_alternatives() {
    let lines = ["", "12", "7", "300", "#ff", "aa", "b", "ab"];
    let expected = [
        "empty",
        "big 12",
        "number 7",
        "number 300",
        "number ff",
        "letters aa",
        "letters b",
        "other",
    ];
    assert_eq!(lines.map(classify), expected);
}

#[test]
#[tsm::literals]
fn a_guard_is_tried_again_for_each_alternative() {
    let pick = |pair: (u32, u32)| match pair {
        (even!("n"), _) | (_, even!("n")) | (n, 1) if n > 5 || n == 3 => n,
        _ => 0,
    };
    assert_eq!([(20, 40), (2, 40), (2, 6), (7, 1), (2, 2)].map(pick), [10, 20, 3, 7, 0]);
}

#[test]
#[tsm::literals]
fn views_nest_in_ordinary_patterns_under_any_binding_mode() {
    struct Entry {
        key: String,
        values: Vec<u32>,
    }
    let entry = Some(Entry { key: "k7".to_owned(), values: vec![8] });
    let id = match &entry {
        Some(Entry { key: rx!(r"k(?<id: u32>\d)"), values })
            if let [even!("half")] = values[..] =>
        {
            id + half
        }
        _ => 0,
    };
    assert_eq!(id, 11);
    // What is bound by value moves only once the view has matched.
    match entry {
        Some(Entry { key: rx!("other"), values }) => panic!("{values:?}"),
        Some(Entry { key: rx!("(?<letter>.)7"), values }) => {
            assert_eq!((letter, values), ("k", vec![8]))
        }
        _ => panic!(),
    }
}

#[test]
#[tsm::literals]
fn a_view_sees_behind_a_box() {
    let list = Box::new(cons!(r#"1 :: cons!("2 :: List::Nil")"#));
    assert!(matches!(list, first_two!("1 :: second") if *second == 2));
    assert!(!matches!(cons!("1 :: List::Nil"), tsm!(first_two<u8>, "_ :: _")));
}

#[test]
#[tsm::literals]
fn if_let_and_its_chains() {
    let describe = |text: Option<&str>| {
        if let Some(rx!(r"(?<n: u32>\d+)")) = text
            && n > 0
            && let even!("half") = n
        {
            half
        } else if let Some(rx!("one") | rx!("un")) = text {
            1
        } else if let Some(rx!("x")) = text {
            10
        } else {
            0
        }
    };
    assert_eq!([Some("8"), Some("7"), Some("un"), Some("x"), None].map(describe), [4, 0, 1, 10, 0]);
}

#[test]
#[tsm::literals]
fn while_let_with_break_and_continue() {
    let (mut number, mut steps) = (48, 0);
    while let even!("half") = number {
        (number, steps) = (half, steps + 1);
    }
    assert_eq!((number, steps), (3, 4));

    let (mut words, mut seen) = (["a1", "b2", "a3", "b4", "c5", "a6"].into_iter(), Vec::new());
    'words: while let Some(rx!(r"a(?<n: u8>\d)") | rx!(r"b(?<n: u8>\d)")) = words.next() {
        if n == 2 {
            continue 'words;
        }
        seen.push(n);
    }
    assert_eq!((seen, words.next()), (vec![1, 3, 4], Some("a6")));
}

#[test]
#[tsm::literals]
fn let_else() {
    fn parse(line: &str, limit: u32) -> Option<(&str, u32, bool)> {
        let rx!(r"(?<name>\w+)=(?<value>.*)") = line else { return None };
        let (flag, rx!(r"(?<n: u32>\d+)"), even!("half")) = (true, value, limit) else {
            return None;
        };
        Some((name, n.min(half), flag))
    }
    assert_eq!(parse("a=7", 10), Some(("a", 5, true)));
    assert_eq!([parse("a", 10), parse("a=b", 10), parse("a=7", 9)], [None; 3]);

    // The `let` keeps the temporary that the view borrows from.
    let rx!("(?<tens>.).") = 42.to_string() else { panic!() };
    assert_eq!(tens, "4");
}

#[test]
#[tsm::literals]
fn the_scrutinee_is_evaluated_once() {
    let calls = Cell::new(0);
    let next = || {
        calls.update(|calls| calls + 1);
        "c"
    };
    match next() {
        rx!("a") | rx!("b") => panic!(),
        rx!("d") => panic!(),
        _ => {}
    }
    if let rx!("a") | rx!("b") = next() {
        panic!();
    }
    while let rx!("a") = next() {}
    let rx!("c") = next() else { panic!() };
    assert_eq!(calls.get(), 4);
}

#[test]
#[tsm::literals]
fn structural_patterns_stay_exhaustive() {
    fn length(list: &List<u32>) -> u32 {
        match list {
            List::Cons(even!("0"), _) => 0,
            tsm!(cons, "") => 0,
            cons!("_ :: tail") => 1 + length(tail),
        }
    }
    let slice!("a, ..rest") = [length(&cons!("1 :: List::Nil")), 2];
    assert_eq!((a, rest), (1, [2]));
}

struct Parser;

#[tsm::literals]
impl Parser {
    fn digit(&self, text: &str) -> Option<u8> {
        if let rx!(r"(?<d: u8>\d)") = text { Some(d) } else { None }
    }
}

#[tsm::literals]
mod module {
    pub(super) fn is_word(text: &str) -> bool {
        use tsm::rx::rx as regex;
        matches!(text, regex!(r"\w+"))
    }
}

#[test]
fn the_attribute_goes_on_an_impl_and_on_a_module() {
    assert_eq!((Parser.digit("7"), Parser.digit("77")), (Some(7), None));
    assert_eq!((module::is_word("ab"), module::is_word("a b")), (true, false));
}

macro_rules! greeting {
    ($name:literal) => {
        concat!("hello ", $name)
    };
}

use greeting as imported;

#[test]
#[tsm::literals(except(imported))]
fn other_macros_are_left_as_they_are() {
    let which = |text| match text {
        greeting!("you") => 1,
        imported!("me") => 2,
        concat!("x") => 3,
        rx!("y") => 4,
        _ => 0,
    };
    assert_eq!(["hello you", "hello me", "x", "y"].map(which), [1, 2, 3, 4]);
    assert_eq!(stringify!(tsm!("a")), r#"tsm!("a")"#);
    let (line, column) = match "a" {
        rx!("a") => (line!(), column!()),
        _ => panic!(),
    };
    assert_eq!((line + 3, column), (line!(), 31));
}

#[test]
fn a_view_works_inside_macro_rules() {
    macro_rules! extractor {
        ($name:ident, $body:literal, $result:expr) => {
            #[tsm::literals]
            fn $name(text: &str) -> Option<&str> {
                if let tsm!(rx, $body) = text { Some($result) } else { None }
            }
        };
    }
    extractor!(user, "(?<name>.+)@.+", name);
    assert_eq!(user("me@home"), Some("me"));
}

#[test]
#[tsm::literals]
fn an_or_pattern_beside_a_view_binds_its_names_once() {
    let first = |numbers: &[u8], text: &str| match (numbers, text) {
        (slice!("n") | slice!("n, _") | [n, _, _], rx!("a") | rx!("b")) => *n,
        _ => 0,
    };
    assert_eq!([first(&[1], "a"), first(&[2, 9], "b"), first(&[3], "c")], [1, 2, 0]);
}
