//! The map U from expanded terms back to unexpanded ones (section 5.2.2), by which they also print.

use std::collections::BTreeSet;
use std::fmt;

use super::ul::{self, Name};
use super::xl::{Con, Exp, Kind, Pat, Var, map};

#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// The thesis' stylized form: names as written where they do not clash, and no ascriptions.
    Stylized,
    /// Binders are numbered, and ascriptions keep every type.
    Canonical,
}

/// Gives the variables in scope distinct identifiers.
struct Namer {
    style: Style,
    scope: Vec<(Var, Name)>,
    free: BTreeSet<Var>,
}

/// Runs `unexpand` twice: the first run finds the free variables, which get their names first.
fn named<T>(style: Style, unexpand: impl Fn(&mut Namer) -> T) -> T {
    let mut namer = Namer::new(style);
    for var in free(&unexpand) {
        namer.bind(&var);
    }
    unexpand(&mut namer)
}

fn free<T>(unexpand: impl Fn(&mut Namer) -> T) -> BTreeSet<Var> {
    let mut namer = Namer::new(Style::Canonical);
    unexpand(&mut namer);
    namer.free
}

impl Namer {
    fn new(style: Style) -> Self {
        let (scope, free) = Default::default();
        Namer { style, scope, free }
    }

    fn bind(&mut self, var: &Var) -> Name {
        let taken = |name: &str| self.scope.iter().any(|(_, other)| other == name);
        let name = match self.style {
            Style::Canonical => format!("v{}", self.scope.len()),
            Style::Stylized => {
                let mut name = var.hint().to_owned();
                while taken(&name) {
                    name.push('\'');
                }
                name
            }
        };
        self.scope.push((var.clone(), name.clone()));
        name
    }

    fn under<T>(&mut self, var: &Var, body: impl FnOnce(&mut Self) -> T) -> (Name, Box<T>) {
        let name = self.bind(var);
        let body = body(self);
        self.scope.pop();
        (name, Box::new(body))
    }

    fn name(&mut self, var: &Var) -> Name {
        if let Some((_, name)) = self.scope.iter().rfind(|(v, _)| v == var) {
            return name.clone();
        }
        self.free.insert(var.clone());
        var.hint().to_owned()
    }

    fn kind(&mut self, kind: &Kind) -> ul::Kind {
        let mut dependent = |form: fn(_, _, _) -> ul::Kind, u, first, second| {
            let first = self.kind(first);
            let (u, second) = self.under(u, |namer| namer.kind(second));
            form(u, first.into(), second)
        };
        match kind {
            Kind::Type => ul::Kind::Type,
            Kind::Unit => ul::Kind::Unit,
            Kind::Pi(u, first, second) => dependent(ul::Kind::Pi, u, first, second),
            Kind::Sigma(u, first, second) => dependent(ul::Kind::Sigma, u, first, second),
            Kind::Singleton(ty) => ul::Kind::Singleton(self.con(ty).into()),
        }
    }

    fn con(&mut self, con: &Con) -> ul::Con {
        let mut binder = |form: fn(_, _, _) -> ul::Con, u, kind, body| {
            let kind = self.kind(kind);
            let (u, body) = self.under(u, |namer| namer.con(body));
            form(u, kind, body)
        };
        match con {
            Con::Abs(u, kind, body) => binder(ul::Con::Abs, u, kind, body),
            Con::All(u, kind, body) => binder(ul::Con::All, u, kind, body),
            Con::Rec(t, body) => binder(|t, _, body| ul::Con::Rec(t, body), t, &Kind::Type, body),
            Con::Var(u) => ul::Con::Var(self.name(u)),
            Con::Triv => ul::Con::Triv,
            Con::Int => ul::Con::Int,
            Con::App(a, b) => ul::Con::App(self.con(a).into(), self.con(b).into()),
            Con::Pair(a, b) => ul::Con::Pair(self.con(a).into(), self.con(b).into()),
            Con::Arrow(a, b) => ul::Con::Arrow(self.con(a).into(), self.con(b).into()),
            Con::Left(c) => ul::Con::Left(self.con(c).into()),
            Con::Right(c) => ul::Con::Right(self.con(c).into()),
            Con::Prod(fields) => ul::Con::Prod(map(fields, |c| self.con(c))),
            Con::Sum(fields) => ul::Con::Sum(map(fields, |c| self.con(c))),
        }
    }

