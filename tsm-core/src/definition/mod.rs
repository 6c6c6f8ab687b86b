//! `tsm::syntax!`: turns a definition into a macro that carries its signature.
//!
//! A client may depend on neither the parser's crate nor the crates that a definition names, so the
//! macro holds only paths that start at some `$crate`. A parser is asked for its own, and an
//! abbreviation asks the notation that it abbreviates. Both answer by calling a macro here again.

mod emit;
mod parse;
mod resolve;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use self::parse::{Definition, Form};
use self::resolve::Resolver;
use crate::front::Notation;
use crate::hygiene::{self, Hygiene};
use crate::signature::{Description, Parameter, Signature, Use};
use crate::wire::{self, Reader};
use crate::{application, depth};

/// Starts each of the definitions in `tsm::syntax!`.
pub fn syntax(input: TokenStream) -> TokenStream {
    let mut fields = Reader::new(input);
    let Some(root) = fields.ident() else { return wire::malformed("syntax") };
    let definitions = fields.rest();
    if !depth::is_shallow(&definitions) {
        return syn::Error::new(
            Span::call_site(),
            format!("this nests too deeply\nhelp: {}", depth::HELP),
        )
        .into_compile_error();
    }
    let start = |tokens: TokenStream| match syn::parse2::<Definition>(tokens.clone()) {
        Ok(definition) => {
            let conditions = definition.attrs.iter().filter(|attr| attr.path().is_ident("cfg"));
            let define = Hygiene::new(&root, definition.name.span(), 0).support("define");
            quote!(#(#conditions)* #define! { #root [#tokens] })
        }
        Err(error) => error.into_compile_error(),
    };
    parse::split(definitions).into_iter().map(start).collect()
}

/// Continues a definition, which the paths of its first few parsers follow.
pub fn define(input: TokenStream) -> TokenStream {
    let mut fields = Reader::new(input);
    let Some((root, tokens)) = fields.ident().zip(fields.field()) else {
        return wire::malformed("define");
    };
    let located: Vec<_> = std::iter::from_fn(|| fields.field()).collect();
    let step = syn::parse2::<Definition>(tokens.clone()).and_then(|definition| {
        let hygiene = Hygiene::new(&root, definition.name.span(), 0);
        match &definition.form {
            Form::Abbreviation(target) => {
                let abbreviate = hygiene.support("abbreviate");
                Ok(application::ask(
                    &target.path,
                    hygiene.span,
                    quote!(describe [#abbreviate] [#tokens]),
                ))
            }
            Form::Notation { parsers, .. } if located.len() < parsers.len() => {
                let parser = &parsers[located.len()].path;
                Ok(quote!(#parser! { #root locate [#tokens] #([#located])* }))
            }
            Form::Notation { .. } => notation(hygiene, &definition, located),
        }
    });
    step.unwrap_or_else(syn::Error::into_compile_error)
}

/// A parser's answer to `locate`. In a `macro_rules!`, a `$crate` of this span is the parser's crate.
pub(crate) fn located(root: &Ident, parser: &str, state: TokenStream) -> TokenStream {
    let span = Span::mixed_site();
    let Ok(mut parser) = syn::parse_str::<Ident>(parser) else { return wire::malformed(parser) };
    parser.set_span(span);
    let define = Hygiene::resume(root, span, 0).support("define");
    quote_spanned!(span=> #define! { #root #state [crate::#parser] })
}

fn notation(
    hygiene: Hygiene,
    definition: &Definition,
    located: Vec<TokenStream>,
) -> syn::Result<TokenStream> {
    let mut resolver = Resolver::new(hygiene, definition);
    let mut description = Description {
        parsers: std::array::from_fn(|_| resolver.hygiene.support("refuse").into_token_stream()),
        signature: Signature {
            name: definition.name.clone(),
            parameters: resolver.parameters()?,
            uses: Vec::new(),
            types: Default::default(),
        },
    };
    if let Form::Notation { uses, parsers } = &definition.form {
        for (name, path) in uses {
            description.signature.uses.push(Use { name: name.clone(), path: resolver.used(path)? });
        }
        for (parser, path) in parsers.iter().zip(located) {
            description.parsers[parser.sort as usize] = path;
            description.signature.types[parser.sort as usize] = resolver.ty(&parser.ty)?;
        }
    }
    Ok(emit::notation(definition, resolver, &description))
}

/// Finishes an abbreviation, given the description of its target.
pub fn abbreviate(input: TokenStream) -> TokenStream {
    let mut fields = Reader::new(input);
    let (root, target) = (fields.ident(), fields.record().and_then(Description::read));
    let (Some(root), Some(target), Some(tokens)) = (root, target, fields.field()) else {
        return wire::malformed("abbreviate");
    };
    let finish = |definition: Definition| match &definition.form {
        Form::Abbreviation(notation) => abbreviation(&root, &definition, notation, target),
        Form::Notation { .. } => Ok(wire::malformed("abbreviate")),
    };
    syn::parse2(tokens).and_then(finish).unwrap_or_else(syn::Error::into_compile_error)
}

/// Its own parameters come first, under fresh names. An argument of `_`, or none, leaves a
/// parameter of the target open.
fn abbreviation(
    root: &Ident,
    definition: &Definition,
    target: &Notation,
    mut description: Description,
) -> syn::Result<TokenStream> {
    let signature = &mut description.signature;
    if let Some(message) = signature.excess(target.arguments.len()) {
        return Err(syn::Error::new(target.span(), message));
    }
    let mut resolver = Resolver::new(Hygiene::new(root, definition.name.span(), 0), definition);
    let key = signature.parameters.len() as u64;
    resolver.rename_parameters(|name| hygiene::unique(name, key, name.span()));
    let open = signature.parameters.iter_mut().filter(|parameter| parameter.value.is_empty());
    for (Parameter { value, .. }, argument) in open.zip(&target.arguments) {
        match syn::parse2(argument.clone())? {
            syn::Type::Infer(_) => {}
            argument => *value = resolver.ty(&argument)?,
        }
    }
    signature.parameters.splice(..0, resolver.parameters()?);
    signature.name = definition.name.clone();
    Ok(emit::notation(definition, resolver, &description))
}
