//! What the targets have in common.

use proc_macro2::TokenStream;
use tsm_core::kit::{Diagnostic, Expansion, Fault, Notation, Sort};
use tsm_core::{Body, Error};

pub type Parser = fn(&Body) -> Result<TokenStream, Error>;

/// The parsers of the notations that `source` defines.
pub fn notations(source: &str, parsers: &[(&str, Sort, Parser)]) -> Vec<Notation> {
    let notation = |&(name, sort, parser)| Notation::new(source, name, sort, parser).unwrap();
    parsers.iter().map(notation).collect()
}

/// Whatever a client writes, a correct provider is not at fault: it does not panic, its errors point
/// into the body, and its expansions are valid.
pub fn never_at_fault(notations: &[Notation], text: &str) {
    for notation in notations {
        for result in [notation.expand(text), notation.expand_tokens(text)] {
            if let Err(diagnostic) = result {
                assert_eq!(diagnostic.fault, Fault::Literal, "{diagnostic}");
            }
        }
    }
}

/// Whether a literal is accepted, for a provider that may be at fault but must not panic.
pub fn is_accepted(result: Result<Expansion, Diagnostic>) -> bool {
    if let Err(diagnostic) = &result {
        let help = diagnostic.help.as_deref().unwrap_or_default();
        assert!(!help.starts_with("the panic was at"), "{diagnostic}");
    }
    result.is_ok()
}
