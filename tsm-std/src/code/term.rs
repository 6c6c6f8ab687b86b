//! The representation of code: a syntax tree laid out flat, with its variables numbered.
//!
//! The parser has resolved every name and ranked every operator, so nothing here knows Rust's
//! grammar or scoping, and nothing recurses on the depth of the code.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

/// The precedence of an expression that needs parentheses to be an operand.
pub(super) const LOOSE: u8 = 0;
/// The precedence of a block, and the slot of a condition or a scrutinee.
pub(super) const BLOCK: u8 = 1;
/// The precedence of a `match`.
pub(super) const BRANCH: u8 = 2;
/// The slot after `if let pattern =`, which takes a block but no `&&`.
const LET: u8 = 6;
/// The precedence of an expression that never needs parentheses.
pub(super) const TIGHT: u8 = u8::MAX;

pub(super) fn needs_parentheses(slot: u8, precedence: u8) -> bool {
    slot > precedence && !matches!((slot, precedence), (LET, BLOCK | BRANCH))
}

/// One step of a walk over an expression.
///
/// A *node* is any number of `Typed`, then an `Enter`, and all up to the matching `Leave`.
#[derive(Clone)]
pub enum Atom {
    /// Tokens, with one space between them.
    Text(Cow<'static, str>),
    /// A variable or label, bound or used: a number that no other binder has, and the name as
    /// written. A nameless one ties a `break`, `return`, `?` or `.await` to its target.
    Variable(usize, &'static str),
    /// Starts an expression of this kind and precedence.
    Enter(Kind, u8),
    /// Ends an expression.
    Leave,
    /// The least precedence that the next node can have without parentheses.
    Slot(u8),
    /// The type that the next node was checked at, before a splice moved it.
    Typed {
        /// The type's tokens.
        ty: Arc<str>,
        /// Whether the node's temporaries end with it, as those of a function's body do.
        sealed: bool,
    },
    /// The type of the declaration with this number. Only a quote's source has it.
    LiftedType(usize),
    /// Code in place of a node, until it meets its arguments. No finished term has it.
    Template(Arc<Term>),
}

impl Atom {
    /// This atom in a copy of its term whose variables start at `offset`.
    pub(super) fn shifted(&self, offset: usize) -> Atom {
        match self {
            Atom::Variable(id, name) => Atom::Variable(id + offset, name),
            _ => self.clone(),
        }
    }
}

/// What substitution and matching need to know of an expression.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A use of a variable.
    Variable,
    /// A number without a suffix.
    Number,
    /// Any other literal.
    Literal,
    /// The path of an item.
    Item,
    /// An operator that takes its operands by value, from left to right.
    Operator,
    /// A call of a function: the callee's node, then those of the arguments.
    Call,
    /// The pattern variable with this number, around the variables that it may mention.
    Hole(usize),
    /// Anything else: it may branch, borrow, or make temporaries.
    Other,
}

/// A variable of a context.
#[derive(Clone)]
pub(super) struct Parameter {
    pub name: &'static str,
    pub ty: Arc<str>,
    pub mutable: bool,
    /// Passing a value of this type has no effect: it is neither dropped nor reborrowed.
    pub inert: bool,
}

/// Code without its Rust type.
pub struct Term {
    /// Variables `0..context.len()`.
    pub(super) context: Vec<Parameter>,
    pub(super) result: Arc<str>,
    /// One node. Its variables are numbered in order of appearance, after the context, so terms
    /// that differ only in their names have the same numbers.
    pub(super) body: Vec<Atom>,
    pub(super) variables: usize,
}

impl Term {
    /// `context` pairs each parameter with the number that it has in `body`.
    pub(super) fn new(
        context: impl IntoIterator<Item = (usize, Parameter)>,
        result: Arc<str>,
        mut body: Vec<Atom>,
    ) -> Term {
        let (ids, context): (Vec<usize>, Vec<Parameter>) = context.into_iter().unzip();
        let mut numbers: HashMap<usize, usize> = ids.into_iter().zip(0..).collect();
        for atom in &mut body {
            if let Atom::Variable(id, _) = atom {
                let next = numbers.len();
                *id = *numbers.entry(*id).or_insert(next);
            }
        }
        if matches!(&body[0], Atom::Typed { ty, .. } if *ty == result) {
            body.remove(0);
        }
        Term { context, result, body, variables: numbers.len() }
    }
}

/// The length of the node that `atoms` starts with, if it starts with one.
pub(super) fn node_len(atoms: &[Atom]) -> Option<usize> {
    let mut depth = 0_usize;
    for (index, atom) in atoms.iter().enumerate() {
        match atom {
            Atom::Enter(..) => depth += 1,
            Atom::Leave if depth > 1 => depth -= 1,
            Atom::Leave if depth == 1 => return Some(index + 1),
            Atom::Template(_) if depth == 0 => return Some(index + 1),
            Atom::Typed { .. } => {}
            _ if depth == 0 => return None,
            _ => {}
        }
    }
    None
}

/// Whether `ty` is a primitive number type, and so also a literal's suffix.
pub(super) fn is_number(ty: &str) -> bool {
    matches!(
        ty.split_at_checked(1),
        Some(("i" | "u", "8" | "16" | "32" | "64" | "128" | "size") | ("f", "32" | "64"))
    )
}

/// An atom of tokens.
pub const fn text(tokens: &'static str) -> Atom {
    Atom::Text(Cow::Borrowed(tokens))
}
