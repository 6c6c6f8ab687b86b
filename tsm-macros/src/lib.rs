//! The procedural macros behind `tsm`.
