//! Regular expressions that are checked, and mostly compiled, when your crate is.
//!
//! [`rx!`] writes an [`Rx`] or, as a pattern, takes a string apart. [`try_rx!`] is for splices of
//! unbounded size.

// Whatever a generated matcher can reach, and whatever drops an `Rx`, is generic or `#[inline]`. One
// call into this crate's own object code has lld keep the unwind tables of all its dependencies.

mod captures;
mod engine;
mod error;
mod generated;
mod iter;
mod literal;
mod regex;
mod replace;
mod template;
mod view;

pub use self::captures::{Captures, Match};
pub use self::error::Error;
pub use self::iter::{CaptureMatches, Matches, Split};
pub use self::regex::Rx;
pub use self::replace::{NoExpand, Replacer};
pub use self::template::Splice;

crate::syntax! {
    /// A regular expression in the syntax of the `regex` crate, with `{expr}` splices.
    ///
    /// Spliced text is matched literally. A spliced [`Rx`] keeps its own flags, and its groups are
    /// private. Either is one atom. A literal without splices can be a `static` or a `const`.
    ///
    /// ```
    /// # use tsm_std as tsm;
    /// use tsm::rx::{rx, Rx};
    ///
    /// static SSN: Rx = rx!(r"\d{3}-\d{2}-\d{4}");
    ///
    /// let name = "A. N. Other";
    /// let line = rx!("^{name}: {SSN}$");
    /// assert!(line.is_match("A. N. Other: 078-05-1120"));
    /// assert!(!line.is_match("Ax Nx Other: 078-05-1120"));
    /// ```
    ///
    /// Under `#[tsm::literals]` it is also a pattern, which matches a whole string. `(?<name>…)`
    /// binds a `&str`, and `(?<name: T>…)` a `T` if `FromStr` accepts the text. A group that may
    /// take no part binds an `Option`.
    ///
    /// # Panics
    ///
    /// If the splices make the regex too big, as megabytes of text can. [`try_rx!`] returns that as
    /// an error.
    pub syntax rx at crate::rx::Rx {
        uses { rt = crate::__private::rx, Splice = crate::rx::Splice }
        parser = tsm_std_parsers::rx;
        view at str = tsm_std_parsers::rx_view;
    }

    /// Like [`rx!`], but gives an error where splices make the regex too big or too deeply nested.
    ///
    /// ```
    /// # use tsm_std as tsm;
    /// use tsm::rx::{rx, try_rx, Error};
    ///
    /// let word = rx!(r"\w{50}");
    /// assert!(try_rx!("{word}{2}").is_ok());
    /// assert!(matches!(try_rx!("{word}{20}"), Err(Error::TooBig(_))));
    /// ```
    pub syntax try_rx at Result<crate::rx::Rx, crate::rx::Error> {
        uses { rt = crate::__private::rx, Splice = crate::rx::Splice }
        parser = tsm_std_parsers::try_rx;
    }
}

/// What expansions name, as `__private::rx`.
pub(crate) mod support {
    pub use super::generated::{
        Anchored, Ascii, Assert, Eight, Greedy, Group, Keep, Lazy, Listed, Loop, Open, Or, Pivot,
        Rigid, Scan, Sieve, Sifted, Star, Take, Text, Word,
    };
    pub use super::literal::{General, Generated, Hybrid, Literal};
    pub use super::regex::literal;
    pub use super::template::Template;
    pub use super::view::{view, view_spliced, Borrowed, Optional, Parsed};
}
