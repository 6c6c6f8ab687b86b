//! Rewrites patterns that hold views.
//!
//! A view leaves `ref subject` in its place, and a test `let PATTERN = VALUE` for the guard or the
//! rest of the condition. An or-pattern with a view in it becomes one arm for each alternative.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::Parser;
use syn::{Arm, Expr, Pat, Stmt};

use super::site::{self, Kind, Notation};
use crate::application::Mode;
use crate::hygiene::Hygiene;
use crate::signature::Sort;
use crate::walk::each_pattern;
use crate::{Body, fallback, print, segment};

/// How many arms one pattern may become.
const MAX_ALTERNATIVES: usize = 64;

pub(super) enum Pattern<'a> {
    Literal(Notation<'a>, &'a TokenStream),
    /// What stands for a literal with an error.
    Failed(TokenStream),
}

impl Pattern<'_> {
    /// A notation that has both sorts is taken as a real pattern, which the compiler can check.
    fn sort(&self) -> Sort {
        match self {
            Pattern::Literal(Notation { signature, .. }, _)
                if signature.declared(Sort::Pat).is_none()
                    && signature.declared(Sort::View).is_some() =>
            {
                Sort::View
            }
            _ => Sort::Pat,
        }
    }
}

/// A view's pattern, and the value that it is matched against.
struct Test(TokenStream, TokenStream);

pub(super) fn rewrite(
    hygiene: &Hygiene,
    kind: Kind,
    patterns: &[Pattern<'_>],
    code: TokenStream,
) -> syn::Result<TokenStream> {
    let rewriter = Rewriter { hygiene, patterns };
    match kind {
        Kind::Let => rewriter.let_else(syn::parse2(code)?),
        _ => rewriter.branch(syn::parse2(code)?),
    }
}

struct Rewriter<'a> {
    hygiene: &'a Hygiene,
    patterns: &'a [Pattern<'a>],
}

