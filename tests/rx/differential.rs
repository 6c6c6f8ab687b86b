//! Holds every kind of matcher to the `regex` crate, on random patterns and on chosen ones.

use std::ops::Range;

use regex::Regex;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use tsm::prelude::*;

use crate::haystacks::haystacks;

const HAYSTACKS: usize = 60;

type Groups = Vec<Option<Range<usize>>>;

fn agrees(rx: &Rx) {
    let regex = Regex::new(rx.as_str()).unwrap();
    for text in &haystacks(rx.as_str(), HAYSTACKS) {
        let spans = |groups: tsm::rx::Captures| groups.iter().map(|g| Some(g?.range())).collect();
        let ours: Vec<Groups> = rx.captures_iter(text).map(spans).collect();
        let spans = |groups: regex::Captures| groups.iter().map(|g| Some(g?.range())).collect();
        let theirs: Vec<Groups> = regex.captures_iter(text).map(spans).collect();
        if ours != theirs {
            assert_eq!(ours, unoptimised(rx.as_str(), text), "{rx:?} on {text:?}");
        }
        let found: Groups = rx.find_iter(text).map(|m| Some(m.range())).collect();
        let wholes: Groups = ours.iter().map(|groups| groups[0].clone()).collect();
        assert_eq!(found, wholes, "{rx:?} on {text:?}");
        assert_eq!(rx.is_match(text), !ours.is_empty(), "{rx:?} on {text:?}");
    }
}

/// What `regex` finds without its shortcuts, which in rare cases miss the leftmost match.
fn unoptimised(pattern: &str, text: &str) -> Vec<Groups> {
    let vm = PikeVM::new(pattern).unwrap();
    let mut cache = vm.create_cache();
    let matches = vm.captures_iter(&mut cache, text);
    let spans = matches.map(|groups| groups.iter().map(|g| Some(g?.range())).collect());
    spans.collect()
}

pub static LITERALS: &[Rx] = &include!(concat!(env!("OUT_DIR"), "/literals.rs"));

#[test]
fn random_literals() {
    LITERALS.iter().for_each(agrees);
}

#[test]
fn patterns_that_people_write() {
    let literals = [
        rx!(r"^(\d{4})-(\d{2})-(\d{2})$"),
        rx!(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
        rx!(r"^[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}$"),
        rx!(r"(\w+)@(\w+)\.org"),
        rx!(r#"^(\S+) \S+ (\S+) \[([^\]]+)\] "(\S+) ([^"]*)" (\d{3}) (\d+|-)$"#),
        rx!(r"^(?:(?:25[0-5]|2[0-4][0-9]|[01]?[0-9][0-9]?)\.){3}(25[0-5]|[01]?[0-9][0-9]?)$"),
        rx!(r#"^"((?:[^"\\]|\\.)*)""#),
        rx!(r"^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$"),
        rx!(r"^(.*?)\s*=\s*(.*)$"),
        rx!(r"(?i)\b(?:select|insert|update)\b"),
        rx!("a needle that is longer than sixteen bytes, é"),
        rx!("[XZ][0-9]{70}"),
        rx!("(dropped){0}(a*)+(b)"),
    ];
    literals.iter().for_each(agrees);
}

#[test]
fn each_byte_of_a_rigid_pattern_has_its_own_class() {
    let cases = [
        (rx!(r"^\d{3}-\d{2}-\d{4}$"), "078-05-1120"),
        (rx!(r"^#[0-9a-fA-F]{6}[\x00\x7f]$"), "#09afAF\x7f"),
        (rx!(r"^(?:(?i:k)[^a].[\x00-\x7f]){4}x$"), "kbcdKbcdkbcdKbcdx"),
        (rx!(r"^\w{4}:[aceg]{4}$"), "a_Z9:aceg"),
    ];
    for (rx, sample) in cases {
        assert!(rx.is_match(sample));
        let regex = Regex::new(rx.as_str()).unwrap();
        for at in 0..sample.len() {
            // A wide character keeps the number of characters if it replaces one, and that of bytes
            // if it replaces two.
            for c in ('\0'..='\u{ff}').chain(['٣', '\u{212a}']) {
                for end in [at + 1, sample.len().min(at + 2)] {
                    let text = format!("{}{c}{}", &sample[..at], &sample[end..]);
                    assert_eq!(rx.is_match(&text), regex.is_match(&text), "{rx:?} on {text:?}");
                }
            }
        }
    }
}

/// As generated matchers, these would pass rustc's limit on recursion and ours on nesting.
#[test]
fn deeply_nested_patterns() {
    agrees(&rx!(
        "^((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a)\
         )((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a))((a)\
         )((a))"
    ));
    agrees(&rx!(
        "((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
         ((((((((((a)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
         )))))))))))))))))))))"
    ));
    agrees(&rx!(
        "(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a\
         (?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a\
         (?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a(?:a)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?\
         )?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?)?"
    ));
}

/// A pattern, and a function that gives the groups which its view binds.
struct View(&'static str, fn(&str) -> Option<Vec<Option<&str>>>);

/// A group binds a `&str` or an `Option` of one.
fn optional<'a>(group: impl Into<Option<&'a str>>) -> Option<&'a str> {
    group.into()
}

include!(concat!(env!("OUT_DIR"), "/views.rs"));

#[test]
fn random_views() {
    let (mut matched, mut tried) = (0, 0);
    for View(pattern, view) in views() {
        let regex = Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        for text in &haystacks(pattern, HAYSTACKS) {
            let bound = view(text);
            let groups = regex.captures(text);
            assert_eq!(bound.is_some(), groups.is_some(), "{pattern} on {text:?}");
            tried += 1;
            let Some((bound, groups)) = bound.zip(groups) else {
                continue;
            };
            matched += 1;
            for (index, ours) in bound.into_iter().enumerate() {
                let theirs = groups.name(&format!("g{index}")).map(|g| g.as_str());
                assert_eq!(ours, theirs, "g{index} of {pattern} on {text:?}");
            }
        }
    }
    assert!(5 * matched > tried, "only {matched} of {tried} matched");
}

/// Backtracking alone would take hours on each of these.
#[test]
fn hostile_haystacks_take_linear_time() {
    let text = "a".repeat(300_000);
    assert!(!rx!("^(a+)+b").is_match(&text));
    assert!(!rx!("^(?:a|aa)*b").is_match(&text));
    assert!(!rx!("^a*a*a*b").is_match(&text));
    assert!(!rx!("a+b").is_match(&text));
    let found = rx!("^(?:a(?:a+c)*)*").find(&text);
    assert_eq!(found.unwrap().range(), 0..text.len());
}
