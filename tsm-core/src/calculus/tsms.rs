//! TSM definitions, TSM expressions and designations: rules (6.29) to (6.39).
//!
//! A TSM expression is kept in normal form as it is expanded, so it needs no transitions.

use std::rc::Rc;

use super::context::{Context, Derived};
use super::rejection::Premise;
use super::ul::{self, Name, Sort};
use super::xl::{Con, Exp, Kind, Substitution, Var};

/// A type parameter, or the two parts of a module parameter.
#[derive(Clone)]
pub(super) struct Parameter {
    pub u: Var,
    pub kind: Kind,
    /// The value part and its type, which may mention `u`.
    pub value: Option<(Var, Con)>,
}

/// What a parameter stands for.
#[derive(Clone)]
pub(super) struct Argument {
    pub con: Con,
    pub value: Option<Exp>,
}

/// `petsm(ρ; e_parse)` or `pptsm(ρ; e_parse)`
pub(super) struct Definition {
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub ty: Con,
    pub parser: Name,
}

/// `Λ parameters. defref[a](arguments)`, with an argument for each parameter of the definition.
#[derive(Clone)]
pub(super) struct Tsm {
    pub parameters: Vec<Parameter>,
    pub definition: Rc<Definition>,
    pub arguments: Vec<Argument>,
}

impl Parameter {
    pub fn as_argument(&self) -> Argument {
        Argument {
            con: Con::Var(self.u.clone()),
            value: self.value.as_ref().map(|(x, _)| Exp::Var(x.clone())),
        }
    }
}

impl Substitution {
    /// `ω, argument/parameter`
    pub fn pass(&mut self, parameter: &Parameter, argument: &Argument) {
        self.cons.push((parameter.u.clone(), argument.con.clone()));
        if let (Some((x, _)), Some(value)) = (&parameter.value, &argument.value) {
            self.exps.push((x.clone(), value.clone()));
        }
    }
}

impl Tsm {
    /// Rules (6.36b) and (6.36d): the TSM, applied to an argument for its first parameter.
    fn applied(&self, argument: &Argument) -> Tsm {
        let mut omega = Substitution::default();
        omega.pass(&self.parameters[0], argument);
        let parameters = self.parameters[1..].iter().map(|parameter| Parameter {
            u: parameter.u.clone(),
            kind: omega.kind(&parameter.kind),
            value: parameter.value.as_ref().map(|(x, ty)| (x.clone(), omega.con(ty))),
        });
        let arguments = self.arguments.iter().map(|argument| Argument {
            con: omega.con(&argument.con),
            value: argument.value.as_ref().map(|value| omega.exp(value)),
        });
        Tsm {
            parameters: parameters.collect(),
            definition: self.definition.clone(),
            arguments: arguments.collect(),
        }
    }

    /// `τ_final`
    pub fn ty(&self) -> Con {
        let mut omega = Substitution::default();
        for (parameter, argument) in self.definition.parameters.iter().zip(&self.arguments) {
            omega.pass(parameter, argument);
        }
        omega.con(&self.definition.ty)
    }
}

