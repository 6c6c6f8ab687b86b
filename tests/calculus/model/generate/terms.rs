//! Generates the forms that clients and providers have in common.

use super::super::program::{Id, Mistake, POOL, Pat, Side, Term, Ty};
use super::{Generator, Mode, Scope};

/// The variables that a pattern binds so far.
pub type Bound = Vec<(Id, Ty)>;

fn unrolled_nat() -> Ty {
    Ty::Either(Ty::Int.into(), Ty::Nat.into())
}

impl Generator {
    /// A term of the resolved type `ty`.
    pub fn term(&mut self, scope: &Scope<'_>, ty: &Ty, mode: Mode, depth: u8) -> Term {
        if let Some(term) = self.mistaken_term(scope, ty, mode) {
            return term;
        }
        let next = depth.saturating_sub(1);
        let term = match self.rng.u8(..if depth == 0 { 5 } else { 14 }) {
            0..=2 => self.variable(scope, ty),
            3..=5 if scope.site.is_some() => self.spliced_term(scope, ty, mode, depth.min(3)),
            3 | 4 => self.variable(scope, ty),
            5 | 6 if scope.site.is_none() => self.literal_term(scope, ty, mode, next),
            6..=9 => self.binding(scope, ty, mode, next),
            10..=12 => self.elimination(scope, ty, mode, next),
            _ => None,
        };
        term.unwrap_or_else(|| self.introduction(scope, ty, mode, next))
    }

    fn boxed(&mut self, scope: &Scope<'_>, ty: &Ty, mode: Mode, depth: u8) -> Box<Term> {
        self.term(scope, ty, mode, depth).into()
    }

    fn mistaken_term(&mut self, scope: &Scope<'_>, ty: &Ty, mode: Mode) -> Option<Term> {
        if mode == Mode::Analysis && self.errs(Mistake::WrongType) {
            let other = Ty::Pair(ty.clone().into(), Ty::Int.into());
            return Some(self.term(scope, &other, Mode::Synthesis, 0));
        }
        scope.site?;
        let unbound = self.pick((0..POOL).filter(|&x| scope.values[x].is_none()));
        if let Some(x) = unbound.filter(|_| self.errs(Mistake::StrayValue)) {
            return Some(Term::Var(x));
        }
        let absent = self.pick((0..2).filter(|module| !scope.modules.contains(module)))?;
        let stray = Term::Make(absent, Term::Int(0).into());
        self.errs(Mistake::StrayModule).then_some(stray)
    }

    fn variable(&mut self, scope: &Scope<'_>, ty: &Ty) -> Option<Term> {
        let fits = |&x: &Id| scope.values[x].as_ref().is_some_and(|(other, _)| other == ty);
        let x = self.pick((0..2 * POOL).filter(fits))?;
        scope.values[x].as_ref().map(|(_, form)| form(x))
    }

    /// `term`, which can only be analyzed, in a position of either mode.
    pub fn ascribed(&mut self, scope: &Scope<'_>, term: Term, ty: &Ty, mode: Mode) -> Term {
        match mode {
            Mode::Analysis => term,
            Mode::Synthesis => Term::Asc(term.into(), self.spell(scope, ty)),
        }
    }

    fn introduction(&mut self, scope: &Scope<'_>, ty: &Ty, mode: Mode, depth: u8) -> Term {
        let analytic = match ty {
            Ty::Int if depth == 0 => return Term::Int(self.rng.i64(0..100)),
            Ty::Int => {
                let [a, b] = [(); 2].map(|()| self.boxed(scope, ty, Mode::Analysis, depth));
                return self.side().pick(Term::Add as fn(_, _) -> _, Term::Sub)(a, b);
            }
            Ty::Pair(a, b) => {
                let [a, b] = [a, b].map(|part| self.boxed(scope, part, mode, depth));
                return Term::Pair(a, b);
            }
            Ty::Module(m) => {
                return Term::Make(*m, self.boxed(scope, &Ty::Int, Mode::Analysis, depth));
            }
            Ty::Name(t) if scope.values[POOL + t].is_some() => return Term::Var(POOL + t),
            // Only the client has values of a type parameter.
            Ty::Name(_) => return self.spliced_term(scope, ty, mode, depth).expect("a parameter"),
            Ty::Arrow(domain, result) => {
                let (x, annotated) = (self.binder(scope), self.rng.bool());
                let inner = if annotated { Mode::Synthesis } else { Mode::Analysis };
                let lam = Term::Lam {
                    x,
                    annotation: annotated.then(|| self.spell(scope, domain)),
                    resolved: [Ty::clone(domain), Ty::clone(result)],
                    body: self.boxed(&scope.with(x, domain), result, inner, depth),
                };
                if annotated {
                    return lam;
                }
                lam
            }
            Ty::Nat => Term::Fold(self.boxed(scope, &unrolled_nat(), Mode::Analysis, depth)),
            Ty::Either(a, b) => {
                let ends = depth == 0 && *ty == unrolled_nat();
                let side = if ends { Side::Left } else { self.side() };
                let term = self.boxed(scope, side.pick(a, b), Mode::Analysis, depth);
                Term::Inject(side, [Ty::clone(a), Ty::clone(b)], term)
            }
            Ty::Spliced(_) => unreachable!("the type is resolved"),
        };
        self.ascribed(scope, analytic, ty, mode)
    }

