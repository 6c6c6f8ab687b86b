//! The structural dynamics of closed expanded expressions: by value, from left to right.

use std::fmt;
use std::rc::Rc;

use super::ul::Op;
use super::xl::{Exp, Pat, Substitution, Var};

/// The most transitions that [`Exp::evaluate`] makes.
const MAX_STEPS: usize = 100_000;

/// The most subexpressions that a state of [`Exp::evaluate`] has.
const MAX_SIZE: usize = 100_000;

/// How deep they nest.
const MAX_DEPTH: usize = 500;

/// Why there is no next state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    /// `e val`
    Value,
    /// `e matchfail`
    MatchFailure,
    /// No judgement holds. By progress, the expression has no type.
    Stuck,
    /// Evaluation took too many steps, or grew too large or too deep.
    Exhausted,
}

impl fmt::Display for Halt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Halt::Value => f.write_str("the expression is a value"),
            Halt::MatchFailure => f.write_str("no rule of a `match` applies"),
            Halt::Stuck => f.write_str("evaluation is stuck"),
            Halt::Exhausted => write!(
                f,
                "evaluation passed {MAX_STEPS} steps, {MAX_SIZE} terms or {MAX_DEPTH} levels"
            ),
        }
    }
}

/// A transition of `$operand` is a transition of the expression that `$rebuild` puts it in.
macro_rules! first {
    ($operand:ident, $rebuild:expr) => {
        match $operand.step() {
            Ok(next) => {
                let $operand = Rc::new(next);
                return Ok($rebuild);
            }
            Err(Halt::Value) => {}
            Err(halt) => return Err(halt),
        }
    };
}

impl Exp {
    /// `e ↦ e'`
    ///
    /// # Errors
    ///
    /// Which of the other judgements holds instead.
    pub fn step(&self) -> Result<Exp, Halt> {
        let instantiate = |exps, body| Substitution { cons: vec![], exps }.exp(body);
        match self {
            Exp::Var(_) => Err(Halt::Stuck),
            Exp::Int(_) | Exp::Lam(..) | Exp::ConLam(..) => Err(Halt::Value),
            Exp::Op(op, a, b) => {
                first!(a, Exp::Op(*op, a, b.clone()));
                first!(b, Exp::Op(*op, a.clone(), b));
                match (op, &**a, &**b) {
                    (Op::Add, Exp::Int(a), Exp::Int(b)) => Ok(Exp::Int(a.wrapping_add(*b))),
                    (Op::Sub, Exp::Int(a), Exp::Int(b)) => Ok(Exp::Int(a.wrapping_sub(*b))),
                    _ => Err(Halt::Stuck),
                }
            }
            Exp::Ap(f, argument) => {
                first!(f, Exp::Ap(f, argument.clone()));
                first!(argument, Exp::Ap(f.clone(), argument));
                let Exp::Lam(x, _, body) = &**f else {
                    return Err(Halt::Stuck);
                };
                Ok(instantiate(vec![(x.clone(), Exp::clone(argument))], body))
            }
            Exp::ConAp(e, con) => {
                first!(e, Exp::ConAp(e, con.clone()));
                match &**e {
                    Exp::ConLam(u, _, body) => Ok(Substitution::of_con(u, con).exp(body)),
                    _ => Err(Halt::Stuck),
                }
            }
            Exp::Fold(ty, e) => Ok(Exp::Fold(ty.clone(), e.step()?.into())),
            Exp::Unfold(e) => {
                first!(e, Exp::Unfold(e));
                match &**e {
                    Exp::Fold(_, value) => Ok(Exp::clone(value)),
                    _ => Err(Halt::Stuck),
                }
            }
            Exp::Tuple(fields) => {
                for (label, e) in fields {
                    first!(e, {
                        let mut fields = fields.clone();
                        fields.insert(label.clone(), Rc::unwrap_or_clone(e));
                        Exp::Tuple(fields)
                    });
                }
                Err(Halt::Value)
            }
            Exp::Project(e, label) => {
                first!(e, Exp::Project(e, label.clone()));
                match &**e {
                    Exp::Tuple(fields) => fields.get(label).cloned().ok_or(Halt::Stuck),
                    _ => Err(Halt::Stuck),
                }
            }
            Exp::Inject(ty, label, e) => {
                Ok(Exp::Inject(ty.clone(), label.clone(), e.step()?.into()))
            }
            Exp::Match(ty, e, rules) => {
                first!(e, Exp::Match(ty.clone(), e, rules.clone()));
                for (pat, body) in rules {
                    let mut bound = Vec::new();
                    if matches(pat, e, &mut bound)? {
                        return Ok(instantiate(bound, body));
                    }
                }
                Err(Halt::MatchFailure)
            }
        }
    }

    /// `e ⇓ e'`
    ///
    /// # Errors
    ///
    /// Why evaluation ended short of a value.
    pub fn evaluate(&self) -> Result<Exp, Halt> {
        let mut state = self.clone();
        for _ in 0..MAX_STEPS {
            if !state.fits(MAX_DEPTH, &mut { MAX_SIZE }) {
                break;
            }
            match state.step() {
                Ok(next) => state = next,
                Err(Halt::Value) => return Ok(state),
                Err(halt) => return Err(halt),
            }
        }
        Err(Halt::Exhausted)
    }

    fn fits(&self, depth: usize, size: &mut usize) -> bool {
        if depth == 0 || *size == 0 {
            return false;
        }
        *size -= 1;
        let mut fits = |e: &Exp| e.fits(depth - 1, size);
        match self {
            Exp::Var(_) | Exp::Int(_) => true,
            Exp::Op(_, a, b) | Exp::Ap(a, b) => fits(a) && fits(b),
            Exp::Lam(_, _, e) | Exp::ConLam(_, _, e) | Exp::Inject(_, _, e) => fits(e),
            Exp::ConAp(e, _) | Exp::Fold(_, e) | Exp::Unfold(e) | Exp::Project(e, _) => fits(e),
            Exp::Tuple(fields) => fields.values().all(fits),
            Exp::Match(_, e, rules) => fits(e) && rules.iter().all(|(_, e)| fits(e)),
        }
    }
}

fn matches(pat: &Pat, value: &Exp, bound: &mut Vec<(Var, Exp)>) -> Result<bool, Halt> {
    match (pat, value) {
        (Pat::Var(x), _) => {
            bound.push((x.clone(), value.clone()));
            Ok(true)
        }
        (Pat::Wild, _) => Ok(true),
        (Pat::Fold(p), Exp::Fold(_, value)) => matches(p, value, bound),
        (Pat::Tuple(pats), Exp::Tuple(values)) if pats.keys().eq(values.keys()) => {
            let mut pairs = pats.values().zip(values.values());
            pairs.try_fold(true, |all, (p, v)| Ok(all && matches(p, v, bound)?))
        }
        (Pat::Inject(wanted, p), Exp::Inject(_, label, value)) => {
            Ok(wanted == label && matches(p, value, bound)?)
        }
        _ => Err(Halt::Stuck),
    }
}
