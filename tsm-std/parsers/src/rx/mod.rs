//! The parsers of `rx`: body → mask the splices → check with regex-syntax → choose a matcher.

mod check;
mod emit;
mod fixed;
mod lookahead;
mod mask;
mod rigid;
mod shape;
mod strategy;
mod view;

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use regex_syntax::hir::{Hir, HirKind};
use tsm_core::{Body, Error};

use self::check::Regex;
use self::strategy::Strategy;
pub(crate) use self::view::parse_view;

/// `rx` as an expression.
pub(crate) fn parse(body: &Body) -> Result<TokenStream, Error> {
    let regex = expression(body)?;
    if regex.masked.splices.is_empty() {
        return Ok(literal(&regex));
    }
    Ok(spliced(body, &regex, quote!(build), ["", ""]))
}

/// `try_rx`.
pub(crate) fn parse_try(body: &Body) -> Result<TokenStream, Error> {
    let regex = expression(body)?;
    if regex.masked.splices.is_empty() {
        let literal = literal(&regex);
        return Ok(quote!(Ok(#literal)));
    }
    Ok(spliced(body, &regex, quote!(try_build), ["", ""]))
}

fn expression(body: &Body) -> Result<Regex, Error> {
    let regex = check::check(body)?;
    match regex.masked.names.first() {
        None => Ok(regex),
        Some(name) => {
            let written = name.name.start..name.ty.as_ref().unwrap_or(&name.name).end;
            let message = format!("`{}` is no group name", &body.text()[written.clone()]);
            Err(Error::new(written, message).help(
                "only a pattern under `#[tsm::literals]` binds variables and gives them types; \
                 here, write `(?<name>…)`",
            ))
        }
    }
}

fn literal(regex: &Regex) -> TokenStream {
    let mut groups = Vec::new();
    collect_groups(&regex.hir, &mut groups);
    let slots = 2 + 2 * groups.iter().map(|group| group.1).max().unwrap_or(0);
    groups.sort_unstable();
    let names = groups.iter().filter_map(|&(name, index)| name.map(|name| quote!((#name, #index))));
    let pattern = &regex.masked.text;
    let Strategy { ty, data } = strategy::choose(&regex.hir);
    quote!({
        static LITERAL: rt::Literal = rt::Literal::new(#pattern, &[#(#names),*], #data);
        rt::literal::<#ty, #slots>(&LITERAL)
    })
}

fn collect_groups<'a>(hir: &'a Hir, groups: &mut Vec<(Option<&'a str>, usize)>) {
    if let HirKind::Capture(capture) = hir.kind() {
        groups.push((capture.name.as_deref(), capture.index as usize));
    }
    for sub in hir.kind().subs() {
        collect_groups(sub, groups);
    }
}

/// Calls `method` of a template for the regex, with `open` and `close` around its pattern.
fn spliced(
    body: &Body,
    regex: &Regex,
    method: TokenStream,
    [open, close]: [&str; 2],
) -> TokenStream {
    let text = &regex.masked.text;
    let mut pieces = Vec::new();
    let mut parts = Vec::new();
    let mut copied = 0;
    for &Range { start, end } in &regex.masked.splices {
        pieces.push(text[copied..start].to_owned());
        let splice = body.expr(start + 1..end - 1, quote!(&(impl Splice<_> + ?Sized)));
        parts.push(splice.borrowed());
        copied = end;
    }
    pieces.push([&text[copied..], close].concat());
    pieces[0].insert_str(0, open);
    quote!({
        static TEMPLATE: rt::Template = rt::Template::new(&[#(#pieces),*]);
        rt::Template::#method(&TEMPLATE, &[#(Splice::part(#parts)),*])
    })
}

/// Joins the items two by two, so that the result nests only as deep as their logarithm.
fn balanced(
    items: &[TokenStream],
    join: fn(TokenStream, TokenStream) -> TokenStream,
) -> TokenStream {
    match items {
        [] => quote!(()),
        [item] => item.clone(),
        _ => {
            let (left, right) = items.split_at(items.len() / 2);
            join(balanced(left, join), balanced(right, join))
        }
    }
}

/// The items as a tree of pairs, which may be a type or a pattern.
fn pairs(items: &[TokenStream]) -> TokenStream {
    balanced(items, |left, right| quote!((#left, #right)))
}
