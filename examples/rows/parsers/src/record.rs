//! Labels and records: their values, patterns and types.

use proc_macro2::{Delimiter, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use tsm_core::{Body, Error};

use crate::input::{Input, Label, Row};

pub fn label(body: &Body) -> Result<TokenStream, Error> {
    Input::whole(body, |input| Ok(input.label()?.to_token_stream()))
}

pub fn expression(body: &Body) -> Result<TokenStream, Error> {
    Input::whole(body, |input| read_expression(body, input))
}

pub fn pattern(body: &Body) -> Result<TokenStream, Error> {
    Input::whole(body, |input| read_pattern(body, input))
}

pub fn ty(body: &Body) -> Result<TokenStream, Error> {
    Input::whole(body, |input| read_type(body, input))
}

pub fn having(body: &Body) -> Result<TokenStream, Error> {
    let row = Input::whole(body, |input| input.row(|input, _| field_type(body, input)))?;
    let bounds = row.0.iter().map(|(label, ty)| quote!(Has<#label, #ty>));
    Ok(quote!(impl Sized #(+ #bounds)*))
}

pub fn update(body: &Body) -> Result<TokenStream, Error> {
    Input::whole(body, |input| {
        let mut record = body.expr(input.expr()?, quote!(_)).into_token_stream();
        // `-x, +x: value` changes the type of a field, so removals are counted apart.
        let (mut given, mut removed) = (Row(Vec::new()), Row(Vec::new()));
        while input.eat(",") && !input.tokens.is_empty() {
            if input.eat("-") {
                let label = input.label()?;
                record = quote!(support::remove(#record, #label));
                removed.push(label, ())?;
            } else {
                let function =
                    if input.eat("+") { quote!(support::insert) } else { quote!(support::set) };
                let label = input.label()?;
                let value = body.expr(input.value(&label)?, quote!(_));
                record = quote!(#function(#record, #label, #value));
                given.push(label, ())?;
            }
        }
        Ok(record)
    })
}

pub fn read_expression(body: &Body, input: &mut Input) -> Result<TokenStream, Error> {
    let row = input.row(|input, label| Ok(body.expr(input.value(label)?, quote!(_))))?;
    refuse_rest(input, "to start from another record, write `update!(record, x: 1, +y: 2)`")?;
    let (labels, fields) = (labels(&row), fields(&row));
    let marker = quote!(::core::marker::PhantomData);
    Ok(quote!(support::literal(#marker, #marker::<#labels>, #fields)))
}

fn read_pattern(body: &Body, input: &mut Input) -> Result<TokenStream, Error> {
    let row = input.row(|input, label| {
        if !input.eat(":") {
            return Ok(body.pat(label.range.clone(), quote!(_)).into_token_stream());
        }
        if let Some(nested) = input.group(Delimiter::Brace) {
            return Input::inside(nested).all(|input| read_pattern(body, input));
        }
        let (_, range) = input.rust("a pattern", syn::Pat::parse_multi)?;
        Ok(body.pat(range, quote!(_)).into_token_stream())
    })?;
    refuse_rest(input, "ignore a field with `label: _`, or match with `cases!`, which has `..`")?;
    let (labels, fields) = (labels(&row), fields(&row));
    Ok(quote!(Record(support::Marker::<#labels, _> { .. }, #fields)))
}

pub fn read_type(body: &Body, input: &mut Input) -> Result<TokenStream, Error> {
    let row = input.row(|input, _| field_type(body, input))?;
    refuse_rest(input, "for any record with these fields, use the notation `having`")?;
    let fields = row_type("Fields", &row);
    Ok(quote!(Record<#fields>))
}

fn field_type(body: &Body, input: &mut Input) -> Result<TokenStream, Error> {
    input.expect(":")?;
    match input.group(Delimiter::Brace) {
        Some(nested) => Input::inside(nested).all(|input| read_type(body, input)),
        None => Ok(body.ty(input.ty()?).into_token_stream()),
    }
}

/// The struct or enum of the right size, over the sorted entries.
pub fn row_type(family: &str, row: &Row<TokenStream>) -> TokenStream {
    let name = format_ident!("{family}{}", row.0.len());
    let entries = row.sorted().into_iter().map(|(label, ty)| quote!(support::Field<#label, #ty>));
    quote!(support::#name<#(#entries),*>)
}

/// The type of the fields, as far as their labels tell.
fn labels<T>(row: &Row<T>) -> TokenStream {
    row_type("Fields", &Row(row.0.iter().map(|(label, _)| (label.clone(), quote!(_))).collect()))
}

/// An expression or a pattern. Numbered fields let the values run in the order of writing.
fn fields(row: &Row<impl ToTokens>) -> TokenStream {
    let name = format_ident!("Fields{}", row.0.len());
    let field = |(label, value): &(Label, _)| {
        let index = Literal::usize_unsuffixed(row.position(label));
        quote!(#index: support::Field(#label, #value))
    };
    let fields = row.0.iter().map(field);
    quote!(support::#name { #(#fields),* })
}

fn refuse_rest(input: &mut Input, help: &str) -> Result<(), Error> {
    if input.peek("..") {
        return Err(
            Error::new(input.advance(2), "a record lists all its fields, without `..`").help(help)
        );
    }
    Ok(())
}
