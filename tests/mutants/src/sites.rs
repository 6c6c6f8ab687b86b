//! Finds the checks in a file of the validator, and puts a switch around each.

use std::collections::HashMap;

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, ReturnType, Signature, Stmt};

/// For each name, whether every function of that name gives nothing but a verdict.
#[derive(Default)]
pub struct Rules(HashMap<String, bool>);

impl Visit<'_> for Rules {
    fn visit_signature(&mut self, signature: &Signature) {
        *self.0.entry(signature.ident.to_string()).or_insert(true) &= is_rule(signature);
    }
}

fn is_rule(signature: &Signature) -> bool {
    let ReturnType::Type(_, ty) = &signature.output else { return false };
    matches!(source(ty.span()).as_str(), "Checked" | "Result<(), Error>")
}

fn source(span: Span) -> String {
    span.source_text().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `text` with its switches. Each is numbered by the place of its description in `mutants`.
pub fn switched(
    name: &str,
    text: &str,
    rules: &Rules,
    mutants: &mut Vec<String>,
) -> syn::Result<String> {
    let mut sites = Sites { name, rules, mutants, insertions: Vec::new(), in_rule: false };
    sites.visit_file(&syn::parse_file(text)?);
    sites.insertions.sort_by_key(|&(offset, order, _)| (offset, order));
    let mut text = text.to_owned();
    for (offset, _, insertion) in sites.insertions.iter().rev() {
        text.insert_str(*offset, insertion);
    }
    Ok(text)
}

struct Sites<'a> {
    name: &'a str,
    rules: &'a Rules,
    mutants: &'a mut Vec<String>,
    /// Text for an offset. At one offset inner switches close first, and outer ones open first.
    insertions: Vec<(usize, isize, String)>,
    in_rule: bool,
}

impl Sites<'_> {
    /// A new mutant, as the condition under which it is the active one.
    fn mutant(&mut self, span: Span, change: &str) -> String {
        let code: String = source(span).chars().take(70).collect();
        self.mutants.push(format!("{}:{}: {change} `{code}`", self.name, span.start().line));
        format!("crate::validate::is_mutant({})", self.mutants.len() - 1)
    }

    fn insert(&mut self, offset: usize, sign: isize, text: String) {
        self.insertions.push((offset, sign * self.mutants.len().cast_signed(), text));
    }

    fn replace(&mut self, expr: &Expr, change: &str, instead: &str) {
        let (active, range) = (self.mutant(expr.span(), change), expr.span().byte_range());
        self.insert(range.start, 1, format!("(if {active} {{ {instead} }} else {{ "));
        self.insert(range.end, -1, " })".into());
    }

    /// Makes each operand of `&&` and `||` in a condition the one that does not matter.
    fn condition(&mut self, expr: &Expr, neutral: Option<bool>) {
        match (expr, neutral) {
            (Expr::Binary(node), _) if matches!(node.op, BinOp::And(_) | BinOp::Or(_)) => {
                let neutral = Some(matches!(node.op, BinOp::And(_)));
                self.condition(&node.left, neutral);
                self.condition(&node.right, neutral);
            }
            (Expr::Let(_), _) | (_, None) => {}
            (_, Some(value)) => self.replace(expr, &format!("{value} for"), &value.to_string()),
        }
    }

    fn is_rule(&self, name: &syn::Ident) -> bool {
        self.rules.0.get(&name.to_string()) == Some(&true)
    }
}

fn is_validator(expr: &Expr) -> bool {
    ["self", "this", "validator"].iter().any(|name| source(expr.span()).starts_with(name))
}

fn is_err(expr: &Expr) -> bool {
    matches!(expr, Expr::Call(call) if source(call.func.span()) == "Err")
}

fn returns_err(expr: &Expr) -> bool {
    matches!(expr, Expr::Return(node) if node.expr.as_deref().is_some_and(is_err))
}

impl Visit<'_> for Sites<'_> {
    fn visit_signature(&mut self, signature: &Signature) {
        self.in_rule = is_rule(signature);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            // A refusal that has an `if` of its own.
            Expr::If(node) if matches!(node.then_branch.stmts.last(), Some(Stmt::Expr(last, _)) if returns_err(last)) =>
            {
                if !source(node.cond.span()).contains("let ") {
                    self.replace(&node.cond, "false for", "false");
                }
                self.condition(&node.cond, None);
            }
            // Any refusal, as an early acceptance.
            _ if is_err(expr) && self.in_rule => self.replace(expr, "accept for", "Ok(())"),
            Expr::Call(call) => {
                if let Expr::Path(function) = &*call.func
                    && function.path.segments.last().is_some_and(|last| self.is_rule(&last.ident))
                {
                    self.replace(expr, "skip", "Ok::<(), crate::Error>(())");
                }
            }
            Expr::MethodCall(call) if call.method == "scoped" || call.method == "framed" => {
                let active = self.mutant(expr.span(), "leave out the scope or frame of");
                self.insert(call.method.span().byte_range().end, 1, "_unless".into());
                self.insert(call.paren_token.span.open().byte_range().end, 1, active + ", ");
            }
            Expr::MethodCall(call) if source(call.receiver.span()).ends_with("hygiene") => {
                if let "local" | "item" = call.method.to_string().as_str() {
                    let name = format!("proc_macro2::Ident::clone({})", source(call.args.span()));
                    self.replace(expr, "keep the name in", &name);
                }
            }
            Expr::MethodCall(call)
                if self.is_rule(&call.method) && is_validator(&call.receiver) =>
            {
                self.replace(expr, "skip", "Ok::<(), crate::Error>(())");
            }
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    /// The guard of an arm admits syntax to a rule, or picks out what to refuse.
    fn visit_pat_guard(&mut self, node: &syn::PatGuard) {
        if !source(node.guard.span()).contains("let ") {
            self.replace(&node.guard, "true for", "true");
            self.replace(&node.guard, "false for", "false");
        }
        visit::visit_pat_guard(self, node);
    }

    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}
