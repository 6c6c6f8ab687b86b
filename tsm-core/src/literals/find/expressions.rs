//! The sites among expressions and statements, and the types that are expected of them.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Macro, Pat, Stmt, Token, Type};

use super::{Finder, cfg};
use crate::front::Literal;
use crate::literals::known::{self, part, unknown};
use crate::literals::options;
use crate::literals::site::{Kind, Site};
use crate::print;

/// The standard macros whose arguments are plain expressions.
#[rustfmt::skip]
const TRANSPARENT: [&str; 20] = [
    "assert", "assert_eq", "assert_ne", "dbg", "debug_assert", "debug_assert_eq", "debug_assert_ne",
    "eprint", "eprintln", "format", "format_args", "panic", "print", "println", "todo",
    "unimplemented", "unreachable", "vec", "write", "writeln",
];

impl Finder {
    pub(super) fn expr(&mut self, expr: &mut Expr, expected: &Type) {
        let mut site = Site::new(Kind::Branch);
        match expr {
            Expr::Macro(node) => {
                if let Some(rewritten) = self.expr_macro(&mut node.mac, expected) {
                    let attrs = &node.attrs;
                    *expr = Expr::Verbatim(quote!(#(#attrs)* #rewritten));
                }
            }
            Expr::Match(node) if let Some(select) = self.select(node, expected) => {
                *expr = Expr::Verbatim(select);
            }
            Expr::Match(node) => {
                self.visit_expr_mut(&mut node.expr);
                let ty = self.known.type_of(&node.expr);
                for arm in &mut node.arms {
                    self.scoped(|this| {
                        this.pattern(&mut arm.pat, &ty, Some(&mut site));
                        this.expr(&mut arm.body, expected);
                    });
                }
            }
            Expr::If(node) => self.if_chain(node, expected, &mut site),
            Expr::While(node) => self.scoped(|this| {
                this.condition(&mut node.cond, &mut site);
                this.visit_block_mut(&mut node.body);
            }),
            Expr::ForLoop(node) => self.scoped(|this| {
                this.visit_expr_mut(&mut node.expr);
                this.visit_pat_mut(&mut node.pat);
                this.visit_block_mut(&mut node.body);
            }),
            Expr::Closure(node) => {
                self.returning(self.known.context.output(&node.output), |this, ty| {
                    node.inputs.iter_mut().for_each(|input| this.visit_pat_mut(input));
                    this.visit_return_type_mut(&mut node.output);
                    this.expr(&mut node.body, ty);
                })
            }
            Expr::Async(node) => {
                self.returning(unknown(), |this, _| this.visit_block_mut(&mut node.block))
            }
            _ => self.operands(expr, expected),
        }
        let conditions = match expr {
            Expr::Match(syn::ExprMatch { attrs, .. })
            | Expr::If(syn::ExprIf { attrs, .. })
            | Expr::While(syn::ExprWhile { attrs, .. })
                if !site.is_empty() =>
            {
                cfg::take(attrs)
            }
            _ => return,
        };
        if let Some(call) = self.close(site, &expr) {
            *expr = Expr::Verbatim(quote!(#(#conditions)* #call));
        }
    }

    /// The expressions that only hand an expected type on.
    fn operands(&mut self, expr: &mut Expr, expected: &Type) {
        match expr {
            Expr::Block(syn::ExprBlock { block, .. })
            | Expr::Unsafe(syn::ExprUnsafe { block, .. })
            | Expr::Const(syn::ExprConst { block, .. }) => self.block(block, expected),
            Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::Group(syn::ExprGroup { expr, .. })
            | Expr::Reference(syn::ExprReference { expr, .. }) => self.expr(expr, expected),
            Expr::Return(syn::ExprReturn { expr: Some(value), .. }) => {
                self.expr(value, &self.returns.clone())
            }
            Expr::Assign(node) => {
                self.visit_expr_mut(&mut node.left);
                self.expr(&mut node.right, &self.known.type_of(&node.left));
            }
            Expr::Array(node) => {
                node.elems.iter_mut().for_each(|element| self.expr(element, &part(expected, 0)))
            }
            Expr::Repeat(node) => {
                self.expr(&mut node.expr, &part(expected, 0));
                self.visit_expr_mut(&mut node.len);
            }
            Expr::Tuple(node) => {
                for (index, element) in node.elems.iter_mut().enumerate() {
                    self.expr(element, &part(expected, index));
                }
            }
            Expr::Call(syn::ExprCall { func, args, .. }) => {
                self.visit_expr_mut(func);
                for (index, argument) in args.iter_mut().enumerate() {
                    let ty = match &**func {
                        Expr::Path(function) => {
                            self.known.input(&function.path, &index.to_string(), expected)
                        }
                        _ => unknown(),
                    };
                    self.expr(argument, &ty);
                }
            }
            Expr::MethodCall(call) => {
                let method = self.known.method(call).cloned();
                self.receiver(&mut call.receiver);
                call.turbofish
                    .iter_mut()
                    .for_each(|list| self.visit_angle_bracketed_generic_arguments_mut(list));
                for (index, argument) in call.args.iter_mut().enumerate() {
                    self.expr(
                        argument,
                        &method
                            .as_ref()
                            .map_or_else(unknown, |m| m.input(&(index + 1).to_string())),
                    );
                }
            }
            Expr::Field(node) => self.receiver(&mut node.base),
            Expr::Struct(node) => {
                self.visit_path_mut(&mut node.path);
                for field in &mut node.fields {
                    self.expr(
                        &mut field.expr,
                        &self.known.input(&node.path, &print::tidy(&field.member), expected),
                    );
                }
                node.rest.iter_mut().for_each(|rest| self.visit_expr_mut(rest));
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    /// Nothing is expected of a receiver, and the compiler needs its type at once.
    fn receiver(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Macro(node) if let Some(literal) = self.unnamed(&node.mac) => {
                *expr = Expr::Verbatim(self.lone(Kind::Receiver, &node.mac, literal, &unknown()));
            }
            _ => self.visit_expr_mut(expr),
        }
    }

    fn unnamed(&self, call: &Macro) -> Option<Literal> {
        let literal =
            options::is_front(&call.path).then(|| Literal::read(call.tokens.clone()).ok())??;
        literal.notation.is_none().then_some(literal)
    }

    fn expr_macro(&mut self, call: &mut Macro, expected: &Type) -> Option<TokenStream> {
        if let Some(literal) = self.unnamed(call) {
            return Some(self.lone(Kind::Expr, call, literal, expected));
        }
        let (name, marked) = (known::last_name(&call.path), self.marked);
        if !(name == "matches" || TRANSPARENT.contains(&name.as_str()))
            || !options::has_macro(&call.tokens)
        {
            return None;
        }
        if name == "matches" {
            let mut test = as_match.parse2(call.tokens.clone()).ok()?;
            self.visit_expr_mut(&mut test);
            return (self.marked > marked).then(|| test.into_token_stream());
        }
        // As an array, which also has the form of `vec![element; length]`.
        let tokens = &call.tokens;
        let mut arguments: Expr = syn::parse2(quote!([#tokens])).ok()?;
        let written = arguments.clone();
        self.expr(&mut arguments, &if name == "vec" { expected.clone() } else { unknown() });
        call.tokens = match (arguments, written) {
            _ if self.marked == marked => return None,
            // The assertion would quote its condition as it has been rewritten.
            (Expr::Array(new), Expr::Array(old))
                if name.ends_with("assert") && old.elems.len() == 1 =>
            {
                let (condition, written) = (&new.elems[0], &old.elems[0]);
                quote!(#condition, "{}", ::core::concat!("assertion failed: ", ::core::stringify!(#written)))
            }
            (Expr::Repeat(syn::ExprRepeat { expr, len, .. }), _) => quote!(#expr; #len),
            (Expr::Array(node), _) => node.elems.into_token_stream(),
            _ => return None,
        };
        None
    }

    /// A whole chain is one site, since sites within sites count towards the recursion limit.
    fn if_chain(&mut self, mut node: &mut syn::ExprIf, expected: &Type, site: &mut Site) {
        loop {
            self.scoped(|this| {
                this.condition(&mut node.cond, site);
                this.block(&mut node.then_branch, expected);
            });
            match node.else_branch.as_mut().map(|(_, branch)| &mut **branch) {
                Some(Expr::If(next)) => node = next,
                Some(last) => return self.expr(last, expected),
                None => return,
            }
        }
    }

    pub(super) fn condition(&mut self, expr: &mut Expr, site: &mut Site) {
        match expr {
            Expr::Binary(node) if matches!(node.op, syn::BinOp::And(_)) => {
                self.condition(&mut node.left, site);
                self.condition(&mut node.right, site);
            }
            Expr::Let(node) => {
                self.visit_expr_mut(&mut node.expr);
                self.pattern(&mut node.pat, &self.known.type_of(&node.expr), Some(site));
            }
            _ => self.visit_expr_mut(expr),
        }
    }

    pub(super) fn block(&mut self, block: &mut Block, expected: &Type) {
        let (count, nothing) = (block.stmts.len(), unknown());
        self.scoped(|this| {
            for (index, stmt) in block.stmts.iter_mut().enumerate() {
                let is_value = index + 1 == count
                    && matches!(
                        stmt,
                        Stmt::Expr(_, None) | Stmt::Macro(syn::StmtMacro { semi_token: None, .. })
                    );
                this.statement(stmt, if is_value { expected } else { &nothing });
            }
        });
    }

    fn statement(&mut self, stmt: &mut Stmt, expected: &Type) {
        match stmt {
            Stmt::Expr(expr, _) => self.expr(expr, expected),
            Stmt::Item(item) => self.visit_item_mut(item),
            Stmt::Macro(node) => {
                if let Some(rewritten) = self.expr_macro(&mut node.mac, expected) {
                    let attrs = &node.attrs;
                    *stmt =
                        Stmt::Expr(Expr::Verbatim(quote!(#(#attrs)* #rewritten)), node.semi_token);
                }
            }
            Stmt::Local(local) => {
                let (mut site, mut ty, mut may_fail) = (Site::new(Kind::Let), unknown(), false);
                if let Some(init) = &mut local.init {
                    let annotation = if let Pat::Type(typed) = &local.pat {
                        self.known.context.erase(&typed.ty)
                    } else {
                        unknown()
                    };
                    self.expr(&mut init.expr, &annotation);
                    init.diverge
                        .iter_mut()
                        .for_each(|(_, otherwise)| self.visit_expr_mut(otherwise));
                    (ty, may_fail) = (self.known.type_of(&init.expr), init.diverge.is_some());
                }
                self.pattern(&mut local.pat, &ty, may_fail.then_some(&mut site));
                if site.is_empty() {
                    return;
                }
                let (conditions, semicolon) = (cfg::take(&mut local.attrs), local.semi_token);
                if let Some(call) = self.close(site, &stmt) {
                    let call = Expr::Verbatim(quote!(#(#conditions)* #call));
                    *stmt = Stmt::Expr(call, Some(semicolon));
                }
            }
        }
    }
}

/// The arguments of `matches!`, as the `match` that they stand for.
fn as_match(input: ParseStream<'_>) -> syn::Result<Expr> {
    let value: Expr = input.parse()?;
    input.parse::<Token![,]>()?;
    let pat = Pat::parse_multi_with_leading_vert(input)?;
    let guard = input
        .parse::<Option<Token![if]>>()?
        .map(|_| input.parse::<Expr>())
        .transpose()?
        .into_iter();
    input.parse::<Option<Token![,]>>()?;
    let span = proc_macro2::Span::mixed_site();
    syn::parse2(
        quote::quote_spanned!(span=> (match (#value) { #pat #(if #guard)* => true, _ => false })),
    )
}
