#![deny(unreachable_patterns)]
use tsm::prelude::*;
use tsm_test_literals::{List, cons};

fn missing(list: List<u8>) {
    match list {
        tsm_pat!(cons, "_ :: _") => {}
    }
}

#[tsm::literals]
fn missing_under_the_attribute(list: List<u8>) {
    match list {
        cons!("") => {}
    }
}

fn redundant(numbers: &[u8]) {
    match numbers {
        tsm_pat!(slice, "..") => {}
        tsm_pat!(slice, "_") => {}
    }
}

#[tsm::literals]
fn a_view_covers_nothing(text: &str) {
    match text {
        rx!("(?s).*") => {}
    }
}

fn main() {}
