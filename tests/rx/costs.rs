//! What a literal does not cost: the general engine's code, allocations, or compiling twice.

use std::process::Command;
use std::{env, fs};

use allocation_counter::measure;
use tsm::prelude::*;

/// Looks for the symbols of the engine, which only some platforms keep in the executable.
#[test]
#[cfg(target_os = "linux")]
fn fixed_shapes_do_not_link_the_engine() {
    let program = env!("CARGO_BIN_EXE_fixed-shapes");
    let output = Command::new(program).arg("2024-02-29").output().unwrap();
    assert_eq!(output.stdout, b"Some(\"02\") 1 3 20<24-02-29> 29\n");

    let engine = regex::bytes::Regex::new("regex_automata[0-9.]+(meta|nfa|hybrid|dfa)").unwrap();
    assert!(engine.is_match(&fs::read(env::current_exe().unwrap()).unwrap()));
    assert!(!engine.is_match(&fs::read(program).unwrap()));
}

#[test]
#[tsm::literals]
fn views_allocate_nothing() {
    let long = format!("{}, and {}", "é".repeat(5000), "z".repeat(5000));
    let counted = measure(|| {
        assert!(matches!("2024-02-29", rx!(r"(?<y: u16>\d{4})-\d\d-\d\d") if y == 2024));
        assert!(matches!(long, rx!(r"(?<a>.*), and (?<b>\w+)") if a.len() == 2 * b.len()));
    });
    assert_eq!(counted.count_total, 0);
}

#[test]
fn a_literal_is_compiled_once() {
    let text = "word ".repeat(100);
    let search = || assert!(rx!(r"(?:\w*\s*)*$").is_match(&text));
    assert!(measure(search).count_total > 0);
    assert_eq!(measure(search).count_total, 0);
}

#[test]
fn unchanged_splices_are_compiled_once() {
    let search = |word: &str| measure(|| assert!(rx!("^{word}+$").is_match(word))).count_total;
    assert!(search("one") > 0);
    assert_eq!(search("one"), 0);
    assert!(search("two") > 0);
}
