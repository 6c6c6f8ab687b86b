//! The type `Rx` and its searches.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;

use super::engine::{Compiled, Engine, Lease, Slot};
use super::literal::{Literal, Matcher, Strategy};
use super::{CaptureMatches, Captures, Error, Match, Matches, Replacer, Split};

/// A compiled regular expression, with the methods and behaviour of `regex::Regex`.
///
/// Write one with [`rx!`](super::rx!), or parse one that is known only at run time with
/// [`Rx::new`]. A search takes time linear in the haystack. Clones are cheap and share the compiled
/// form, and the iterators hold a clone, so they may outlive the `Rx` that made them.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::rx::{rx, Rx};
///
/// static SETTING: Rx = rx!(r"(?<key>\w+)=(?<value>\w*)");
///
/// let text = "host=db port=5432";
/// assert!(SETTING.is_match(text));
/// assert_eq!(SETTING.find(text).unwrap().range(), 0..7);
/// assert_eq!(&SETTING.captures(text).unwrap()["value"], "db");
/// assert_eq!(SETTING.replace_all(text, "$key"), "host port");
/// assert_eq!(rx!("[= ]").split(text).count(), 4);
/// ```
#[derive(Clone)]
pub struct Rx(Repr);

#[derive(Clone)]
enum Repr {
    /// The matcher stays out of the `static`, which has interior mutability, so that the optimiser
    /// can see through its function pointers.
    Literal(&'static Literal, &'static Matcher),
    Built(Arc<dyn Compiled>),
}

/// The regex of a literal without splices. `SLOTS` is twice the number of its groups.
pub const fn literal<S: Strategy, const SLOTS: usize>(literal: &'static Literal) -> Rx {
    Rx(Repr::Literal(literal, &const { Matcher::new::<S, SLOTS>() }))
}

impl Rx {
    /// Compiles a pattern at run time, as `str::parse` does. The syntax is that of the `regex`
    /// crate alone, without splices.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed or too big.
    pub fn new(pattern: &str) -> Result<Rx, Error> {
        Ok(Rx(Repr::Built(Engine::new(pattern)?)))
    }

    /// The pattern. After splicing, it is a plain pattern with the same meaning.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Repr::Literal(literal, _) => literal.pattern,
            Repr::Built(built) => built.pattern(),
        }
    }

    /// Whether the regex matches anywhere in the haystack.
    #[inline]
    #[must_use]
    pub fn is_match(&self, haystack: &str) -> bool {
        match &self.0 {
            Repr::Literal(literal, matcher) => (matcher.is_match)(literal, haystack),
            Repr::Built(built) => built.is_match(haystack),
        }
    }

    /// The leftmost match.
    #[inline]
    #[must_use]
    pub fn find<'h>(&self, haystack: &'h str) -> Option<Match<'h>> {
        Some(Match::new(haystack, self.find_from(haystack, 0)?))
    }

    /// All matches that do not overlap, from left to right.
    #[inline]
    pub fn find_iter<'h>(&self, haystack: &'h str) -> Matches<'h> {
        Matches::new(self, haystack)
    }

    /// The groups of the leftmost match.
    #[inline]
    #[must_use]
    pub fn captures<'h>(&self, haystack: &'h str) -> Option<Captures<'h>> {
        let mut slots = self.empty_slots();
        self.fill(haystack, 0, &mut slots).then(|| Captures::new(self, haystack, slots))
    }

    /// The groups of each match that [`find_iter`](Rx::find_iter) gives.
    #[inline]
    pub fn captures_iter<'h>(&self, haystack: &'h str) -> CaptureMatches<'h> {
        CaptureMatches::new(self, haystack)
    }

    /// The stretches of the haystack between matches.
    #[inline]
    pub fn split<'h>(&self, haystack: &'h str) -> Split<'h> {
        Split::new(self, haystack)
    }

    /// Replaces the leftmost match. [`Replacer`] lists what a replacement can be.
    #[must_use]
    pub fn replace<'h>(&self, haystack: &'h str, replacement: impl Replacer) -> Cow<'h, str> {
        self.replacen(haystack, 1, replacement)
    }

    /// Replaces every match.
    #[must_use]
    pub fn replace_all<'h>(&self, haystack: &'h str, replacement: impl Replacer) -> Cow<'h, str> {
        self.replacen(haystack, 0, replacement)
    }

    /// Replaces the first `limit` matches, or all of them if `limit` is 0.
    #[must_use]
    pub fn replacen<'h>(
        &self,
        haystack: &'h str,
        limit: usize,
        replacement: impl Replacer,
    ) -> Cow<'h, str> {
        let limit = if limit == 0 { usize::MAX } else { limit };
        super::replace::replace(self, haystack, limit, replacement)
    }

    #[inline]
    pub(super) fn find_from(&self, haystack: &str, from: usize) -> Option<Range<usize>> {
        match &self.0 {
            Repr::Literal(literal, matcher) => (matcher.find)(literal, haystack, from),
            Repr::Built(built) => built.find(haystack, from),
        }
    }

    /// Searches from `from`, and on a match writes where its groups are.
    #[inline]
    pub(super) fn fill(&self, haystack: &str, from: usize, slots: &mut [Slot]) -> bool {
        match &self.0 {
            Repr::Literal(literal, matcher) => (matcher.fill)(literal, haystack, from, slots),
            Repr::Built(built) => built.fill(haystack, from, slots),
        }
    }

    #[inline]
    pub(super) fn empty_slots(&self) -> Box<[Slot]> {
        let count = match &self.0 {
            Repr::Literal(_, matcher) => matcher.slots,
            Repr::Built(built) => built.slot_count(),
        };
        // `vec![None; count]` would ask for zeroed memory, which is slower at this size.
        (0..count).map(|_| None).collect()
    }

    #[inline]
    pub(super) fn group_index(&self, name: &str) -> Option<usize> {
        match &self.0 {
            Repr::Literal(literal, _) => literal.group_index(name),
            Repr::Built(built) => built.group_index(name),
        }
    }

    /// A lease of the general engine, if that is what scans long haystacks for this regex.
    #[inline]
    pub(super) fn lease(&self) -> Option<Box<dyn Lease>> {
        Some(match &self.0 {
            Repr::Literal(literal, matcher) => matcher.lease?(literal),
            Repr::Built(built) => Arc::clone(built).lease(),
        })
    }
}

impl FromStr for Rx {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Rx, Error> {
        Rx::new(pattern)
    }
}

impl fmt::Display for Rx {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Rx {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rx").field(&self.as_str()).finish()
    }
}
