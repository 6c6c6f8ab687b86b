//! What the expansions of `rstr` call. Any code can call it too, so it checks again what the
//! parser has proved.

use super::{Pattern, RStr};

/// `"text" as "pattern"`
pub fn literal<P: Pattern>(text: impl Into<String>) -> RStr<P> {
    RStr::try_from(text.into()).unwrap_or_else(|mismatch| panic!("{mismatch}"))
}

/// `value as "pattern" => "wider pattern"`
pub fn coerce<P: Pattern>(value: RStr<impl Pattern>) -> RStr<P> {
    literal(value.text)
}