    fn binding(&mut self, scope: &Scope<'_>, ty: &Ty, mode: Mode, depth: u8) -> Option<Term> {
        let (x, other, mut inner) = (self.binder(scope), self.ty(scope, 1), scope.clone());
        let t = self.pick((0..POOL).filter(|&t| !scope.is_abstract(t)));
        Some(match self.rng.u8(..8) {
            0..=3 => {
                let value = self.boxed(scope, &other, Mode::Synthesis, depth);
                Term::Let(x, value, self.boxed(&scope.with(x, &other), ty, mode, depth))
            }
            4 => {
                inner.values[x] = Some((Ty::Int, Term::Call));
                Term::Item(x, self.rng.i64(400..500), self.boxed(&inner, ty, mode, depth))
            }
            5 | 6 => {
                inner.types[t?] = Some(other.clone());
                Term::Alias(t?, self.spell(scope, &other), self.boxed(&inner, ty, mode, depth))
            }
            _ => {
                let t = t?;
                inner.types[t] = Some(Ty::Name(t));
                let inner = inner.with(POOL + t, &Ty::Name(t));
                Term::Poly {
                    t,
                    ty: self.spell(scope, &other),
                    witness: self.boxed(scope, &other, Mode::Analysis, depth),
                    body: self.boxed(&inner, ty, Mode::Synthesis, depth),
                }
            }
        })
    }

    fn elimination(&mut self, scope: &Scope<'_>, ty: &Ty, mode: Mode, depth: u8) -> Option<Term> {
        let other = if self.rng.bool() { self.ty(scope, 2) } else { self.first_order_type(2) };
        let side = self.side();
        let (wanted, unwanted) = (Box::new(ty.clone()), Box::new(other.clone()));
        let form = self.rng.u8(..6);
        let module = self.pick(scope.modules.iter().copied());
        let mut operand = |ty: Ty| self.boxed(scope, &ty, Mode::Synthesis, depth);
        Some(match form {
            0 => {
                let f = operand(Ty::Arrow(unwanted, wanted));
                Term::Ap(f, self.boxed(scope, &other, Mode::Analysis, depth))
            }
            1 if side == Side::Left => Term::Project(side, operand(Ty::Pair(wanted, unwanted))),
            1 => Term::Project(side, operand(Ty::Pair(unwanted, wanted))),
            2 if *ty == Ty::Int => Term::Read(module?, operand(Ty::Module(module?))),
            _ => {
                let (scrutinee, from) = match other {
                    Ty::Nat if side == Side::Left => {
                        (Term::Unfold(operand(Ty::Nat)).into(), unrolled_nat())
                    }
                    _ => (operand(other.clone()), other),
                };
                let mut rules = vec![self.rule(scope, &from, ty, mode, depth)];
                if !self.one_in(3) {
                    rules.push((Pat::Wild, self.term(scope, ty, mode, depth.min(1))));
                }
                Term::Match(scrutinee, rules)
            }
        })
    }

    fn rule(
        &mut self,
        scope: &Scope<'_>,
        from: &Ty,
        to: &Ty,
        mode: Mode,
        depth: u8,
    ) -> (Pat, Term) {
        let mut bound = Bound::new();
        let pat = self.pat(scope, from, &mut bound, 3);
        let inner = bound.iter().fold(scope.clone(), |inner, (x, ty)| inner.with(*x, ty));
        (pat, self.term(&inner, to, mode, depth))
    }

    /// A pattern of the client, or of a rule in a proto-expression.
    pub fn pat(&mut self, scope: &Scope<'_>, ty: &Ty, bound: &mut Bound, depth: u8) -> Pat {
        let next = depth.saturating_sub(1);
        let pat = match self.rng.u8(..if depth == 0 { 1 } else { 4 }) {
            0 => None,
            1 | 2 if scope.site.is_none() => self.literal_pat(scope, ty, bound, next),
            _ => self.destructuring(ty, |this, part| this.pat(scope, part, bound, next)),
        };
        pat.unwrap_or_else(|| {
            let unused = self.binders(scope).filter(|x| bound.iter().all(|(y, _)| x != y));
            self.pick(unused).map_or(Pat::Wild, |x| {
                bound.push((x, ty.clone()));
                Pat::Var(x)
            })
        })
    }

    pub fn destructuring(
        &mut self,
        ty: &Ty,
        mut part: impl FnMut(&mut Self, &Ty) -> Pat,
    ) -> Option<Pat> {
        let side = self.side();
        match ty {
            Ty::Nat => Some(Pat::Fold(part(self, &unrolled_nat()).into())),
            Ty::Pair(a, b) => Some(Pat::Pair(part(self, a).into(), part(self, b).into())),
            Ty::Either(a, b) => Some(Pat::Inject(side, part(self, side.pick(a, b)).into())),
            _ => None,
        }
    }
}
