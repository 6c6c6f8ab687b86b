//! Expansion and validation of kinds and constructors: rules (6.17) to (6.20), (6.42) to (6.45).
//!
//! An abstraction states the kind of its argument, so every constructor has a principal kind, and
//! the analytic rules are all instances of subsumption.

use std::rc::Rc;

use super::context::{Context, Derived};
use super::ul::{self, Name};
use super::xl::{Con, Kind, Var, try_map};

impl Context<'_> {
    /// `Ω̂ ⊢ κ̂ ⇝ κ kind`
    pub fn kind(&self, kind: &ul::Kind) -> Derived<Kind> {
        let cx = self.deeper()?;
        Ok(match kind {
            // (6.17a) (6.42a) darr
            ul::Kind::Pi(u, first, second) => {
                let (u, first, second) = cx.under(u, first, |cx| cx.kind(second))?;
                Kind::Pi(u, first.into(), second)
            }
            // (6.17b) (6.42b) unit
            ul::Kind::Unit => Kind::Unit,
            // (6.17c) (6.42c) dprod
            ul::Kind::Sigma(u, first, second) => {
                let (u, first, second) = cx.under(u, first, |cx| cx.kind(second))?;
                Kind::Sigma(u, first.into(), second)
            }
            // (6.17d) (6.42d) Type
            ul::Kind::Type => Kind::Type,
            // (6.17e) (6.42e) S
            ul::Kind::Singleton(ty) => Kind::Singleton(cx.ty(ty)?.into()),
            // (6.42f) splicedk
            ul::Kind::Spliced(range) => cx.spliced_kind(range)?,
        })
    }

    /// `Ω̂ ⊢ τ̂ ⇝ τ type`, rules (6.20) and (6.45)
    pub fn ty(&self, ty: &ul::Con) -> Derived<Con> {
        self.con_ana(ty, &Kind::Type)
    }

    /// `Ω̂ ⊢ ĉ ⇝ c ⇐ κ`, rules (6.19) and (6.44)
    pub fn con_ana(&self, con: &ul::Con, kind: &Kind) -> Derived<Con> {
        if let ul::Con::At(range, con) = con {
            return self.at(range).con_ana(con, kind);
        }
        let con = self.con(con)?;
        self.premise(self.omega.has_kind(&con, kind))?;
        Ok(con)
    }

    /// `Ω̂ ⊢ ĉ ⇝ c ⇒ κ`
    pub fn con_syn(&self, con: &ul::Con) -> Derived<(Con, Kind)> {
        let con = self.con(con)?;
        let kind = self.premise(self.omega.kind_of(&con))?;
        Ok((con, kind))
    }

    /// The `c` of `con_syn`. The premises about kinds are those of `Omega::kind_of`.
    fn con(&self, con: &ul::Con) -> Derived<Con> {
        let part = |con| self.deeper()?.con(con).map(Rc::new);
        let fields = |fields| try_map(fields, |_, ty| self.deeper()?.con(ty));
        Ok(match con {
            ul::Con::At(range, con) => self.at(range).con(con)?,
            // (6.18a) (6.43a) expandsTU-var
            ul::Con::Var(u) => Con::Var(self.lookup(&self.identifiers.cons, u)?.clone()),
            // (6.19c) (6.44c) abs
            ul::Con::Abs(u, kind, body) => {
                let (u, kind, body) = self.under(u, kind, |cx| cx.con(body))?;
                Con::Abs(u, kind, body)
            }
            // (6.18c) (6.43c) app
            ul::Con::App(f, argument) => Con::App(part(f)?, part(argument)?),
            // (6.18d) (6.43d) triv
            ul::Con::Triv => Con::Triv,
            // (6.19d) (6.44d) pair
            ul::Con::Pair(left, right) => Con::Pair(part(left)?, part(right)?),
            // (6.18e) (6.43e) prl
            ul::Con::Left(pair) => Con::Left(part(pair)?),
            // (6.18f) (6.43f) prr
            ul::Con::Right(pair) => Con::Right(part(pair)?),
            ul::Con::Int => Con::Int,
            // (6.18g) (6.43g) expandsTU-parr
            ul::Con::Arrow(domain, result) => Con::Arrow(part(domain)?, part(result)?),
            // (6.18h) (6.43h) expandsTU-all
            ul::Con::All(u, kind, body) => {
                let (u, kind, body) = self.under(u, kind, |cx| cx.con(body))?;
                Con::All(u, kind, body)
            }
            // (6.18i) (6.43i) expandsTU-rec
            ul::Con::Rec(t, body) => {
                let (t, _, body) = self.under(t, &ul::Kind::Type, |cx| cx.con(body))?;
                Con::Rec(t, body)
            }
            // (6.18j) (6.43j) expandsTU-prod
            ul::Con::Prod(types) => Con::Prod(fields(types)?),
            // (6.18k) (6.43k) expandsTU-sum
            ul::Con::Sum(types) => Con::Sum(fields(types)?),
            // (6.18l) (6.43l) con
            ul::Con::OfModule(x) => Con::Var(self.lookup(&self.identifiers.modules, x)?.0.clone()),
            // (6.43m) (6.44e) splicedc
            ul::Con::Spliced(range) => self.spliced_con(range)?,
        })
    }

    /// The premises `κ̂ ⇝ κ`, and `body` assuming `û ⇝ u :: κ`.
    pub fn under<T>(
        &self,
        name: &Name,
        kind: &ul::Kind,
        body: impl FnOnce(&Self) -> Derived<T>,
    ) -> Derived<(Var, Kind, Rc<T>)> {
        let kind = self.kind(kind)?;
        let mut inner = self.deeper()?;
        let u = inner.bind_con(name, &kind);
        Ok((u, kind, body(&inner)?.into()))
    }
}
