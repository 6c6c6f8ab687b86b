//! The parsers of typed code.

#![no_main]

#[path = "../../tsm-std/parsers/src/code/mod.rs"]
mod code;

use tsm_core::kit::{Notation, Sort};

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        include_str!("../../tsm-std/src/code/mod.rs"),
        &[("code", Sort::Expr, code::parse), ("code", Sort::View, code::view)],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|all| tsm_fuzz::never_at_fault(all, text)));
