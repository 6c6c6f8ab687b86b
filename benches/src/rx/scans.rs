//! All matches in 1 MiB.

use std::hint::black_box;

use regex::Regex;
use tsm::prelude::*;
use tsm_benches::Suite;

use super::inputs;

fn race(suite: &Suite, title: &str, text: &str, rx: Rx) {
    let regex = Regex::new(rx.as_str()).expect("the syntax is the same");
    suite
        .race::<usize>(&format!("scan, {title}"))
        .entry("tsm", || rx.find_iter(black_box(text)).map(|m| m.end()).sum())
        .entry("regex", || regex.find_iter(black_box(text)).map(|m| m.end()).sum())
        .target("regex", 0.95)
        .run();
}

pub fn run(suite: &Suite) {
    let (prose, log) = (inputs::prose(), inputs::log());
    race(suite, "a rare name", &prose, rx!("Sherlock Holmes"));
    race(suite, "a common word", &prose, rx!("the"));
    race(suite, "a name in either case", &prose, rx!("(?i-u)watson"));
    race(suite, "dates", &prose, rx!("[0-9]{4}-[0-9]{2}-[0-9]{2}"));
    race(suite, "times in a log", &log, rx!("[0-9]{2}:[0-9]{2}:[0-9]{2}"));
    race(suite, "ten letters", &prose, rx!("[a-z]{10}"));
    race(suite, "each digit in a log", &log, rx!("[0-9]"));
    race(suite, r"dates with \d", &prose, rx!(r"\d{4}-\d{2}-\d{2}"));
    race(suite, "five names", &prose, rx!("Sherlock|Watson|Adler|Lestrade|Moriarty"));
    race(suite, "e-mail", &prose, rx!(r"[\w.]+@[\w.]+"));
    race(suite, "every word", &prose, rx!(r"\w+"));
    let (name, word) = (black_box("Sherlock"), rx!("[A-Z][a-z]+"));
    race(suite, "spliced", &prose, rx!(r"{name}\s+{word}"));

    let rx = rx!(r#""(GET|POST) (\S+)"#);
    let regex = Regex::new(rx.as_str()).expect("the syntax is the same");
    suite
        .race("scan, replace_all with groups")
        .entry("tsm", || rx.replace_all(black_box(&log), "$2 $1"))
        .entry("regex", || regex.replace_all(black_box(&log), "$2 $1"))
        .target("regex", 0.95)
        .run();
}
