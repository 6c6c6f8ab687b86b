//! The syntax of the expanded language (figures 6.1 and 6.2), and substitution.
//!
//! It has no modules: expansion splits each into a constructor and a value.

use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::ul::{Fields, Name, Op};

/// A variable. No two calls of [`Var::fresh`] give the same one, which discharges the premises
/// that ask for disjoint contexts.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Var(Rc<(u64, String)>);

impl Var {
    /// A new variable that prints like `hint`.
    pub fn fresh(hint: &str) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let id = NEXT.fetch_add(1, Ordering::Relaxed);
        Var(Rc::new((id, hint.into())))
    }

    /// The identifier that the variable came from.
    pub fn hint(&self) -> &str {
        &self.0.1
    }

    /// A new variable that prints like this one, and the same as a constructor.
    pub(super) fn renamed(&self) -> (Var, Con) {
        let fresh = Var::fresh(self.hint());
        (fresh.clone(), Con::Var(fresh))
    }
}

/// A kind. The forms are those of [`ul::Kind`](super::ul::Kind).
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Kind {
    Type,
    Unit,
    Singleton(Rc<Con>),
    Pi(Var, Rc<Kind>, Rc<Kind>),
    Sigma(Var, Rc<Kind>, Rc<Kind>),
}

/// A constructor. The forms are those of [`ul::Con`](super::ul::Con).
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Con {
    Var(Var),
    Abs(Var, Kind, Rc<Con>),
    App(Rc<Con>, Rc<Con>),
    Triv,
    Pair(Rc<Con>, Rc<Con>),
    Left(Rc<Con>),
    Right(Rc<Con>),
    Int,
    Arrow(Rc<Con>, Rc<Con>),
    All(Var, Kind, Rc<Con>),
    Rec(Var, Rc<Con>),
    Prod(Fields<Con>),
    Sum(Fields<Con>),
}

/// An expression. `Fold`, `Inject` and `Match` carry their own type, so every type is unique.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Exp {
    Var(Var),
    Int(i64),
    Op(Op, Rc<Exp>, Rc<Exp>),
    Lam(Var, Con, Rc<Exp>),
    Ap(Rc<Exp>, Rc<Exp>),
    ConLam(Var, Kind, Rc<Exp>),
    ConAp(Rc<Exp>, Con),
    Fold(Con, Rc<Exp>),
    Unfold(Rc<Exp>),
    Tuple(Fields<Exp>),
    Project(Rc<Exp>, Name),
    Inject(Con, Name, Rc<Exp>),
    Match(Con, Rc<Exp>, Vec<(Pat, Exp)>),
}

/// A pattern. The forms are those of [`ul::Pat`](super::ul::Pat).
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Pat {
    Var(Var),
    Wild,
    Fold(Rc<Pat>),
    Tuple(Fields<Pat>),
    Inject(Name, Rc<Pat>),
}

pub(super) fn map<A, B>(fields: &Fields<A>, mut f: impl FnMut(&A) -> B) -> Fields<B> {
    let fields = fields.iter();
    fields.map(|(label, a)| (label.clone(), f(a))).collect()
}

pub(super) fn try_map<A, B, E>(
    fields: &Fields<A>,
    mut f: impl FnMut(&Name, &A) -> Result<B, E>,
) -> Result<Fields<B>, E> {
    let fields = fields.iter();
    fields.map(|(l, a)| Ok((l.clone(), f(l, a)?))).collect()
}

/// A simultaneous substitution, ω.
#[derive(Clone, Debug, Default)]
pub(super) struct Substitution {
    pub cons: Vec<(Var, Con)>,
    pub exps: Vec<(Var, Exp)>,
}

impl Substitution {
    pub fn of_con(u: &Var, c: &Con) -> Self {
        let cons = vec![(u.clone(), c.clone())];
        Substitution { cons, exps: vec![] }
    }

    /// Passes a binder of a constructor variable, which is renamed so that it captures nothing.
    fn under(&self, u: &Var) -> (Var, Self) {
        let (fresh, con) = u.renamed();
        let mut inner = self.clone();
        inner.cons.push((u.clone(), con));
        (fresh, inner)
    }

    /// Passes binders of expression variables. They keep their names: what is substituted is
    /// closed, or a variable of the application site, which no expansion binds again.
    fn without(&self, bound: &[Var]) -> Self {
        let mut inner = self.clone();
        inner.exps.retain(|(x, _)| !bound.contains(x));
        inner
    }

