//! Reads the client's Rust in a segment, and finds the ways in which control could leave it.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::Parser;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Pat, Type};

use crate::segment::Kind;

pub(super) struct Rust {
    pub(super) tokens: TokenStream,
    pub(super) shape: Shape,
    pub(super) exits: Exits,
}

/// What matters about a pattern or a type when it is put inside another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Name,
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
            (Shape::Loose, search.regrouped.then(|| expr.into_token_stream()))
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

fn shape(pat: &Pat) -> Result<Shape, String> {
    match pat {
        Pat::Rest(_) => Err("`..` stands for any number of patterns".to_owned()),
        Pat::Ident(syn::PatIdent { subpat: Some((_, rest)), .. }) => {
            shape(rest).and(Ok(Shape::Loose))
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
                let paren_token = syn::token::Paren(
                    proc_macro2::Span::mixed_site().located_at(node.group_token.span),
                );
                *expr = Expr::Paren(syn::ExprParen {
                    attrs: Vec::new(),
                    paren_token,
                    expr: node.expr.clone(),
                });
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
