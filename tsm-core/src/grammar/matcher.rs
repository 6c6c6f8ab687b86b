//! The packrat interpreter: matches a body in linear time, or says what it expected where.
//!
//! A first pass only finds where nodes end, and remembers that for calls and for each round of a
//! repetition. A second retraces the successful path through those answers.

use super::Grammar;
use super::class::is_word;
use super::memo::Memo;
use super::mismatch::{Mismatch, too_deep, word_at};
use super::tree::{Id, Kind, Match, Repeat};
use crate::{Body, Error};

/// How many nodes may be open at once. This bounds the stack of every later pass too.
pub(super) const MAX_DEPTH: usize = 1_024;

/// How often the search for the ends of splices may pass over the body. Those searches start
/// afresh each time, so only a budget keeps their total linear.
const MAX_SCANS: usize = 64;

pub(super) fn derive(grammar: &Grammar, body: &Body, pattern: bool) -> Result<Match, Error> {
    let text = body.text();
    let mut matcher = Matcher {
        grammar,
        body,
        text,
        memo: Memo::for_text(text),
        depth: 0,
        scanned: 0,
        mismatch: Mismatch::default(),
        refusal: None,
    };
    let start = grammar.tree.start;
    let mode = Mode { skipping: true, silent: false, described_at: None };
    let end = matcher.run(start, 0, mode).map(|end| matcher.skip(end, mode));
    let derivation = (end == Some(text.len())).then(|| matcher.retrace(start, 0, mode));
    if let Some(refusal) = matcher.refusal {
        return Err(refusal);
    }
    derivation.ok_or_else(|| matcher.mismatch.error(&grammar.tree, pattern, text, end))
}

struct Matcher<'a> {
    grammar: &'a Grammar,
    body: &'a Body,
    text: &'a str,
    memo: Memo,
    depth: usize,
    scanned: usize,
    mismatch: Mismatch,
    /// A limit that the body exceeds. Once this is set, every node fails.
    refusal: Option<Error>,
}

#[derive(Clone, Copy)]
struct Mode {
    skipping: bool,
    /// Failures are not worth reporting: they are part of `skip` or of `!x`.
    silent: bool,
    /// Failures at this position are summed up by the description of a rule.
    described_at: Option<usize>,
}

impl Mode {
    fn unskipped(self) -> Self {
        Self { skipping: false, ..self }
    }

    /// Tells apart all that could make a node act differently at one position.
    fn key(self, node: Id, at: usize) -> usize {
        let described = self.described_at == Some(at);
        node << 3 | (self.skipping as usize) << 2 | (self.silent as usize) << 1 | described as usize
    }
}

