//! The syntax of the unexpanded language and of proto-expansions (figures 6.4 to 6.10).
//!
//! The two have most forms in common, so they share these trees. Expansion has no rule for a
//! `Spliced` form, and validation has none for a literal or a TSM declaration.

use std::collections::BTreeMap;
use std::ops::Range;

/// An identifier or a label. Identifiers get their meaning by expansion to variables.
pub type Name = String;

/// Labelled components, identified up to order.
pub type Fields<T> = BTreeMap<Name, T>;

/// A kind.
#[derive(Clone, Debug)]
pub enum Kind {
    /// `T`
    Type,
    /// `unit`
    Unit,
    /// `[= τ]`
    Singleton(Box<Con>),
    /// `pi u :: κ. κ`, or `κ -> κ`
    Pi(Name, Box<Kind>, Box<Kind>),
    /// `sigma u :: κ. κ`
    Sigma(Name, Box<Kind>, Box<Kind>),
    /// `spliced<m, n>`
    Spliced(Range<usize>),
}

/// A constructor. The constructors of kind `T` are the types.
#[derive(Clone, Debug)]
pub enum Con {
    /// Where in the program the constructor was read.
    At(Range<usize>, Box<Con>),
    /// `u`
    Var(Name),
    /// `fn u :: κ => c`
    Abs(Name, Kind, Box<Con>),
    /// `c(c)`
    App(Box<Con>, Box<Con>),
    /// `<>`
    Triv,
    /// `<c, c>`
    Pair(Box<Con>, Box<Con>),
    /// `c.l`
    Left(Box<Con>),
    /// `c.r`
    Right(Box<Con>),
    /// `int`
    Int,
    /// `τ -> τ`
    Arrow(Box<Con>, Box<Con>),
    /// `all u :: κ. τ`
    All(Name, Kind, Box<Con>),
    /// `rec t. τ`
    Rec(Name, Box<Con>),
    /// `{label: τ, ..}`
    Prod(Fields<Con>),
    /// `[label: τ, ..]`
    Sum(Fields<Con>),
    /// `X.c`
    OfModule(Name),
    /// `spliced<m, n>`
    Spliced(Range<usize>),
}

/// An operation on integers. It wraps around.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// `+`
    Add,
    /// `-`
    Sub,
}

/// An expression.
#[derive(Clone, Debug)]
pub enum Exp {
    /// Where in the program the expression was read.
    At(Range<usize>, Box<Exp>),
    /// `x`
    Var(Name),
    /// `7`
    Int(i64),
    /// `e + e`
    Op(Op, Box<Exp>, Box<Exp>),
    /// `(e : τ)`
    Asc(Box<Exp>, Con),
    /// `declaration in e`
    In(Box<Decl>, Box<Exp>),
    /// `fn x : τ => e`, or `fn x => e`
    Lam(Name, Option<Con>, Box<Exp>),
    /// `e(e)`
    Ap(Box<Exp>, Box<Exp>),
    /// `Fn u :: κ => e`
    ConLam(Name, Kind, Box<Exp>),
    /// `e[c]`
    ConAp(Box<Exp>, Con),
    /// `fold(e)`
    Fold(Box<Exp>),
    /// `unfold(e)`
    Unfold(Box<Exp>),
    /// `{label = e, ..}`
    Tuple(Fields<Exp>),
    /// `e.label`
    Project(Box<Exp>, Name),
    /// `#label(e)`
    Inject(Name, Box<Exp>),
    /// `match e { p => e, .. }`
    Match(Box<Exp>, Vec<Rule>),
    /// `X.v`
    OfModule(Name),
    /// `ε [|body|]`, or the unadorned `[|body|]`
    Literal(Option<Tsm>, Body),
    /// `spliced<m, n>`
    Spliced(Range<usize>),
}

/// `p => e`
pub type Rule = (Pat, Exp);

/// A pattern.
#[derive(Clone, Debug)]
pub enum Pat {
    /// Where in the program the pattern was read.
    At(Range<usize>, Box<Pat>),
    /// `x`
    Var(Name),
    /// `_`
    Wild,
    /// `fold(p)`
    Fold(Box<Pat>),
    /// `{label = p, ..}`
    Tuple(Fields<Pat>),
    /// `#label(p)`
    Inject(Name, Box<Pat>),
    /// `ε [|body|]`, or the unadorned `[|body|]`
    Literal(Option<Tsm>, Body),
    /// `spliced<m, n>`
    Spliced(Range<usize>),
}

/// What stands before `in`.
#[derive(Clone, Debug)]
pub enum Decl {
    /// `let x = e`
    Value(Name, Exp),
    /// `type u = c`
    Con(Name, Con),
    /// `module X = M`
    Module(Name, Module),
    /// `syntax $a (parameter).. at τ for sort by parser`
    Syntax(Definition),
    /// `let syntax $a = ε for sort`
    LetSyntax(Name, Tsm, Sort),
    /// `implicit syntax ε for sort`
    Implicit(Tsm, Sort),
}

/// The definition of a TSM.
#[derive(Clone, Debug)]
pub struct Definition {
    /// The identifier, without its `$`.
    pub name: Name,
    /// All that the expansion may name besides what it binds.
    pub parameters: Vec<Parameter>,
    /// The type of every expansion.
    pub ty: Con,
    /// Whether its literals are expressions or patterns.
    pub sort: Sort,
    /// The name of its parse function among the [`Parsers`](super::Parsers).
    pub parser: Name,
}

/// Where a TSM's literals stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// `for expressions`
    Expressions,
    /// `for patterns`
    Patterns,
}

/// A parameter of a TSM.
#[derive(Clone, Debug)]
pub enum Parameter {
    /// `t`
    Type(Name),
    /// `X : σ`
    Module(Name, Signature),
}

/// A TSM expression.
#[derive(Clone, Debug)]
pub enum Tsm {
    /// `$a`
    Ref(Name),
    /// `fn parameter => ε`
    Abs(Box<Parameter>, Box<Tsm>),
    /// `ε(τ)`
    ApType(Box<Tsm>, Con),
    /// `ε(X)`
    ApModule(Box<Tsm>, Name),
}

/// `sig(u :: κ; τ)`
#[derive(Clone, Debug)]
pub struct Signature(pub Name, pub Kind, pub Con);

/// A module expression.
#[derive(Clone, Debug)]
pub enum Module {
    /// `X`
    Var(Name),
    /// `struct(c; e)`
    Struct(Con, Exp),
    /// `M :> σ`
    Seal(Box<Module>, Signature),
    /// `(let X = M in M) : σ`
    Let(Name, Box<Module>, Box<Module>, Signature),
    /// `declaration in M`
    In(Box<Decl>, Box<Module>),
}

/// The text between `[|` and `|]`.
#[derive(Clone, Debug)]
pub struct Body {
    /// The text. It has no escapes, and its own `[|` and `|]` are balanced.
    pub text: String,
    /// Its offset in the program.
    pub start: usize,
}

/// The proto-expansion of an expression literal, under one binder for each parameter of the TSM.
#[derive(Clone, Debug)]
pub struct Parameterized {
    /// What `exp` calls the parameters.
    pub parameters: Vec<Name>,
    /// The proto-expression.
    pub exp: Exp,
}
