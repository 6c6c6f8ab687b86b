//! Exports the parser of the oracle's notations.

mod parser;

tsm_core::export!(
    /// Gives the proto-expansion that the body spells out.
    replay = parser::replay
);
