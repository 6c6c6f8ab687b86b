//! Iteration over the matches in a haystack.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use super::captures::span;
use super::engine::Lease;
use super::{Captures, Match, Rx};

/// From this length of haystack on, a lease saves more than it costs.
const WORTH_A_LEASE: usize = 1024;

/// How far a scan has come.
struct Cursor<'h> {
    rx: Rx,
    lease: Option<Box<dyn Lease>>,
    haystack: &'h str,
    /// Where the last match ended.
    last: Option<usize>,
}

impl<'h> Cursor<'h> {
    #[inline]
    fn new(rx: &Rx, haystack: &'h str) -> Cursor<'h> {
        let long = haystack.len() >= WORTH_A_LEASE;
        Cursor { rx: rx.clone(), lease: if long { rx.lease() } else { None }, haystack, last: None }
    }

    /// Moves to the next match that `search` finds from a given offset. An empty match where the
    /// last one ended does not count.
    #[inline]
    fn advance(
        &mut self,
        mut search: impl FnMut(&mut Self, usize) -> Option<Range<usize>>,
    ) -> Option<Range<usize>> {
        let mut from = self.last.unwrap_or(0);
        loop {
            let found = search(self, from)?;
            if Some(found.end) != self.last {
                self.last = Some(found.end);
                return Some(found);
            }
            from += self.haystack[from..].chars().next()?.len_utf8();
        }
    }
}

impl fmt::Debug for Cursor<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {}", self.rx, self.last.unwrap_or(0))
    }
}

/// The iterator of [`Rx::find_iter`].
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct Matches<'h>(Cursor<'h>);

impl<'h> Matches<'h> {
    #[inline]
    pub(super) fn new(rx: &Rx, haystack: &'h str) -> Matches<'h> {
        Matches(Cursor::new(rx, haystack))
    }
}

impl<'h> Iterator for Matches<'h> {
    type Item = Match<'h>;

    #[inline]
    fn next(&mut self) -> Option<Match<'h>> {
        let found = self.0.advance(|cursor, from| match &mut cursor.lease {
            Some(lease) => lease.find(cursor.haystack, from),
            None => cursor.rx.find_from(cursor.haystack, from),
        })?;
        Some(Match::new(self.0.haystack, found))
    }
}

impl FusedIterator for Matches<'_> {}

/// The iterator of [`Rx::captures_iter`].
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct CaptureMatches<'h>(Cursor<'h>);

impl<'h> CaptureMatches<'h> {
    #[inline]
    pub(super) fn new(rx: &Rx, haystack: &'h str) -> CaptureMatches<'h> {
        CaptureMatches(Cursor::new(rx, haystack))
    }
}

impl<'h> Iterator for CaptureMatches<'h> {
    type Item = Captures<'h>;

    #[inline]
    fn next(&mut self) -> Option<Captures<'h>> {
        let mut slots = self.0.rx.empty_slots();
        self.0.advance(|cursor, from| {
            let matched = match &mut cursor.lease {
                Some(lease) => lease.fill(cursor.haystack, from, &mut slots),
                None => cursor.rx.fill(cursor.haystack, from, &mut slots),
            };
            span(&slots, 0).filter(|_| matched)
        })?;
        Some(Captures::new(&self.0.rx, self.0.haystack, slots))
    }
}

impl FusedIterator for CaptureMatches<'_> {}

/// The iterator of [`Rx::split`].
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct Split<'h> {
    separators: Matches<'h>,
    /// Where the next stretch starts, until the last has been given.
    start: Option<usize>,
}

impl<'h> Split<'h> {
    #[inline]
    pub(super) fn new(rx: &Rx, haystack: &'h str) -> Split<'h> {
        Split { separators: Matches::new(rx, haystack), start: Some(0) }
    }
}

impl<'h> Iterator for Split<'h> {
    type Item = &'h str;

    #[inline]
    fn next(&mut self) -> Option<&'h str> {
        let (haystack, start) = (self.separators.0.haystack, self.start?);
        let separator = self.separators.next();
        self.start = separator.map(|found| found.end());
        Some(&haystack[start..separator.map_or(haystack.len(), |found| found.start())])
    }
}

impl FusedIterator for Split<'_> {}
