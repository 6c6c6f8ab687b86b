//! The statics of expanded expressions, rules and patterns, rules (6.9) to (6.11).
//!
//! Expansion never asks for the type of an expanded expression, so `type_of` is a second opinion.

use super::kinding::{Judged, Omega};
use super::ul::{Fields, Name};
use super::xl::{Con, Exp, Kind, Pat, Substitution, Var, try_map};

impl Omega {
    /// `Ω ⊢ e : τ`
    pub fn type_of(&self, exp: &Exp) -> Judged<Con> {
        match exp {
            // (6.9b) variable
            Exp::Var(x) => match self.types.get(x) {
                Some(ty) => Ok(ty.clone()),
                None => Err(format!("`{exp}` is not in scope")),
            },
            Exp::Int(_) => Ok(Con::Int),
            Exp::Op(_, a, b) => {
                self.has_type(a, &Con::Int)?;
                self.has_type(b, &Con::Int)?;
                Ok(Con::Int)
            }
            // (6.9c) lam
            Exp::Lam(x, ty, body) => {
                self.is_type(ty)?;
                let mut inner = self.clone();
                inner.types.push(x.clone(), ty.clone());
                Ok(Con::Arrow(ty.clone().into(), inner.type_of(body)?.into()))
            }
            // (6.9d) ap
            Exp::Ap(f, argument) => {
                let (domain, result) = self.arrow(&self.type_of(f)?)?;
                self.has_type(argument, &domain)?;
                Ok(result)
            }
            // (6.9e) clam
            Exp::ConLam(u, kind, body) => {
                self.is_kind(kind)?;
                let (inner, fresh, v) = self.open(u, kind);
                let ty = inner.type_of(&Substitution::of_con(u, &v).exp(body))?;
                Ok(Con::All(fresh, kind.clone(), ty.into()))
            }
            // (6.9f) cap
            Exp::ConAp(e, con) => {
                let (u, kind, ty) = self.all(&self.type_of(e)?)?;
                self.has_kind(con, &kind)?;
                Ok(ty.subst(&u, con))
            }
            // (6.9g) fold
            Exp::Fold(ty, e) => {
                self.is_type(ty)?;
                self.has_type(e, &self.unrolled(ty)?)?;
                Ok(ty.clone())
            }
            // (6.9h) unfold
            Exp::Unfold(e) => self.unrolled(&self.type_of(e)?),
            // (6.9i) tpl
            Exp::Tuple(fields) => try_map(fields, |_, e| self.type_of(e)).map(Con::Prod),
            // (6.9j) pr
            Exp::Project(e, label) => self.field(&self.type_of(e)?, label),
            // (6.9k) in
            Exp::Inject(ty, label, e) => {
                self.is_type(ty)?;
                self.has_type(e, &self.summand(ty, label)?)?;
                Ok(ty.clone())
            }
            // (6.9l) match
            Exp::Match(ty, e, rules) => {
                self.is_type(ty)?;
                let scrutinee = self.type_of(e)?;
                for rule in rules {
                    self.rule_type(rule, &scrutinee, ty)?;
                }
                Ok(ty.clone())
            }
        }
    }

    /// `Ω ⊢ e : τ` by subsumption, rule (6.9a)
    pub fn has_type(&self, exp: &Exp, expected: &Con) -> Judged<()> {
        self.subsumes(&self.type_of(exp)?, expected)
    }

    /// `Ω ⊢ r : τ ⇒ τ'`, rule (6.10)
    fn rule_type(&self, (pat, body): &(Pat, Exp), from: &Con, to: &Con) -> Judged<()> {
        let mut inner = self.clone();
        for (x, ty) in self.pattern_type(pat, from)? {
            inner.types.push(x, ty);
        }
        inner.has_type(body, to)
    }

    /// `Ω ⊢ p : τ ⊣ Ω'`
    fn pattern_type(&self, pat: &Pat, ty: &Con) -> Judged<Vec<(Var, Con)>> {
        match pat {
            // (6.11b) variable
            Pat::Var(x) => Ok(vec![(x.clone(), ty.clone())]),
            // (6.11c) wildp
            Pat::Wild => Ok(vec![]),
            // (6.11d) foldp
            Pat::Fold(p) => self.pattern_type(p, &self.unrolled(ty)?),
            // (6.11e) tplp
            Pat::Tuple(fields) => {
                let types = self.product(ty, fields)?;
                let mut all: Vec<(Var, Con)> = Vec::new();
                for (label, p) in fields {
                    for (x, ty) in self.pattern_type(p, &types[label])? {
                        if all.iter().any(|(earlier, _)| *earlier == x) {
                            return Err(format!("the pattern binds `{}` twice", x.hint()));
                        }
                        all.push((x, ty));
                    }
                }
                Ok(all)
            }
            // (6.11f) inp
            Pat::Inject(label, p) => self.pattern_type(p, &self.summand(ty, label)?),
        }
    }
}

/// The premises that ask for a type of some shape.
impl Omega {
    pub fn subsumes(&self, found: &Con, expected: &Con) -> Judged<()> {
        if self.same_type(found, expected) {
            return Ok(());
        }
        // As one term, so that two variables of one name are told apart.
        let (expected, found) = expected.beside(found);
        Err(format!("expected `{expected}`, found `{found}`"))
    }

    pub fn arrow(&self, ty: &Con) -> Judged<(Con, Con)> {
        match self.head(ty) {
            Con::Arrow(domain, result) => Ok((Con::clone(&domain), Con::clone(&result))),
            _ => Err(format!("`{ty}` is not a function type")),
        }
    }

    pub fn all(&self, ty: &Con) -> Judged<(Var, Kind, Con)> {
        match self.head(ty) {
            Con::All(u, kind, body) => Ok((u, kind, Con::clone(&body))),
            _ => Err(format!("`{ty}` is not a polymorphic type")),
        }
    }

    /// `[rec(t.τ)/t]τ`
    pub fn unrolled(&self, ty: &Con) -> Judged<Con> {
        match self.head(ty) {
            Con::Rec(t, body) => Ok(body.subst(&t, ty)),
            _ => Err(format!("`{ty}` is not a recursive type")),
        }
    }

    /// The components of a product with exactly the labels of `fields`.
    pub fn product<T>(&self, ty: &Con, fields: &Fields<T>) -> Judged<Fields<Con>> {
        match self.head(ty) {
            Con::Prod(types) if types.keys().eq(fields.keys()) => Ok(types),
            _ => Err(format!("`{ty}` is not a product with just these labels")),
        }
    }

    pub fn field(&self, ty: &Con, label: &Name) -> Judged<Con> {
        match self.head(ty) {
            Con::Prod(types) if types.contains_key(label) => Ok(types[label].clone()),
            _ => Err(format!("`{ty}` is not a product with the label `{label}`")),
        }
    }

    pub fn summand(&self, ty: &Con, label: &Name) -> Judged<Con> {
        match self.head(ty) {
            Con::Sum(types) if types.contains_key(label) => Ok(types[label].clone()),
            _ => Err(format!("`{ty}` is not a sum with the label `{label}`")),
        }
    }
}

impl Exp {
    /// `⊢ e : τ`
    ///
    /// # Errors
    ///
    /// The premise that fails, if `self` is not a closed expression of the closed type `ty`.
    pub fn has_type(&self, ty: &Con) -> Result<(), String> {
        let empty = Omega::default();
        empty.is_type(ty)?;
        empty.has_type(self, ty)
    }
}
