//! Sends each node of the tree to its rule. The lists here are all the syntax that is known.

use proc_macro2::{Ident, Span, TokenStream};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, GenericArgument, Type, TypeParamBound};

use super::control::Frame;
use super::scope::Space;
use super::{Checked, Validator, marker, unknown};
use crate::{Error, print};

impl Validator<'_> {
    pub(super) fn expr(&mut self, expr: &mut Expr) -> Checked {
        match expr {
            Expr::Array(_)
            | Expr::Assign(_)
            | Expr::Binary(_)
            | Expr::Call(_)
            | Expr::Cast(_)
            | Expr::Field(_)
            | Expr::Index(_)
            | Expr::Infer(_)
            | Expr::Lit(_)
            | Expr::Paren(_)
            | Expr::Range(_)
            | Expr::RawAddr(_)
            | Expr::Reference(_)
            | Expr::Repeat(_)
            | Expr::Tuple(_)
            | Expr::Unary(_) => self.walk(|this| visit_mut::visit_expr_mut(this, expr)),
            Expr::Path(_) | Expr::Macro(_) | Expr::Group(_) => self.replaceable_expr(expr),
            Expr::Struct(node) => self.struct_expr(node),
            Expr::MethodCall(call) => Err(method_call(call)),
            Expr::Block(node) => self.block_expr(node),
            Expr::If(node) => self.if_expr(node),
            Expr::Let(node) => self.let_expr(node),
            Expr::Match(node) => self.match_expr(node),
            Expr::Loop(node) => self.loop_expr(node),
            Expr::While(node) => self.while_expr(node),
            Expr::ForLoop(node) => self.for_expr(node),
            Expr::Closure(node) => self.closure(node),
            Expr::Async(node) => {
                self.special_block(Frame::Async, &mut node.attrs, &node.modifiers, &mut node.block)
            }
            Expr::Const(node) => self.special_block(
                Frame::Constant,
                &mut node.attrs,
                &node.modifiers,
                &mut node.block,
            ),
            Expr::Unsafe(node) => self.special_block(
                Frame::Unsafe,
                &mut node.attrs,
                &Default::default(),
                &mut node.block,
            ),
            Expr::Break(_)
            | Expr::Continue(_)
            | Expr::Return(_)
            | Expr::Try(_)
            | Expr::Await(_) => self.jump(expr),
            _ => Err(unknown(expr)),
        }
    }

    fn replaceable_expr(&mut self, expr: &mut Expr) -> Checked {
        *expr = match expr {
            Expr::Path(node) if node.attrs.is_empty() => match marker(&node.qself, &node.path) {
                Some(index) => Expr::Verbatim(self.expr_splice(index)?),
                None => return self.path(&mut node.qself, &mut node.path, Space::Value),
            },
            Expr::Macro(node) if node.attrs.is_empty() => self.expr_macro(&node.mac)?,
            // The compiler ignores invisible brackets in the output of a macro.
            Expr::Group(node) if node.attrs.is_empty() => {
                self.expr(&mut node.expr)?;
                parenthesize(&mut node.expr, self.hygiene.span)
            }
            _ => return Err(unknown(expr)),
        };
        Ok(())
    }

    fn struct_expr(&mut self, node: &mut syn::ExprStruct) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.path(&mut node.qself, &mut node.path, Space::Type)?;
        for field in &mut node.fields {
            // The variable of a shorthand is renamed, and its field is not.
            field.colon_token = Some(syn::Token![:](self.hygiene.span));
            self.attributes(&mut field.attrs)?;
            self.expr(&mut field.expr)?;
        }
        node.rest.as_mut().map_or(Ok(()), |rest| self.expr(rest))
    }

    pub(super) fn ty(&mut self, ty: &mut Type) -> Checked {
        *ty = match ty {
            Type::Array(_)
            | Type::FnPtr(_)
            | Type::ImplTrait(_)
            | Type::Infer(_)
            | Type::Never(_)
            | Type::Paren(_)
            | Type::Ptr(_)
            | Type::Reference(_)
            | Type::Slice(_)
            | Type::TraitObject(_)
            | Type::Tuple(_)
            | Type::Group(_) => {
                return self.scoped(|this| this.walk(|this| visit_mut::visit_type_mut(this, ty)));
            }
            Type::Path(node) if node.attrs.is_empty() => match marker(&node.qself, &node.path) {
                Some(index) => Type::Verbatim(self.type_splice(index)?),
                None => match self.parameter(&node.qself, &node.path)? {
                    Some(argument) => argument,
                    None => return self.path(&mut node.qself, &mut node.path, Space::Type),
                },
            },
            Type::Macro(node) if node.attrs.is_empty() => {
                Type::Verbatim(self.type_macro(&node.mac)?)
            }
            _ => return Err(unknown(ty)),
        };
        Ok(())
    }

    fn bound(&mut self, bound: &mut TypeParamBound) -> Checked {
        match bound {
            TypeParamBound::Lifetime(lifetime) => self.lifetime(lifetime),
            TypeParamBound::Trait(node) if node.modifiers.require_empty().is_ok() => {
                self.scoped(|this| {
                    node.lifetimes
                        .as_mut()
                        .map_or(Ok(()), |binder| this.generic_parameters(&mut binder.lifetimes))?;
                    this.path(&mut None, &mut node.path, Space::Type)
                })
            }
            _ => Err(unknown(bound)),
        }
    }

    fn generic_argument(&mut self, argument: &mut GenericArgument) -> Checked {
        match argument {
            GenericArgument::Lifetime(lifetime) => self.lifetime(lifetime),
            // A constant that is one name reads as a type.
            GenericArgument::Type(Type::Path(node)) if self.is_constant(node) => {
                self.path(&mut node.qself, &mut node.path, Space::Value)
            }
            GenericArgument::Type(ty) => self.ty(ty),
            GenericArgument::Const(expr) => self.expr(expr),
            GenericArgument::AssocType(syn::AssocType { generics: None, ty, .. }) => self.ty(ty),
            GenericArgument::Constraint(syn::Constraint { generics: None, bounds, .. }) => {
                bounds.iter_mut().try_for_each(|bound| self.bound(bound))
            }
            _ => Err(unknown(argument)),
        }
    }

    /// Applies a rule from inside one of syn's traversals, unless another has already failed.
    fn rule(&mut self, rule: impl FnOnce(&mut Self) -> Checked) {
        if self.error.is_none() {
            self.error = rule(self).err();
        }
    }
}

