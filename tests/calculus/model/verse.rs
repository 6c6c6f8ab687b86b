//! Writes a generated program in miniVerse.

use std::cell::RefCell;

use tsm_core::calculus::{self, Expansion, Parsers, Rejection};

use super::program::{Body, Definition, Literal, POOL, Pat, Phrase, Program, Reference, Term, Ty};

/// How one party spells the pool, the values of its abstract types, and the two modules.
#[derive(Clone, Copy)]
pub struct Names(pub [&'static str; 2 * POOL], pub [&'static str; 2]);

/// The spelling under which every name collides.
pub const SHARED: Names = Names(["x", "y", "z", "wx", "wy", "wz"], ["M", "N"]);

const SIGNATURE: &str = "sig(u; {make: int -> u, read: u -> int})";

#[derive(Default)]
pub struct Verse {
    pub text: String,
    pub parsers: Parsers,
}

impl Verse {
    pub fn new(program: &Program, client: Names, provider: Names) -> Self {
        let definitions = RefCell::default();
        let writer =
            Writer { names: client, provider, body: &Body::default(), definitions: &definitions };
        let term = writer.term(&program.term);
        let Verse { mut text, parsers } = definitions.take();
        for (name, n) in client.1.iter().zip(1..) {
            let value = format!("{{make = fn n => n + {n}, read = fn n => n}}");
            text += &format!("module {name} = struct(int; {value}) :> {SIGNATURE} in\n");
        }
        for (x, definition) in client.0.iter().zip(program.prelude) {
            text += &match definition {
                Definition::Local(n) | Definition::Const(n) => format!("let {x} = {n} in\n"),
                Definition::Function(n) => format!("let {x} = fn n : int => n + {n} in\n"),
                Definition::Type => format!("type {x} = {{l: int, r: int}} in\n"),
                Definition::UnitStruct => continue,
            };
        }
        text += &term;
        Verse { text, parsers }
    }

    pub fn expand(&self) -> Result<Expansion, Rejection> {
        calculus::expand(&self.text, &self.parsers)
    }
}

