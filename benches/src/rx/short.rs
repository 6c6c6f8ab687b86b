//! `is_match` on short inputs.

use std::hint::black_box;

use regex::Regex;
use tsm::prelude::*;
use tsm_benches::{Race, Suite};

use super::inputs::{self, batch};

#[inline(always)]
fn count(inputs: &[String], is_match: impl Fn(&str) -> bool) -> usize {
    let matching = inputs.iter().filter(|text| is_match(black_box(text)));
    matching.count()
}

/// `rx` is a closure so that, as in a program, the optimiser knows which regex it is.
fn race<'a>(
    suite: &Suite,
    title: &str,
    inputs: &'a [String],
    rx: impl Fn() -> &'a Rx + 'a,
) -> Race<'a, usize> {
    let regex = Regex::new(rx().as_str()).expect("the syntax is the same");
    suite
        .race(&format!("is_match, {title}"))
        .per(inputs.len())
        .entry("tsm", move || count(inputs, |text| rx().is_match(text)))
        .entry("regex", move || count(inputs, |text| regex.is_match(text)))
}

macro_rules! literal {
    ($pattern:literal) => {{
        static RX: Rx = rx!($pattern);
        || &RX
    }};
}

/// A fixed shape, on the named engine of `ere`.
macro_rules! fixed {
    ($suite:ident, $title:literal, $make:path, $engine:ident, $pattern:tt) => {{
        const ERE: ere::Regex = ere::$engine!($pattern);
        let inputs = batch($make);
        race($suite, $title, &inputs, literal!($pattern))
            .entry("ere", || count(&inputs, |text| ERE.test(text)))
            .target("regex", 6.0)
            .target("ere", 1.0)
            .run();
    }};
}

pub fn run(suite: &Suite) {
    fixed!(suite, "date", inputs::date, compile_regex, "^[0-9]{4}-[0-9]{2}-[0-9]{2}$");
    fixed!(suite, "SSN", inputs::ssn, compile_regex, "^[0-9]{3}-[0-9]{2}-[0-9]{4}$");
    // Its default engine takes minutes to expand this one.
    fixed!(
        suite,
        "UUID",
        inputs::uuid,
        compile_regex_u8onepass,
        "^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$"
    );

    let dates = batch(inputs::date);
    let rx = literal!(r"^\d{4}-\d{2}-\d{2}$");
    race(suite, r"date with \d", &dates, rx).target("regex", 6.0).run();

    let addresses = batch(inputs::address);
    let rx = literal!(r"^[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}$");
    race(suite, "e-mail", &addresses, rx).target("regex", 2.5).run();
    let rx = literal!(r"^[\w.+-]+@\w+(?:\.\w+)+$");
    race(suite, r"e-mail with \w", &addresses, rx).target("regex", 2.5).run();

    let rx = literal!(r"^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)$");
    race(suite, "IPv4 address", &batch(inputs::ip), rx).run();

    let sentences = batch(inputs::sentence);
    let rx = literal!("[0-9]{4}-[0-9]{2}-[0-9]{2}");
    race(suite, "date in a sentence", &sentences, rx).run();
    race(suite, "four digits in a sentence", &sentences, literal!("[0-9]{4}")).run();
    race(suite, "e-mail in a sentence", &sentences, literal!(r"\w+@\w+")).run();
    race(suite, "word in a sentence", &sentences, literal!("London")).run();
    let rx = literal!(r"\b(?:night|morning|street)\b");
    race(suite, "one of three words in a sentence", &sentences, rx).run();

    let host = black_box("example.org");
    let spliced = rx!(r"^[\w.]+@\w+\.{host}$");
    race(suite, "spliced", &addresses, || &spliced).target("regex", 0.95).run();
}