/// Takes `expr` out of its place, and puts it in parentheses.
pub(super) fn parenthesize(expr: &mut Expr, span: Span) -> Expr {
    let expr = Box::new(std::mem::replace(expr, Expr::PLACEHOLDER));
    Expr::Paren(syn::ExprParen { attrs: Vec::new(), paren_token: syn::token::Paren(span), expr })
}

fn method_call(call: &syn::ExprMethodCall) -> Error {
    let method = &call.method;
    let rest = if call.args.is_empty() { "" } else { ", ..." };
    Error::provider(format!(
        "its expansion calls the method `{method}`, which a trait of the client could take over"
    ))
    .help(format!(
        "write `Type::{method}({0}{rest})` or `Trait::{method}({0}{rest})`",
        receiver(&call.receiver)
    ))
}

fn receiver(expr: &Expr) -> String {
    match expr {
        Expr::Path(node) if marker(&node.qself, &node.path).is_none() => print::brief(node),
        _ => "receiver".to_owned(),
    }
}

impl VisitMut for Validator<'_> {
    fn visit_expr_mut(&mut self, node: &mut Expr) {
        self.rule(|this| this.expr(node));
    }

    fn visit_type_mut(&mut self, node: &mut Type) {
        self.rule(|this| this.ty(node));
    }

    fn visit_type_param_bound_mut(&mut self, node: &mut TypeParamBound) {
        self.rule(|this| this.bound(node));
    }

    fn visit_generic_argument_mut(&mut self, node: &mut GenericArgument) {
        self.rule(|this| this.generic_argument(node));
    }

    fn visit_lifetime_mut(&mut self, node: &mut syn::Lifetime) {
        self.rule(|this| this.lifetime(node));
    }

    fn visit_bound_lifetimes_mut(&mut self, node: &mut syn::BoundLifetimes) {
        self.rule(|this| this.generic_parameters(&mut node.lifetimes));
    }

    fn visit_attribute_mut(&mut self, node: &mut syn::Attribute) {
        self.rule(|this| this.attribute(node));
    }

    // Fields, and the parameter names of a function type, are in no scope.

    fn visit_member_mut(&mut self, _: &mut syn::Member) {}

    fn visit_named_arg_mut(&mut self, node: &mut syn::NamedArg) {
        self.rule(|this| this.attributes(&mut node.attrs).and_then(|()| this.ty(&mut node.ty)));
    }

    // Whatever gets this far has passed every rule unclaimed.

    fn visit_path_mut(&mut self, node: &mut syn::Path) {
        self.rule(|_| Err(unknown(node)));
    }

    fn visit_ident_mut(&mut self, node: &mut Ident) {
        self.rule(|_| Err(unknown(node)));
    }

    fn visit_token_stream_mut(&mut self, node: &mut TokenStream) {
        self.rule(|_| Err(unknown(node)));
    }
}
