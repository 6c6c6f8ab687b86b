//! The statics of kinds and constructors, rules (6.1) to (6.5).
//!
//! Those rules are declarative. These are the usual algorithms for singleton kinds: synthesize the
//! principal kind, and compare constructors at a kind by their weak head normal forms.

use super::env::Env;
use super::ul::Fields;
use super::xl::{Con, Kind, Var};

/// Why a judgement of the expanded language does not hold.
pub(super) type Judged<T> = Result<T, String>;

/// The unified context, Ω.
#[derive(Clone, Debug, Default)]
pub(super) struct Omega {
    pub kinds: Env<Var, Kind>,
    pub types: Env<Var, Con>,
}

impl Omega {
    /// `Ω, u :: κ`, for a new variable that stands in for `u`.
    pub fn open(&self, u: &Var, kind: &Kind) -> (Omega, Var, Con) {
        let (fresh, con) = u.renamed();
        let mut inner = self.clone();
        inner.kinds.push(fresh.clone(), kind.clone());
        (inner, fresh, con)
    }

    /// `Ω ⊢ κ kind`
    pub fn is_kind(&self, kind: &Kind) -> Judged<()> {
        match kind {
            // (6.1a) darr, (6.1c) dprod
            Kind::Pi(u, first, second) | Kind::Sigma(u, first, second) => {
                self.is_kind(first)?;
                let (inner, _, v) = self.open(u, first);
                inner.is_kind(&second.subst(u, &v))
            }
            // (6.1b) unit, (6.1d) Type
            Kind::Unit | Kind::Type => Ok(()),
            // (6.1e) S
            Kind::Singleton(ty) => self.is_type(ty),
        }
    }

    /// `Ω ⊢ κ ≡ κ'`, rules (6.2)
    pub fn same_kind(&self, a: &Kind, b: &Kind) -> bool {
        self.subkind(a, b) && self.subkind(b, a)
    }

    /// `Ω ⊢ κ <:: κ'`
    pub fn subkind(&self, sub: &Kind, sup: &Kind) -> bool {
        let under = |bound: &Kind, u: &Var, a: &Kind, w: &Var, b: &Kind| {
            let (inner, _, v) = self.open(u, bound);
            inner.subkind(&a.subst(u, &v), &b.subst(w, &v))
        };
        match (sub, sup) {
            // (6.3a) equivalence
            (Kind::Type, Kind::Type) | (Kind::Unit, Kind::Unit) => true,
            // (6.3c) darr
            (Kind::Pi(u, a1, a2), Kind::Pi(w, b1, b2)) => {
                self.subkind(b1, a1) && under(b1, u, a2, w, b2)
            }
            // (6.3d) dprod
            (Kind::Sigma(u, a1, a2), Kind::Sigma(w, b1, b2)) => {
                self.subkind(a1, b1) && under(a1, u, a2, w, b2)
            }
            // (6.3e) S, forgotten
            (Kind::Singleton(_), Kind::Type) => true,
            // (6.3f) S
            (Kind::Singleton(a), Kind::Singleton(b)) => self.same_type(a, b),
            _ => false,
        }
    }

    /// `Ω ⊢ τ type`, rule (6.6)
    pub fn is_type(&self, ty: &Con) -> Judged<()> {
        self.has_kind(ty, &Kind::Type)
    }

    /// `Ω ⊢ c :: κ` by subsumption, rule (6.4a)
    pub fn has_kind(&self, con: &Con, kind: &Kind) -> Judged<()> {
        if self.subkind(&self.kind_of(con)?, kind) {
            return Ok(());
        }
        Err(format!("`{con}` does not have kind `{kind}`"))
    }