    pub fn kind(&self, kind: &Kind) -> Kind {
        let dependent = |form: fn(_, _, _) -> Kind, u, first, second| {
            let (u, inner) = self.under(u);
            form(u, self.kind(first).into(), inner.kind(second).into())
        };
        match kind {
            Kind::Type | Kind::Unit => kind.clone(),
            Kind::Singleton(ty) => Kind::Singleton(self.con(ty).into()),
            Kind::Pi(u, first, second) => dependent(Kind::Pi, u, first, second),
            Kind::Sigma(u, first, second) => dependent(Kind::Sigma, u, first, second),
        }
    }

    pub fn con(&self, con: &Con) -> Con {
        let go = |c: &Con| Rc::new(self.con(c));
        let binder = |form: fn(_, _, _) -> Con, u, kind, body| {
            let (u, inner) = self.under(u);
            form(u, self.kind(kind), inner.con(body).into())
        };
        match con {
            Con::Var(u) => replacement(&self.cons, u).unwrap_or(con).clone(),
            Con::Triv | Con::Int => con.clone(),
            Con::Abs(u, kind, body) => binder(Con::Abs, u, kind, body),
            Con::All(u, kind, body) => binder(Con::All, u, kind, body),
            Con::Rec(t, body) => binder(|t, _, body| Con::Rec(t, body), t, &Kind::Type, body),
            Con::App(a, b) => Con::App(go(a), go(b)),
            Con::Pair(a, b) => Con::Pair(go(a), go(b)),
            Con::Arrow(a, b) => Con::Arrow(go(a), go(b)),
            Con::Left(c) => Con::Left(go(c)),
            Con::Right(c) => Con::Right(go(c)),
            Con::Prod(fields) => Con::Prod(map(fields, |c| self.con(c))),
            Con::Sum(fields) => Con::Sum(map(fields, |c| self.con(c))),
        }
    }

    pub fn exp(&self, exp: &Exp) -> Exp {
        let go = |e: &Exp| Rc::new(self.exp(e));
        match exp {
            Exp::Var(x) => replacement(&self.exps, x).unwrap_or(exp).clone(),
            Exp::Int(_) => exp.clone(),
            Exp::Op(op, a, b) => Exp::Op(*op, go(a), go(b)),
            Exp::Lam(x, ty, body) => {
                let body = self.without(std::slice::from_ref(x)).exp(body);
                Exp::Lam(x.clone(), self.con(ty), body.into())
            }
            Exp::Ap(f, argument) => Exp::Ap(go(f), go(argument)),
            Exp::ConLam(u, kind, body) => {
                let (u, inner) = self.under(u);
                Exp::ConLam(u, self.kind(kind), inner.exp(body).into())
            }
            Exp::ConAp(e, c) => Exp::ConAp(go(e), self.con(c)),
            Exp::Fold(ty, e) => Exp::Fold(self.con(ty), go(e)),
            Exp::Unfold(e) => Exp::Unfold(go(e)),
            Exp::Tuple(fields) => Exp::Tuple(map(fields, |e| self.exp(e))),
            Exp::Project(e, label) => Exp::Project(go(e), label.clone()),
            Exp::Inject(ty, label, e) => Exp::Inject(self.con(ty), label.clone(), go(e)),
            Exp::Match(ty, e, rules) => {
                let rule = |(p, e): &(Pat, Exp)| (p.clone(), self.without(&p.variables()).exp(e));
                Exp::Match(self.con(ty), go(e), rules.iter().map(rule).collect())
            }
        }
    }
}

fn replacement<'a, T>(pairs: &'a [(Var, T)], var: &Var) -> Option<&'a T> {
    pairs.iter().rfind(|(v, _)| v == var).map(|(_, term)| term)
}

impl Kind {
    /// `[c/u]self`
    pub(super) fn subst(&self, u: &Var, c: &Con) -> Kind {
        Substitution::of_con(u, c).kind(self)
    }
}

impl Con {
    /// `[c/u]self`
    pub(super) fn subst(&self, u: &Var, c: &Con) -> Con {
        Substitution::of_con(u, c).con(self)
    }

    pub(super) fn app(&self, argument: &Con) -> Con {
        Con::App(self.clone().into(), argument.clone().into())
    }

    pub(super) fn left(&self) -> Con {
        Con::Left(self.clone().into())
    }

    pub(super) fn right(&self) -> Con {
        Con::Right(self.clone().into())
    }
}

impl Pat {
    /// `patvars(p)`
    pub fn variables(&self) -> Vec<Var> {
        match self {
            Pat::Var(x) => vec![x.clone()],
            Pat::Wild => vec![],
            Pat::Fold(p) | Pat::Inject(_, p) => p.variables(),
            Pat::Tuple(fields) => fields.values().flat_map(Pat::variables).collect(),
        }
    }
}
