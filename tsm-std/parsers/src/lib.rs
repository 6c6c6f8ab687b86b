//! The parsers of the standard notations, one module each, on the public API of `tsm-core`.
