//! What the parser of `tsm::quasi` shares with its run time. It is no public API.
//!
//! The parser turns a quote into a [plan]: its tree in prefix order, as one string. At run time a
//! builder follows the plan to make a tree, or a matcher to inspect one. All per-node code comes
//! from [`describe!`]: the builder directly, and the rest through [`Node`].

mod description;
mod essence;
mod node;
pub mod plan;

pub use essence::{attributes, essence, literal_key};
pub use node::{Node, Shape};
