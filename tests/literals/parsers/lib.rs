//! The parsers of the notations in `../notations.rs`.
#![expect(missing_docs)]

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error};

tsm_core::export!(cons = cons_expression);
tsm_core::export!(cons_pattern = parse_cons_pattern);
tsm_core::export!(cons_view = parse_cons_view);
tsm_core::export!(even = parse_even);
tsm_core::export!(shout = parse_shout);
tsm_core::export!(verbatim = parse_verbatim);

/// The head and the tail of `head :: tail`, or nothing for an empty body.
fn head_and_tail(body: &Body) -> Result<Option<[Range<usize>; 2]>, Error> {
    let (end, colons) = (body.text().len(), body.splice_end(0, &[" :: "])?);
    match end {
        0 => Ok(None),
        _ if colons == end => Err(Error::new(0..end, "expected `head :: tail`")),
        _ => Ok(Some([0..colons, colons + 4..end])),
    }
}

fn cons_expression(body: &Body) -> Result<TokenStream, Error> {
    let Some([head, tail]) = head_and_tail(body)? else { return Ok(quote!(List::Nil)) };
    let (head, tail) = (body.expr(head, quote!(T)), body.expr(tail, quote!(List<T>)));
    Ok(quote!(List::Cons(#head, Box::new(#tail))))
}

fn parse_cons_pattern(body: &Body) -> Result<TokenStream, Error> {
    let Some([head, tail]) = head_and_tail(body)? else { return Ok(quote!(List::Nil)) };
    let (head, tail) = (body.pat(head, quote!(T)), body.pat(tail, quote!(Box<List<T>>)));
    Ok(quote!(List::Cons(#head, #tail)))
}

/// `first :: second`, the first two elements, of which the second is behind a `Box`.
fn parse_cons_view(body: &Body) -> Result<TokenStream, Error> {
    let [first, second] =
        head_and_tail(body)?.ok_or_else(|| Error::new(0..0, "expected two patterns"))?;
    let (first, second) = (body.pat(first, quote!(&T)), body.pat(second, quote!(&T)));
    Ok(quote! {
        list if let Some((#first, #second)) = match list {
            List::Cons(a, rest) if let List::Cons(b, _) = &**rest => Some((a, b)),
            _ => None,
        }
    })
}

/// A pattern for the half of an even number.
fn parse_even(body: &Body) -> Result<TokenStream, Error> {
    let half = body.pat(0..body.text().len(), quote!(u32));
    Ok(quote!(number if let (0, #half) = (*number % 2, *number / 2)))
}

/// Any text without a `?`, in capitals.
fn parse_shout(body: &Body) -> Result<TokenStream, Error> {
    if let Some(at) = body.text().find('?') {
        return Err(Error::new(at..at + 1, "a shout is no question"));
    }
    let text = body.text().to_uppercase();
    Ok(quote!(Shout(#text)))
}

/// The body is the proto-expansion, so that a test can play the provider. In it `$(rust)` is an
/// expression segment, and `$[pattern: Type]` a pattern segment.
fn parse_verbatim(body: &Body) -> Result<TokenStream, Error> {
    let (text, mut at, mut source) = (body.text(), 0, String::new());
    while let Some(dollar) = text[at..].find('$').map(|offset| at + offset) {
        let (start, end) = (dollar + 2, body.splice_end(dollar + 2, &[])?);
        let splice = if text[dollar..].starts_with("$(") {
            body.expr(start..end, quote!(_))
        } else {
            let colon = body.splice_end(start, &[":"])?;
            body.pat(start..colon, text[colon + 1..end].parse::<TokenStream>().unwrap())
        };
        source += &format!("{} {} ", &text[at..dollar], quote!(#splice));
        at = end + 1;
    }
    Ok((source + &text[at..]).parse().unwrap())
}
