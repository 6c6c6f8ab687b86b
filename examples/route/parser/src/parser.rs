//! The parser of `route`.

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error};

/// Parses `a/{b}/../c`, and resolves each `..` while compiling.
pub fn parse(body: &Body) -> Result<TokenStream, Error> {
    let (text, mut at) = (body.text(), 0);
    let mut parts: Vec<(bool, TokenStream)> = Vec::new();
    while at < text.len() {
        let mut end = text[at..].find('/').map_or(text.len(), |slash| at + slash);
        if text[at..].starts_with('{') {
            end = body.splice_end(at + 1, &["}"])?;
            if end == at + 1 || !text[end..].starts_with('}') {
                return Err(Error::new(at..end, "expected `{expression}`"));
            }
            let part = body.expr(at + 1..end, quote!(&str)).borrowed();
            parts.push((false, quote!(#part)));
            end += 1;
        } else if &text[at..end] != ".." {
            let part = &text[at..end];
            parts.push((true, quote!(#part)));
        } else if parts.pop_if(|(is_fixed, _)| *is_fixed).is_none() {
            return Err(Error::new(at..end, "`..` follows no fixed part").help("remove it"));
        }
        if end < text.len() && !text[end..].starts_with('/') {
            return Err(Error::new(end..end, "expected `/`"));
        }
        at = end + 1;
    }
    let parts = parts.iter().map(|(_, part)| part);
    Ok(quote!(Route::new(&[#(#parts),*])))
}
