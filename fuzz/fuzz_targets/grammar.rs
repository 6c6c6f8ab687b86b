//! Grammars: the input is the rules, a `¶`, and a body. Neither makes the checks or the matcher
//! panic or hang.

#![no_main]

use tsm_core::kit::{Notation, Sort};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (rules, body) = text.split_once('¶').unwrap_or((text, ""));
    let definition = format!("syntax n<T> at _ {{ grammar {{ {rules} }} }}");
    for sort in [Sort::Expr, Sort::Pat] {
        if let Ok(notation) = Notation::grammar(&definition, "n", sort) {
            tsm_fuzz::is_accepted(notation.expand(body));
            tsm_fuzz::is_accepted(notation.expand_tokens(body));
        }
    }
});
