//! The calculus: its rules one by one, its theorems, and its agreement with the validator.

#[allow(dead_code, reason = "the build script uses the rest")]
mod model;
mod oracle;
#[path = "replay/src/parser.rs"]
mod replay;
mod rules;
mod support;
mod theorems;
