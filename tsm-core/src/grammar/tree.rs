//! A grammar as data: its rules, over one arena of nodes.

use std::ops::{Index, Range};

use proc_macro2::{Ident, Span};

use super::class::Class;
use super::convert::Conversion;
use super::splice::{SpliceKind, SpliceSpec};
use super::template::Template;

/// The position of a node in the arena.
pub(super) type Id = usize;

pub(super) struct Tree {
    pub nodes: Vec<Node>,
    pub rules: Vec<Rule>,
    /// A call of the first rule.
    pub start: Id,
    /// Any number of calls of the rule named `skip`.
    pub skip: Option<Id>,
}

#[derive(Clone)]
pub(super) struct Rule {
    pub name: Ident,
    /// What an error says was expected, in place of the rule's first terminals.
    pub description: Option<String>,
    /// Nothing is skipped inside a token.
    pub token: bool,
    pub body: Id,
}

pub(super) struct Node {
    pub kind: Kind,
    pub span: Span,
}

pub(super) enum Kind {
    /// Exact text. A keyword does not match the start of a longer word.
    Text {
        text: String,
        keyword: bool,
    },
    Class(Class),
    /// Rust source, up to the first text that can follow this node.
    Rust(SpliceKind),
    Call(usize),
    Sequence(Vec<Id>),
    Choice(Vec<Id>),
    Repeat(Repeat),
    Lookahead {
        inner: Id,
        wanted: bool,
    },
    Label(Id, Ident),
    Action(Id, Template),
    Convert(Id, Conversion),
    Splice(Id, SpliceSpec),
    /// An operand, then a repetition of operators, each of which takes all before it as `Left`.
    Fold([Id; 2]),
    /// The left operand of an operator. It has been read already, so this matches nothing.
    Left,
}

#[derive(Clone, Copy)]
pub(super) struct Repeat {
    pub item: Id,
    pub separator: Option<Id>,
    pub min: usize,
    pub max: Option<usize>,
}

/// How a node matched a stretch of a body.
///
/// The children of a repetition are its items and separators in turn. Lookaheads, conversions and
/// splices have none, since only their text counts.
pub(super) struct Match {
    pub node: Id,
    pub range: Range<usize>,
    pub children: Vec<Match>,
}

impl Repeat {
    pub fn any_number_of(item: Id) -> Self {
        Self { item, separator: None, min: 0, max: None }
    }
}

impl Index<Id> for Tree {
    type Output = Kind;

    fn index(&self, id: Id) -> &Kind {
        &self.nodes[id].kind
    }
}

impl Tree {
    /// The nodes directly under `id`. The body of a rule is under each of its calls.
    pub fn children(&self, id: Id) -> Vec<Id> {
        match &self[id] {
            Kind::Text { .. } | Kind::Class(_) | Kind::Rust(_) | Kind::Left => Vec::new(),
            Kind::Call(rule) => vec![self.rules[*rule].body],
            Kind::Sequence(parts) | Kind::Choice(parts) => parts.clone(),
            Kind::Fold(parts) => parts.to_vec(),
            Kind::Repeat(repeat) => [repeat.item].into_iter().chain(repeat.separator).collect(),
            Kind::Lookahead { inner, .. }
            | Kind::Label(inner, _)
            | Kind::Action(inner, _)
            | Kind::Convert(inner, _)
            | Kind::Splice(inner, _) => vec![*inner],
        }
    }

    /// The children of `id` that can appear in its [`Match`].
    pub fn derived(&self, id: Id) -> Vec<Id> {
        match self[id] {
            Kind::Lookahead { .. } | Kind::Convert(..) | Kind::Splice(..) => Vec::new(),
            _ => self.children(id),
        }
    }

    /// One fact for each node: starts from `initial`, and applies `step` until nothing changes.
    pub fn solve<T: Clone + PartialEq>(&self, initial: T, step: impl Fn(Id, &[T]) -> T) -> Vec<T> {
        let mut facts = vec![initial; self.nodes.len()];
        let order = self.children_first();
        let mut changed = true;
        while changed {
            changed = false;
            for &id in &order {
                let fact = step(id, &facts);
                changed |= fact != facts[id];
                facts[id] = fact;
            }
        }
        facts
    }

    /// The nodes that a parse can reach, each after its children unless it is one of their own.
    pub fn children_first(&self) -> Vec<Id> {
        let mut seen = vec![false; self.nodes.len()];
        let mut order = Vec::new();
        let roots = self.skip.into_iter().chain([self.start]);
        let mut stack: Vec<(Id, bool)> = roots.map(|id| (id, false)).collect();
        while let Some((id, finished)) = stack.pop() {
            if finished {
                order.push(id);
            } else if !std::mem::replace(&mut seen[id], true) {
                stack.push((id, true));
                stack.extend(self.children(id).into_iter().map(|child| (child, false)));
            }
        }
        order
    }

    pub fn error(&self, id: Id, message: impl std::fmt::Display) -> syn::Error {
        syn::Error::new(self.nodes[id].span, message)
    }
}
