//! The parser of `queue::queue`.

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error};

tsm_core::export!(
    /// Parses `> a, b` and `start > a, b`.
    queue = parse
);

fn parse(body: &Body) -> Result<TokenStream, Error> {
    let text = body.text();
    let arrow = body.splice_end(0, &[">"])?;
    if !text[arrow..].starts_with('>') {
        return Err(Error::new(0..arrow, "expected `>` before the items").help("write `> a, b`"));
    }
    let start = if text[..arrow].trim().is_empty() {
        quote!(Q::empty())
    } else {
        let queue = body.expr(0..arrow, quote!(Q));
        quote!(#queue)
    };
    let (mut items, mut at) = (Vec::new(), arrow + 1);
    while text.get(at..).is_some_and(|rest| !rest.trim().is_empty()) {
        let end = body.splice_end(at, &[","])?;
        if end < text.len() && !text[end..].starts_with(',') {
            return Err(Error::new(end..end + 1, "this bracket closes nothing"));
        }
        items.push(body.expr(at..end, quote!(T)));
        at = end + 1;
    }
    Ok(quote!(Queue::insert_all(#start, [#(#items),*])))
}
