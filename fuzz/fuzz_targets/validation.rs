//! Validation: the input is a proto-expansion, written as in the validator's own tests. No input
//! makes it panic, and exchanging two ordinary names changes no verdict.

#![no_main]

#[path = "../../tests/hygiene/parsers/template.rs"]
mod template;

use tsm_core::kit::{Notation, Sort};
use tsm_core::{Body, Error, Splice, Token};

const DEFINITION: &str = "syntax n<Q: crate::Queue<T>, T> at _ {
    uses { Used = crate::Used, used = crate::used, LIMIT = crate::LIMIT, inner = crate::inner }
    parser = p::n;
    pattern at (u8, crate::Used, [T; 2]) = p::n;
    view at str = p::n;
    type at Vec<_> = p::n;
}";

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        DEFINITION,
        &[Sort::Expr, Sort::Pat, Sort::View, Sort::Type].map(|sort| ("n", sort, template::parse as _)),
    );
}

fn exchanged(text: &str) -> String {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || !c.is_ascii();
    let words = text.split_inclusive(|c| !is_word(c)).map(|piece| {
        match piece.split_at(piece.find(|c| !is_word(c)).unwrap_or(piece.len())) {
            ("a", rest) => format!("free{rest}"),
            ("free", rest) => format!("a{rest}"),
            _ => piece.to_owned(),
        }
    });
    words.collect()
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|notations| {
    for notation in notations {
        // Between quotes a letter need not be a name.
        if tsm_fuzz::is_accepted(notation.expand(text)) && !text.contains(['\'', '"']) {
            assert!(tsm_fuzz::is_accepted(notation.expand(&exchanged(text))));
        }
    }
}));
