//! The parsers of `list`, `map` and `slice`: items between commas, some of which start with `..`.

use std::collections::HashMap;
use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream};
use quote::{format_ident, quote};
use syn::Lit;
use tsm_core::{Body, Error};

pub(crate) fn list(body: &Body) -> Result<TokenStream, Error> {
    let items = values(body)?;
    let runs = items.chunk_by(|a, b| !a.is_spread && !b.is_spread).map(|run| match run {
        [Item { is_spread: true, range }] => {
            let spread = body.expr(range.clone(), quote!(impl IntoIterator<Item = T>));
            quote!(#spread)
        }
        _ => {
            let elements = run.iter().map(|item| body.expr(item.range.clone(), quote!(T)));
            quote!([#(#elements),*])
        }
    });
    let elements = chain(&runs.collect::<Vec<_>>());
    Ok(quote!(C::from_iter(#elements)))
}

pub(crate) fn map(body: &Body) -> Result<TokenStream, Error> {
    let (mut splices, mut names) = (Vec::new(), Vec::new());
    let (mut parts, mut entries, mut keys) = (Vec::new(), Vec::new(), HashMap::new());
    for (index, Item { is_spread, range }) in values(body)?.into_iter().enumerate() {
        let name = format_ident!("item{index}");
        if is_spread {
            let base = body.expr(range, quote!(impl IntoIterator<Item = (K, V)>));
            splices.push(quote!(#base));
            parts.push(quote!(#name));
        } else {
            let (key, value) = entry(body, range)?;
            if let Some(first) =
                literal(&body.text()[key.clone()]).and_then(|value| keys.insert(value, key.clone()))
            {
                return Err(Error::new(
                    key.clone(),
                    format!("the key `{}` is repeated", &body.text()[key]),
                )
                .also(first, "first written here")
                .help("remove one of the two entries"));
            }
            let (key, value) = (body.expr(key, quote!(K)), body.expr(value, quote!(V)));
            splices.push(quote!((#key, #value)));
            entries.push(name.clone());
        }
        names.push(name);
    }
    // All run in source order, but the bases go in first so that the entries replace theirs.
    parts.push(quote!([#(#entries),*]));
    let pairs = chain(&parts);
    Ok(quote!(match (#(#splices,)*) { (#(#names,)*) => M::from_iter(#pairs) }))
}

pub(crate) fn slice(body: &Body) -> Result<TokenStream, Error> {
    let items = items(body)?;
    let mut rests =
        items.iter().filter(|item| item.is_spread).map(|item| item.range.start - 2..item.range.end);
    if let (Some(first), Some(second)) = (rests.next(), rests.next()) {
        return Err(Error::new(second, "a slice pattern has only one `..`")
            .also(first, "the first is here"));
    }
    for Item { range, .. } in &items {
        if let Some((name, dots)) = body.text()[range.clone()].rsplit_once('@')
            && dots.trim() == ".."
        {
            return Err(Error::new(range.clone(), "the name of the rest comes after its `..`")
                .help(format!("write `..{}`", name.trim())));
        }
    }
    let parts = items.into_iter().map(|Item { is_spread, range }| {
        if is_spread && range.is_empty() {
            return quote!(..);
        }
        let part = body.pat(range, quote!(_));
        if is_spread { quote!(#part @ ..) } else { quote!(#part) }
    });
    Ok(quote!([#(#parts),*]))
}

struct Item {
    is_spread: bool,
    /// Without the `..`, which comes right before it.
    range: Range<usize>,
}

fn items(body: &Body) -> Result<Vec<Item>, Error> {
    let (text, tokens) = (body.text(), body.tokens()?);
    // `list!((1, 2))` looks like one tuple, but a lone group is the body itself.
    if body.delimiter() == Some(Delimiter::Parenthesis) {
        return Err(Error::new(
            0..text.len(),
            "parentheses around the whole body could be one item",
        )
        .help("write `{ a, b }` for two items, or `{ (a, b) }` for one"));
    }
    let (mut items, mut rest) = (Vec::new(), tokens.as_slice());
    while let Some(first) = rest.first() {
        let start = first.range().start;
        let comma = body.splice_end(start, &[","])?;
        let (item, after) =
            rest.split_at(rest.partition_point(|token| token.range().start < comma));
        let last = item
            .last()
            .ok_or_else(|| Error::new(first.range(), "expected an item before this comma"))?;
        let is_spread = text[start..].starts_with("..") && !text[start..].starts_with("..=");
        items.push(Item {
            is_spread,
            range: start + if is_spread { 2 } else { 0 }..last.range().end,
        });
        rest = after.get(1..).unwrap_or_default();
    }
    Ok(items)
}

/// Only a pattern may have a `..` with nothing after it.
fn values(body: &Body) -> Result<Vec<Item>, Error> {
    let items = items(body)?;
    match items.iter().find(|item| item.range.is_empty()) {
        Some(Item { range, .. }) => Err(Error::new(
            range.start - 2..range.end,
            "expected something to iterate over after `..`",
        )),
        None => Ok(items),
    }
}

/// The key and the value of `key => value`.
fn entry(body: &Body, item: Range<usize>) -> Result<(Range<usize>, Range<usize>), Error> {
    let arrow = body.splice_end(item.start, &["=>", ","])?;
    if arrow == item.start || arrow + 2 >= item.end {
        return Err(Error::new(item, "expected `key => value` or `..base`"));
    }
    let key = body.text()[item.start..arrow].trim_end();
    Ok((item.start..item.start + key.len(), arrow + 2..item.end))
}

/// The value of a key that is a literal, in one spelling for all of its own.
fn literal(key: &str) -> Option<String> {
    Some(match syn::parse_str(key).ok()? {
        Lit::Str(text) => format!("{:?}", text.value()),
        Lit::ByteStr(bytes) => format!("{:?}", bytes.value()),
        Lit::CStr(text) => format!("c{:?}", text.value()),
        Lit::Char(character) => format!("{:?}", character.value()),
        Lit::Byte(byte) => byte.value().to_string(),
        Lit::Int(number) => number.base10_digits().to_owned(),
        Lit::Float(number) => format!("{:?}", number.base10_parse::<f64>().ok()?),
        Lit::Bool(truth) => truth.value.to_string(),
        _ => return None,
    })
}

/// The iterables one after another, paired off so that many of them do not nest deeply.
fn chain(parts: &[TokenStream]) -> TokenStream {
    match parts {
        [] => quote!([]),
        [part] => part.clone(),
        _ => {
            let (left, right) = parts.split_at(parts.len() / 2);
            let (left, right) = (chain(left), chain(right));
            quote!(::core::iter::chain(#left, #right))
        }
    }
}
