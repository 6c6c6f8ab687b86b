//! Writes unexpanded terms and proto-expansions in the textual syntax that `parse` reads.

use std::fmt::{self, Display, Formatter, Result};
use std::ops::Range;

use super::ul::{
    Body, Con, Decl, Exp, Fields, Kind, Module, Op, Parameter, Parameterized, Pat, Signature, Sort,
    Tsm,
};

fn list<T: Display>(f: &mut Formatter<'_>, items: impl Iterator<Item = T>) -> Result {
    for (index, item) in items.enumerate() {
        write!(f, "{}{item}", if index == 0 { "" } else { ", " })?;
    }
    Ok(())
}

fn labelled<T: Display>(fields: &Fields<T>, separator: &str) -> impl Display {
    fmt::from_fn(move |f| list(f, fields.iter().map(|(l, t)| format!("{l}{separator}{t}"))))
}

fn parenthesized(needed: bool, term: &impl Display) -> impl Display {
    fmt::from_fn(move |f| match needed {
        true => write!(f, "({term})"),
        false => term.fmt(f),
    })
}

/// `u :: κ`, where the kind `T` goes without saying.
fn kinded(name: &str, kind: &Kind) -> impl Display {
    fmt::from_fn(move |f| match kind {
        Kind::Type => f.write_str(name),
        _ => write!(f, "{name} :: {}", kind.operand()),
    })
}

fn spliced(f: &mut Formatter<'_>, range: &Range<usize>) -> Result {
    write!(f, "spliced<{}, {}>", range.start, range.end)
}

fn literal(f: &mut Formatter<'_>, tsm: Option<&Tsm>, body: &Body) -> Result {
    if let Some(tsm) = tsm {
        write!(f, "{tsm} ")?;
    }
    write!(f, "[|{}|]", body.text)
}

impl Kind {
    fn operand(&self) -> impl Display {
        parenthesized(matches!(self, Kind::Pi(..) | Kind::Sigma(..)), self)
    }
}

impl Display for Kind {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Kind::Type => f.write_str("T"),
            Kind::Unit => f.write_str("unit"),
            Kind::Singleton(ty) => write!(f, "[= {ty}]"),
            Kind::Pi(u, a, b) if u.starts_with('_') => write!(f, "{} -> {b}", a.operand()),
            Kind::Pi(u, a, b) => write!(f, "pi {}. {b}", kinded(u, a)),
            Kind::Sigma(u, a, b) => write!(f, "sigma {}. {b}", kinded(u, a)),
            Kind::Spliced(range) => spliced(f, range),
        }
    }
}

impl Con {
    fn is_open_ended(&self) -> bool {
        match self {
            Con::At(_, con) => con.is_open_ended(),
            Con::Abs(..) | Con::Arrow(..) | Con::All(..) | Con::Rec(..) => true,
            _ => false,
        }
    }

    fn operand(&self) -> impl Display {
        parenthesized(self.is_open_ended(), self)
    }
}

impl Display for Con {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Con::At(_, con) => con.fmt(f),
            Con::Var(u) => f.write_str(u),
            Con::Abs(u, kind, body) => write!(f, "fn {} => {body}", kinded(u, kind)),
            Con::App(con, argument) => write!(f, "{}({argument})", con.operand()),
            Con::Triv => f.write_str("<>"),
            Con::Pair(a, b) => write!(f, "<{a}, {b}>"),
            Con::Left(pair) => write!(f, "{}.l", pair.operand()),
            Con::Right(pair) => write!(f, "{}.r", pair.operand()),
            Con::Int => f.write_str("int"),
            Con::Arrow(a, b) => write!(f, "{} -> {b}", a.operand()),
            Con::All(u, kind, body) => write!(f, "all {}. {body}", kinded(u, kind)),
            Con::Rec(t, body) => write!(f, "rec {t}. {body}"),
            Con::Prod(fields) => write!(f, "{{{}}}", labelled(fields, ": ")),
            Con::Sum(fields) => write!(f, "[{}]", labelled(fields, ": ")),
            Con::OfModule(module) => write!(f, "{module}.c"),
            Con::Spliced(range) => spliced(f, range),
        }
    }
}

impl Exp {
    fn is_open_ended(&self) -> bool {
        match self {
            Exp::At(_, exp) => exp.is_open_ended(),
            Exp::Op(..) | Exp::In(..) | Exp::Lam(..) | Exp::ConLam(..) => true,
            _ => false,
        }
    }

    fn operand(&self) -> impl Display {
        parenthesized(self.is_open_ended(), self)
    }
}

