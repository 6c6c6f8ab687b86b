//! miniVerse, the calculus of typed syntax macros (TSMs), as a program.
//!
//! It is the model that tests hold the validator against. A judgement is a function and a rule is
//! an arm, which gives the rule's number in Cyrus Omar's thesis draft *Modularly Programmable
//! Syntax*, and its name in the appendix where it has one. `docs/calculus.md` has the textual
//! syntax, and maps the rules to Rust. Nothing here is a stable interface.
//!
//! ```
//! use tsm_core::calculus::{Parsers, expand};
//!
//! let parsers = Parsers::default().expression("more", &[], |body| {
//!     Ok(format!("let x = 2 in x + spliced<0, {}>", body.len()).parse()?)
//! });
//! let program = "syntax $more at int for expressions by more in let x = 40 in $more [|x|]";
//! let expansion = expand(program, &parsers).unwrap();
//! assert_eq!(expansion.exp.evaluate().unwrap().to_string(), "42");
//! ```

pub mod ul;
pub mod xl;

mod constructors;
mod context;
mod cursor;
mod declarations;
mod dynamics;
mod env;
mod expressions;
mod kinding;
mod parse;
mod patterns;
mod print;
mod rejection;
mod segmentation;
mod trace;
mod tsms;
mod typing;
mod unexpand;
mod validation;

use std::cell::RefCell;
use std::collections::BTreeMap;

pub use self::dynamics::Halt;
pub use self::rejection::{Premise, Rejection};
pub use self::trace::{Application, Segment, Term};
use self::ul::{Name, Parameterized, Sort};
use crate::Error;

/// How deep a term may nest: as text and while it is expanded. A debug build needs
/// the stack of a main thread for that.
const MAX_DEPTH: usize = 128;

type Parse<T> = Box<dyn Fn(&str) -> Result<T, Error>>;

/// The parse functions that a program's definitions can name after `by`.
#[derive(Default)]
pub struct Parsers {
    expressions: BTreeMap<Name, Parse<Parameterized>>,
    patterns: BTreeMap<Name, Parse<ul::Pat>>,
}

impl Parsers {
    /// Adds a parse function whose proto-expressions call the TSM's parameters `parameters`.
    #[must_use]
    pub fn expression(
        mut self,
        name: &str,
        parameters: &[&str],
        parse: impl Fn(&str) -> Result<ul::Exp, Error> + 'static,
    ) -> Self {
        let parameters: Vec<Name> = parameters.iter().map(|&name| name.into()).collect();
        let parse = move |body: &str| {
            let (parameters, exp) = (parameters.clone(), parse(body)?);
            Ok(Parameterized { parameters, exp })
        };
        self.expressions.insert(name.into(), Box::new(parse));
        self
    }

    /// Adds a parse function that gives proto-patterns.
    #[must_use]
    pub fn pattern(
        mut self,
        name: &str,
        parse: impl Fn(&str) -> Result<ul::Pat, Error> + 'static,
    ) -> Self {
        self.patterns.insert(name.into(), Box::new(parse));
        self
    }

    fn has(&self, name: &Name, sort: Sort) -> bool {
        match sort {
            Sort::Expressions => self.expressions.contains_key(name),
            Sort::Patterns => self.patterns.contains_key(name),
        }
    }
}

/// A closed program, expanded.
#[derive(Clone, Debug)]
pub struct Expansion {
    /// The final expansion.
    pub exp: xl::Exp,
    /// The type that the program synthesizes.
    pub ty: xl::Con,
    /// Each literal, after those that are spliced into it.
    pub applications: Vec<Application>,
}

/// `⊢ ê ⇝ e ⇒ τ`, where ê is read from `program`.
///
/// # Errors
///
/// The first premise that fails.
pub fn expand(program: &str, parsers: &Parsers) -> Result<Expansion, Rejection> {
    let trace = RefCell::default();
    let empty = context::Context {
        identifiers: context::Identifiers::default(),
        omega: kinding::Omega::default(),
        scene: None,
        parsers,
        trace: &trace,
        at: 0..program.len(),
        depth: 0,
    };
    let (exp, ty) = empty.syn(&program.parse()?)?;
    Ok(Expansion { exp, ty, applications: trace.take() })
}
