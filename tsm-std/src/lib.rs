//! The standard notations: their run-time types and definitions, one module each.
//!
//! Use them through the `tsm` crate.