impl Rewriter<'_> {
    fn branch(&self, expr: Expr) -> syn::Result<TokenStream> {
        let span = self.hygiene.span;
        match expr {
            Expr::Match(mut node) => {
                let arms = std::mem::take(&mut node.arms).into_iter().map(|arm| self.arms(arm));
                node.arms = arms.collect::<syn::Result<Vec<_>>>()?.concat();
                Ok(node.into_token_stream())
            }
            Expr::If(syn::ExprIf { attrs, mut if_token, cond, then_branch, else_branch }) => {
                let otherwise = else_branch
                    .map(|(keyword, branch)| self.branch(*branch).map(|branch| (keyword, branch)))
                    .transpose()?;
                if let Some((value, arms)) = self.as_arms(&cond, &then_branch)? {
                    let otherwise =
                        otherwise.map_or_else(|| quote_spanned!(span=> {}), |(_, branch)| branch);
                    return Ok(
                        quote_spanned!(span=> #(#attrs)* { match #value { #(#arms)* _ => #otherwise } }),
                    );
                }
                let cond = self.condition(*cond, &mut if_token.span)?;
                let otherwise = otherwise.map(|(keyword, branch)| quote!(#keyword #branch));
                Ok(quote!(#(#attrs)* #if_token #cond #then_branch #otherwise))
            }
            Expr::While(syn::ExprWhile { attrs, label, mut while_token, cond, body }) => {
                if let Some((value, arms)) = self.as_arms(&cond, &body)? {
                    return Ok(
                        quote_spanned!(span=> #(#attrs)* #label loop { match #value { #(#arms)* _ => break } }),
                    );
                }
                let cond = self.condition(*cond, &mut while_token.span)?;
                Ok(quote!(#(#attrs)* #label #while_token #cond #body))
            }
            expr => Ok(expr.into_token_stream()),
        }
    }

    fn arms(&self, arm: Arm) -> syn::Result<Vec<Arm>> {
        let (pat, guard) = match arm.pat.clone() {
            Pat::Guard(node) => (*node.pat, Some(self.conjuncts(*node.guard, &mut false)?)),
            pat => (pat, None),
        };
        let start = self.first_view(&pat);
        let alternatives = self.alternatives(pat)?;
        let mut names_check = self.names_check(&alternatives);
        let arms = alternatives.into_iter().map(|mut pat| {
            let span = self.hygiene.span;
            let tests = self.lower(&mut pat);
            let mut conditions: Vec<_> = tests
                .iter()
                .map(|Test(pat, value)| quote_spanned!(span=> let #pat = (#value)))
                .collect();
            if !tests.is_empty() {
                conditions.extend(names_check.take());
            }
            conditions.extend(guard.iter().flatten().cloned());
            let keyword = (!conditions.is_empty()).then(|| quote_spanned!(span=> if));
            // The compiler's suggestions go by the span of an arm, which is that of its first token.
            let vert = (!tests.is_empty() && !matches!(pat, Pat::Or(_)))
                .then(|| quote_spanned!(start=> |));
            let pat = Pat::Verbatim(quote_spanned!(span=> #vert #pat #keyword #(#conditions)&&*));
            Arm { pat, comma: arm.comma.or(Some(syn::Token![,](span))), ..arm.clone() }
        });
        Ok(arms.collect())
    }

    /// The scrutinee and the arms for a condition that is one `let` with several alternatives.
    fn as_arms(&self, cond: &Expr, body: &syn::Block) -> syn::Result<Option<(Expr, Vec<Arm>)>> {
        let Expr::Let(syn::ExprLet { pat, expr, .. }) = cond else { return Ok(None) };
        if self.alternatives((**pat).clone())?.len() == 1 {
            return Ok(None);
        }
        let arm = syn::parse2(quote_spanned!(self.hygiene.span=> #pat => #body))?;
        Ok(Some(((**expr).clone(), self.arms(arm)?)))
    }

    /// Only edition 2024 has chains of `let`, so the `keyword` before one gets a span from there.
    fn condition(&self, cond: Expr, keyword: &mut Span) -> syn::Result<TokenStream> {
        let mut has_views = false;
        let conjuncts = self.conjuncts(cond, &mut has_views)?;
        if has_views {
            *keyword = self.hygiene.at(*keyword).span;
        }
        Ok(quote_spanned!(self.hygiene.span=> #(#conjuncts)&&*))
    }

    fn conjuncts(&self, cond: Expr, has_views: &mut bool) -> syn::Result<Vec<TokenStream>> {
        let span = self.hygiene.span;
        match cond {
            Expr::Binary(node) if matches!(node.op, syn::BinOp::And(_)) => Ok([
                self.conjuncts(*node.left, has_views)?,
                self.conjuncts(*node.right, has_views)?,
            ]
            .concat()),
            Expr::Let(mut node) => {
                self.refuse_alternatives(&node.pat, "a chain of conditions")?;
                let names_check = self.names_check(std::slice::from_ref(&node.pat));
                let tests = self.lower(&mut node.pat);
                if !tests.is_empty() {
                    *has_views = true;
                    node.let_token.span = self.hygiene.at(node.let_token.span).span;
                }
                let tests =
                    tests.iter().map(|Test(pat, value)| quote_spanned!(span=> let #pat = (#value)));
                Ok([node.into_token_stream()].into_iter().chain(tests).chain(names_check).collect())
            }
            cond => Ok(vec![quote_spanned!(span=> (#cond))]),
        }
    }

    /// One `let` for the pattern, and one for its views. Both have the `else`.
    fn let_else(&self, stmt: Stmt) -> syn::Result<TokenStream> {
        let Stmt::Local(mut local) = stmt else { return Ok(stmt.into_token_stream()) };
        self.refuse_alternatives(&local.pat, "`let ... else`")?;
        let early_names = self.words_bound_without_views(&local.pat);
        let names_check = self.names_check(std::slice::from_ref(&local.pat));
        let tests = self.lower(&mut local.pat);
        let otherwise = local
            .init
            .as_ref()
            .and_then(|init| init.diverge.as_ref())
            .map(|(_, block)| block.to_token_stream());
        let (Some(otherwise), false) = (otherwise, tests.is_empty()) else {
            return Ok(local.into_token_stream());
        };
        if let Some(name) = fallback::words(&otherwise.to_string())
            .find(|word| early_names.iter().any(|name| name == word))
        {
            let message = format!(
                "beside a view, the `{name}` of this pattern would be in scope in the `else` block\nhelp: rename one of the two"
            );
            return Err(syn::Error::new_spanned(otherwise, message));
        }
        let span = self.hygiene.at(local.let_token.span).span;
        (local.let_token.span, local.semi_token.spans) = (span, [span]);
        let (patterns, values): (Vec<_>, Vec<_>) =
            tests.into_iter().map(|Test(pat, value)| (pat, value)).unzip();
        let attrs = &local.attrs;
        let names_check = names_check.map(|check| quote_spanned!(span=> let _ = #check;));
        Ok(
            quote_spanned!(span=> #names_check #local #(#attrs)* let (#(#patterns,)*) = (#(#values,)*) else #otherwise;),
        )
    }

    fn words_bound_without_views(&self, pat: &Pat) -> Vec<String> {
        let mut words: Vec<_> = names(pat).iter().map(Ident::to_string).collect();
        for pattern in self.literals(pat).filter(|pattern| pattern.sort() == Sort::Pat) {
            if let Pattern::Literal(_, body) = pattern {
                words.extend(fallback::words(&print::tidy(body)).map(str::to_owned));
            }
        }
        words
    }

    /// Replaces the placeholders, and gives the tests of the views among them.
    fn lower(&self, pat: &mut Pat) -> Vec<Test> {
        let mut tests = Vec::new();
        each_pattern(pat, &mut |pat| {
            let Some((index, pattern)) = self.literal(pat) else { return };
            *pat = Pat::Verbatim(match pattern {
                Pattern::Failed(placeholder) => placeholder.clone(),
                Pattern::Literal(notation, body) => {
                    let hygiene = self.hygiene.at(site::span_of(body));
                    let request = |mode| notation.request(&hygiene, pattern.sort(), mode, body);
                    if pattern.sort() == Sort::Pat {
                        request(Mode::Plain)
                    } else {
                        let mut subject = hygiene.own(&format!("subject_{index}"));
                        subject.set_span(hygiene.old_edition());
                        tests.push(Test(
                            request(Mode::Plain),
                            request(Mode::Value(subject.clone())),
                        ));
                        quote_spanned!(subject.span()=> (ref #subject))
                    }
                }
            });
        });
        tests
    }

    fn literal(&self, pat: &Pat) -> Option<(usize, &Pattern<'_>)> {
        let Pat::Macro(node) = pat else { return None };
        let index = site::placeholder(&node.mac)?;
        Some((index, self.patterns.get(index)?))
    }

    fn literals(&self, pat: &Pat) -> impl Iterator<Item = &Pattern<'_>> {
        let mut found = Vec::new();
        each_pattern(&mut pat.clone(), &mut |pat| {
            found.extend(self.literal(pat).map(|(_, pattern)| pattern))
        });
        found.into_iter()
    }

    /// The patterns that `pat` is the union of, none of which has a view under a `|`.
    fn alternatives(&self, pat: Pat) -> syn::Result<Vec<Pat>> {
        let (mut done, mut pending) = (Vec::new(), vec![pat]);
        while let Some(pat) = pending.pop() {
            let cases: Vec<_> = (0..)
                .map_while(|case| self.choose(&pat, case))
                .take(MAX_ALTERNATIVES + 1)
                .collect();
            if done.len() + pending.len() + cases.len() > MAX_ALTERNATIVES {
                let message = format!(
                    "this pattern has more than {MAX_ALTERNATIVES} alternatives with views\nhelp: split it into several arms"
                );
                return Err(syn::Error::new(self.first_view(&pat), message));
            }
            if cases.is_empty() {
                done.push(pat);
            }
            pending.extend(cases.into_iter().rev());
        }
        Ok(done)
    }

    /// `pat` with its first or-pattern that has a view reduced to one case.
    fn choose(&self, pat: &Pat, case: usize) -> Option<Pat> {
        let (mut pat, mut chosen) = (pat.clone(), None);
        each_pattern(&mut pat, &mut |pat| {
            let (span, inner) = match pat {
                Pat::Paren(node) => (node.paren_token.span.join(), &*node.pat),
                _ => (self.hygiene.span, &*pat),
            };
            if let (Pat::Or(node), None) = (inner, chosen)
                && self.has_view(inner)
            {
                chosen = Some(case < node.cases.len());
                // Parentheses of ours, since the client's may be needless now.
                let paren_token = syn::token::Paren(self.hygiene.at(span).span);
                let case = Box::new(node.cases[case.min(node.cases.len() - 1)].clone());
                *pat = Pat::Paren(syn::PatParen { attrs: Vec::new(), paren_token, pat: case });
            }
        });
        chosen?.then_some(pat)
    }

    fn refuse_alternatives(&self, pat: &Pat, place: &str) -> syn::Result<()> {
        match self.choose(pat, 0) {
            Some(_) => Err(syn::Error::new(
                self.first_view(pat),
                format!("a view cannot be a case of `|` in {place}\nhelp: write a `match`"),
            )),
            None => Ok(()),
        }
    }

    fn first_view(&self, pat: &Pat) -> Span {
        match self.literals(pat).find(|pattern| pattern.sort() == Sort::View) {
            Some(Pattern::Literal(_, body)) => site::span_of(body),
            _ => self.hygiene.span,
        }
    }

    /// A condition that holds, and compiles only if all the alternatives bind the same names, each
    /// once. In an arm of its own, one that lacks a name would find an outer variable instead, and a
    /// view would shadow what the rest of its pattern binds.
    fn names_check(&self, alternatives: &[Pat]) -> Option<TokenStream> {
        let span = self.hygiene.old_edition();
        if !alternatives.iter().any(|pat| self.has_view(pat)) {
            return None;
        }
        let bound: Vec<_> = alternatives.iter().map(|pat| self.binders(pat, span)).collect();
        let length = bound.iter().map(Vec::len).max()?;
        // Cases that differ in one place only would draw clippy's `unnested_or_patterns`.
        let cases = (0_usize..)
            .zip(&bound)
            .map(|(index, binders)| quote_spanned!(span=> (#index, #index, [#(#binders,)* ..])));
        (bound.len() > 1 || length > 1)
            .then(|| quote_spanned!(span=> ::core::matches!((0, 0, [(); #length]), #(#cases)|*)))
    }

    /// Patterns on `()` that together bind the names of `pat`, each with `span`.
    fn binders(&self, pat: &Pat, span: Span) -> Vec<TokenStream> {
        // An or-pattern that is left has no view, so the compiler compares its cases itself.
        let mut pat = pat.clone();
        each_pattern(&mut pat, &mut |pat| {
            if let Pat::Or(node) = pat {
                node.cases = node.cases.iter().take(1).cloned().collect();
            }
        });
        let own = names(&pat).into_iter().map(|name| moved(name, span).into_token_stream());
        let literals = self.literals(&pat).filter_map(|pattern| match pattern {
            Pattern::Literal(notation, body) => {
                let mode = Mode::Names(Ident::new("names", span));
                Some(notation.request(self.hygiene, pattern.sort(), mode, body))
            }
            Pattern::Failed(_) => None,
        });
        own.chain(literals).collect()
    }

    fn has_view(&self, pat: &Pat) -> bool {
        self.literals(pat).any(|pattern| pattern.sort() == Sort::View)
    }
}

/// A pattern on `()` that binds the names of the body's pattern segments, each with `span`.
pub(crate) fn names_in(body: &Body, span: Span) -> TokenStream {
    let segments = body.segments();
    let segments = segments.iter().filter(|segment| segment.kind == segment::Kind::Pat);
    let patterns = segments.filter_map(|segment| {
        Pat::parse_multi_with_leading_vert.parse2(body.rust(&segment.range).ok()?).ok()
    });
    let patterns: Vec<_> = patterns.collect();
    let names =
        names(&syn::parse_quote!([#(#patterns),*])).into_iter().map(|name| moved(name, span));
    quote_spanned!(span=> (#(#names @)* _))
}

fn moved(mut name: Ident, span: Span) -> Ident {
    name.set_span(span.located_at(name.span()));
    name
}

/// The variables that a pattern binds. A name with a capital is taken for a constant.
fn names(pat: &Pat) -> Vec<Ident> {
    let mut names = Vec::new();
    each_pattern(&mut pat.clone(), &mut |pat| match pat {
        Pat::Ident(node)
            if !node.ident.to_string().starts_with(char::is_uppercase)
                && !names.contains(&node.ident) =>
        {
            names.push(node.ident.clone());
        }
        _ => {}
    });
    names
}
