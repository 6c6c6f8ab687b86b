//! The textual syntax: `parseUExp` and its siblings. Each form is spelled out in [`super::ul`].

use std::ops::Range;
use std::str::FromStr;

use super::cursor::{Cursor, Parsed};
use super::rejection::Rejection;
use super::ul::{
    Body, Con, Decl, Definition, Exp, Kind, Module, Name, Op, Parameter, Pat, Signature, Sort, Tsm,
};

impl FromStr for Exp {
    type Err = Rejection;

    fn from_str(text: &str) -> Parsed<Self> {
        Cursor::read(text, 0, Cursor::exp)
    }
}

impl FromStr for Pat {
    type Err = Rejection;

    fn from_str(text: &str) -> Parsed<Self> {
        Cursor::read(text, 0, Cursor::pat)
    }
}

/// Kinds and constructors.
impl Cursor<'_> {
    pub fn kind(&mut self) -> Parsed<Kind> {
        self.nested(|c| {
            let kind = match c.peek() {
                "pi" => return c.binder(".", Self::kind, |u, a, b| Kind::Pi(u, a.into(), b)),
                "sigma" => return c.binder(".", Self::kind, |u, a, b| Kind::Sigma(u, a.into(), b)),
                "(" => c.between("(", Self::kind, ")")?,
                "spliced" => Kind::Spliced(c.spliced()?),
                _ if c.eat("T") => Kind::Type,
                _ if c.eat("unit") => Kind::Unit,
                _ if c.eat("[") => Kind::Singleton(c.between("=", Self::con, "]")?.into()),
                _ => return Err(c.expected("a kind")),
            };
            Ok(match c.eat("->") {
                true => Kind::Pi("_".into(), kind.into(), c.kind()?.into()),
                false => kind,
            })
        })
    }

    /// `u :: κ`, or `u` at kind `T`.
    fn kinded(&mut self) -> Parsed<(Name, Kind)> {
        let name = self.name()?;
        match self.eat("::") {
            true => Ok((name, self.kind()?)),
            false => Ok((name, Kind::Type)),
        }
    }

    /// `keyword u :: κ separator body`
    fn binder<T>(
        &mut self,
        separator: &str,
        body: fn(&mut Self) -> Parsed<T>,
        form: fn(Name, Kind, Box<T>) -> T,
    ) -> Parsed<T> {
        self.next();
        let (name, kind) = self.kinded()?;
        self.expect(separator)?;
        Ok(form(name, kind, body(self)?.into()))
    }

    fn spliced(&mut self) -> Parsed<Range<usize>> {
        self.expect("spliced")?;
        let start = self.between("<", Self::number, ",")?;
        let end = self.number()?;
        self.expect(">")?;
        Ok(start..end)
    }

    pub fn con(&mut self) -> Parsed<Con> {
        let start = self.start;
        let con = self.nested(|c| match c.peek() {
            "fn" => c.binder("=>", Self::con, Con::Abs),
            "all" => c.binder(".", Self::con, Con::All),
            "rec" => {
                let t = c.between("rec", Self::name, ".")?;
                Ok(Con::Rec(t, c.con()?.into()))
            }
            _ => {
                let con = c.con_postfix()?;
                Ok(match c.eat("->") {
                    true => Con::Arrow(con.into(), c.con()?.into()),
                    false => con,
                })
            }
        })?;
        Ok(Con::At(start..self.end, con.into()))
    }

    fn con_postfix(&mut self) -> Parsed<Con> {
        let mut con = self.con_atom()?;
        loop {
            con = match self.peek() {
                "(" => Con::App(con.into(), self.between("(", Self::con, ")")?.into()),
                _ if !self.eat(".") => return Ok(con),
                _ if self.eat("l") => Con::Left(con.into()),
                _ if self.eat("r") => Con::Right(con.into()),
                _ => return Err(self.expected("`l` or `r`")),
            };
            self.deeper()?;
        }
    }

    fn con_atom(&mut self) -> Parsed<Con> {
        let start = self.start;
        let con = match self.peek() {
            "(" => self.between("(", Self::con, ")")?,
            "spliced" => Con::Spliced(self.spliced()?),
            "<" if self.peek_second() == ">" => self.between("<", |_| Ok(Con::Triv), ">")?,
            "<" => {
                let left = self.between("<", Self::con, ",")?;
                let pair = Con::Pair(left.into(), self.con()?.into());
                self.expect(">")?;
                pair
            }
            _ if self.eat("int") => Con::Int,
            _ if self.eat("{") => Con::Prod(self.fields(":", Self::con, "}")?),
            _ if self.eat("[") => Con::Sum(self.fields(":", Self::con, "]")?),
            _ if self.at_name() => Con::Var(self.name()?),
            _ if self.at_module_name() => Con::OfModule(self.module_part("c")?),
            _ => return Err(self.expected("a type")),
        };
        Ok(Con::At(start..self.end, con.into()))
    }

    /// `X.c` or `X.v`
    fn module_part(&mut self, part: &str) -> Parsed<Name> {
        let module = self.module_name()?;
        self.between(".", |_| Ok(module), part)
    }
}

