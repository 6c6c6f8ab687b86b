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
use crate::signature::{Description, Parameter, Signature, Sort, Use};
use crate::wire::{self, Reader};
use crate::{application, depth, grammar};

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
    let mut description = describe(&mut resolver, definition, located)?;
    let error = add_grammar(&mut resolver, definition, &mut description).err();
    let mut items = emit::notation(definition, resolver, &description);
    items.extend(error.map(syn::Error::into_compile_error));
    Ok(items)
}

fn describe(
    resolver: &mut Resolver<'_>,
    definition: &Definition,
    located: Vec<TokenStream>,
) -> syn::Result<Description> {
    let mut description = Description {
        parsers: std::array::from_fn(|_| resolver.hygiene.support("refuse").into_token_stream()),
        signature: Signature {
            name: definition.name.clone(),
            parameters: resolver.parameters()?,
            uses: Vec::new(),
            types: Default::default(),
            grammar: TokenStream::new(),
        },
    };
    if let Form::Notation { uses, parsers, .. } = &definition.form {
        for (name, path) in uses {
            description.signature.uses.push(Use { name: name.clone(), path: resolver.used(path)? });
        }
        for (parser, path) in parsers.iter().zip(located) {
            description.parsers[parser.sort as usize] = path;
            description.signature.types[parser.sort as usize] = resolver.ty(&parser.ty)?;
        }
    }
    Ok(description)
}

/// A grammar parses expressions and patterns, as far as its actions are such and no parser is given.
/// One with an error is left empty, so that its literals do not report it again.
fn add_grammar(
    resolver: &mut Resolver<'_>,
    definition: &Definition,
    Description { parsers, signature }: &mut Description,
) -> syn::Result<()> {
    let Form::Notation { grammar: Some(grammar), .. } = &definition.form else { return Ok(()) };
    let mut open = vec![Sort::Expr, Sort::Pat];
    open.retain(|&sort| signature.declared(sort).is_none());
    let ty = resolver.ty(&grammar.ty)?;
    for &sort in &open {
        parsers[sort as usize] = resolver.hygiene.support("grammar").into_token_stream();
        signature.types[sort as usize] = ty.clone();
    }
    let checked = Signature { grammar: grammar.rules.clone(), ..signature.clone() };
    let valid = grammar::check(&resolver.hygiene.root, &checked, &open)?;
    *signature = checked;
    for sort in open.into_iter().filter(|sort| !valid.contains(sort)) {
        signature.types[sort as usize] = TokenStream::new();
    }
    Ok(())
}

/// The signature of the notation `name`, if it is among `definitions`.
#[cfg(feature = "kit")]
pub(crate) fn signature(
    root: &Ident,
    definitions: TokenStream,
    name: &str,
) -> Option<syn::Result<Signature>> {
    let is_named = |tokens: &TokenStream| {
        let words: Vec<_> = tokens.clone().into_iter().map(|token| token.to_string()).collect();
        words.windows(2).any(|pair| pair == ["syntax", name])
    };
    let read = |tokens: TokenStream| {
        if !depth::is_shallow(&tokens) {
            return Err(syn::Error::new(Span::call_site(), "this nests too deeply"));
        }
        let definition: Definition = syn::parse2(tokens)?;
        let mut resolver = Resolver::new(Hygiene::new(root, Span::call_site(), 0), &definition);
        let unlocated = vec![TokenStream::new(); Sort::ALL.len()];
        let mut description = describe(&mut resolver, &definition, unlocated)?;
        add_grammar(&mut resolver, &definition, &mut description).map(|()| description.signature)
    };
    parse::split(definitions).into_iter().find(is_named).map(read)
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
