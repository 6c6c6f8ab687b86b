//! Makes a node of each expression, and states how tightly its operands must bind.

use std::mem;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Lit, UnOp};

use super::Flattener;
use crate::code::atoms;
use crate::code::macros::{self, Call};
use crate::code::precedence::{self, FIELD, LET, OR, PREFIX, TIGHT};

impl Flattener<'_> {
    /// Replaces `expr` by the placeholder of its node, which must bind as tightly as `slot`.
    pub(super) fn operand(&mut self, expr: &mut Expr, slot: u8) {
        while let Expr::Paren(syn::ExprParen { expr: inner, .. })
        | Expr::Group(syn::ExprGroup { expr: inner, .. }) = expr
        {
            *expr = mem::replace(inner, Expr::PLACEHOLDER);
        }
        if let Expr::Let(condition) = expr {
            // No node, as it is no expression that could be matched or moved on its own.
            self.operand(&mut condition.expr, LET);
            return self.bind_pattern(&mut condition.pat);
        }
        let (kind, precedence, inner) = if let Some(number) = number(expr) {
            (quote!(Number), precedence::of(expr), vec![atoms::text(&number)])
        } else if let Some((index, context)) = self.hole(expr) {
            (quote!(Hole(#index)), TIGHT, context)
        } else {
            let precedence = precedence::of(expr);
            (self.parts(expr), precedence, self.atoms.of(&*expr))
        };
        *expr = Expr::Verbatim(self.atoms.placeholder(atoms::node(slot, &kind, precedence, inner)));
    }

    /// Replaces the parts of `expr` by placeholders, and returns its `Kind`.
    fn parts(&mut self, expr: &mut Expr) -> TokenStream {
        match expr {
            Expr::Lit(_) => return quote!(Literal),
            Expr::Path(path) => {
                let name =
                    path.path.get_ident().filter(|_| path.qself.is_none()).map(ToString::to_string);
                if let Some(variable) = name.and_then(|name| self.mention(&name)) {
                    *expr = Expr::Verbatim(variable);
                    return quote!(Variable);
                }
                self.qualify(&mut path.qself, &mut path.path);
                visit_mut::visit_expr_path_mut(self, path);
                return quote!(Item);
            }
            Expr::Call(call) => {
                self.operand(&mut call.func, TIGHT);
                call.args.pop_punct();
                call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
                return quote!(Call);
            }
            Expr::Binary(binary) => {
                let (left, right) = precedence::of_operands(binary.op);
                self.operand(&mut binary.left, left);
                self.operand(&mut binary.right, right);
                if precedence::is_arithmetic(binary.op) {
                    return quote!(Operator);
                }
            }
            Expr::Unary(unary) => {
                // rustc warns of `- -x`.
                let slot = if matches!(unary.op, UnOp::Neg(_)) { FIELD } else { PREFIX };
                self.operand(&mut unary.expr, slot);
                if !matches!(unary.op, UnOp::Deref(_)) {
                    return quote!(Operator);
                }
            }
            Expr::Reference(syn::ExprReference { expr, .. })
            | Expr::RawAddr(syn::ExprRawAddr { expr, .. }) => {
                self.operand(expr, PREFIX);
            }
            Expr::Cast(cast) => {
                self.operand(&mut cast.expr, PREFIX);
                self.visit_type_mut(&mut cast.ty);
            }
            Expr::Assign(assign) => {
                self.operand(&mut assign.left, OR);
                self.visit_expr_mut(&mut assign.right);
            }
            Expr::Range(range) => {
                range.start.iter_mut().chain(&mut range.end).for_each(|end| self.operand(end, OR));
            }
            Expr::Field(field) => self.operand(&mut field.base, FIELD),
            Expr::Index(index) => {
                self.operand(&mut index.expr, FIELD);
                self.visit_expr_mut(&mut index.index);
            }
            Expr::MethodCall(call) => {
                self.operand(&mut call.receiver, FIELD);
                call.turbofish
                    .iter_mut()
                    .for_each(|types| self.visit_angle_bracketed_generic_arguments_mut(types));
                call.args.pop_punct();
                call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
            }
            Expr::Array(array) => {
                array.elems.pop_punct();
                visit_mut::visit_expr_array_mut(self, array);
            }
            Expr::Struct(literal) => {
                if literal.dot2_token.is_none() {
                    literal.fields.pop_punct();
                }
                literal
                    .fields
                    .iter_mut()
                    .for_each(|field| field.colon_token = Some(Default::default()));
                visit_mut::visit_expr_struct_mut(self, literal);
            }
            Expr::Macro(call) => {
                if let Some(rewritten) = self.macro_call(&mut call.mac) {
                    *expr = rewritten;
                    self.operand(expr, TIGHT);
                }
            }
            _ => self.control(expr),
        }
        quote!(Other)
    }

    /// Flattens the arguments of a macro, or returns an expression to use in its place.
    fn macro_call(&mut self, mac: &mut syn::Macro) -> Option<Expr> {
        let name = mac.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
        match macros::parse(mac, |name| self.scope.find(name).is_some()) {
            Some(Call::Rewritten(expr)) => return Some(*expr),
            Some(Call::Arguments(arguments)) => {
                self.pass(&name);
                mac.tokens = TokenStream::new();
                for (before, mut argument) in arguments {
                    self.visit_expr_mut(&mut argument);
                    mac.tokens.extend([before, argument.into_token_stream()]);
                }
                if let syn::MacroDelimiter::Brace(_) = mac.delimiter {
                    mac.delimiter = syn::MacroDelimiter::Paren(Default::default());
                }
            }
            None => {
                mac.tokens = TokenStream::new();
                self.refuse(
                    &name,
                    format!("cannot tell which variables this `{name}!` uses"),
                    "quoted code may call `vec!`, `matches!` and the formatting, assertion and panic macros; \
                     move others into a function",
                );
            }
        }
        None
    }

    /// If `expr` is `name(x, y)` for a pattern variable: its number, and the atoms of `x` and `y`.
    fn hole(&mut self, expr: &Expr) -> Option<(usize, Vec<TokenStream>)> {
        let (callee, arguments) = match expr {
            Expr::Call(call) => (&*call.func, Some(&call.args)),
            _ => (expr, None),
        };
        let name = plain_name(callee).filter(|name| self.scope.find(name).is_none())?;
        let index =
            self.quote.declarations.iter().rposition(|declared| declared.name.text == name)?;
        let Some(arity) = self.holes.get_mut(index)?.take() else {
            let message = format!("the pattern variable `{name}` occurs twice");
            self.refuse(&name, message, "declare two, and compare them with `==` in a guard");
            return None;
        };
        let mut bindings: Vec<_> = (arguments.into_iter().flatten())
            .filter_map(|argument| {
                self.scope.find(&plain_name(argument)?).filter(|binding| !binding.mutable)
            })
            .collect();
        let context = bindings.iter().map(|binding| atoms::variable(binding.id, "")).collect();
        bindings.sort_by_key(|binding| binding.id);
        bindings.dedup_by_key(|binding| binding.id);
        if bindings.len() == arity && arguments.is_some_and(|arguments| arguments.len() == arity) {
            self.pass(&name);
        } else {
            self.refuse(
                &name,
                format!("the pattern variable `{name}` must be applied to as many variables as its type has: {arity}"),
                "list the variables that the matched code may mention; they are distinct and not `mut`",
            );
        }
        Some((index, context))
    }
}

fn plain_name(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident().map(ToString::to_string),
        _ => None,
    }
}

/// A number without a suffix, in the form that lifting gives it, which can take one.
fn number(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(int), .. }) if int.suffix().is_empty() => {
            Some(int.base10_digits().to_owned())
        }
        Expr::Lit(syn::ExprLit { lit: Lit::Float(float), .. }) if float.suffix().is_empty() => {
            let digits = float.base10_digits();
            Some(if digits.ends_with('.') { format!("{digits}0") } else { digits.to_owned() })
        }
        Expr::Unary(syn::ExprUnary { op: UnOp::Neg(_), expr, .. })
            if matches!(**expr, Expr::Lit(_)) =>
        {
            number(expr)
                .filter(|digits| !digits.starts_with('-'))
                .map(|digits| format!("-{digits}"))
        }
        _ => None,
    }
}
