//! Regular strings: strings whose type says which regular expression they match.
//!
//! The idea is the `rstr` type constructor of Cyrus Omar's typed language fragments.

mod matcher;
mod pattern;
mod serde;
pub(crate) mod support;

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::{Add, Deref};
use std::str::FromStr;

use self::matcher::Matcher;
pub use self::pattern::{Pattern, Re};

crate::syntax! {
    /// The type of the strings that match a regular expression, and its checked values.
    ///
    /// | written | is |
    /// |---|---|
    /// | `tsm_type!(rstr, "[0-9]+")` | the type |
    /// | `rstr!("42" as "[0-9]+")` | a literal, which must match |
    /// | `rstr!("-")` | a literal whose pattern is that very text |
    /// | `rstr!(value as "[0-9]{5}" => "[0-9]+")` | a coercion, if every string of the first pattern matches the second |
    pub syntax rstr at crate::rstr::RStr<_> {
        uses { RStr = crate::rstr::RStr, Re = crate::rstr::Re, support = crate::__private::rstr }
        parser = tsm_std_parsers::rstr;
        type = tsm_std_parsers::rstr_type;
    }
}

/// A `String` that matches the pattern `P` from its start to its end.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::rstr::rstr;
///
/// let zip = rstr!("15213" as "[0-9]{5}") + rstr!("-") + rstr!("3890" as "[0-9]{4}");
/// let loose = rstr!(zip as "[0-9]{5}-[0-9]{4}" => "[0-9-]+");
/// assert_eq!(loose, "15213-3890");
/// ```
#[repr(transparent)]
pub struct RStr<P> {
    text: String,
    pattern: PhantomData<P>,
}

impl<P: Pattern> RStr<P> {
    /// The regular expression that every value of this type matches.
    pub fn pattern() -> &'static str {
        &Matcher::of::<P>().pattern
    }
}

impl<P> RStr<P> {
    /// The text.
    pub fn as_str(&self) -> &str {
        &self.text
    }
}

impl<P: Pattern> TryFrom<String> for RStr<P> {
    type Error = Mismatch;

    fn try_from(text: String) -> Result<Self, Mismatch> {
        let matcher = Matcher::of::<P>();
        if matcher.accepts(&text) {
            Ok(RStr { text, pattern: PhantomData })
        } else {
            Err(Mismatch { text, pattern: &matcher.pattern })
        }
    }
}

impl<P: Pattern> TryFrom<&str> for RStr<P> {
    type Error = Mismatch;

    fn try_from(text: &str) -> Result<Self, Mismatch> {
        text.to_owned().try_into()
    }
}

impl<P: Pattern> FromStr for RStr<P> {
    type Err = Mismatch;

    fn from_str(text: &str) -> Result<Self, Mismatch> {
        text.try_into()
    }
}

impl<P: Pattern, Q: Pattern> Add<&RStr<Q>> for RStr<P> {
    type Output = RStr<P::Then<Q>>;

    fn add(self, other: &RStr<Q>) -> Self::Output {
        RStr { text: self.text + &other.text, pattern: PhantomData }
    }
}

impl<P: Pattern, Q: Pattern> Add<RStr<Q>> for RStr<P> {
    type Output = RStr<P::Then<Q>>;

    fn add(self, other: RStr<Q>) -> Self::Output {
        self + &other
    }
}

impl<P> From<RStr<P>> for String {
    fn from(value: RStr<P>) -> String {
        value.text
    }
}

impl<P> Deref for RStr<P> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl<P> AsRef<str> for RStr<P> {
    fn as_ref(&self) -> &str {
        self
    }
}

impl<P> Borrow<str> for RStr<P> {
    fn borrow(&self) -> &str {
        self
    }
}

impl<P> Clone for RStr<P> {
    fn clone(&self) -> Self {
        RStr { text: self.text.clone(), pattern: PhantomData }
    }
}

impl<P> fmt::Display for RStr<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.text, f)
    }
}

impl<P> fmt::Debug for RStr<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.text, f)
    }
}

impl<P> PartialEq for RStr<P> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl<P> PartialEq<str> for RStr<P> {
    fn eq(&self, other: &str) -> bool {
        self.text == other
    }
}

impl<P> PartialEq<&str> for RStr<P> {
    fn eq(&self, other: &&str) -> bool {
        self.text == *other
    }
}

impl<P> Eq for RStr<P> {}

impl<P> PartialOrd for RStr<P> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<P> Ord for RStr<P> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.text.cmp(&other.text)
    }
}

impl<P> Hash for RStr<P> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

/// A string that does not match the pattern of the [`RStr`] that it was to become.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    text: String,
    pattern: &'static str,
}

impl Mismatch {
    /// The pattern.
    pub fn pattern(&self) -> &'static str {
        self.pattern
    }

    /// Gives the string back.
    pub fn into_string(self) -> String {
        self.text
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// Rejected input may be huge, and this message may go to a log.
        const SHOWN: usize = 80;
        match self.text.char_indices().nth(SHOWN) {
            Some((end, _)) => write!(f, "{:?}...", &self.text[..end])?,
            None => write!(f, "{:?}", self.text)?,
        }
        write!(f, " does not match `{}`", self.pattern)
    }
}

impl std::error::Error for Mismatch {}
