//! Typed syntax macros.
