//! Parsers for the hygiene tests. With `template`, a test plays whatever provider it needs.

mod template;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use tsm_core::{Body, Error, Splice, Token};

tsm_core::export!(
    /// Expands to its own body, in which `$(rust)` is a splice.
    template = template::parse
);
tsm_core::export!(
    /// Text with `{expr}` splices, in which `#` is an error.
    text = parse_text
);
tsm_core::export!(
    /// Takes the ranges that the body lists after a `|` as its segments, sound or not.
    ranges = parse_ranges
);
tsm_core::export!(
    /// The body as a name, with the span of the call.
    call_site = parse_name
);
tsm_core::export!(
    /// Panics.
    panics = give_up
);

/// Builds a body too long to type: `long!(n, "a", "(" * 2)` is `n!("a((")`. With `lex` before the
/// pieces, the body is tokens.
#[proc_macro]
pub fn long(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let mut tokens = TokenStream::from(input).into_iter();
    let (notation, mut pieces, mut lex) = (tokens.next(), Vec::<String>::new(), false);
    for token in tokens.map(|token| token.to_string()) {
        lex |= token == "lex";
        if let Some(piece) = token.strip_prefix('"') {
            pieces.push(piece[..piece.len() - 1].to_owned());
        } else if let (Ok(times), Some(last)) = (token.replace('_', "").parse(), pieces.last_mut())
        {
            *last = last.repeat(times);
        }
    }
    let text = pieces.concat();
    let body = if lex { text.parse().expect("tokens") } else { quote!(#text) };
    quote!(#notation!(#body)).into()
}

fn parse_text(body: &Body) -> Result<TokenStream, Error> {
    let (text, mut parts, mut at) = (body.text(), Vec::new(), 0);
    while let Some(open) = text[at..].find(['{', '#']).map(|offset| at + offset) {
        if text[open..].starts_with('#') {
            return Err(Error::new(open..open + 1, "`#` is reserved").help("splice it: `{'#'}`"));
        }
        let close = body.splice_end(open + 1, &["}"])?;
        if !text[close..].starts_with('}') {
            return Err(
                Error::new(close..close, "expected `}`").also(open..open + 1, "opened here")
            );
        }
        if close == open + 1 {
            return Err(Error::new(open..close + 1, "this splice is empty"));
        }
        let before = &text[at..open];
        let value = body.expr(open + 1..close, quote!(&impl ::core::fmt::Display)).borrowed();
        parts.push(quote!(push(&mut out, #before, #value);));
        at = close + 1;
    }
    let rest = &text[at..];
    Ok(quote!({ let mut out = String::new(); #(#parts)* String::push_str(&mut out, #rest); out }))
}

fn parse_ranges(body: &Body) -> Result<TokenStream, Error> {
    let (_, ranges) = body.text().split_once('|').expect("a list of ranges");
    let splices = ranges.split_whitespace().map(|range| {
        let (start, end) = range.split_once("..").expect("a range");
        body.expr(start.parse().expect("a start")..end.parse().expect("an end"), quote!(_))
    });
    Ok(quote!((#(#splices),*)))
}

fn parse_name(body: &Body) -> Result<TokenStream, Error> {
    let name = Ident::new(body.text(), Span::call_site());
    Ok(quote!(#name))
}

fn give_up(body: &Body) -> Result<TokenStream, Error> {
    panic!("cannot read `{}`", body.text())
}
