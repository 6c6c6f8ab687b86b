//! What a search finds: a match, or a match with its groups.

use std::fmt;
use std::ops::{Index, Range};

use super::engine::Slot;
use super::Rx;

/// A stretch of a haystack that a regex, or one of its groups, matched.
///
/// ```
/// # use tsm_std as tsm;
/// let found = tsm::rx::rx!(r"\d+").find("route 66").unwrap();
/// assert_eq!((found.as_str(), found.range()), ("66", 6..8));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'h> {
    haystack: &'h str,
    start: usize,
    end: usize,
}

impl<'h> Match<'h> {
    #[inline]
    pub(super) fn new(haystack: &'h str, Range { start, end }: Range<usize>) -> Match<'h> {
        Match { haystack, start, end }
    }

    /// The offset of the first byte.
    #[inline]
    #[must_use]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset just past the last byte.
    #[inline]
    #[must_use]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Both offsets.
    #[inline]
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The length in bytes.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether the empty string was matched.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// The text that was matched.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &'h str {
        &self.haystack[self.range()]
    }
}

impl fmt::Debug for Match<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Match")
            .field("start", &self.start)
            .field("end", &self.end)
            .field("string", &self.as_str())
            .finish()
    }
}

impl<'h> From<Match<'h>> for &'h str {
    #[inline]
    fn from(found: Match<'h>) -> &'h str {
        found.as_str()
    }
}

impl From<Match<'_>> for Range<usize> {
    #[inline]
    fn from(found: Match<'_>) -> Range<usize> {
        found.range()
    }
}

/// The groups of one match. Group 0 is the whole match.
///
/// Indexing, by number or by name, gives a group's text, and panics if the group took no part.
///
/// ```
/// # use tsm_std as tsm;
/// let groups = tsm::rx::rx!(r"(\d+)(?<unit>px)?").captures("width: 12").unwrap();
/// assert_eq!(&groups[1], "12");
/// assert_eq!(groups.name("unit"), None);
/// ```
#[derive(Clone)]
pub struct Captures<'h> {
    rx: Rx,
    haystack: &'h str,
    slots: Box<[Slot]>,
}

/// Where a group is, if it took part.
#[inline]
pub(super) fn span(slots: &[Slot], group: usize) -> Option<Range<usize>> {
    let [start, end] = *slots.as_chunks().0.get(group)?;
    Some(start?.get()..end?.get())
}

impl<'h> Captures<'h> {
    #[inline]
    pub(super) fn new(rx: &Rx, haystack: &'h str, slots: Box<[Slot]>) -> Captures<'h> {
        Captures { rx: rx.clone(), haystack, slots }
    }

    /// The group of this number, if there is one and it took part.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, span(&self.slots, index)?))
    }

    /// The whole match.
    #[inline]
    #[must_use]
    pub fn get_match(&self) -> Match<'h> {
        self.get(0).expect("every match has group 0")
    }

    /// The group of this name, if there is one and it took part.
    #[inline]
    #[must_use]
    pub fn name(&self, name: &str) -> Option<Match<'h>> {
        self.get(self.rx.group_index(name)?)
    }

    /// The number of groups in the regex, counting group 0 and those that took no part.
    #[inline]
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "there is always group 0")]
    pub fn len(&self) -> usize {
        self.slots.len() / 2
    }

    /// Every group, in order.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'h>>> + use<'_, 'h> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The whole match, and the text of the `N` other groups that took part.
    ///
    /// # Panics
    ///
    /// If another number of groups took part.
    #[must_use]
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h str, [&'h str; N]) {
        let present = || self.iter().skip(1).flatten();
        let count = present().count();
        assert!(count == N, "asked for {N} groups, but {count} took part");
        let mut texts = [""; N];
        for (text, group) in texts.iter_mut().zip(present()) {
            *text = group.as_str();
        }
        (self.get_match().as_str(), texts)
    }

    /// Appends `template` to `output`, with `$1`, `$name` and `${name}` replaced by those groups
    /// and `$$` by a dollar sign. A group that is unknown or took no part gives nothing.
    #[inline]
    pub fn expand(&self, mut template: &str, output: &mut String) {
        while let Some(dollar) = template.bytes().position(|byte| byte == b'$') {
            output.push_str(&template[..dollar]);
            template = &template[dollar + 1..];
            if let Some((name, rest)) = split_reference(template) {
                let group = name.parse().map_or_else(|_| self.name(name), |index| self.get(index));
                output.push_str(group.map_or("", <&str>::from));
                template = rest;
            } else {
                output.push('$');
                template = template.strip_prefix('$').unwrap_or(template);
            }
        }
        output.push_str(template);
    }
}

/// Splits `name` or `{name}` from the text that follows a dollar sign.
#[inline]
fn split_reference(text: &str) -> Option<(&str, &str)> {
    if let Some(braced) = text.strip_prefix('{') {
        return braced.split_once('}');
    }
    let name = text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    Some(text.split_at(name.count())).filter(|(name, _)| !name.is_empty())
}

impl Index<usize> for Captures<'_> {
    type Output = str;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &str {
        match self.get(index) {
            Some(group) => group.as_str(),
            None => panic!("no group {index} took part in this match"),
        }
    }
}

impl Index<&str> for Captures<'_> {
    type Output = str;

    #[inline]
    #[track_caller]
    fn index(&self, name: &str) -> &str {
        match self.name(name) {
            Some(group) => group.as_str(),
            None => panic!("no group `{name}` took part in this match"),
        }
    }
}

impl fmt::Debug for Captures<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts: Vec<Option<&str>> = self.iter().map(|group| group.map(Into::into)).collect();
        f.debug_tuple("Captures").field(&texts).finish()
    }
}
