//! The error for a body that does not match: the furthest position, and what was expected there.

use std::ops::Range;

use super::class::{is_word, quoted};
use super::tree::{Id, Kind, Tree};
use crate::Error;

const END: &str = "the end of the literal";

/// The furthest position at which a node has failed.
#[derive(Default)]
pub(super) struct Mismatch {
    at: usize,
    nodes: Vec<Id>,
    /// Why the splice that starts there has no end.
    malformed: Option<Error>,
}

impl Mismatch {
    pub fn record(&mut self, id: Id, at: usize, malformed: Option<Error>) {
        if at > self.at {
            *self = Self { at, ..Self::default() };
        }
        if at == self.at && !self.nodes.contains(&id) {
            self.nodes.push(id);
            self.malformed = self.malformed.take().or(malformed);
        }
    }

    /// The error for a `text` that does not match, or only as far as `end`.
    pub fn error(mut self, tree: &Tree, pattern: bool, text: &str, end: Option<usize>) -> Error {
        if let Some(at) = end.filter(|&end| end > self.at) {
            self = Self { at, ..Self::default() };
        }
        if let Some(error) = self.malformed {
            return error;
        }
        let expected = self.nodes.iter().flat_map(|&id| describe(tree, id, pattern));
        let expected = expected.chain((end == Some(self.at)).then(|| END.to_owned()));
        let expected = crate::order::distinct(expected.collect());
        let range = word_at(text, self.at);
        let found = if range.is_empty() { END.to_owned() } else { quoted(&text[range.clone()]) };
        let message = match &expected[..] {
            [] => format!("did not expect {found}"),
            [only] => format!("expected {only}, found {found}"),
            [most @ .., last] => format!("expected {} or {last}, found {found}", most.join(", ")),
        };
        Error::new(range, message)
    }
}

fn describe(tree: &Tree, id: Id, pattern: bool) -> Vec<String> {
    match &tree[id] {
        Kind::Text { text, .. } => vec![quoted(text)],
        Kind::Class(class) => class.describe(),
        Kind::Rust(kind) => vec![kind.within(pattern).describe().to_owned()],
        Kind::Call(rule) => tree.rules[*rule].description.iter().cloned().collect(),
        Kind::Lookahead { inner, .. } => match &tree[*inner] {
            Kind::Class(class) if class.is_any() => vec![END.to_owned()],
            _ => Vec::new(),
        },
        _ => Vec::new(),
    }
}

/// The word that starts at `at`, or else one character.
pub(super) fn word_at(text: &str, at: usize) -> Range<usize> {
    let rest = &text[at..];
    let inside_word = text[..at].ends_with(is_word);
    let word = if inside_word { 0 } else { rest.find(|c| !is_word(c)).unwrap_or(rest.len()) };
    at..at + word.max(rest.chars().next().map_or(0, char::len_utf8))
}

pub(super) fn too_deep(range: Range<usize>) -> Error {
    Error::new(range, "this nests too deeply").help("split it into smaller literals")
}
