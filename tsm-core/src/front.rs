//! The arguments of `tsm!`, `tsm_pat!` and `tsm_type!`: the name of a notation, and a body.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::{GenericArgument, Path, PathArguments, Token};

use crate::application::{self, Request};
use crate::hygiene::Hygiene;
use crate::signature::Sort;
use crate::wire::{self, Reader};
use crate::{Body, depth, fallback};

const FORM: &str = "help: write `tsm!(notation, \"text\")` or `tsm!(notation, { tokens })`";

/// `name<Arguments>`
#[derive(Clone)]
pub(crate) struct Notation {
    pub(crate) path: Path,
    pub(crate) arguments: Vec<TokenStream>,
}

/// `name<Arguments>, body`, or only the body.
#[derive(Clone)]
pub(crate) struct Literal {
    pub(crate) notation: Option<Notation>,
    pub(crate) body: TokenTree,
}

/// Turns the arguments of a front macro into a request to the notation that they name.
pub fn front(input: TokenStream) -> TokenStream {
    let mut fields = Reader::new(input);
    let Some((root, sort)) =
        fields.ident().zip(fields.ident().as_ref().and_then(Sort::from_keyword))
    else {
        return wire::malformed("front");
    };
    let (body, error) = match Literal::read(fields.rest()) {
        Ok(Literal { notation: Some(notation), body }) => {
            return notation.apply(&root, sort, body.into());
        }
        Ok(Literal { notation: None, body }) => {
            let message = "this literal names no notation\n\
                help: write `tsm!(notation, ...)`, or let its type choose under `#[tsm::literals(implicit(notation))]`";
            (Body::new(body.clone().into()).ok(), syn::Error::new(body.span(), message))
        }
        Err(error) => (None, error),
    };
    match sort {
        Sort::Pat => fallback::pattern(
            &Hygiene::new(&root, error.span(), 0),
            body.as_ref(),
            &error.into_compile_error(),
        ),
        Sort::Type => {
            fallback::ty(&Hygiene::new(&root, error.span(), 0), &error.into_compile_error())
        }
        _ => error.into_compile_error(),
    }
}

impl Notation {
    pub(crate) fn span(&self) -> Span {
        self.path.segments.last().map_or_else(Span::call_site, |last| last.ident.span())
    }

    /// The call that applies it. An expression comes back sealed.
    pub(crate) fn apply(&self, root: &Ident, sort: Sort, body: TokenStream) -> TokenStream {
        let request = Request::new(sort, self.arguments.clone(), body);
        send(&Hygiene::new(root, self.span(), 0), &self.path, &request)
    }
}

/// Sends a request. A type has no seal to open, so a second question shows that a notation answers.
pub(crate) fn send(hygiene: &Hygiene, notation: &Path, request: &Request) -> TokenStream {
    let call = request.send(notation, hygiene.span);
    if request.sort != Sort::Type {
        return call;
    }
    let (held, open) = (hygiene.support("Held"), hygiene.support("open"));
    let proof = application::ask(notation, hygiene.span, quote!(confirm));
    quote_spanned!(hygiene.span=> #held<#call, { #open(#proof) }>)
}

impl Parse for Notation {
    fn parse(input: ParseStream<'_>) -> syn::Result<Notation> {
        let Ok(syn::Type::Path(syn::TypePath { qself: None, mut path, .. })) =
            input.parse().map(ungroup)
        else {
            return Err(input.error(format!("expected the name of a notation\n{FORM}")));
        };
        let last = path.segments.last_mut().map(|last| std::mem::take(&mut last.arguments));
        if let Some(segment) = path.segments.iter().find(|segment| !segment.arguments.is_none()) {
            return Err(syn::Error::new_spanned(
                &segment.arguments,
                "arguments go after the name of the notation",
            ));
        }
        let argument = |argument: GenericArgument| match argument {
            GenericArgument::Type(ty) => Ok(ty.into_token_stream()),
            other => Err(syn::Error::new_spanned(other, "the arguments of a notation are types")),
        };
        let arguments = match last.unwrap_or_default() {
            PathArguments::None => Vec::new(),
            PathArguments::AngleBracketed(list) => {
                list.args.into_iter().map(argument).collect::<syn::Result<_>>()?
            }
            other => {
                return Err(syn::Error::new_spanned(
                    other,
                    format!("expected `,` before the body\n{FORM}"),
                ));
            }
        };
        Ok(Notation { path, arguments })
    }
}

fn ungroup(ty: syn::Type) -> syn::Type {
    match ty {
        syn::Type::Group(group) => ungroup(*group.elem),
        ty => ty,
    }
}

impl Literal {
    /// The body is split off by hand: it may be large, and too deep for syn.
    pub(crate) fn read(input: TokenStream) -> syn::Result<Literal> {
        let is_comma =
            |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',');
        let mut tokens: Vec<_> = input.into_iter().collect();
        tokens.pop_if(|last| is_comma(last));
        let last = tokens.pop().ok_or_else(|| {
            syn::Error::new(Span::call_site(), format!("expected a literal\n{FORM}"))
        })?;
        let body = match wire::unwrap(last.clone().into()).as_slice() {
            [body @ TokenTree::Group(_)] => Some(body.clone()),
            [body @ TokenTree::Literal(_)] if body.to_string().starts_with(['"', 'r']) => {
                Some(body.clone())
            }
            _ => None,
        };
        let (Some(body), true) = (body, tokens.last().is_none_or(is_comma)) else {
            let start = tokens.iter().rposition(is_comma).map_or(0, |comma| comma + 1);
            let found: TokenStream = tokens.drain(start..).chain([last]).collect();
            let message =
                format!("expected a body: one string literal, or tokens in brackets\n{FORM}");
            return Err(syn::Error::new_spanned(found, message));
        };
        if tokens.is_empty() {
            return Ok(Literal { notation: None, body });
        }
        let name: TokenStream = tokens.into_iter().collect();
        if !depth::is_shallow(&name) {
            return Err(syn::Error::new_spanned(
                name,
                format!("this nests too deeply\nhelp: {}", depth::HELP),
            ));
        }
        let named = |input: ParseStream<'_>| {
            input.parse().and_then(|name| input.parse::<Token![,]>().and(Ok(name)))
        };
        Ok(Literal { notation: Some(syn::parse::Parser::parse2(named, name)?), body })
    }
}
