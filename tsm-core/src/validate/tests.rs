//! Tests of validation, without a compiler.
