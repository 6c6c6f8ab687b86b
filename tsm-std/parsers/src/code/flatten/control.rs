//! The expressions that open a scope, and those that jump out of one.

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Label};

use super::{Flattener, unwrap_block};
use crate::code::precedence::{BRANCH, CONDITION, FIELD};
use crate::code::scope::{FUNCTION, LOOP};

impl Flattener<'_> {
    /// Replaces the parts of `expr` by placeholders, each in the scope that Rust gives it.
    pub(super) fn control(&mut self, expr: &mut Expr) {
        let mark = self.scope.mark();
        let mut prefix = TokenStream::new();
        match expr {
            Expr::If(branch) => {
                self.operand(&mut branch.cond, CONDITION);
                self.visit_block_mut(&mut branch.then_branch);
                self.scope.release(mark);
                branch.else_branch.iter_mut().for_each(|(_, other)| self.control(other));
            }
            Expr::Match(choice) => {
                self.operand(&mut choice.expr, CONDITION);
                for arm in &mut choice.arms {
                    self.bind_pattern(&mut arm.pat);
                    unwrap_block(&mut arm.body);
                    self.visit_expr_mut(&mut arm.body);
                    arm.comma = Some(Default::default());
                    self.scope.release(mark);
                }
            }
            Expr::Block(block) => {
                prefix = self.label(&mut block.label);
                self.visit_block_mut(&mut block.block);
            }
            Expr::Loop(repeat) => {
                prefix.extend([self.label(&mut repeat.label), self.target(LOOP)]);
                self.visit_block_mut(&mut repeat.body);
            }
            Expr::While(repeat) => {
                prefix.extend([self.label(&mut repeat.label), self.target(LOOP)]);
                self.operand(&mut repeat.cond, CONDITION);
                self.visit_block_mut(&mut repeat.body);
            }
            Expr::ForLoop(repeat) => {
                self.operand(&mut repeat.expr, CONDITION);
                prefix.extend([self.label(&mut repeat.label), self.target(LOOP)]);
                self.bind_pattern(&mut repeat.pat);
                self.visit_block_mut(&mut repeat.body);
            }
            Expr::Closure(closure) => {
                prefix = self.target(FUNCTION);
                closure.inputs.iter_mut().for_each(|input| self.bind_pattern(input));
                self.visit_return_type_mut(&mut closure.output);
                if matches!(closure.output, syn::ReturnType::Default) {
                    unwrap_block(&mut closure.body);
                    self.visit_expr_mut(&mut closure.body);
                } else {
                    self.control(&mut closure.body);
                }
            }
            Expr::Async(block) => {
                prefix = self.target(FUNCTION);
                self.visit_block_mut(&mut block.block);
            }
            Expr::Break(jump) => {
                let target = self.loop_target("break", jump.label.as_ref());
                let slot = if jump.label.is_some() { BRANCH } else { CONDITION };
                jump.expr.iter_mut().for_each(|value| self.operand(value, slot));
                let value = &jump.expr;
                *expr = Expr::Verbatim(quote!(break #target #value));
            }
            Expr::Continue(jump) => {
                let target = self.loop_target("continue", jump.label.as_ref());
                *expr = Expr::Verbatim(quote!(continue #target));
            }
            Expr::Return(jump) => {
                prefix = self.jump("return", FUNCTION);
                visit_mut::visit_expr_return_mut(self, jump);
            }
            Expr::Try(attempt) => {
                self.operand(&mut attempt.expr, FIELD);
                prefix = self.jump("?", FUNCTION);
            }
            Expr::Await(wait) => {
                self.operand(&mut wait.base, FIELD);
                prefix = self.jump("await", FUNCTION);
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
        self.scope.release(mark);
        if !prefix.is_empty() {
            *expr = Expr::Verbatim(quote!(#prefix #expr));
        }
    }

    fn target(&mut self, name: &str) -> TokenStream {
        self.scope.bind(name, false);
        self.mention(name).unwrap_or_default()
    }

    fn label(&mut self, label: &mut Option<Label>) -> TokenStream {
        let label = label.take().map(|label| self.target(&label.name.to_string()));
        label.map_or_else(TokenStream::new, |label| quote!(#label:))
    }

    fn loop_target(&mut self, keyword: &str, label: Option<&syn::Lifetime>) -> TokenStream {
        self.jump(keyword, &label.map_or_else(|| LOOP.to_owned(), ToString::to_string))
    }

    fn jump(&mut self, keyword: &str, target: &str) -> TokenStream {
        let target = self.mention(target);
        if target.is_none() {
            self.refuse(
                keyword,
                format!("`{keyword}` would leave the quoted code, and act on the code that it is spliced into"),
                "to leave early, break out of a labelled block: `'done: { break 'done value; }`",
            );
        }
        self.pass(keyword);
        target.unwrap_or_default()
    }
}
