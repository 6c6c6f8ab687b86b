//! What the judgements of expansion and validation assume.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use super::env::Env;
use super::kinding::{Judged, Omega};
use super::rejection::{Premise, Rejection};
use super::trace::Application;
use super::tsms::Tsm;
use super::ul::{Name, Sort};
use super::validation::Scene;
use super::xl::{Con, Exp, Kind, Var};
use super::{MAX_DEPTH, Parsers};

/// A judgement's outputs, or the premise that fails.
pub(super) type Derived<T> = Result<T, Rejection>;

/// What identifiers expand to: D, G and M, and the A and I of both sorts of TSM.
#[derive(Clone, Default)]
pub(super) struct Identifiers {
    pub cons: Env<Name, Var>,
    pub exps: Env<Name, Var>,
    /// The constructor part and the value part.
    pub modules: Env<Name, (Var, Var)>,
    pub tsms: Env<(Name, Sort), Rc<Tsm>>,
    pub implicits: Env<Sort, Rc<Tsm>>,
}

/// All that stands to the left of `⊢`.
#[derive(Clone)]
pub(super) struct Context<'a> {
    pub identifiers: Identifiers,
    pub omega: Omega,
    /// With a scene the subject is a proto-expansion, and the judgements are those of validation.
    pub scene: Option<&'a Scene<'a>>,
    pub parsers: &'a Parsers,
    pub trace: &'a RefCell<Vec<Application>>,
    /// Where in the program a failure is reported.
    pub at: Range<usize>,
    pub depth: usize,
}

impl Context<'_> {
    /// The context for a subterm.
    pub fn deeper(&self) -> Derived<Self> {
        if self.depth == MAX_DEPTH {
            return Err(Rejection::too_deep(self.at.clone()));
        }
        let depth = self.depth + 1;
        Ok(Context { depth, ..self.clone() })
    }

    /// The context for a term read at `range`. No part of a proto-expansion is in the program.
    pub fn at(&self, range: &Range<usize>) -> Self {
        let mut located = self.clone();
        if self.scene.is_none() {
            located.at = range.clone();
        }
        located
    }

    /// `Ω̂, x̂ ⇝ x : τ`
    pub fn bind_exp(&mut self, name: &Name, ty: &Con) -> Var {
        let x = Var::fresh(name);
        self.identifiers.exps.push(name.clone(), x.clone());
        self.omega.types.push(x.clone(), ty.clone());
        x
    }

    /// `Ω̂, û ⇝ u :: κ`
    pub fn bind_con(&mut self, name: &Name, kind: &Kind) -> Var {
        let u = Var::fresh(name);
        self.identifiers.cons.push(name.clone(), u.clone());
        self.omega.kinds.push(u.clone(), kind.clone());
        u
    }

    /// A variable that an identifier expands to, and its type.
    pub fn variable(&self, x: &Var) -> (Exp, Con) {
        let ty = self.omega.types.get(x).expect("Ω̂ is well formed");
        (Exp::Var(x.clone()), ty.clone())
    }

    pub fn lookup<'e, T>(&self, env: &'e Env<Name, T>, name: &Name) -> Derived<&'e T> {
        env.get(name).ok_or_else(|| match self.scene {
            None => self.reject(Premise::Scope, format!("`{name}` is not in scope")),
            Some(_) => self.reject(
                Premise::ContextIndependence,
                format!(
                    "the expansion names `{name}`, which it neither binds nor has as a parameter"
                ),
            ),
        })
    }

    /// A premise about the expanded language.
    pub fn premise<T>(&self, judged: Judged<T>) -> Derived<T> {
        judged.map_err(|message| self.reject(Premise::Typing, message))
    }

    pub fn reject(&self, premise: Premise, message: impl Into<String>) -> Rejection {
        let rejection = Rejection::new(premise, self.at.clone(), message.into());
        match self.scene {
            Some(scene) => rejection.blaming(scene.tsm),
            None => rejection,
        }
    }

    /// Refuses a form that only the unexpanded language has, in a proto-expansion.
    pub fn unexpanded_only(&self, form: &str) -> Derived<()> {
        match self.scene {
            None => Ok(()),
            Some(_) => Err(self.reject(Premise::Form, format!("the expansion holds {form}"))),
        }
    }
}
