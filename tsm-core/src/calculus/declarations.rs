//! Declarations and modules: the first premises of each rule for `.. in ê`, and rules (6.26) to
//! (6.28).
//!
//! A module expands to its two parts. Binding one is applying `Fn u :: κ => fn x : τ => ..` to them,
//! so the constructor is as abstract as its kind says.

use std::rc::Rc;

use super::context::{Context, Derived};
use super::ul::{self, Name};
use super::xl::{Con, Exp, Kind, Var};

/// What a declaration leaves in the expansion. A TSM leaves nothing.
#[derive(Default)]
pub(super) struct Bindings {
    con: Option<(Var, Kind, Con)>,
    value: Option<(Var, Con, Exp)>,
}

impl Bindings {
    /// `(Fn u :: κ => fn x : τ => body)[c](e)`
    pub fn around(&self, mut body: Exp) -> Exp {
        if let Some((x, ty, _)) = &self.value {
            body = Exp::Lam(x.clone(), ty.clone(), body.into());
        }
        if let Some((u, kind, con)) = &self.con {
            let abstraction = Exp::ConLam(u.clone(), kind.clone(), body.into());
            body = Exp::ConAp(abstraction.into(), con.clone());
        }
        match &self.value {
            Some((_, _, value)) => Exp::Ap(body.into(), value.clone().into()),
            None => body,
        }
    }

    /// `[c/u]con`, which makes sense where the declaration is no longer in scope.
    pub fn outside(&self, con: &Con) -> Con {
        match &self.con {
            Some((u, _, definition)) => con.subst(u, definition),
            None => con.clone(),
        }
    }
}

/// `sig{κ}(u.τ)`
#[derive(Clone)]
pub(super) struct Signature {
    pub u: Var,
    pub kind: Kind,
    pub ty: Con,
}

/// The constructor part and the value part of a module.
pub(super) type Parts = (Con, Exp);