    fn exp(&mut self, exp: &Exp) -> ul::Exp {
        let form = match exp {
            Exp::Var(x) => ul::Exp::Var(self.name(x)),
            Exp::Int(n) => ul::Exp::Int(*n),
            Exp::Op(op, a, b) => ul::Exp::Op(*op, self.exp(a).into(), self.exp(b).into()),
            Exp::Lam(x, ty, body) => {
                let (x, body) = self.under(x, |namer| namer.exp(body));
                ul::Exp::Lam(x, Some(self.con(ty)), body)
            }
            Exp::Ap(f, argument) => ul::Exp::Ap(self.exp(f).into(), self.exp(argument).into()),
            Exp::ConLam(u, kind, body) => {
                let (u, body) = self.under(u, |namer| namer.exp(body));
                ul::Exp::ConLam(u, self.kind(kind), body)
            }
            Exp::ConAp(e, con) => ul::Exp::ConAp(self.exp(e).into(), self.con(con)),
            Exp::Fold(_, e) => ul::Exp::Fold(self.exp(e).into()),
            Exp::Unfold(e) => ul::Exp::Unfold(self.exp(e).into()),
            Exp::Tuple(fields) => ul::Exp::Tuple(map(fields, |e| self.exp(e))),
            Exp::Project(e, label) => ul::Exp::Project(self.exp(e).into(), label.clone()),
            Exp::Inject(_, label, e) => ul::Exp::Inject(label.clone(), self.exp(e).into()),
            Exp::Match(_, e, rules) => {
                let rules = rules.iter().map(|rule| self.rule(rule)).collect();
                ul::Exp::Match(self.exp(e).into(), rules)
            }
        };
        match exp {
            Exp::Fold(ty, _) | Exp::Inject(ty, ..) | Exp::Match(ty, ..)
                if self.style == Style::Canonical =>
            {
                ul::Exp::Asc(form.into(), self.con(ty))
            }
            _ => form,
        }
    }

    fn rule(&mut self, (pat, body): &(Pat, Exp)) -> (ul::Pat, ul::Exp) {
        let outer = self.scope.len();
        let rule = (self.pat(pat), self.exp(body));
        self.scope.truncate(outer);
        rule
    }

    fn pat(&mut self, pat: &Pat) -> ul::Pat {
        match pat {
            Pat::Var(x) => ul::Pat::Var(self.bind(x)),
            Pat::Wild => ul::Pat::Wild,
            Pat::Fold(p) => ul::Pat::Fold(self.pat(p).into()),
            Pat::Tuple(fields) => ul::Pat::Tuple(map(fields, |p| self.pat(p))),
            Pat::Inject(label, p) => ul::Pat::Inject(label.clone(), self.pat(p).into()),
        }
    }
}

impl Exp {
    /// `U(e)`, which is also the proto-expression `C(e)`. Two closed expressions are α-equivalent
    /// exactly if the results print alike.
    pub fn unexpand(&self) -> ul::Exp {
        named(Style::Canonical, |namer| namer.exp(self))
    }

    /// The free expression and constructor variables.
    pub fn free_variables(&self) -> BTreeSet<Var> {
        free(|namer| namer.exp(self))
    }
}

impl Kind {
    /// The free constructor variables.
    pub fn free_variables(&self) -> BTreeSet<Var> {
        free(|namer| namer.kind(self))
    }
}

impl Con {
    /// `U(c)`
    pub fn unexpand(&self) -> ul::Con {
        named(Style::Canonical, |namer| namer.con(self))
    }

    /// The free constructor variables.
    pub fn free_variables(&self) -> BTreeSet<Var> {
        free(|namer| namer.con(self))
    }

    /// Both constructors for printing, with distinct names for distinct variables.
    pub(super) fn beside(&self, other: &Con) -> (ul::Con, ul::Con) {
        named(Style::Stylized, |namer| (namer.con(self), namer.con(other)))
    }
}

macro_rules! display_stylized {
    ($($sort:ident by $unexpand:ident),*) => {$(
        impl fmt::Display for $sort {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                named(Style::Stylized, |namer| namer.$unexpand(self)).fmt(f)
            }
        }
    )*};
}

display_stylized!(Kind by kind, Con by con, Exp by exp, Pat by pat);
