//! Matches code against code, up to the names of bound variables.

use std::collections::HashMap;

use super::term::{node_len, Atom, Kind, Term};

/// The part of a subject that a pattern variable stands for.
pub(super) struct Found<'a> {
    pub hole: usize,
    /// The subject's numbers for the variables that the part may mention.
    pub context: Vec<usize>,
    pub node: &'a [Atom],
}

/// What each hole of `pattern` matches, if the rest of `subject` is the same.
pub(super) fn find<'a>(pattern: &Term, subject: &'a Term) -> Option<Vec<Found<'a>>> {
    let mutability = |term: &Term| term.context.iter().map(|p| p.mutable).collect::<Vec<_>>();
    if mutability(pattern) != mutability(subject) {
        return None;
    }
    let mut renaming = Renaming::default();
    for id in 0..pattern.context.len() {
        renaming.pair(id, id);
    }

    let mut found = Vec::new();
    let mut rest = subject.body.as_slice();
    let mut expected = pattern.body.iter().filter(|atom| !is_annotation(atom));
    while let Some(atom) = expected.next() {
        if let Atom::Enter(Kind::Hole(hole), _) = *atom {
            if let [Atom::Slot(_), after @ ..] = rest {
                rest = after;
            }
            let node;
            (node, rest) = rest.split_at(node_len(rest)?);
            let context: Vec<usize> = expected
                .by_ref()
                .map_while(variable)
                .map(|id| renaming.forward.get(&id).copied())
                .collect::<Option<_>>()?;
            // A binder precedes its uses, so the variables met so far are those bound outside.
            let escapes = |id| renaming.backward.contains_key(&id) && !context.contains(&id);
            if node.iter().filter_map(variable).any(escapes) {
                return None;
            }
            found.push(Found { hole, context, node });
            continue;
        }
        let next = rest.iter().position(|atom| !is_annotation(atom))?;
        let same = match (atom, &rest[next]) {
            (Atom::Text(a), Atom::Text(b)) => a == b,
            (Atom::Variable(a, _), Atom::Variable(b, _)) => renaming.pair(*a, *b),
            (Atom::Enter(..), Atom::Enter(..)) | (Atom::Leave, Atom::Leave) => true,
            _ => false,
        };
        if !same {
            return None;
        }
        rest = &rest[next + 1..];
    }
    Some(found)
}

/// A one-to-one map from the variables of the pattern to those of the subject.
#[derive(Default)]
struct Renaming {
    forward: HashMap<usize, usize>,
    backward: HashMap<usize, usize>,
}

impl Renaming {
    /// Pairs two variables. False if either has another partner.
    fn pair(&mut self, pattern: usize, subject: usize) -> bool {
        *self.forward.entry(pattern).or_insert(subject) == subject
            && *self.backward.entry(subject).or_insert(pattern) == pattern
    }
}

fn is_annotation(atom: &Atom) -> bool {
    matches!(atom, Atom::Slot(_) | Atom::Typed { .. })
}

fn variable(atom: &Atom) -> Option<usize> {
    match atom {
        Atom::Variable(id, _) => Some(*id),
        _ => None,
    }
}
