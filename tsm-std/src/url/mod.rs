//! URL literals at [`url::Url`], whose splices stay inside their component.
//!
//! ```
//! # use tsm_std as tsm;
//! use tsm::{tsm, url::url};
//!
//! let (user, topic) = ("ac/dc", "rock & roll");
//! let link = tsm!(url, "https://example.com/users/{user}?q={topic}");
//! assert_eq!(link.as_str(), "https://example.com/users/ac%2Fdc?q=rock%20%26%20roll");
//! ```

#[doc(hidden)]
pub(crate) mod build;

use std::fmt::{self, Display};

pub use ::url::Url;

crate::syntax! {
    /// An absolute URL, with `{expr}` splices that are displayed and percent-encoded.
    ///
    /// No URL can hold a path segment `.` or `..`, even encoded. Where splices would make one,
    /// each dot is written `%252E`; `try_url` returns an error instead.
    pub syntax url at crate::url::Url {
        uses { Builder = crate::__private::url::Builder }
        parser = tsm_std_parsers::url;
    }

    /// A `url` literal that fails if its splices make a path segment `.` or `..`.
    pub syntax try_url at Result<crate::url::Url, crate::url::DotSegment> {
        uses { Builder = crate::__private::url::Builder }
        parser = tsm_std_parsers::try_url;
    }
}

/// The error of `try_url`: splices made a path segment `.` or `..`.
///
/// ```
/// # use tsm_std as tsm;
/// let name = "..";
/// assert!(tsm::url::try_url!("https://example.com/files/{name}").is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DotSegment;

impl Display for DotSegment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a path segment of a URL cannot be `.` or `..`")
    }
}

impl std::error::Error for DotSegment {}
