//! Translates a generated program to Rust, where every value is `Copy`.
//!
//! All notations have one parser, `replay`, which finds the proto-expansion in front of the body.

use std::cell::RefCell;

use super::program::{Body, Definition, Literal, POOL, Pat, Phrase, Program, Reference, Term, Ty};
use super::verse::{Names, SHARED};

/// What providers and clients have from `support.rs`.
pub const USES: [&str; 4] = ["Fold", "Module", "fold", "function"];

/// A literal and its notation.
pub struct Notation {
    pub name: String,
    pub for_patterns: bool,
    /// The name of each parameter, and whether it stands for a module.
    pub parameters: Vec<(&'static str, bool)>,
    pub declared: String,
    pub body: String,
}

pub struct Rust {
    pub notations: Vec<Notation>,
    /// The client's definitions of the pooled names, then the term.
    pub statements: String,
}

impl Rust {
    pub fn new(program: &Program) -> Self {
        let notations = RefCell::default();
        let writer = Writer { body: &Body::default(), notations: &notations };
        let mut statements = String::new();
        for (x, definition) in SHARED.0.iter().zip(program.prelude) {
            statements += &match definition {
                Definition::Local(n) => format!("let {x} = {n}_i64;\n"),
                Definition::Const(n) => format!("const {x}: i64 = {n};\n"),
                Definition::Function(n) => format!("fn {x}(n: i64) -> i64 {{ n + {n} }}\n"),
                Definition::Type => format!("type {x} = (i64, i64);\n"),
                Definition::UnitStruct => format!("struct {x};\n"),
            };
        }
        statements += &writer.term(&program.term);
        Rust { notations: notations.take(), statements }
    }
}

impl Notation {
    /// The input of `syntax!`.
    pub fn definition(&self) -> String {
        let (name, declared) = (&self.name, self.declared.replace("Fold", "crate::support::Fold"));
        let parameter = |&(name, is_module)| match is_module {
            true => format!("{name}: crate::support::Module"),
            false => String::from(name),
        };
        let parameters = angled(self.parameters.iter().map(parameter));
        let uses = USES.map(|name| format!("{name} = crate::support::{name}")).join(", ");
        let parser = match self.for_patterns {
            true => "pattern = tsm_test_replay::replay",
            false => "parser = tsm_test_replay::replay",
        };
        format!(
            "pub(crate) syntax {name}{parameters} at {declared} {{ uses {{ {uses} }} {parser}; }}"
        )
    }
}

fn angled(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

struct Writer<'a> {
    body: &'a Body,
    notations: &'a RefCell<Vec<Notation>>,
}

impl Writer<'_> {
    fn phrase(&self, phrase: &Phrase) -> String {
        match phrase {
            Phrase::Term(term) => self.term(term),
            Phrase::Ty(ty) => self.ty(ty),
            Phrase::Pat(pat) => self.pat(pat),
        }
    }

    fn ty(&self, ty: &Ty) -> String {
        match ty {
            Ty::Int => "i64".into(),
            Ty::Nat => "&'static Fold".into(),
            Ty::Arrow(a, b) => format!("&'static dyn Fn({}) -> {}", self.ty(a), self.ty(b)),
            Ty::Pair(a, b) => format!("({}, {})", self.ty(a), self.ty(b)),
            Ty::Either(a, b) => format!("Result<{}, {}>", self.ty(a), self.ty(b)),
            Ty::Name(t) => SHARED.0[*t].into(),
            Ty::Module(m) => SHARED.1[*m].into(),
            Ty::Spliced(reference) => self.spliced("ty", *reference, ""),
        }
    }

