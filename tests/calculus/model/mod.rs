//! Generated programs, written out both in miniVerse and in Rust.
//!
//! The generator does its own scoping and typing, and knows which mistake it made, if any. So it is
//! a third opinion beside the calculus and the validator.

pub mod generate;
pub mod program;
pub mod rust;
pub mod verse;

/// The seeds `0..count`, unless the environment's `variable` gives another count.
pub fn seeds(variable: &str, count: u64) -> std::ops::Range<u64> {
    0..std::env::var(variable).map_or(count, |count| count.parse().expect("a number of seeds"))
}
