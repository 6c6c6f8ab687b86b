//! The parsers of `url` and `try_url`.
//!
//! Each splice is replaced by a mark, and the url crate parses and normalises the result. Where a
//! mark ends up is the component of its splice, and the text between the marks is the expansion's.

mod template;

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error};
use url::{Position, Url};

use self::template::Template;

pub(crate) fn infallible(body: &Body) -> Result<TokenStream, Error> {
    expression(body, quote!(finish))
}

pub(crate) fn fallible(body: &Body) -> Result<TokenStream, Error> {
    expression(body, quote!(try_finish))
}

fn expression(body: &Body, finish: TokenStream) -> Result<TokenStream, Error> {
    let template = Template::new(body)?;
    let url = template.parse()?;
    let (text, path) =
        (url.as_str(), offset(&url, Position::BeforePath)..offset(&url, Position::AfterPath));
    let (mut code, mut written) = (Vec::new(), 0);
    let mut splices = template.locate(&url)?.into_iter().peekable();
    while let Some((splice, mark)) = splices.next() {
        let in_path = path.contains(&mark.start);
        let (method, ty) = if splice.is_port {
            (quote!(port), quote!(&u16))
        } else if in_path && url.cannot_be_a_base() {
            (quote!(opaque), quote!(&impl ::core::fmt::Display))
        } else {
            (quote!(value), quote!(&impl ::core::fmt::Display))
        };
        let (before, value) =
            (&text[written..mark.start], body.expr(splice.rust.clone(), ty).borrowed());
        code.push(quote!(Builder::text(&mut url, #before); Builder::#method(&mut url, #value);));
        written = mark.end;

        if in_path && !url.cannot_be_a_base() {
            let end = text[written..path.end].find('/').map_or(path.end, |slash| written + slash);
            if splices.peek().is_none_or(|(_, next)| next.start > end) {
                let after = &text[written..end];
                code.push(quote!(Builder::text(&mut url, #after); Builder::end_segment(&mut url);));
                written = end;
            }
        }
    }
    let after = &text[written..];
    Ok(quote!({
        let mut url = Builder::new();
        #(#code)*
        Builder::text(&mut url, #after);
        Builder::#finish(url)
    }))
}

fn offset(url: &Url, position: Position) -> usize {
    url[..position].len()
}