impl Matcher<'_> {
    /// Where `id` ends if it matches at `at`.
    fn run(&mut self, id: Id, at: usize, mode: Mode) -> Option<usize> {
        if self.depth >= MAX_DEPTH && self.refusal.is_none() {
            self.refusal = Some(too_deep(word_at(self.text, at)));
        }
        if self.refusal.is_some() {
            return None;
        }
        self.depth += 1;
        let end = match &self.grammar.tree[id] {
            Kind::Text { .. } | Kind::Class(_) | Kind::Rust(_) => self.terminal(id, at, mode),
            Kind::Call(rule) => self.call(id, *rule, at, mode),
            Kind::Sequence(parts) => self.sequence(parts, at, mode),
            Kind::Fold(parts) => self.sequence(parts, at, mode),
            Kind::Choice(alternatives) => self.choose(alternatives, at, mode).map(|(_, end)| end),
            Kind::Repeat(repeat) => self.repeat(id, repeat, at, mode),
            Kind::Lookahead { inner, wanted } => self.lookahead(id, *inner, *wanted, at, mode),
            Kind::Label(inner, _) | Kind::Action(inner, _) => self.run(*inner, at, mode),
            Kind::Convert(inner, _) | Kind::Splice(inner, _) => {
                let start = self.skip(at, mode);
                self.run(*inner, start, mode.unskipped())
            }
            Kind::Left => Some(at),
        };
        self.depth -= 1;
        end
    }

    fn skip(&mut self, at: usize, mode: Mode) -> usize {
        match self.grammar.tree.skip {
            Some(skip) if mode.skipping => {
                let mode = Mode { skipping: false, silent: true, described_at: None };
                self.run(skip, at, mode).unwrap_or(at)
            }
            _ => at,
        }
    }

    fn terminal(&mut self, id: Id, at: usize, mode: Mode) -> Option<usize> {
        let at = self.skip(at, mode);
        let rest = &self.text[at..];
        let length = match &self.grammar.tree[id] {
            Kind::Text { text, keyword } => {
                let spaced = mode.skipping && self.grammar.tree.skip.is_some();
                let whole = *keyword && spaced && !self.text[..at].ends_with(is_word);
                let after = rest.strip_prefix(text.as_str());
                after.filter(|after| !(whole && after.starts_with(is_word))).map(|_| text.len())
            }
            Kind::Class(class) => {
                rest.chars().next().filter(|&c| class.contains(c)).map(char::len_utf8)
            }
            _ => self.rust(id, at, mode),
        };
        if length.is_none() {
            self.expect(id, at, mode, None);
        }
        Some(at + length?)
    }

    /// The length of the Rust source at `at`.
    fn rust(&mut self, id: Id, at: usize, mode: Mode) -> Option<usize> {
        let stops: Vec<&str> = self.grammar.stops[id].iter().map(String::as_str).collect();
        let end = self.body.splice_end(at, &stops);
        self.scanned += end.as_ref().map_or(self.text.len(), |end| *end) - at;
        if self.scanned > MAX_SCANS * self.text.len().max(16_384) {
            let error =
                Error::new(word_at(self.text, at), "too much of this literal could start a splice");
            self.refusal =
                Some(error.help("split it, or make the grammar mark where splices start"));
        }
        let end = end.map_err(|error| self.expect(id, at, mode, Some(error))).ok()?;
        (!self.text[at..end].trim_start().is_empty()).then_some(end - at)
    }

    fn call(&mut self, id: Id, rule: usize, at: usize, mode: Mode) -> Option<usize> {
        // Calls share their answers. An even key is a rule's, and an odd one a repetition's.
        let key = mode.key(2 * rule, at);
        if let Some(end) = self.memo.get(key, at) {
            return end;
        }
        let (start, mut inner) = self.enter(rule, at, mode);
        let rule = &self.grammar.tree.rules[rule];
        if rule.description.is_some() {
            inner.described_at = Some(self.skip(start, inner));
        }
        let end = self.run(rule.body, start, inner);
        if let (Some(_), Some(start)) = (&rule.description, inner.described_at)
            && end.is_none_or(|end| end <= start)
        {
            self.expect(id, start, mode, None);
        }
        self.memo.insert(key, at, end);
        end
    }

    /// Where and how the body of a rule is matched.
    fn enter(&mut self, rule: usize, at: usize, mode: Mode) -> (usize, Mode) {
        if self.grammar.tree.rules[rule].token {
            (self.skip(at, mode), mode.unskipped())
        } else {
            (at, mode)
        }
    }

    fn sequence(&mut self, parts: &[Id], mut at: usize, mode: Mode) -> Option<usize> {
        for &part in parts {
            at = self.run(part, at, mode)?;
        }
        Some(at)
    }

    /// The first alternative that matches, and its end.
    fn choose(&mut self, alternatives: &[Id], at: usize, mode: Mode) -> Option<(Id, usize)> {
        for &alternative in alternatives {
            if let Some(end) = self.run(alternative, at, mode) {
                return Some((alternative, end));
            }
        }
        None
    }

    fn lookahead(
        &mut self,
        id: Id,
        inner: Id,
        wanted: bool,
        at: usize,
        mode: Mode,
    ) -> Option<usize> {
        let found = self.run(inner, at, Mode { silent: mode.silent || !wanted, ..mode }).is_some();
        if found && !wanted {
            let start = self.skip(at, mode);
            self.expect(id, start, mode, None);
        }
        (found == wanted).then_some(at)
    }

    fn repeat(&mut self, id: Id, repeat: &Repeat, mut at: usize, mode: Mode) -> Option<usize> {
        // Up to here a round depends on how many came before it.
        let counted = repeat.max.unwrap_or(repeat.min.max(repeat.separator.is_some() as usize));
        for count in 0..counted {
            match self.round(repeat, count == 0, at, mode) {
                Some(end) => at = end,
                None => return (count >= repeat.min).then_some(at),
            }
        }
        if repeat.max.is_some() {
            return Some(at);
        }
        // Remembering every round keeps `(a* "b" | a)*` from being quadratic.
        let mut starts = Vec::new();
        let end = loop {
            if let Some(end) = self.memo.get(mode.key(2 * id + 1, at), at) {
                break end;
            }
            starts.push(at);
            match self.round(repeat, false, at, mode) {
                Some(end) if end > at => at = end,
                _ => break Some(at),
            }
        };
        for start in starts {
            self.memo.insert(mode.key(2 * id + 1, start), start, end);
        }
        end
    }

    fn round(&mut self, repeat: &Repeat, first: bool, mut at: usize, mode: Mode) -> Option<usize> {
        if let (Some(separator), false) = (repeat.separator, first) {
            at = self.run(separator, at, mode)?;
        }
        self.run(repeat.item, at, mode)
    }

    /// The match of a node that is known to match at `at`.
    fn retrace(&mut self, id: Id, at: usize, mode: Mode) -> Match {
        let mut found = Match { node: id, range: at..at, children: Vec::new() };
        let Some(end) = self.run(id, at, mode) else {
            return found;
        };
        self.depth += 1;
        let tree = &self.grammar.tree;
        let (mut at, mode) = match tree[id] {
            Kind::Call(rule) => self.enter(rule, at, mode),
            Kind::Convert(..) | Kind::Splice(..) => (self.skip(at, mode), mode),
            _ => (at, mode),
        };
        found.range = at..end;
        let children = match &tree[id] {
            Kind::Choice(all) => self.choose(all, at, mode).map(|(id, _)| id).into_iter().collect(),
            Kind::Repeat(repeat) => self.rounds(repeat, at, mode),
            _ => tree.derived(id),
        };
        for child in children {
            let child = self.retrace(child, at, mode);
            at = child.range.end;
            found.children.push(child);
        }
        self.depth -= 1;
        found
    }

    /// The items and separators that a repetition matches at `at`.
    fn rounds(&mut self, repeat: &Repeat, mut at: usize, mode: Mode) -> Vec<Id> {
        let mut nodes = Vec::new();
        for count in 0..repeat.max.unwrap_or(usize::MAX) {
            let Some(end) = self.round(repeat, count == 0, at, mode) else {
                break;
            };
            nodes.extend(repeat.separator.filter(|_| count > 0));
            nodes.push(repeat.item);
            at = end;
        }
        nodes
    }

    fn expect(&mut self, id: Id, at: usize, mode: Mode, malformed: Option<Error>) {
        if !mode.silent && (mode.described_at != Some(at) || malformed.is_some()) {
            self.mismatch.record(id, at, malformed);
        }
    }
}
