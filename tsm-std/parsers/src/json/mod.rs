//! The parsers of `json` and `try_json`.
//!
//! The structure is read here, since it holds splices. Every string and number is read by serde_json.

mod cursor;
mod expression;
mod view;

pub(crate) use expression::{fallible, infallible};
pub(crate) use view::view;
