//! Tests of grammars, of `explain!` and of the test kit.

mod definitions;
mod errors;
mod explain;
mod kit;
mod matching;
mod reference;
mod scoping;
mod splices;

use tsm_core::kit::{Notation, Sort};

/// The expression notation of `rules`, or the message that its definition is refused with.
fn define(rules: &str) -> Result<Notation, String> {
    let source = format!("syntax n<T> at T {{ grammar {{ {rules} }} }}");
    Notation::grammar(&source, "n", Sort::Expr).map_err(|error| error.to_string())
}

#[test]
fn compile_errors() {
    trybuild::TestCases::new().compile_fail("../ui/grammar/*.rs");
}
