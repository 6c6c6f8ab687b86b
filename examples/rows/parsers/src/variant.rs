//! Variants: their values and types.
//!
//! A case holds one value: `()` for `Dot`, a tuple for `Pair(a, b)`, a record for `Rect { w, h }`.

use proc_macro2::{Delimiter, TokenStream};
use quote::quote;
use tsm_core::{Body, Error, Splice};

use crate::input::Input;
use crate::record;

pub fn expression(body: &Body) -> Result<TokenStream, Error> {
    Input::whole(body, |input| {
        let label = input.label()?;
        let part = |input: &mut Input| Ok(body.expr(input.expr()?, quote!(_)));
        let value = payload(input, part, |input| record::read_expression(body, input))?;
        Ok(quote!(Accepts::inject(#label, #value)))
    })
}

pub fn ty(body: &Body) -> Result<TokenStream, Error> {
    let part = |input: &mut Input| Ok(body.ty(input.ty()?));
    let case =
        |input: &mut Input, _: &_| payload(input, part, |input| record::read_type(body, input));
    let row = Input::whole(body, |input| input.row(case))?;
    let cases = record::row_type("Cases", &row);
    Ok(quote!(Variant<#cases>))
}

fn payload(
    input: &mut Input,
    part: impl Fn(&mut Input) -> Result<Splice, Error>,
    record: impl FnOnce(&mut Input) -> Result<TokenStream, Error>,
) -> Result<TokenStream, Error> {
    if let Some(fields) = input.group(Delimiter::Brace) {
        return Input::inside(fields).all(record);
    }
    let mut parts = Vec::new();
    if let Some(group) = input.group(Delimiter::Parenthesis) {
        parts = Input::inside(group).list(part)?;
    }
    Ok(match parts.as_slice() {
        [only] => quote!(#only),
        _ => quote!((#(#parts),*)),
    })
}