/// Expressions and patterns.
impl Cursor<'_> {
    pub fn exp(&mut self) -> Parsed<Exp> {
        let start = self.start;
        let exp = self.nested(|c| match c.peek() {
            "Fn" => c.binder("=>", Self::exp, Exp::ConLam),
            _ if c.at_decl() => {
                let decl = c.decl()?;
                let head = start..c.end;
                c.expect("in")?;
                Ok(Exp::At(head, Exp::In(decl.into(), c.exp()?.into()).into()))
            }
            _ if c.eat("fn") => {
                let x = c.name()?;
                let ty = c.annotation()?;
                c.expect("=>")?;
                Ok(Exp::Lam(x, ty, c.exp()?.into()))
            }
            _ => c.sum(),
        })?;
        Ok(self.located(start, exp))
    }

    fn located(&self, start: usize, exp: Exp) -> Exp {
        match exp {
            Exp::At(..) => exp,
            _ => Exp::At(start..self.end, exp.into()),
        }
    }

    fn annotation(&mut self) -> Parsed<Option<Con>> {
        self.eat(":").then(|| self.con()).transpose()
    }

    fn sum(&mut self) -> Parsed<Exp> {
        let mut exp = self.postfix()?;
        loop {
            let op = match self.peek() {
                "+" => Op::Add,
                "-" => Op::Sub,
                _ => return Ok(exp),
            };
            self.next();
            self.deeper()?;
            exp = Exp::Op(op, exp.into(), self.postfix()?.into());
        }
    }

    fn postfix(&mut self) -> Parsed<Exp> {
        let start = self.start;
        let mut exp = self.atom()?;
        loop {
            exp = self.located(start, exp);
            exp = match self.peek() {
                "(" => Exp::Ap(exp.into(), self.between("(", Self::exp, ")")?.into()),
                "[" => Exp::ConAp(exp.into(), self.between("[", Self::con, "]")?),
                _ if self.eat(".") => Exp::Project(exp.into(), self.name()?),
                _ => return Ok(exp),
            };
            self.deeper()?;
        }
    }

    fn atom(&mut self) -> Parsed<Exp> {
        let operand = |c: &mut Self| c.between("(", Self::exp, ")").map(Box::new);
        Ok(match self.peek() {
            "(" => {
                let ascribed = |c: &mut Self| Ok(ascribe(c.exp()?, c.annotation()?));
                self.between("(", ascribed, ")")?
            }
            "$" | "[|" => self.literal(Exp::Literal)?,
            "spliced" => Exp::Spliced(self.spliced()?),
            "match" => {
                let scrutinee = self.between("match", Self::exp, "{")?;
                let mut rules = Vec::new();
                self.list("}", |c| {
                    let pat = c.pat()?;
                    c.expect("=>")?;
                    rules.push((pat, c.exp()?));
                    Ok(())
                })?;
                Exp::Match(scrutinee.into(), rules)
            }
            token if token == "-" || token.starts_with(|c: char| c.is_ascii_digit()) => {
                Exp::Int(self.number()?)
            }
            _ if self.eat("fold") => Exp::Fold(operand(self)?),
            _ if self.eat("unfold") => Exp::Unfold(operand(self)?),
            _ if self.eat("#") => Exp::Inject(self.name()?, operand(self)?),
            _ if self.eat("{") => Exp::Tuple(self.fields("=", Self::exp, "}")?),
            _ if self.at_name() => Exp::Var(self.name()?),
            _ if self.at_module_name() => Exp::OfModule(self.module_part("v")?),
            _ => return Err(self.expected("an expression")),
        })
    }

    pub fn pat(&mut self) -> Parsed<Pat> {
        let start = self.start;
        let operand = |c: &mut Self| c.between("(", Self::pat, ")").map(Box::new);
        let pat = self.nested(|c| match c.peek() {
            "$" | "[|" => c.literal(Pat::Literal),
            "spliced" => c.spliced().map(Pat::Spliced),
            _ if c.eat("_") => Ok(Pat::Wild),
            _ if c.eat("fold") => operand(c).map(Pat::Fold),
            _ if c.eat("#") => Ok(Pat::Inject(c.name()?, operand(c)?)),
            _ if c.eat("{") => c.fields("=", Self::pat, "}").map(Pat::Tuple),
            _ if c.at_name() => c.name().map(Pat::Var),
            _ => Err(c.expected("a pattern")),
        })?;
        Ok(Pat::At(start..self.end, pat.into()))
    }

    fn literal<T>(&mut self, form: fn(Option<Tsm>, Body) -> T) -> Parsed<T> {
        let tsm = (self.peek() == "$").then(|| self.tsm()).transpose()?;
        Ok(form(tsm, self.body()?))
    }
}

