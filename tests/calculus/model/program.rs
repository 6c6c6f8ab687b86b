//! The tree of a generated program.

use std::ops::Range;

/// How many names the client and all providers have between them, for values and types alike.
pub const POOL: usize = 3;

/// A name of the pool. `POOL + t` names the value that comes with the abstract type `t`.
pub type Id = usize;

pub struct Program {
    /// What the client makes of each pooled name.
    pub prelude: [Definition; POOL],
    pub term: Term,
    pub mistake: Option<Mistake>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Definition {
    Local(i64),
    Const(i64),
    /// Adds the number to its argument.
    Function(i64),
    /// Another name for a pair of integers.
    Type,
    /// Unused by the program, but in Rust it turns a binding of its name into a test.
    UnitStruct,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mistake {
    /// The provider names a value, a type or a module that it does not have.
    StrayValue,
    StrayType,
    StrayModule,
    /// A proto-pattern holds a variable.
    HiddenBinding,
    Segment(Extent),
    /// A splice names a variable that only the provider binds.
    Reach,
    WrongType,
}

/// What a reference to a splice covers of its slot, `¦ text `.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extent {
    Text,
    /// The spaces too, while another reference covers just the text.
    Overlapping,
    Empty,
    Reversed,
    PastTheEnd,
    InsideACharacter,
    /// The `¦` too, which is no term of any sort.
    NotATerm,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Left,
    Right,
}

/// A type as it is written. In a *resolved* one, names are abstract types and nothing is spliced.
#[derive(Clone, PartialEq)]
pub enum Ty {
    Int,
    /// `rec n. [l: int, r: n]`
    Nat,
    Arrow(Box<Ty>, Box<Ty>),
    Pair(Box<Ty>, Box<Ty>),
    Either(Box<Ty>, Box<Ty>),
    Name(Id),
    /// The abstract type of one of two modules. Its values are made from integers and read back.
    Module(Id),
    Spliced(Reference),
}

/// A term, with the resolved types that Rust cannot infer.
pub enum Term {
    Int(i64),
    Var(Id),
    Add(Box<Term>, Box<Term>),
    Sub(Box<Term>, Box<Term>),
    Asc(Box<Term>, Ty),
    Let(Id, Box<Term>, Box<Term>),
    /// A `let` of a number that is a `fn` item in Rust, and a use of it.
    Item(Id, i64, Box<Term>),
    Call(Id),
    /// A use of a [`Definition::Function`].
    Function(Id),
    Alias(Id, Ty, Box<Term>),
    /// `(Fn t => fn w : t => body)[ty](witness)`
    Poly {
        t: Id,
        ty: Ty,
        witness: Box<Term>,
        body: Box<Term>,
    },
    Lam {
        x: Id,
        annotation: Option<Ty>,
        resolved: [Ty; 2],
        body: Box<Term>,
    },
    Ap(Box<Term>, Box<Term>),
    Fold(Box<Term>),
    Unfold(Box<Term>),
    Pair(Box<Term>, Box<Term>),
    Project(Side, Box<Term>),
    Inject(Side, [Ty; 2], Box<Term>),
    Match(Box<Term>, Vec<(Pat, Term)>),
    Make(Id, Box<Term>),
    Read(Id, Box<Term>),
    Literal(Box<Literal>),
    Spliced(Reference, Ty),
}

pub enum Pat {
    Wild,
    Var(Id),
    Fold(Box<Pat>),
    Pair(Box<Pat>, Box<Pat>),
    Inject(Side, Box<Pat>),
    Literal(Box<Literal>),
    Spliced(Reference, Ty),
}

pub enum Phrase {
    Term(Term),
    Ty(Ty),
    Pat(Pat),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Reference {
    pub slot: usize,
    pub extent: Extent,
}

/// A literal, together with the TSM that is defined for it alone.
pub struct Literal {
    pub number: usize,
    /// Each parameter as a type of the provider, and its argument as the client writes it.
    pub parameters: Vec<(Ty, Ty)>,
    pub declared: Ty,
    pub proto: Phrase,
    /// The client's phrases.
    pub slots: Vec<Phrase>,
    pub implicit: bool,
}

/// The text of a body, and where its slots are.
#[derive(Default)]
pub struct Body {
    pub text: String,
    slots: Vec<Range<usize>>,
}

impl Body {
    pub fn new(slots: impl IntoIterator<Item = String>) -> Self {
        let mut body = Body::default();
        for slot in slots {
            body.text += "¦ ";
            body.slots.push(body.text.len()..body.text.len() + slot.len());
            body.text += &slot;
            body.text += " ";
        }
        body
    }

    pub fn range(&self, Reference { slot, extent }: Reference) -> Range<usize> {
        let Range { start, end } = self.slots[slot];
        match extent {
            Extent::Text => start..end,
            Extent::Overlapping => start - 1..end + 1,
            Extent::Empty => start..start,
            Extent::Reversed => end..start,
            Extent::PastTheEnd => start..self.text.len() + 1,
            Extent::InsideACharacter => start - 2..end,
            Extent::NotATerm => start - 3..end,
        }
    }
}

impl Ty {
    /// The type with `f` applied to its immediate parts.
    pub fn map(&self, mut f: impl FnMut(&Ty) -> Ty) -> Ty {
        match self {
            Ty::Arrow(a, b) => Ty::Arrow(f(a).into(), f(b).into()),
            Ty::Pair(a, b) => Ty::Pair(f(a).into(), f(b).into()),
            Ty::Either(a, b) => Ty::Either(f(a).into(), f(b).into()),
            _ => self.clone(),
        }
    }

    /// The abstract types in a resolved type.
    pub fn abstract_parts(&self) -> Vec<Ty> {
        match self {
            Ty::Arrow(a, b) | Ty::Pair(a, b) | Ty::Either(a, b) => {
                [a.abstract_parts(), b.abstract_parts()].concat()
            }
            Ty::Name(_) | Ty::Module(_) => vec![self.clone()],
            _ => vec![],
        }
    }
}

impl Side {
    pub fn pick<T>(self, left: T, right: T) -> T {
        if self == Side::Left { left } else { right }
    }
}