    fn term(&self, term: &Term) -> String {
        let (go, Names(name, module)) = (|term| self.term(term), SHARED);
        // The definition of an alias is in its own scope, so it goes by way of another.
        let alias = |t: usize, ty, rest: String| {
            format!("type Outer = {}; {{ type {} = Outer; {rest} }}", self.ty(ty), name[t])
        };
        match term {
            Term::Int(n) => format!("{n}_i64"),
            Term::Var(x) => name[*x].into(),
            Term::Function(x) => format!("function({})", name[*x]),
            Term::Call(x) => format!("{}()", name[*x]),
            Term::Add(a, b) => format!("({} + {})", go(a), go(b)),
            Term::Sub(a, b) => format!("({} - {})", go(a), go(b)),
            Term::Asc(e, ty) => format!("::core::convert::identity::<{}>({})", self.ty(ty), go(e)),
            Term::Let(x, e, body) => format!("({{ let {} = {}; {} }})", name[*x], go(e), go(body)),
            Term::Item(x, n, e) => format!("({{ fn {}() -> i64 {{ {n} }} {} }})", name[*x], go(e)),
            Term::Alias(t, ty, body) => format!("({{ {} }})", alias(*t, ty, go(body))),
            Term::Poly { t, ty, witness, body } => {
                let w = name[POOL + t];
                let rest = format!("let {w}: {} = {w}; {}", name[*t], go(body));
                format!("({{ let {w} = {}; {} }})", go(witness), alias(*t, ty, rest))
            }
            Term::Lam { x, annotation, resolved: [a, b], body } => {
                let annotation = self.ty(annotation.as_ref().unwrap_or(a));
                let (x, a, b) = (name[*x], self.ty(a), self.ty(b));
                format!("function::<{a}, {b}>(move |{x}: {annotation}| {})", go(body))
            }
            Term::Ap(f, argument) => format!("({})({})", go(f), go(argument)),
            Term::Fold(e) => format!("fold({})", go(e)),
            Term::Unfold(e) => format!("({}).0", go(e)),
            Term::Pair(a, b) => format!("({}, {})", go(a), go(b)),
            Term::Project(side, e) => format!("({}).{}", go(e), side.pick(0, 1)),
            Term::Inject(side, [a, b], e) => {
                format!("{}::<{}, {}>({})", side.pick("Ok", "Err"), self.ty(a), self.ty(b), go(e))
            }
            Term::Match(e, rules) => {
                let rules = rules.iter().map(|(p, e)| format!("{} => {}, ", self.pat(p), go(e)));
                format!("(match {} {{ {}_ => panic!() }})", go(e), rules.collect::<String>())
            }
            Term::Make(m, e) => format!("<{} as Module>::make({})", module[*m], go(e)),
            Term::Read(m, e) => format!("<{} as Module>::read({})", module[*m], go(e)),
            Term::Literal(literal) => self.literal("tsm", literal),
            Term::Spliced(reference, ty) => self.spliced("expr", *reference, &self.ty(ty)),
        }
    }

    fn pat(&self, pat: &Pat) -> String {
        match pat {
            Pat::Wild => "_".into(),
            Pat::Var(x) => SHARED.0[*x].into(),
            Pat::Fold(p) => format!("&Fold({})", self.pat(p)),
            Pat::Pair(a, b) => format!("({}, {})", self.pat(a), self.pat(b)),
            Pat::Inject(side, p) => format!("{}({})", side.pick("Ok", "Err"), self.pat(p)),
            Pat::Literal(literal) => self.literal("tsm_pat", literal),
            Pat::Spliced(reference, ty) => self.spliced("pat", *reference, &self.ty(ty)),
        }
    }

    fn spliced(&self, sort: &str, reference: Reference, ty: &str) -> String {
        let range = self.body.range(reference);
        format!("@({sort} {} {} {ty})", range.start, range.end)
    }

    fn literal(&self, r#macro: &str, literal: &Literal) -> String {
        let body = Body::new(literal.slots.iter().map(|slot| self.phrase(slot)));
        let proto = Writer { body: &body, ..*self }.phrase(&literal.proto);
        let (name, body) = (format!("m{}", literal.number), format!("{proto}¶{}", body.text));
        let arguments = angled(literal.parameters.iter().map(|(_, argument)| self.ty(argument)));
        let application = format!("tsm::{macro}!({name}{arguments}, {body:?})");
        let parameters = literal.parameters.iter().map(|(parameter, _)| match *parameter {
            Ty::Module(m) => (SHARED.1[m], true),
            Ty::Name(t) => (SHARED.0[t], false),
            _ => unreachable!("a parameter is an abstract type"),
        });
        self.notations.borrow_mut().push(Notation {
            name,
            for_patterns: matches!(literal.proto, Phrase::Pat(_)),
            parameters: parameters.collect(),
            declared: self.ty(&literal.declared),
            body,
        });
        application
    }
}
