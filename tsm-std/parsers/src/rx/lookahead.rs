//! What the rest of a pattern can start with, which tells when one character decides a choice.

use regex_syntax::hir::Look;

use super::shape::{Set, Shape};

/// How the rest of a pattern can match where a character comes next.
#[derive(Clone)]
pub struct Lookahead<'a> {
    /// It can match before a member of these.
    pub sets: Vec<Set<'a>>,
    /// Whether it matches before any other character.
    pub otherwise: Otherwise,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Otherwise {
    Never,
    Maybe,
    /// It matches wherever it is tried.
    Always,
}

impl<'a> Lookahead<'a> {
    /// Nothing is left of the pattern.
    pub const END: Lookahead<'a> = Lookahead { sets: Vec::new(), otherwise: Otherwise::Always };

    pub fn only(sets: impl Into<Vec<Set<'a>>>) -> Lookahead<'a> {
        Lookahead { sets: sets.into(), otherwise: Otherwise::Never }
    }

    /// The lookahead of `shape` and then `self`.
    pub fn behind(&self, shape: &Shape<'a>) -> Lookahead<'a> {
        match shape {
            Shape::Text(text) => {
                Lookahead::only(Vec::from_iter(text.chars().next().map(Set::of_char)))
            }
            Shape::Run(set, count) if count.min > 0 => Lookahead::only([set.clone()]),
            Shape::Run(set, _) => Lookahead::only([set.clone()]).or(self),
            Shape::Assert(Look::End) => Lookahead::only([]),
            Shape::Assert(Look::EndLF | Look::EndCRLF) => {
                Lookahead::only(['\r', '\n'].map(Set::of_char))
            }
            Shape::Assert(_) => self.clone().uncertain(),
            Shape::Group(_, body) => self.behind(body),
            Shape::Sequence(items) => {
                let items = items.iter().rev();
                items.fold(self.clone(), |rest, item| rest.behind(item))
            }
            Shape::Choice(branches) => {
                let each = branches.iter().map(|branch| self.behind(branch));
                each.fold(Lookahead::only([]), |all, branch| all.or(&branch))
            }
            // Turns that match nothing add no way to start that the first turn lacks.
            Shape::Repeat(body, count) if count.min > 0 => self.behind(body),
            Shape::Repeat(body, _) => self.behind(body).or(self),
        }
    }

    pub fn or(mut self, other: &Lookahead<'a>) -> Lookahead<'a> {
        for set in &other.sets {
            let same = |known: &Set<'_>| known.ascii == set.ascii && known.wide == set.wide;
            if !self.sets.iter().any(same) {
                self.sets.push(set.clone());
            }
        }
        self.otherwise = self.otherwise.max(other.otherwise);
        self
    }

    pub fn uncertain(mut self) -> Lookahead<'a> {
        self.otherwise = self.otherwise.min(Otherwise::Maybe);
        self
    }

    pub fn meets(&self, other: &Lookahead<'_>) -> bool {
        let mut sets = self.sets.iter();
        sets.any(|set| other.sets.iter().any(|other| set.meets(other)))
    }

    /// Whether a repetition that starts with `turn`, and is followed by `self`, can take all the
    /// turns there are and never give one back.
    pub fn settles(&self, turn: &Lookahead<'_>, greedy: bool) -> bool {
        match self.otherwise {
            Otherwise::Never => !self.meets(turn),
            Otherwise::Maybe => false,
            Otherwise::Always => greedy,
        }
    }
}
