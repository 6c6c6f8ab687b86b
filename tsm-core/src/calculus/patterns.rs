//! Typed expansion and validation of patterns: rules (6.25) and (6.50).
//!
//! Patterns stand in three places. The client's may hold literals. Those in the rules of a
//! proto-expression are expanded patterns. A proto-pattern may hold splices, and no variable.

use super::context::{Context, Derived};
use super::rejection::Premise;
use super::ul::{self, Name, Sort};
use super::xl::{Con, Pat, Var, try_map};

/// The hypotheses `x̂ ⇝ x : τ` that a pattern generates.
pub(super) type Hypotheses = Vec<(Name, Var, Con)>;

impl Context<'_> {
    /// The expansion of a rule's pattern, and the context of its branch.
    pub fn assume(&self, pat: &ul::Pat, ty: &Con) -> Derived<(Pat, Self)> {
        let (mut hypotheses, mut inner) = (Hypotheses::new(), self.clone());
        let pat = self.pat(pat, ty, &mut hypotheses)?;
        for (name, x, ty) in hypotheses {
            inner.identifiers.exps.push(name, x.clone());
            inner.omega.types.push(x, ty);
        }
        Ok((pat, inner))
    }

    /// `Ω̂ ⊢ p̂ ⇝ p : τ ⊣ Ω̂'`, where Ω̂' is added to `out`
    pub fn pat(&self, pat: &ul::Pat, ty: &Con, out: &mut Hypotheses) -> Derived<Pat> {
        let omega = &self.omega;
        let in_proto_pattern = self.scene.is_some_and(|scene| scene.sort == Sort::Patterns);
        match pat {
            ul::Pat::At(range, pat) => self.at(range).pat(pat, ty, out),
            // No rule (6.50) is about a variable.
            ul::Pat::Var(name) if in_proto_pattern => {
                let message = format!("the expansion binds `{name}` outside a splice");
                Err(self.reject(Premise::HiddenBinding, message))
            }
            // (6.25b) var
            ul::Pat::Var(name) => {
                if out.iter().any(|(earlier, ..)| earlier == name) {
                    let message = format!("the pattern binds `{name}` twice");
                    return Err(self.reject(Premise::Typing, message));
                }
                let x = Var::fresh(name);
                out.push((name.clone(), x.clone(), ty.clone()));
                Ok(Pat::Var(x))
            }
            // (6.25c) (6.50a) wildp
            ul::Pat::Wild => Ok(Pat::Wild),
            // (6.25d) (6.50b) foldp
            ul::Pat::Fold(p) => {
                let unrolled = self.premise(omega.unrolled(ty))?;
                Ok(Pat::Fold(self.deeper()?.pat(p, &unrolled, out)?.into()))
            }
            // (6.25e) (6.50c) tplp
            ul::Pat::Tuple(fields) => {
                let types = self.premise(omega.product(ty, fields))?;
                try_map(fields, |l, p| self.deeper()?.pat(p, &types[l], out)).map(Pat::Tuple)
            }
            // (6.25f) (6.50d) inp
            ul::Pat::Inject(label, p) => {
                let summand = self.premise(omega.summand(ty, label))?;
                let p = self.deeper()?.pat(p, &summand, out)?;
                Ok(Pat::Inject(label.clone(), p.into()))
            }
            // (6.25g) appptsm, (6.25h) uplit
            ul::Pat::Literal(tsm, body) => {
                self.unexpanded_only("a literal")?;
                let tsm = match tsm {
                    Some(tsm) => self.tsm(tsm, Sort::Patterns)?,
                    None => self.designated(ty, Sort::Patterns)?,
                };
                self.deeper()?.apply_pat(&tsm, body, ty, out)
            }
            // (6.50e) splicedp
            ul::Pat::Spliced(range) if in_proto_pattern => self.spliced_pat(range, ty, out),
            ul::Pat::Spliced(_) => {
                let message = "only the expansion of a pattern literal can splice a pattern";
                Err(self.reject(Premise::Form, message))
            }
        }
    }
}