#[derive(Clone, Copy)]
struct Writer<'a> {
    names: Names,
    provider: Names,
    body: &'a Body,
    definitions: &'a RefCell<Verse>,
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
            Ty::Int => "int".into(),
            Ty::Nat => format!("(rec {0}. [l: int, r: {0}])", self.names.0[0]),
            Ty::Arrow(a, b) => format!("({} -> {})", self.ty(a), self.ty(b)),
            Ty::Pair(a, b) => format!("{{l: {}, r: {}}}", self.ty(a), self.ty(b)),
            Ty::Either(a, b) => format!("[l: {}, r: {}]", self.ty(a), self.ty(b)),
            Ty::Name(t) => self.names.0[*t].into(),
            Ty::Module(m) => format!("{}.c", self.names.1[*m]),
            Ty::Spliced(reference) => self.spliced(*reference),
        }
    }

    fn term(&self, term: &Term) -> String {
        let (go, Names(name, module)) = (|term| self.term(term), self.names);
        match term {
            Term::Int(n) => n.to_string(),
            Term::Var(x) | Term::Call(x) | Term::Function(x) => name[*x].into(),
            Term::Add(a, b) => format!("({} + {})", go(a), go(b)),
            Term::Sub(a, b) => format!("({} - {})", go(a), go(b)),
            Term::Asc(e, ty) => format!("({} : {})", go(e), self.ty(ty)),
            Term::Let(x, e, body) => format!("(let {} = {} in {})", name[*x], go(e), go(body)),
            Term::Item(x, n, body) => format!("(let {} = {n} in {})", name[*x], go(body)),
            Term::Alias(t, ty, e) => format!("(type {} = {} in {})", name[*t], self.ty(ty), go(e)),
            Term::Poly { t, ty, witness, body } => {
                let (t, w, ty) = (name[*t], name[POOL + t], self.ty(ty));
                format!("(Fn {t} => fn {w} : {t} => {})[{ty}]({})", go(body), go(witness))
            }
            Term::Lam { x, annotation, body, .. } => match annotation {
                Some(ty) => format!("(fn {} : {} => {})", name[*x], self.ty(ty), go(body)),
                None => format!("(fn {} => {})", name[*x], go(body)),
            },
            Term::Ap(f, argument) => format!("{}({})", go(f), go(argument)),
            Term::Fold(e) => format!("fold({})", go(e)),
            Term::Unfold(e) => format!("unfold({})", go(e)),
            Term::Pair(a, b) => format!("{{l = {}, r = {}}}", go(a), go(b)),
            Term::Project(side, e) => format!("{}.{}", go(e), side.pick('l', 'r')),
            Term::Inject(side, _, e) => format!("#{}({})", side.pick('l', 'r'), go(e)),
            Term::Match(e, rules) => {
                let rules = rules.iter().map(|(p, e)| format!("{} => {}", self.pat(p), go(e)));
                format!("match {} {{ {} }}", go(e), rules.collect::<Vec<_>>().join(", "))
            }
            Term::Make(m, e) => format!("{}.v.make({})", module[*m], go(e)),
            Term::Read(m, e) => format!("{}.v.read({})", module[*m], go(e)),
            Term::Literal(literal) => self.literal(literal),
            Term::Spliced(reference, _) => self.spliced(*reference),
        }
    }

    fn pat(&self, pat: &Pat) -> String {
        match pat {
            Pat::Wild => "_".into(),
            Pat::Var(x) => self.names.0[*x].into(),
            Pat::Fold(p) => format!("fold({})", self.pat(p)),
            Pat::Pair(a, b) => format!("{{l = {}, r = {}}}", self.pat(a), self.pat(b)),
            Pat::Inject(side, p) => format!("#{}({})", side.pick('l', 'r'), self.pat(p)),
            Pat::Literal(literal) => self.literal(literal),
            Pat::Spliced(reference, _) => self.spliced(*reference),
        }
    }

    fn spliced(&self, reference: Reference) -> String {
        let range = self.body.range(reference);
        format!("spliced<{}, {}>", range.start, range.end)
    }

    fn literal(&self, literal: &Literal) -> String {
        let body = Body::new(literal.slots.iter().map(|slot| self.phrase(slot)));
        let provider = Writer { names: self.provider, body: &body, ..*self };
        let mut tsm = format!("${}", provider.define(literal));
        for (parameter, argument) in &literal.parameters {
            tsm += &match (parameter, argument) {
                (Ty::Module(_), Ty::Module(m)) => format!("({})", self.names.1[*m]),
                _ => format!("({})", self.ty(argument)),
            };
        }
        match literal.implicit {
            true => format!("(implicit syntax {tsm} for expressions in [|{}|])", body.text),
            false => format!("{tsm} [|{}|]", body.text),
        }
    }

    /// Defines the TSM of `literal`, and gives its name.
    fn define(&self, literal: &Literal) -> String {
        let (name, proto) = (format!("m{}", literal.number), self.phrase(&literal.proto));
        let (mut names, mut parameters) = (Vec::new(), String::new());
        for (parameter, _) in &literal.parameters {
            let (name, signature) = match *parameter {
                Ty::Module(m) => (self.names.1[m], format!(" : {SIGNATURE}")),
                Ty::Name(t) => (self.names.0[t], String::new()),
                _ => unreachable!("a parameter is an abstract type"),
            };
            names.push(name);
            parameters += &format!("({name}{signature})");
        }
        let Verse { mut text, parsers } = self.definitions.take();
        let comment = format!("// {proto}");
        let (sort, parsers) = match literal.proto {
            Phrase::Pat(_) => ("patterns", parsers.pattern(&name, move |_| Ok(proto.parse()?))),
            _ => ("expressions", parsers.expression(&name, &names, move |_| Ok(proto.parse()?))),
        };
        let ty = self.ty(&literal.declared);
        text += &format!("syntax ${name}{parameters} at {ty} for {sort} by {name} in {comment}\n");
        self.definitions.replace(Verse { text, parsers });
        name
    }
}
