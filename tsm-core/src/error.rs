//! Errors as data. [`crate::diagnostic`] turns them into compiler messages.

use std::fmt::{self, Display};
use std::ops::Range;

/// What is wrong with a literal, and where in its body.
///
/// The compiler's message adds the name of the notation, and carets under the range.
///
/// ```
/// let error = tsm_core::Error::new(9..10, "the key `a` is repeated")
///     .also(1..2, "first written here")
///     .help("remove one of the two");
/// assert_eq!(error.to_string(), "the key `a` is repeated");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// Absent if no one part of the body is to blame.
    pub(crate) range: Option<Range<usize>>,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    pub(crate) also: Option<(Range<usize>, String)>,
    pub(crate) fault: Fault,
}

/// Who has to fix an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "kit", derive(serde::Serialize))]
pub enum Fault {
    /// The client, who wrote the literal.
    Literal,
    /// The provider: the parser panicked, or its proto-expansion is invalid.
    Provider,
}

impl Error {
    /// An error at these bytes of [`Body::text`](crate::Body::text). An empty range points between
    /// two characters, or at the end.
    pub fn new(range: Range<usize>, message: impl Display) -> Error {
        Error::literal(message).at(range)
    }

    /// Says how to fix it.
    #[must_use]
    pub fn help(self, help: impl Display) -> Error {
        Error { help: Some(help.to_string()), ..self }
    }

    /// Points at a second place, such as the bracket that is never closed.
    #[must_use]
    pub fn also(self, range: Range<usize>, label: impl Display) -> Error {
        Error { also: Some((range, label.to_string())), ..self }
    }

    pub(crate) fn literal(message: impl Display) -> Error {
        let message = message.to_string();
        Error { range: None, message, help: None, also: None, fault: Fault::Literal }
    }

    pub(crate) fn provider(message: impl Display) -> Error {
        Error { fault: Fault::Provider, ..Error::literal(message) }
    }

    pub(crate) fn at(self, range: Range<usize>) -> Error {
        Error { range: Some(range), ..self }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