    /// `Ω ⊢ c :: κ`, for the principal κ
    pub fn kind_of(&self, con: &Con) -> Judged<Kind> {
        // (6.4n) self-recognition
        let a_type = |parts: Judged<()>| parts.map(|()| Kind::Singleton(con.clone().into()));
        let binder = |u: &Var, kind: &Kind, body: &Con| {
            self.is_kind(kind)?;
            let (inner, _, v) = self.open(u, kind);
            inner.is_type(&body.subst(u, &v))
        };
        match con {
            // (6.4b) variable
            Con::Var(u) => match self.kinds.get(u) {
                Some(kind) => Ok(singleton(con, kind)),
                None => Err(format!("`{con}` is not in scope")),
            },
            // (6.4c) abs
            Con::Abs(u, kind, body) => {
                self.is_kind(kind)?;
                let (inner, fresh, v) = self.open(u, kind);
                let result = inner.kind_of(&body.subst(u, &v))?;
                Ok(Kind::Pi(fresh, kind.clone().into(), result.into()))
            }
            // (6.4d) app
            Con::App(f, argument) => {
                let Kind::Pi(u, domain, result) = self.kind_of(f)? else {
                    return Err(format!("`{f}` takes no argument"));
                };
                self.has_kind(argument, &domain)?;
                Ok(result.subst(&u, argument))
            }
            // (6.4e) triv
            Con::Triv => Ok(Kind::Unit),
            // (6.4f) pair
            Con::Pair(a, b) => {
                let (a, b) = (self.kind_of(a)?, self.kind_of(b)?);
                Ok(Kind::Sigma(Var::fresh("u"), a.into(), b.into()))
            }
            // (6.4g) prl, (6.4h) prr
            Con::Left(pair) | Con::Right(pair) => eliminate(con, &self.kind_of(pair)?)
                .ok_or_else(|| format!("`{pair}` is not a pair of constructors")),
            Con::Int => a_type(Ok(())),
            // (6.4i) parr
            Con::Arrow(a, b) => a_type(self.is_type(a).and(self.is_type(b))),
            // (6.4j) all
            Con::All(u, kind, body) => a_type(binder(u, kind, body)),
            // (6.4k) rec
            Con::Rec(t, body) => a_type(binder(t, &Kind::Type, body)),
            // (6.4l) prod, (6.4m) sum
            Con::Prod(fields) | Con::Sum(fields) => {
                a_type(fields.values().try_for_each(|ty| self.is_type(ty)))
            }
        }
    }

    /// The weak head normal form of a well-kinded constructor.
    pub fn head(&self, con: &Con) -> Con {
        let path = match con {
            // (6.5f) app of abs
            Con::App(f, argument) => match self.head(f) {
                Con::Abs(u, _, body) => return self.head(&body.subst(&u, argument)),
                f => f.app(argument),
            },
            // (6.5i) prl of pair
            Con::Left(pair) => match self.head(pair) {
                Con::Pair(left, _) => return self.head(&left),
                pair => pair.left(),
            },
            // (6.5k) prr of pair
            Con::Right(pair) => match self.head(pair) {
                Con::Pair(_, right) => return self.head(&right),
                pair => pair.right(),
            },
            _ => con.clone(),
        };
        match self.declared_kind(&path) {
            // (6.5q) S
            Some(Kind::Singleton(definition)) => self.head(&definition),
            _ => path,
        }
    }

    /// The kind that Ω gives to a variable under applications and projections.
    fn declared_kind(&self, path: &Con) -> Option<Kind> {
        match path {
            Con::Var(u) => self.kinds.get(u).cloned(),
            Con::App(inner, _) | Con::Left(inner) | Con::Right(inner) => {
                eliminate(path, &self.declared_kind(inner)?)
            }
            _ => None,
        }
    }

