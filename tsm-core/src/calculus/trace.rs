//! What expansion did with each literal, for the example to show and for tests to check.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;

use super::ul::{Body, Name};
use super::xl::{Con, Exp, Kind, Pat, Var};

/// A term of the expanded language.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Term {
    Kind(Kind),
    Con(Con),
    Exp(Exp),
    Pat(Pat),
}

/// One reference to a spliced term.
#[derive(Clone, Debug)]
pub struct Segment {
    /// Its place in the body.
    pub range: Range<usize>,
    /// The type of an expression or a pattern.
    pub ty: Option<Con>,
    /// What the client's text expands to.
    pub expansion: Term,
}

/// The expansion of one literal.
#[derive(Clone, Debug)]
pub struct Application {
    /// The name in the TSM's definition.
    pub tsm: Name,
    /// The types, and the parts of the modules, that the TSM was applied to.
    pub arguments: Vec<Term>,
    /// The body.
    pub body: Body,
    /// The segments, from left to right.
    pub segments: Vec<Segment>,
    /// The proto-expansion, in the textual syntax.
    pub proto: String,
    /// The final expansion.
    pub expansion: Term,
    /// Its type.
    pub ty: Con,
}

impl Term {
    /// The variables that are free in the term, or that a pattern binds.
    pub fn variables(&self) -> BTreeSet<Var> {
        match self {
            Term::Kind(kind) => kind.free_variables(),
            Term::Con(con) => con.free_variables(),
            Term::Exp(exp) => exp.free_variables(),
            Term::Pat(pat) => pat.variables().into_iter().collect(),
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Term::Kind(kind) => kind.fmt(f),
            Term::Con(con) => con.fmt(f),
            Term::Exp(exp) => exp.fmt(f),
            Term::Pat(pat) => pat.fmt(f),
        }
    }
}

impl fmt::Display for Application {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "${}", self.tsm)?;
        writeln!(f, "  body             {:?}", self.body.text)?;
        for segment in &self.segments {
            let (range, text) = (&segment.range, &self.body.text[segment.range.clone()]);
            write!(f, "  segment          {range:?} `{text}`")?;
            match (&segment.ty, &segment.expansion) {
                (Some(ty), _) => writeln!(f, " : {ty}")?,
                (None, Term::Kind(_)) => writeln!(f, ", a kind")?,
                (None, _) => writeln!(f, ", a constructor")?,
            }
        }
        writeln!(f, "  proto-expansion  {}", self.proto)?;
        writeln!(f, "  final expansion  {}", self.expansion)?;
        writeln!(f, "  type             {}", self.ty)
    }
}