impl Context<'_> {
    /// `Ω̂ ⊢ ρ̂ ⇝ ρ tsmty`, rules (6.30), and then `defref[a]`
    pub fn define(&self, definition: &ul::Definition) -> Derived<Tsm> {
        let mut inner = self.clone();
        let parameters = definition.parameters.iter().map(|p| inner.bind_parameter(p));
        let parameters: Vec<Parameter> = parameters.collect::<Derived<_>>()?;
        let (parser, sort) = (definition.parser.clone(), definition.sort);
        if !self.parsers.has(&parser, sort) {
            let message = format!("there is no parse function `{parser}` for {sort}");
            return Err(self.reject(Premise::Scope, message));
        }
        let definition = Definition {
            name: definition.name.clone(),
            parameters: parameters.clone(),
            ty: inner.ty(&definition.ty)?,
            parser,
        };
        Ok(Tsm {
            arguments: parameters.iter().map(Parameter::as_argument).collect(),
            parameters,
            definition: definition.into(),
        })
    }

    fn bind_parameter(&mut self, parameter: &ul::Parameter) -> Derived<Parameter> {
        let (u, kind, value) = match parameter {
            // (6.30b) alltypes
            ul::Parameter::Type(t) => (self.bind_con(t, &Kind::Type), Kind::Type, None),
            // (6.30c) allmods
            ul::Parameter::Module(name, signature) => {
                let signature = self.signature(signature)?;
                let (u, x) = self.bind_module(name, &signature);
                let ty = self.variable(&x).1;
                (u, signature.kind, Some((x, ty)))
            }
        };
        Ok(Parameter { u, kind, value })
    }

    /// `Ω̂ ⊢ ε̂ ⇝ ε @ ρ`, and `ε ⇓ ε_normal`
    pub fn tsm(&self, tsm: &ul::Tsm, sort: Sort) -> Derived<Tsm> {
        let mut cx = self.deeper()?;
        match tsm {
            // (6.33a) (6.34a) bindref
            ul::Tsm::Ref(a) => match cx.identifiers.tsms.get(&(a.clone(), sort)) {
                Some(tsm) => Ok(Tsm::clone(tsm)),
                None => Err(cx.reject(Premise::Scope, format!("no `${a}` for {sort} is in scope"))),
            },
            // (6.33b) (6.34b) abstype, (6.33c) (6.34c) absmod
            ul::Tsm::Abs(parameter, body) => {
                let parameter = cx.bind_parameter(parameter)?;
                let mut tsm = cx.tsm(body, sort)?;
                tsm.parameters.insert(0, parameter);
                Ok(tsm)
            }
            // (6.33d) (6.34d) aptype
            ul::Tsm::ApType(operand, ty) => {
                let (tsm, con) = (cx.tsm(operand, sort)?, cx.ty(ty)?);
                match tsm.parameters.first() {
                    Some(Parameter { value: None, .. }) => {
                        Ok(tsm.applied(&Argument { con, value: None }))
                    }
                    _ => cx.premise(Err(format!("`{operand}` takes no type here"))),
                }
            }
            // (6.33e) (6.34e) apmod
            ul::Tsm::ApModule(operand, name) => {
                let tsm = cx.tsm(operand, sort)?;
                match tsm.parameters.first() {
                    Some(first @ Parameter { value: Some(_), .. }) => {
                        let module = cx.lookup(&cx.identifiers.modules, name)?;
                        Ok(tsm.applied(&cx.module_argument(module, first)?))
                    }
                    _ => cx.premise(Err(format!("`{operand}` takes no module here"))),
                }
            }
        }
    }

    /// `Ω ⊢ X : σ`, for the σ of a module parameter
    fn module_argument(&self, (u, x): &(Var, Var), parameter: &Parameter) -> Derived<Argument> {
        let (con, (value, found)) = (Con::Var(u.clone()), self.variable(x));
        self.premise(self.omega.has_kind(&con, &parameter.kind))?;
        if let Some((_, ty)) = &parameter.value {
            self.premise(self.omega.subsumes(&found, &ty.subst(&parameter.u, &con)))?;
        }
        let value = Some(value);
        Ok(Argument { con, value })
    }

    /// `I(τ)`: the latest designated TSM that has the type `ty`, once applied.
    pub fn designated(&self, ty: &Con, sort: Sort) -> Derived<Tsm> {
        let mut types = Vec::new();
        self.parts(ty, &mut types);
        let designations = self.identifiers.implicits.iter();
        let mut candidates = designations.filter(|(other, _)| **other == sort);
        let found = candidates.find_map(|(_, tsm)| self.instance(tsm, ty, &types));
        found.ok_or_else(|| {
            let message = format!("no TSM for {sort} is designated at `{ty}`");
            let help = format!("name one, or write `implicit syntax $a for {sort} in ..`");
            self.reject(Premise::Scope, message).help(&help)
        })
    }

    /// Arguments that give `tsm` the type `ty`, from the modules in scope and from `types`.
    fn instance(&self, tsm: &Tsm, ty: &Con, types: &[Con]) -> Option<Tsm> {
        let Some(first) = tsm.parameters.first() else {
            return self.omega.same_type(&tsm.ty(), ty).then(|| tsm.clone());
        };
        let rest = |argument| self.instance(&tsm.applied(&argument), ty, types);
        if first.value.is_none() {
            let mut types = types.iter().cloned();
            return types.find_map(|con| rest(Argument { con, value: None }));
        }
        let mut modules = self.identifiers.modules.iter();
        modules.find_map(|(_, module)| rest(self.module_argument(module, first).ok()?))
    }

    /// The types that `con` is made of, itself included.
    fn parts(&self, con: &Con, types: &mut Vec<Con>) {
        let mut con = con.clone();
        if self.omega.is_type(&con).is_ok() {
            if types.iter().any(|ty| self.omega.same_type(ty, &con)) {
                return;
            }
            types.push(con.clone());
            con = self.omega.head(&con);
        }
        match &con {
            Con::Var(_) | Con::Triv | Con::Int => {}
            Con::Abs(_, _, c) | Con::All(_, _, c) | Con::Rec(_, c) => self.parts(c, types),
            Con::Left(c) | Con::Right(c) => self.parts(c, types),
            Con::App(a, b) | Con::Pair(a, b) | Con::Arrow(a, b) => {
                self.parts(a, types);
                self.parts(b, types);
            }
            Con::Prod(fields) | Con::Sum(fields) => {
                fields.values().for_each(|c| self.parts(c, types));
            }
        }
    }
}
