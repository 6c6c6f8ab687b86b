//! Keeps the precedence of the `macro_rules!` fragments in an item.
//!
//! The compiler hands over `$e` in invisible brackets, and ignores them once a procedural macro has
//! handed them back. With `1 + 1` for `$e`, the `$e * 2` in an annotated item would be 3.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Expr, Pat};

use crate::{hygiene, wire};

/// The tokens, with parentheses around each fragment that its neighbours could take apart, or `None`
/// if there is no such fragment. A group that is rebuilt loses the spacing that `stringify!` shows.
pub(super) fn parenthesise(tokens: TokenStream) -> Option<TokenStream> {
    let (mut tokens, mut has_changed) = (Vec::from_iter(tokens), false);
    for index in 0..tokens.len() {
        let TokenTree::Group(group) = &tokens[index] else { continue };
        let changed = parenthesise(group.stream());
        tokens[index] = if group.delimiter() == Delimiter::None
            && comes_apart(tokens[..index].last(), &group.stream(), &tokens[index + 1..])
        {
            // No lint blames the client for parentheses with this span.
            let span = Span::mixed_site().located_at(group.span());
            hygiene::group(Delimiter::Parenthesis, changed.unwrap_or_else(|| group.stream()), span)
        } else if let Some(contents) = changed {
            hygiene::group(group.delimiter(), contents, group.span())
        } else {
            continue;
        };
        has_changed = true;
    }
    has_changed.then(|| tokens.into_iter().collect())
}

/// A fragment does not say what it is. One that stands alone may be `doc = "…"` in an attribute, or
/// the argument of `stringify!`, and a `-1` may be the end of a range pattern: those stay as they are.
fn comes_apart(before: Option<&TokenTree>, fragment: &TokenStream, after: &[TokenTree]) -> bool {
    let is_boundary = |token: Option<&TokenTree>| token.is_none_or(|token| is_one_of(token, ",;"));
    if is_boundary(before) && is_boundary(after.first()) {
        return false;
    }
    let has_postfix = match after {
        [TokenTree::Group(group), ..] => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        [first, second, ..] if is_one_of(first, ".") => !is_one_of(second, "."),
        _ => after.first().is_some_and(|token| is_one_of(token, "?")),
    };
    let fragment: TokenStream = wire::unwrap(fragment.clone()).into_iter().collect();
    match syn::parse2(fragment.clone()) {
        Ok(
            Expr::Assign(_)
            | Expr::Binary(_)
            | Expr::Break(_)
            | Expr::Cast(_)
            | Expr::Closure(_)
            | Expr::Range(_)
            | Expr::Return(_)
            | Expr::Struct(_),
        ) if fragment.to_string() != ".." => true,
        Ok(Expr::Field(_) | Expr::RawAddr(_) | Expr::Reference(_) | Expr::Unary(_)) => has_postfix,
        Ok(_) => false,
        Err(_) => matches!(Pat::parse_multi.parse2(fragment), Ok(Pat::Or(_))),
    }
}

fn is_one_of(token: &TokenTree, marks: &str) -> bool {
    matches!(token, TokenTree::Punct(punct) if marks.contains(punct.as_char()))
}
