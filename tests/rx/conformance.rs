//! The `regex` crate's own test data, each row as a compiled literal.

use tsm::prelude::*;

/// Name, regex, haystack, how many matches to take, and their spans.
struct Case(&'static str, Rx, &'static str, Option<usize>, &'static [[usize; 2]]);

static CASES: &[Case] = &include!(concat!(env!("OUT_DIR"), "/conformance.rs"));

#[test]
fn regex_test_data() {
    if CASES.is_empty() {
        eprintln!("skipped: TSM_CONFORMANCE is not set");
    }
    for Case(name, literal, haystack, limit, expected) in CASES {
        for rx in [literal, &literal.as_str().parse().unwrap(), &rx!("(?ix){literal}")] {
            let matches = rx.find_iter(haystack).take(limit.unwrap_or(usize::MAX));
            let spans: Vec<[usize; 2]> = matches.map(|m| [m.start(), m.end()]).collect();
            assert_eq!(spans, *expected, "{name}, as {rx:?}");
        }
    }
}
