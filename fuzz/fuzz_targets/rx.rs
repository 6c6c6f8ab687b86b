//! The parsers of `rx`, with its splices and the code that it generates.

#![no_main]

#[path = "../../tsm-std/parsers/src/rx/mod.rs"]
mod rx;

use tsm_core::kit::{Notation, Sort};

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        include_str!("../../tsm-std/src/rx/mod.rs"),
        &[("rx", Sort::Expr, rx::parse), ("rx", Sort::View, rx::parse_view)],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|all| tsm_fuzz::never_at_fault(all, text)));
