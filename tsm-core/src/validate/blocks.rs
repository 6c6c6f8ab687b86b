//! Blocks and their statements, and how long the temporaries of a splice live in them.
//!
//! They should live as long as those of a function's argument. But a `let` drops them at its
//! semicolon, and since edition 2024 a block drops them at its brace. So a `let` of a splice becomes
//! a `match`, and a block that ends in a splice gets the braces of edition 2021.

use quote::{ToTokens, quote_spanned};
use syn::{Block, Expr, Local, Pat, Stmt, Token};

use super::{Checked, Validator, unknown};
use crate::order;

/// How many `let` statements in a nest become a `match`. Each makes the tree deeper.
const MAX_MATCHES: usize = 32;

impl Validator<'_> {
    pub(super) fn block(&mut self, block: &mut Block) -> Checked {
        let open_matches = self.open_matches;
        let result = self.scoped(|this| this.statements(block));
        self.open_matches = open_matches;
        result
    }

    fn statements(&mut self, block: &mut Block) -> Checked {
        block.stmts.retain(
            |stmt| !matches!(stmt, Stmt::Expr(Expr::Verbatim(empty), _) if empty.is_empty()),
        );
        // Items are in scope in all of their block, and must not end up inside one of its matches.
        let stmts = std::mem::take(&mut block.stmts);
        block.stmts = order::sorted(stmts, |stmt| usize::from(!matches!(stmt, Stmt::Item(_))));
        for stmt in &block.stmts {
            if let Stmt::Item(item) = stmt {
                self.declare(item);
            }
        }
        // A call in braces needs no semicolon, but it will not keep its braces.
        for stmt in block.stmts.iter_mut().rev().skip(1) {
            if let Stmt::Macro(node) = stmt {
                node.semi_token = Some(Token![;](self.hygiene.span));
            }
        }
        let (mut matches, mut ends_in_splice) = (Vec::new(), false);
        for (position, stmt) in block.stmts.iter_mut().enumerate() {
            let placed = self.splices.placed;
            self.statement(stmt)?;
            ends_in_splice = self.splices.placed > placed;
            if ends_in_splice
                && self.open_matches < MAX_MATCHES
                && matches!(stmt, Stmt::Local(Local { init: Some(_), .. }))
            {
                self.open_matches += 1;
                matches.push(position);
            }
        }
        if ends_in_splice || !matches.is_empty() {
            block.brace_token = self.hygiene.lenient_braces();
        }
        for position in matches.into_iter().rev() {
            let rest = Block {
                brace_token: self.hygiene.lenient_braces(),
                stmts: block.stmts.split_off(position + 1),
            };
            block.stmts[position] = self.as_match(&block.stmts[position], &rest);
        }
        Ok(())
    }

    fn statement(&mut self, stmt: &mut Stmt) -> Checked {
        match stmt {
            Stmt::Local(local) => self.local(local),
            Stmt::Item(item) => self.item(item),
            Stmt::Expr(expr, _) => self.expr(expr),
            Stmt::Macro(node) if node.attrs.is_empty() => {
                *stmt = Stmt::Expr(self.expr_macro(&node.mac)?, node.semi_token);
                Ok(())
            }
            Stmt::Macro(node) => Err(unknown(node)),
        }
    }

    fn local(&mut self, local: &mut Local) -> Checked {
        if local.modifiers.require_empty().is_err() || !local.attrs.is_empty() {
            return Err(unknown(local));
        }
        if let Some(init) = &mut local.init {
            self.expr(&mut init.expr)?;
            init.diverge.as_mut().map_or(Ok(()), |(_, otherwise)| self.expr(otherwise))?;
        }
        let probe = self.pattern(&mut local.pat)?;
        match &mut local.init {
            Some(init) => {
                if let (Pat::Type(typed), false) = (&local.pat, probe.is_empty()) {
                    *init.expr = Expr::Verbatim(self.coerced(&typed.ty, &init.expr));
                }
                self.apply_probe(&mut init.expr, probe);
            }
            None if !probe.is_empty() => return Err(unknown(local)),
            None => {}
        }
        Ok(())
    }

    fn coerced(&self, ty: &syn::Type, value: &Expr) -> proc_macro2::TokenStream {
        let identity = self.hygiene.support("identity");
        quote_spanned!(self.hygiene.span=> #identity::<#ty>(#value))
    }

    /// `let pat = value else { otherwise }; rest` as `match value { pat => rest, _ => otherwise }`.
    fn as_match(&self, stmt: &Stmt, rest: &Block) -> Stmt {
        let Stmt::Local(Local { pat, init: Some(init), .. }) = stmt else { return stmt.clone() };
        let span = self.hygiene.span;
        let (pat, value) = match pat {
            Pat::Type(typed) => (&*typed.pat, self.coerced(&typed.ty, &init.expr)),
            pat => (pat, init.expr.to_token_stream()),
        };
        let otherwise =
            init.diverge.as_ref().map(|(_, otherwise)| quote_spanned!(span=> _ => #otherwise));
        Stmt::Expr(
            Expr::Verbatim(quote_spanned!(span=> match (#value) { #pat => #rest, #otherwise })),
            None,
        )
    }
}
