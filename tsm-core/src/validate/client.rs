//! Reads the client's Rust in a segment, and finds the ways in which control could leave it.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::parse::Parser;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Pat, Type};

use super::visit::parenthesize;
use crate::segment::Kind;

pub(super) struct Rust {
    pub(super) tokens: TokenStream,
    pub(super) shape: Shape,
    pub(super) exits: Exits,
}

/// What matters about the client's Rust when it is put inside the provider's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// A variable, or a part of one.
    Place,
    Name,
    /// `mut name`, which a `&` before it would turn into `&mut name`.
    MutableName,
    Wildcard,
    /// It needs parentheses.
    Loose,
    Tight,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Exits {
    /// A `return`, `?` or `.await` that acts on the client's function.
    pub(super) function: Option<&'static str>,
    /// A `break` or `continue` without a label that acts on the client's loop.
    pub(super) loops: Option<&'static str>,
    /// Whether a macro could expand to either.
    pub(super) hidden: bool,
}

pub(super) fn read(kind: &Kind, tokens: TokenStream) -> Result<Rust, String> {
    let mut search = Search::default();
    let message = |error: syn::Error| error.to_string();
    let (shape, regrouped) = match kind {
        Kind::Expr => {
            let mut expr: Expr = syn::parse2(tokens.clone()).map_err(message)?;
            if matches!(expr, Expr::Let(_)) {
                return Err("`let` is not allowed here".to_owned());
            }
            search.visit_expr_mut(&mut expr);
            let shape = if is_place(&expr) { Shape::Place } else { Shape::Loose };
            (shape, search.regrouped.then(|| expr.into_token_stream()))
        }
        Kind::Type => match syn::parse2(tokens.clone()).map_err(message)? {
            Type::TraitObject(_) | Type::ImplTrait(_) | Type::FnPtr(_) | Type::Group(_) => {
                (Shape::Loose, None)
            }
            _ => (Shape::Tight, None),
        },
        Kind::Pat | Kind::Binder { .. } => (
            shape(&Pat::parse_multi_with_leading_vert.parse2(tokens.clone()).map_err(message)?)?,
            None,
        ),
    };
    Ok(Rust { tokens: regrouped.unwrap_or(tokens), shape, exits: search.exits })
}

fn is_place(expr: &Expr) -> bool {
    match expr {
        Expr::Path(_) => true,
        Expr::Field(syn::ExprField { base: inner, .. })
        | Expr::Index(syn::ExprIndex { expr: inner, .. })
        | Expr::Paren(syn::ExprParen { expr: inner, .. })
        | Expr::Group(syn::ExprGroup { expr: inner, .. })
        | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr: inner, .. }) => {
            is_place(inner)
        }
        _ => false,
    }
}

fn shape(pat: &Pat) -> Result<Shape, String> {
    match pat {
        Pat::Rest(_) => Err("`..` stands for any number of patterns".to_owned()),
        Pat::Ident(syn::PatIdent { subpat: Some((_, rest)), .. }) => {
            shape(rest).and(Ok(Shape::Loose))
        }
        Pat::Ident(syn::PatIdent { by_ref: None, mutability: Some(_), .. }) => {
            Ok(Shape::MutableName)
        }
        Pat::Ident(_) => Ok(Shape::Name),
        Pat::Wild(_) => Ok(Shape::Wildcard),
        _ => Ok(Shape::Loose),
    }
}

#[derive(Default)]
struct Search {
    exits: Exits,
    in_loop: bool,
    /// Whether a fragment of `macro_rules!` was given parentheses. The compiler forgets the
    /// precedence of one that passes through a procedural macro.
    regrouped: bool,
}

impl VisitMut for Search {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let exits = &mut self.exits;
        match expr {
            Expr::Return(_) => exits.function = Some("return"),
            Expr::Try(_) => exits.function = Some("?"),
            Expr::Await(_) => exits.function = Some(".await"),
            Expr::Break(node) if node.label.is_none() && !self.in_loop => {
                exits.loops = Some("break")
            }
            Expr::Continue(node) if node.label.is_none() && !self.in_loop => {
                exits.loops = Some("continue")
            }
            Expr::Group(node) if !matches!(*node.expr, Expr::Path(_) | Expr::Lit(_)) => {
                *expr = parenthesize(
                    &mut node.expr,
                    Span::mixed_site().located_at(node.group_token.span),
                );
                self.regrouped = true;
            }
            _ => {}
        }
        let (exits, in_loop) = (self.exits, self.in_loop);
        if let Expr::ForLoop(node) = expr {
            self.visit_expr_mut(&mut node.expr);
            self.in_loop = true;
            self.visit_block_mut(&mut node.body);
        } else {
            self.in_loop |= matches!(expr, Expr::Loop(_) | Expr::While(_));
            visit_mut::visit_expr_mut(self, expr);
        }
        self.in_loop = in_loop;
        if matches!(expr, Expr::Closure(_) | Expr::Async(_)) {
            self.exits = exits;
        }
    }

    fn visit_item_mut(&mut self, item: &mut syn::Item) {
        let exits = self.exits;
        visit_mut::visit_item_mut(self, item);
        self.exits = exits;
    }

    fn visit_macro_mut(&mut self, _: &mut syn::Macro) {
        self.exits.hidden = true;
    }
}