impl Context<'_> {
    /// The context of what follows `in`.
    pub fn declare(&self, decl: &ul::Decl) -> Derived<(Self, Bindings)> {
        let (mut inner, mut bindings) = (self.clone(), Bindings::default());
        if !matches!(decl, ul::Decl::Value(..) | ul::Decl::Con(..)) {
            self.unexpanded_only("the declaration of a module or a TSM")?;
        }
        match decl {
            // (6.21c) (6.22b) letval
            ul::Decl::Value(x, e) => {
                let (e, ty) = self.syn(e)?;
                bindings.value = Some((inner.bind_exp(x, &ty), ty, e));
            }
            // The principal kind is a singleton, which makes `u` equal to `con`.
            ul::Decl::Con(u, con) => {
                let (con, kind) = self.con_syn(con)?;
                bindings.con = Some((inner.bind_con(u, &kind), kind, con));
            }
            ul::Decl::Module(x, module) => return self.declare_module(x, module),
            // (6.21m) (6.21q) (6.22i) (6.22m) syntax
            ul::Decl::Syntax(definition) => {
                let key = (definition.name.clone(), definition.sort);
                inner.identifiers.tsms.push(key, self.define(definition)?.into());
            }
            // (6.21n) (6.21r) (6.22j) (6.22n) let syntax
            ul::Decl::LetSyntax(a, tsm, sort) => {
                let tsm = Rc::new(self.tsm(tsm, *sort)?);
                inner.identifiers.tsms.push((a.clone(), *sort), tsm);
            }
            // (6.21p) (6.21s) (6.22k) (6.22o) implicit syntax
            ul::Decl::Implicit(tsm, sort) => {
                let tsm = Rc::new(self.tsm(tsm, *sort)?);
                inner.identifiers.implicits.push(*sort, tsm);
            }
        }
        Ok((inner, bindings))
    }

    fn declare_module(&self, name: &Name, module: &ul::Module) -> Derived<(Self, Bindings)> {
        let ((con, value), signature) = self.module_syn(module)?;
        let mut inner = self.clone();
        let (u, x) = inner.bind_module(name, &signature);
        let bindings = Bindings {
            con: Some((u, signature.kind, con)),
            value: Some((x.clone(), inner.variable(&x).1, value)),
        };
        Ok((inner, bindings))
    }

    /// `Ω̂, X̂ ⇝ X : σ`
    pub fn bind_module(&mut self, name: &Name, signature: &Signature) -> (Var, Var) {
        let [u, x] = ["c", "v"].map(|part| Var::fresh(&format!("{name}.{part}")));
        let ty = signature.ty.subst(&signature.u, &Con::Var(u.clone()));
        self.omega.kinds.push(u.clone(), signature.kind.clone());
        self.omega.types.push(x.clone(), ty);
        self.identifiers.modules.push(name.clone(), (u.clone(), x.clone()));
        (u, x)
    }

    /// `Ω̂ ⊢ σ̂ ⇝ σ sig`, rule (6.26)
    pub fn signature(&self, ul::Signature(u, kind, ty): &ul::Signature) -> Derived<Signature> {
        let (u, kind, ty) = self.under(u, kind, |inner| inner.ty(ty))?;
        let ty = Rc::unwrap_or_clone(ty);
        Ok(Signature { u, kind, ty })
    }

    /// `Ω̂ ⊢ M̂ ⇝ M ⇒ σ`
    fn module_syn(&self, module: &ul::Module) -> Derived<(Parts, Signature)> {
        let cx = self.deeper()?;
        let transparent = |con: Con, (value, ty): (Exp, Con)| {
            let (u, kind) = (Var::fresh("u"), cx.premise(cx.omega.kind_of(&con))?);
            Ok(((con, value), Signature { u, kind, ty }))
        };
        match module {
            // (6.27a) variable
            ul::Module::Var(name) => {
                let (u, x) = cx.lookup(&cx.identifiers.modules, name)?;
                transparent(Con::Var(u.clone()), cx.variable(x))
            }
            ul::Module::Struct(con, value) => transparent(cx.con_syn(con)?.0, cx.syn(value)?),
            // (6.27b) seal
            ul::Module::Seal(module, signature) => {
                let signature = cx.signature(signature)?;
                Ok((cx.module_ana(module, &signature)?, signature))
            }
            // (6.27c) mlet
            ul::Module::Let(name, bound, body, signature) => {
                let signature = cx.signature(signature)?;
                let (inner, bindings) = cx.declare_module(name, bound)?;
                let (con, value) = inner.module_ana(body, &signature)?;
                Ok(((bindings.outside(&con), bindings.around(value)), signature))
            }
            // (6.27d) to (6.27i)
            ul::Module::In(decl, body) => {
                let (inner, bindings) = cx.declare(decl)?;
                let ((con, value), mut signature) = inner.module_syn(body)?;
                signature.ty = bindings.outside(&signature.ty);
                if let Some((u, _, definition)) = &bindings.con {
                    signature.kind = signature.kind.subst(u, definition);
                }
                Ok(((bindings.outside(&con), bindings.around(value)), signature))
            }
        }
    }

    /// `Ω̂ ⊢ M̂ ⇝ M ⇐ σ`
    pub fn module_ana(&self, module: &ul::Module, expected: &Signature) -> Derived<Parts> {
        match module {
            // (6.28b) struct
            ul::Module::Struct(con, value) => {
                let con = self.con_ana(con, &expected.kind)?;
                let value = self.ana(value, &expected.ty.subst(&expected.u, &con))?;
                Ok((con, value))
            }
            // (6.28c) to (6.28h)
            ul::Module::In(decl, body) => {
                let (inner, bindings) = self.deeper()?.declare(decl)?;
                let (con, value) = inner.module_ana(body, expected)?;
                Ok((bindings.outside(&con), bindings.around(value)))
            }
            // (6.28a) subsumption, with (6.14)
            _ => {
                let (parts, found) = self.module_syn(module)?;
                let (inner, _, v) = self.omega.open(&found.u, &found.kind);
                let [found_ty, ty] = [&found, expected].map(|sig| sig.ty.subst(&sig.u, &v));
                if !self.omega.subkind(&found.kind, &expected.kind) {
                    let (expected, found) = (&expected.kind, &found.kind);
                    let message =
                        format!("expected a module of kind `{expected}`, found `{found}`");
                    return self.premise(Err(message));
                }
                self.premise(inner.subsumes(&found_ty, &ty))?;
                Ok(parts)
            }
        }
    }
}