    /// `Ω ⊢ c ≡ c' :: κ`
    fn same_con(&self, a: &Con, b: &Con, kind: &Kind) -> bool {
        match kind {
            Kind::Type => self.same_type(a, b),
            // These kinds have one inhabitant.
            Kind::Unit | Kind::Singleton(_) => true,
            // (6.5d) abs
            Kind::Pi(u, domain, result) => {
                let (inner, _, v) = self.open(u, domain);
                inner.same_con(&a.app(&v), &b.app(&v), &result.subst(u, &v))
            }
            // (6.5g) pair
            Kind::Sigma(u, first, second) => {
                self.same_con(&a.left(), &b.left(), first)
                    && self.same_con(&a.right(), &b.right(), &second.subst(u, &a.left()))
            }
        }
    }

    /// `Ω ⊢ τ ≡ τ' type`, rule (6.7)
    pub fn same_type(&self, a: &Con, b: &Con) -> bool {
        self.same_head(&self.head(a), &self.head(b))
    }

    fn same_head(&self, a: &Con, b: &Con) -> bool {
        let under = |bound: &Kind, u: &Var, a: &Con, w: &Var, b: &Con| {
            let (inner, _, v) = self.open(u, bound);
            inner.same_type(&a.subst(u, &v), &b.subst(w, &v))
        };
        let pointwise = |a: &Fields<Con>, b: &Fields<Con>| {
            let mut pairs = a.values().zip(b.values());
            a.keys().eq(b.keys()) && pairs.all(|(a, b)| self.same_type(a, b))
        };
        match (a, b) {
            // (6.5a) reflexivity
            (Con::Var(u), Con::Var(w)) => u == w,
            (Con::Int, Con::Int) => true,
            // (6.5e) app
            (Con::App(f, a), Con::App(g, b)) => match self.declared_kind(f) {
                Some(Kind::Pi(_, domain, _)) => {
                    self.same_head(f, g) && self.same_con(a, b, &domain)
                }
                _ => false,
            },
            // (6.5h) prl, (6.5j) prr
            (Con::Left(a), Con::Left(b)) | (Con::Right(a), Con::Right(b)) => self.same_head(a, b),
            // (6.5l) parr
            (Con::Arrow(a1, a2), Con::Arrow(b1, b2)) => {
                self.same_type(a1, b1) && self.same_type(a2, b2)
            }
            // (6.5m) all
            (Con::All(u, k, a), Con::All(w, l, b)) => self.same_kind(k, l) && under(k, u, a, w, b),
            // (6.5n) rec
            (Con::Rec(t, a), Con::Rec(s, b)) => under(&Kind::Type, t, a, s, b),
            // (6.5o) prod, (6.5p) sum
            (Con::Prod(a), Con::Prod(b)) | (Con::Sum(a), Con::Sum(b)) => pointwise(a, b),
            _ => false,
        }
    }
}

/// The kind of an application or projection whose operand has kind `operand`.
fn eliminate(con: &Con, operand: &Kind) -> Option<Kind> {
    match (con, operand) {
        (Con::App(_, argument), Kind::Pi(u, _, result)) => Some(result.subst(u, argument)),
        (Con::Left(_), Kind::Sigma(_, first, _)) => Some(Kind::clone(first)),
        (Con::Right(pair), Kind::Sigma(u, _, second)) => Some(second.subst(u, &pair.left())),
        _ => None,
    }
}

/// The kind of just those constructors that equal `con` at `kind`.
fn singleton(con: &Con, kind: &Kind) -> Kind {
    match kind {
        Kind::Type | Kind::Singleton(_) => Kind::Singleton(con.clone().into()),
        Kind::Unit => Kind::Unit,
        Kind::Pi(u, domain, result) => {
            let (fresh, v) = u.renamed();
            let result = singleton(&con.app(&v), &result.subst(u, &v));
            Kind::Pi(fresh, domain.clone(), result.into())
        }
        Kind::Sigma(u, first, second) => {
            let first = singleton(&con.left(), first);
            let second = singleton(&con.right(), &second.subst(u, &con.left()));
            Kind::Sigma(Var::fresh("u"), first.into(), second.into())
        }
    }
}
