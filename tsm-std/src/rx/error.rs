//! Why a regex that is put together at run time can fail.

use std::fmt;

/// A regex could not be built at run time.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::rx::{Error, Rx};
///
/// assert!(matches!(Rx::new("(a"), Err(Error::Syntax(_))));
/// assert!(matches!(Rx::new(r"\w{1000}"), Err(Error::TooBig(_))));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The pattern is malformed or nested too deeply. Holds a message that draws the place.
    Syntax(String),
    /// The compiled regex would be larger than this many bytes.
    TooBig(usize),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Syntax(message) => f.write_str(message),
            Error::TooBig(limit) => {
                write!(f, "the compiled regex exceeds the limit of {limit} bytes")
            }
        }
    }
}

impl std::error::Error for Error {}
