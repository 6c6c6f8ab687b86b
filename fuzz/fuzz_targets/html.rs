//! The parser of `html`.

#![no_main]

#[path = "../../tsm-std/parsers/src/html/mod.rs"]
mod html;

use tsm_core::kit::{Notation, Sort};

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        include_str!("../../tsm-std/src/html/mod.rs"),
        &[("html", Sort::Expr, html::expression)],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|all| tsm_fuzz::never_at_fault(all, text)));
