//! The rules. They see syntax and no types, so each finding is a suggestion.

use std::fmt;

use tsm::prelude::*;
use tsm::quasi::ToTokens;
use tsm::quasi::syn::spanned::Spanned;
use tsm::quasi::syn::visit_mut::{self, VisitMut};
use tsm::quasi::syn::{BinOp, Block, Expr, File, Lit, Signature};

/// A simpler expression with the same meaning. What it adds has the span of what it replaces.
#[tsm::literals]
fn simplify(expr: &Expr) -> Option<Expr> {
    let span = || expr.span();
    Some(match expr {
        tsm!(quasi::expr, { #a + 0 }) => a.clone(),
        quasi::expr!({ #a * 1 }) => a.clone(),
        quasi::expr!({ !!#a }) => a.clone(),
        quasi::expr!({ #a == true }) => a.clone(),
        quasi::expr!({ #a == false }) => quasi::expr!(span() => !#a),
        quasi::expr!({ if #c { true } else { false } }) => c.clone(),
        quasi::expr!({ #{Lit::Int(a): Lit} + #{Lit::Int(b): Lit} })
            if a.suffix().is_empty() && b.suffix().is_empty() =>
        {
            let sum = a.base10_parse::<u64>().ok()?.checked_add(b.base10_parse().ok()?)?;
            quasi::expr!({ span() => #sum })
        }
        quasi::expr!({ #{x: Ident} = #x + #step }) => quasi::expr!(span() => #x += #step),
        quasi::expr!({ #list.len() == 0 }) => quasi::expr!(span() => #list.is_empty()),
        quasi::expr!({ #list.len() > 0 }) => quasi::expr!(span() => !#list.is_empty()),
        quasi::expr!({ #option.map(#f).unwrap_or(#default) }) => {
            quasi::expr!(span() => #option.map_or(#default, #f))
        }
        quasi::expr!({ |#{_x: Ident}| #{f: Path}(#_x) }) => quasi::expr!(span() => #f),
        _ => return None,
    })
}

#[tsm::literals]
fn lint_expr(expr: &Expr) -> Option<&'static str> {
    match expr {
        quasi::expr!({ #_a #{BinOp::Eq(_) | BinOp::Ne(_)} #_a }) => Some("both sides are the same"),
        quasi::expr!({ if #_ #_branch else #{_branch: Block} }) => {
            Some("both branches are the same")
        }
        quasi::expr!({ if #_ { if #_ #_ } }) => Some("these two `if`s could be one"),
        _ => None,
    }
}

#[tsm::literals]
fn lint_block(block: &Block) -> Option<String> {
    match block {
        quasi::block!({ #.._ let #{name: Ident} = #_; #name }) => {
            Some(format!("`{name}` is only returned"))
        }
        quasi::block!({ #.._ dbg!(#.._); #.._ }) => {
            Some("this block has a `dbg!` left in it".to_owned())
        }
        _ => None,
    }
}

#[tsm::literals]
fn lint_signature(signature: &Signature) -> Option<String> {
    signature.inputs.iter().find_map(|input| match input {
        quasi::fn_arg!({ #name: &Vec<#element> }) => {
            Some(format!("`{}` could be a `&[{}]`", text(name), text(element)))
        }
        _ => None,
    })
}

pub struct Finding {
    line: usize,
    message: String,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.line, self.message)
    }
}

/// Simplifies `file` in place, and gives the changes and the lints by line.
pub fn check(file: &mut File) -> Vec<Finding> {
    let mut checker = Checker(Vec::new());
    checker.visit_file_mut(file);
    checker.0.sort_by_key(|finding| finding.line);
    checker.0
}

struct Checker(Vec<Finding>);

impl Checker {
    fn note(&mut self, code: &impl Spanned, message: Option<impl Into<String>>) {
        self.0.extend(
            message
                .map(|message| Finding { line: code.span().start().line, message: message.into() }),
        );
    }
}

impl VisitMut for Checker {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        // A pattern looks through parentheses, and the inside has been seen.
        if matches!(expr, Expr::Paren(_)) {
            return;
        }
        while let Some(simpler) = simplify(expr) {
            self.note(expr, Some(format!("`{}` is `{}`", text(expr), text(&simpler))));
            *expr = simpler;
        }
        self.note(expr, lint_expr(expr));
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        self.note(block, lint_block(block));
    }

    fn visit_signature_mut(&mut self, signature: &mut Signature) {
        self.note(signature, lint_signature(signature));
    }
}

/// Tokens, spaced a little more as people write them.
fn text(code: &impl ToTokens) -> String {
    let tight = [(" . ", "."), (" :: ", "::"), (" ()", "()"), (" ,", ","), ("! ", "!")];
    tight.iter().fold(code.to_token_stream().to_string(), |text, (from, to)| text.replace(from, to))
}
