//! The parsers of the quasiquotes.

#![no_main]

#[allow(unused_imports, unused_macros)]
#[path = "../../tsm-std/parsers/src/quasi/mod.rs"]
mod quasi;

use tsm_core::kit::{Notation, Sort};

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        include_str!("../../tsm-std/src/quasi/mod.rs"),
        &[("expr", Sort::Expr, |body| quasi::quote(body, quasi::Root::Expr)), ("expr", Sort::View, |body| quasi::view(body, quasi::Root::Expr)), ("file", Sort::Expr, |body| quasi::quote(body, quasi::Root::File))],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|all| tsm_fuzz::never_at_fault(all, text)));
