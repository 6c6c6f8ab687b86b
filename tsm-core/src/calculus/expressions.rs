//! Bidirectionally typed expansion and validation of expressions and rules: rules (6.21) to (6.24)
//! and (6.46) to (6.49).
//!
//! A common form has a rule of expansion and a rule of validation that read alike, so one arm is
//! both. It is named as in the appendix, without the prefix `expandsU`.

use std::rc::Rc;

use super::context::{Context, Derived};
use super::rejection::Premise;
use super::ul::{self, Name, Sort};
use super::xl::{Con, Exp, Pat, map, try_map};

impl Context<'_> {
    /// `Ω̂ ⊢ ê ⇝ e ⇒ τ`
    pub fn syn(&self, exp: &ul::Exp) -> Derived<(Exp, Con)> {
        let (cx, exp) = self.subject(exp)?;
        let omega = &self.omega;
        match exp {
            // (6.21a) (6.46a) var
            ul::Exp::Var(x) => Ok(cx.variable(cx.lookup(&cx.identifiers.exps, x)?)),
            ul::Exp::Int(n) => Ok((Exp::Int(*n), Con::Int)),
            ul::Exp::Op(op, a, b) => {
                let (a, b) = (cx.ana(a, &Con::Int)?, cx.ana(b, &Con::Int)?);
                Ok((Exp::Op(*op, a.into(), b.into()), Con::Int))
            }
            // (6.21b) (6.46b) asc
            ul::Exp::Asc(e, ty) => {
                let ty = cx.ty(ty)?;
                Ok((cx.ana(e, &ty)?, ty))
            }
            // (6.21c) (6.46c) letsyn, (6.21m) syntax, (6.21q) defuptsm, (6.21n) (6.21p) (6.21r) (6.21s)
            ul::Exp::In(decl, body) => {
                let (inner, bindings) = cx.declare(decl)?;
                let (body, ty) = inner.syn(body)?;
                Ok((bindings.around(body), bindings.outside(&ty)))
            }
            // (6.21d) (6.46d) lam
            ul::Exp::Lam(x, Some(domain), body) => {
                let (domain, mut inner) = (cx.ty(domain)?, cx.clone());
                let x = inner.bind_exp(x, &domain);
                let (body, result) = inner.syn(body)?;
                let ty = Con::Arrow(domain.clone().into(), result.into());
                Ok((Exp::Lam(x, domain, body.into()), ty))
            }
            // (6.21e) (6.46e) ap
            ul::Exp::Ap(f, argument) => {
                let (f, ty) = cx.syn(f)?;
                let (domain, result) = cx.premise(omega.arrow(&ty))?;
                Ok((Exp::Ap(f.into(), cx.ana(argument, &domain)?.into()), result))
            }
            // (6.21f) (6.46f) tlam
            ul::Exp::ConLam(u, kind, body) => {
                let (u, kind, body) = cx.under(u, kind, |inner| inner.syn(body))?;
                let (body, ty) = Rc::unwrap_or_clone(body);
                let ty = Con::All(u.clone(), kind.clone(), ty.into());
                Ok((Exp::ConLam(u, kind, body.into()), ty))
            }
            // (6.21g) (6.46g) tap
            ul::Exp::ConAp(e, con) => {
                let (e, ty) = cx.syn(e)?;
                let (u, kind, ty) = cx.premise(omega.all(&ty))?;
                let con = cx.con_ana(con, &kind)?;
                Ok((Exp::ConAp(e.into(), con.clone()), ty.subst(&u, &con)))
            }
            // (6.21h) (6.46h) unfold
            ul::Exp::Unfold(e) => {
                let (e, ty) = cx.syn(e)?;
                Ok((Exp::Unfold(e.into()), cx.premise(omega.unrolled(&ty))?))
            }
            // (6.21i) (6.46i) tpl
            ul::Exp::Tuple(fields) => {
                let fields = try_map(fields, |_, e| cx.syn(e))?;
                let types = map(&fields, |(_, ty)| ty.clone());
                Ok((Exp::Tuple(map(&fields, |(e, _)| e.clone())), Con::Prod(types)))
            }
            // (6.21j) (6.46j) pr
            ul::Exp::Project(e, label) => {
                let (e, ty) = cx.syn(e)?;
                let ty = cx.premise(omega.field(&ty, label))?;
                Ok((Exp::Project(e.into(), label.clone()), ty))
            }
            // (6.21k) (6.46k) match
            ul::Exp::Match(e, rules) if !rules.is_empty() => {
                let (e, from) = cx.syn(e)?;
                let (first, to) = cx.rule_syn(&rules[0], &from)?;
                let mut expanded = vec![first];
                for rule in &rules[1..] {
                    let (rule, ty) = cx.rule_syn(rule, &from)?;
                    cx.premise(omega.subsumes(&ty, &to))?;
                    expanded.push(rule);
                }
                Ok((Exp::Match(to.clone(), e.into(), expanded), to))
            }
            // (6.21l) (6.46l) val
            ul::Exp::OfModule(x) => Ok(cx.variable(&cx.lookup(&cx.identifiers.modules, x)?.1)),
            // (6.21o) tsmap
            ul::Exp::Literal(Some(tsm), body) => {
                cx.unexpanded_only("a literal")?;
                cx.apply_exp(&cx.tsm(tsm, Sort::Expressions)?, body)
            }
            // (6.46m) splicede
            ul::Exp::Spliced(range) => cx.spliced_exp(range, None),
            _ => {
                let message = "the type of this expression is not known here";
                Err(cx.reject(Premise::Typing, message).help("state it, as in `(e : int)`"))
            }
        }
    }

    /// `Ω̂ ⊢ ê ⇝ e ⇐ τ`
    pub fn ana(&self, exp: &ul::Exp, ty: &Con) -> Derived<Exp> {
        let (cx, exp) = self.subject(exp)?;
        let omega = &self.omega;
        match exp {
            // (6.22b) (6.47b) letval, (6.22i) to (6.22k), (6.22m) to (6.22o)
            ul::Exp::In(decl, body) => {
                let (inner, bindings) = cx.declare(decl)?;
                Ok(bindings.around(inner.ana(body, ty)?))
            }
            // (6.22c) (6.47c) analam
            ul::Exp::Lam(x, None, body) => {
                let (domain, result) = cx.premise(omega.arrow(ty))?;
                let mut inner = cx.clone();
                let x = inner.bind_exp(x, &domain);
                Ok(Exp::Lam(x, domain, inner.ana(body, &result)?.into()))
            }
            // (6.22d) (6.47d) tlam
            ul::Exp::ConLam(u, kind, body) => cx.con_lam_ana(u, kind, body, ty),
            // (6.22e) (6.47e) fold
            ul::Exp::Fold(e) => {
                let unrolled = cx.premise(omega.unrolled(ty))?;
                Ok(Exp::Fold(ty.clone(), cx.ana(e, &unrolled)?.into()))
            }
            // (6.22f) (6.47f) tpl
            ul::Exp::Tuple(fields) => {
                let types = cx.premise(omega.product(ty, fields))?;
                try_map(fields, |label, e| cx.ana(e, &types[label])).map(Exp::Tuple)
            }
            // (6.22g) (6.47g) in
            ul::Exp::Inject(label, e) => {
                let summand = cx.premise(omega.summand(ty, label))?;
                let e = cx.ana(e, &summand)?;
                Ok(Exp::Inject(ty.clone(), label.clone(), e.into()))
            }
            // (6.22h) (6.47h) match
            ul::Exp::Match(e, rules) => {
                let (e, from) = cx.syn(e)?;
                let rules = rules.iter().map(|rule| cx.rule_ana(rule, &from, ty));
                Ok(Exp::Match(ty.clone(), e.into(), rules.collect::<Derived<_>>()?))
            }
            // (6.22l) uelit
            ul::Exp::Literal(None, body) => {
                cx.unexpanded_only("a literal")?;
                let tsm = cx.designated(ty, Sort::Expressions)?;
                Ok(cx.apply_exp(&tsm, body)?.0)
            }
            // (6.47i) splicede
            ul::Exp::Spliced(range) => Ok(cx.spliced_exp(range, Some(ty))?.0),
            // (6.22a) (6.47a) subsumption
            _ => {
                let (e, found) = Context { depth: self.depth, ..cx.clone() }.syn(exp)?;
                cx.premise(omega.subsumes(&found, ty))?;
                Ok(e)
            }
        }
    }

    /// The form under the locations, and the context for it and its parts.
    fn subject<'e>(&self, mut exp: &'e ul::Exp) -> Derived<(Self, &'e ul::Exp)> {
        let mut cx = self.deeper()?;
        while let ul::Exp::At(range, inner) = exp {
            (cx, exp) = (cx.at(range), inner);
        }
        Ok((cx, exp))
    }

    fn con_lam_ana(&self, u: &Name, kind: &ul::Kind, body: &ul::Exp, ty: &Con) -> Derived<Exp> {
        let (bound, expected, result) = self.premise(self.omega.all(ty))?;
        let (kind, mut inner) = (self.kind(kind)?, self.deeper()?);
        if !self.omega.same_kind(&kind, &expected) {
            let message = format!("expected the kind `{expected}`, found `{kind}`");
            return Err(self.reject(Premise::Typing, message));
        }
        let u = inner.bind_con(u, &kind);
        let body = inner.ana(body, &result.subst(&bound, &Con::Var(u.clone())))?;
        Ok(Exp::ConLam(u, kind, body.into()))
    }

    /// `Ω̂ ⊢ r̂ ⇝ r ⇒ τ ⤇ τ'`, rules (6.23) and (6.48)
    fn rule_syn(&self, (pat, body): &ul::Rule, from: &Con) -> Derived<((Pat, Exp), Con)> {
        let (pat, inner) = self.assume(pat, from)?;
        let (body, to) = inner.syn(body)?;
        Ok(((pat, body), to))
    }

    /// `Ω̂ ⊢ r̂ ⇝ r ⇐ τ ⤇ τ'`, rules (6.24) and (6.49)
    fn rule_ana(&self, (pat, body): &ul::Rule, from: &Con, to: &Con) -> Derived<(Pat, Exp)> {
        let (pat, inner) = self.assume(pat, from)?;
        Ok((pat, inner.ana(body, to)?))
    }
}