impl Display for Exp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Exp::At(_, exp) => exp.fmt(f),
            Exp::Var(x) => f.write_str(x),
            Exp::Int(n) => n.fmt(f),
            Exp::Op(Op::Add, a, b) => write!(f, "{} + {}", a.operand(), b.operand()),
            Exp::Op(Op::Sub, a, b) => write!(f, "{} - {}", a.operand(), b.operand()),
            Exp::Asc(e, ty) => write!(f, "({e} : {ty})"),
            Exp::In(decl, body) => write!(f, "{decl} in {body}"),
            Exp::Lam(x, None, body) => write!(f, "fn {x} => {body}"),
            Exp::Lam(x, Some(ty), body) => write!(f, "fn {x} : {ty} => {body}"),
            Exp::Ap(e, argument) => write!(f, "{}({argument})", e.operand()),
            Exp::ConLam(u, kind, body) => write!(f, "Fn {} => {body}", kinded(u, kind)),
            Exp::ConAp(e, con) => write!(f, "{}[{con}]", e.operand()),
            Exp::Fold(e) => write!(f, "fold({e})"),
            Exp::Unfold(e) => write!(f, "unfold({e})"),
            Exp::Tuple(fields) => write!(f, "{{{}}}", labelled(fields, " = ")),
            Exp::Project(e, label) => write!(f, "{}.{label}", e.operand()),
            Exp::Inject(label, e) => write!(f, "#{label}({e})"),
            Exp::Match(e, rules) => {
                write!(f, "match {e} {{ ")?;
                list(f, rules.iter().map(|(p, e)| format!("{p} => {e}")))?;
                f.write_str(" }")
            }
            Exp::OfModule(module) => write!(f, "{module}.v"),
            Exp::Literal(tsm, body) => literal(f, tsm.as_ref(), body),
            Exp::Spliced(range) => spliced(f, range),
        }
    }
}

impl Display for Pat {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Pat::At(_, pat) => pat.fmt(f),
            Pat::Var(x) => f.write_str(x),
            Pat::Wild => f.write_str("_"),
            Pat::Fold(p) => write!(f, "fold({p})"),
            Pat::Tuple(fields) => write!(f, "{{{}}}", labelled(fields, " = ")),
            Pat::Inject(label, p) => write!(f, "#{label}({p})"),
            Pat::Literal(tsm, body) => literal(f, tsm.as_ref(), body),
            Pat::Spliced(range) => spliced(f, range),
        }
    }
}

impl Display for Decl {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Decl::Value(x, e) => write!(f, "let {x} = {e}"),
            Decl::Con(u, con) => write!(f, "type {u} = {con}"),
            Decl::Module(x, module) => write!(f, "module {x} = {module}"),
            Decl::Syntax(def) => {
                write!(f, "syntax ${}", def.name)?;
                def.parameters.iter().try_for_each(|p| write!(f, "({p})"))?;
                write!(f, " at {} for {} by {}", def.ty, def.sort, def.parser)
            }
            Decl::LetSyntax(a, tsm, sort) => write!(f, "let syntax ${a} = {tsm} for {sort}"),
            Decl::Implicit(tsm, sort) => write!(f, "implicit syntax {tsm} for {sort}"),
        }
    }
}

impl Display for Sort {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(match self {
            Sort::Expressions => "expressions",
            Sort::Patterns => "patterns",
        })
    }
}

impl Display for Parameter {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Parameter::Type(t) => f.write_str(t),
            Parameter::Module(x, signature) => write!(f, "{x} : {signature}"),
        }
    }
}

impl Tsm {
    fn operand(&self) -> impl Display {
        parenthesized(matches!(self, Tsm::Abs(..)), self)
    }
}

impl Display for Tsm {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Tsm::Ref(a) => write!(f, "${a}"),
            Tsm::Abs(parameter, tsm) => write!(f, "fn {parameter} => {tsm}"),
            Tsm::ApType(tsm, ty) => write!(f, "{}({ty})", tsm.operand()),
            Tsm::ApModule(tsm, module) => write!(f, "{}({module})", tsm.operand()),
        }
    }
}

impl Display for Signature {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "sig({}; {})", kinded(&self.0, &self.1), self.2)
    }
}

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Module::Var(x) => f.write_str(x),
            Module::Struct(con, exp) => write!(f, "struct({con}; {exp})"),
            Module::Seal(module, signature) => {
                let module = parenthesized(matches!(**module, Module::In(..)), module);
                write!(f, "{module} :> {signature}")
            }
            Module::In(decl, module) => write!(f, "{decl} in {module}"),
            Module::Let(x, bound, body, sig) => write!(f, "(let {x} = {bound} in {body}) : {sig}"),
        }
    }
}

impl Display for Parameterized {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for parameter in &self.parameters {
            write!(f, "({parameter}) ")?;
        }
        self.exp.fmt(f)
    }
}
