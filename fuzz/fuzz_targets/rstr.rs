//! The parsers of regular strings, with the automata that decide a coercion.

#![no_main]

#[path = "../../tsm-std/parsers/src/rstr/mod.rs"]
mod rstr;

use tsm_core::kit::{Notation, Sort};

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        include_str!("../../tsm-std/src/rstr/mod.rs"),
        &[("rstr", Sort::Expr, rstr::parse), ("rstr", Sort::Type, rstr::parse_type)],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|all| tsm_fuzz::never_at_fault(all, text)));
