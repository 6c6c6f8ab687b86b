//! What the parsers of `sql`, `url` and `date` share: a body that must be a string, and its splices.

#[cfg(any(feature = "sql", feature = "url"))]
use std::ops::Range;

use tsm_core::{Body, Error};

/// The text of a string body. `why` says what would go wrong with tokens.
pub(crate) fn string<'a>(body: &'a Body, why: &str) -> Result<&'a str, Error> {
    match body.delimiter() {
        None => Ok(body.text()),
        Some(_) => Err(Error::new(
            0..body.text().len(),
            format!("the body must be a string, because {why}"),
        )
        .help("put it in double quotes")),
    }
}

/// The Rust from `start` to the `}` that closes the brace at `open`.
#[cfg(any(feature = "sql", feature = "url"))]
pub(crate) fn braced(body: &Body, open: usize, start: usize) -> Result<Range<usize>, Error> {
    let (text, end) = (body.text(), body.splice_end(start, &[])?);
    if !text[end..].starts_with('}') {
        Err(Error::new(open..open + 1, "this splice is never closed").help("add `}`"))
    } else if text[start..end].trim().is_empty() {
        Err(Error::new(open..end + 1, "this splice is empty")
            .help("write an expression in it, as in `{id}`"))
    } else {
        Ok(start..end)
    }
}