fn ascribe(exp: Exp, ty: Option<Con>) -> Exp {
    match ty {
        Some(ty) => Exp::Asc(exp.into(), ty),
        None => exp,
    }
}

/// Declarations, TSMs and modules.
impl Cursor<'_> {
    fn at_decl(&self) -> bool {
        matches!(self.peek(), "let" | "type" | "module" | "syntax" | "implicit")
    }

    fn decl(&mut self) -> Parsed<Decl> {
        Ok(match self.peek() {
            "type" => Decl::Con(self.between("type", Self::name, "=")?, self.con()?),
            "module" => {
                let name = self.between("module", Self::module_name, "=")?;
                Decl::Module(name, self.module()?)
            }
            "syntax" => Decl::Syntax(self.definition()?),
            _ if self.eat("implicit") => {
                self.expect("syntax")?;
                Decl::Implicit(self.tsm()?, self.sort()?)
            }
            _ => {
                self.expect("let")?;
                if self.eat("syntax") {
                    let name = self.between("$", Self::name, "=")?;
                    return Ok(Decl::LetSyntax(name, self.tsm()?, self.sort()?));
                }
                let (x, ty) = (self.name()?, self.annotation()?);
                self.expect("=")?;
                Decl::Value(x, ascribe(self.exp()?, ty))
            }
        })
    }

    fn definition(&mut self) -> Parsed<Definition> {
        self.expect("syntax")?;
        self.expect("$")?;
        let name = self.name()?;
        let mut parameters = Vec::new();
        while self.peek() == "(" {
            parameters.push(self.between("(", Self::parameter, ")")?);
        }
        self.expect("at")?;
        let (ty, sort) = (self.con()?, self.sort()?);
        self.expect("by")?;
        let parser = self.name()?;
        Ok(Definition { name, parameters, ty, sort, parser })
    }

    fn sort(&mut self) -> Parsed<Sort> {
        self.expect("for")?;
        if self.eat("expressions") {
            Ok(Sort::Expressions)
        } else if self.eat("patterns") {
            Ok(Sort::Patterns)
        } else {
            Err(self.expected("`expressions` or `patterns`"))
        }
    }

    fn parameter(&mut self) -> Parsed<Parameter> {
        if !self.at_module_name() {
            return self.name().map(Parameter::Type);
        }
        let name = self.module_name()?;
        self.expect(":")?;
        Ok(Parameter::Module(name, self.signature()?))
    }

    fn tsm(&mut self) -> Parsed<Tsm> {
        self.nested(|c| {
            let mut tsm = match c.peek() {
                "fn" => {
                    let parameter = c.between("fn", Self::parameter, "=>")?;
                    return Ok(Tsm::Abs(parameter.into(), c.tsm()?.into()));
                }
                "(" => c.between("(", Self::tsm, ")")?,
                _ if c.eat("$") => Tsm::Ref(c.name()?),
                _ => return Err(c.expected("`$` and the name of a TSM")),
            };
            while c.eat("(") {
                c.deeper()?;
                tsm = match c.at_module_name() && c.peek_second() == ")" {
                    true => Tsm::ApModule(tsm.into(), c.module_name()?),
                    false => Tsm::ApType(tsm.into(), c.con()?),
                };
                c.expect(")")?;
            }
            Ok(tsm)
        })
    }

    fn signature(&mut self) -> Parsed<Signature> {
        self.expect("sig")?;
        let (u, kind) = self.between("(", Self::kinded, ";")?;
        let signature = Signature(u, kind, self.con()?);
        self.expect(")")?;
        Ok(signature)
    }

    /// Whether `(let X` is next.
    fn at_module_let(&self) -> bool {
        let mut ahead = self.clone();
        ahead.eat("(") && ahead.eat("let") && ahead.at_module_name()
    }

    fn module(&mut self) -> Parsed<Module> {
        self.nested(|c| {
            let mut module = if c.at_decl() {
                let decl = c.decl()?;
                c.expect("in")?;
                return Ok(Module::In(decl.into(), c.module()?.into()));
            } else if c.eat("struct") {
                let structure = Module::Struct(c.between("(", Self::con, ";")?, c.exp()?);
                c.expect(")")?;
                structure
            } else if c.peek() == "(" && !c.at_module_let() {
                c.between("(", Self::module, ")")?
            } else if c.eat("(") {
                let name = c.between("let", Self::module_name, "=")?;
                let (bound, body) = (c.module()?, c.between("in", Self::module, ")")?);
                c.expect(":")?;
                Module::Let(name, bound.into(), body.into(), c.signature()?)
            } else {
                Module::Var(c.module_name()?)
            };
            while c.eat(":>") {
                c.deeper()?;
                module = Module::Seal(module.into(), c.signature()?);
            }
            Ok(module)
        })
    }
}
