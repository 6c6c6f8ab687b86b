//! `seg(è)`, the ranges that a proto-expansion splices, and the premise that they segment the body.

use std::collections::BTreeSet;
use std::ops::Range;

use super::context::Derived;
use super::rejection::{Premise, Rejection};
use super::ul::{Body, Con, Decl, Exp, Kind, Name, Pat};
use crate::segment::check_ranges;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Kind,
    Con,
    Exp,
    Pat,
}

/// A set: one segment can be spliced twice, as long as its sort is the same.
#[derive(Default)]
pub(super) struct Segmentation(BTreeSet<(usize, usize, Sort)>);

impl Segmentation {
    pub fn of_exp(exp: &Exp) -> Self {
        let mut segmentation = Self::default();
        segmentation.exp(exp);
        segmentation
    }

    pub fn of_pat(pat: &Pat) -> Self {
        let mut segmentation = Self::default();
        segmentation.pat(pat);
        segmentation
    }

    /// `seg(è) segments b`, by the check that Rust notations pass.
    pub fn check(&self, body: &Body, tsm: &Name) -> Derived<()> {
        let ranges: Vec<_> = self.0.iter().map(|&(start, end, _)| start..end).collect();
        check_ranges(&body.text, &ranges)
            .map_err(|error| Rejection::in_body(Premise::Segmentation, error, tsm, body))
    }

    fn insert(&mut self, range: &Range<usize>, sort: Sort) {
        self.0.insert((range.start, range.end, sort));
    }

    fn kind(&mut self, kind: &Kind) {
        match kind {
            Kind::Type | Kind::Unit => {}
            Kind::Singleton(ty) => self.con(ty),
            Kind::Pi(_, a, b) | Kind::Sigma(_, a, b) => [a, b].iter().for_each(|k| self.kind(k)),
            Kind::Spliced(range) => self.insert(range, Sort::Kind),
        }
    }

    fn con(&mut self, con: &Con) {
        match con {
            Con::Var(_) | Con::Triv | Con::Int | Con::OfModule(_) => {}
            Con::At(_, c) | Con::Left(c) | Con::Right(c) | Con::Rec(_, c) => self.con(c),
            Con::Abs(_, kind, c) | Con::All(_, kind, c) => {
                self.kind(kind);
                self.con(c);
            }
            Con::App(a, b) | Con::Pair(a, b) | Con::Arrow(a, b) => {
                [a, b].iter().for_each(|c| self.con(c));
            }
            Con::Prod(fields) | Con::Sum(fields) => fields.values().for_each(|c| self.con(c)),
            Con::Spliced(range) => self.insert(range, Sort::Con),
        }
    }

    fn exp(&mut self, exp: &Exp) {
        match exp {
            Exp::Var(_) | Exp::Int(_) | Exp::OfModule(_) | Exp::Literal(..) => {}
            Exp::At(_, e) | Exp::Fold(e) | Exp::Unfold(e) | Exp::Lam(_, None, e) => self.exp(e),
            Exp::Project(e, _) | Exp::Inject(_, e) => self.exp(e),
            Exp::Op(_, a, b) | Exp::Ap(a, b) => [a, b].iter().for_each(|e| self.exp(e)),
            Exp::Asc(e, con) | Exp::ConAp(e, con) | Exp::Lam(_, Some(con), e) => {
                self.con(con);
                self.exp(e);
            }
            Exp::ConLam(_, kind, e) => {
                self.kind(kind);
                self.exp(e);
            }
            Exp::In(decl, body) => {
                match &**decl {
                    Decl::Value(_, e) => self.exp(e),
                    Decl::Con(_, con) => self.con(con),
                    // Validation refuses these before it looks inside.
                    Decl::Module(..) | Decl::Syntax(_) => {}
                    Decl::LetSyntax(..) | Decl::Implicit(..) => {}
                }
                self.exp(body);
            }
            Exp::Tuple(fields) => fields.values().for_each(|e| self.exp(e)),
            Exp::Match(e, rules) => {
                self.exp(e);
                rules.iter().for_each(|(_, e)| self.exp(e));
            }
            Exp::Spliced(range) => self.insert(range, Sort::Exp),
        }
    }

    fn pat(&mut self, pat: &Pat) {
        match pat {
            Pat::Var(_) | Pat::Wild | Pat::Literal(..) => {}
            Pat::At(_, p) | Pat::Fold(p) | Pat::Inject(_, p) => self.pat(p),
            Pat::Tuple(fields) => fields.values().for_each(|p| self.pat(p)),
            Pat::Spliced(range) => self.insert(range, Sort::Pat),
        }
    }
}
