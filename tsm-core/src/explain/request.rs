//! `tsm::explain!`: asks a notation to describe itself, and then its parser to explain the literal.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::application::{self, Application, Request};
use crate::apply::{self, Parser};
use crate::front::Literal;
use crate::hygiene::Hygiene;
use crate::signature::{Description, Sort};
use crate::wire::{self, Reader};

/// Reads `sort? notation, body`, and asks the notation for its description.
pub fn explain(input: TokenStream) -> TokenStream {
    let mut fields = Reader::new(input);
    let Some(root) = fields.ident() else { return wire::malformed("explain") };
    let mut tokens: Vec<TokenTree> = fields.rest().into_iter().collect();
    let sort = match &tokens[..] {
        [TokenTree::Ident(word), TokenTree::Ident(_), ..] if Sort::from_keyword(word).is_some() => {
            Some(tokens.remove(0))
        }
        _ => None,
    };
    match Literal::read(tokens.into_iter().collect()) {
        Ok(Literal { notation: Some(notation), body }) => {
            let hygiene = Hygiene::new(&root, notation.span(), 0);
            let (asker, arguments) = (hygiene.support("explain_described"), &notation.arguments);
            let question = quote!(describe [#asker] [[#sort] [#([#arguments])*] [#body]]);
            application::ask(&notation.path, hygiene.span, question)
        }
        Ok(Literal { notation: None, body }) => {
            let message = "this literal names no notation\nhelp: write `explain!(notation, ...)`";
            syn::Error::new(body.span(), message).into_compile_error()
        }
        Err(error) => error.into_compile_error(),
    }
}

/// Sends the literal to the parser of the sort that it names, or else of the first that there is.
pub fn explain_described(input: TokenStream) -> TokenStream {
    let send = |mut fields: Reader| {
        let root = fields.ident()?;
        let Description { parsers, signature } = Description::read(fields.record()?)?;
        let mut state = fields.record()?;
        let named = state.record()?.ident().as_ref().and_then(Sort::from_keyword);
        let sort = named
            .or_else(|| Sort::ALL.into_iter().find(|&sort| signature.declared(sort).is_some()))?;
        let request = Request::new(sort, state.list(Reader::field)?, state.field()?);
        let span = Hygiene::new(&root, root.span(), 0).span;
        let (parser, sort) = (&parsers[sort as usize], Ident::new(sort.keyword(), span));
        Some(quote_spanned!(span=> #parser! { #root explain #sort #signature #request }))
    };
    send(Reader::new(input)).unwrap_or_else(|| wire::malformed("explain"))
}

/// The explanation as a string literal, or the error that the literal itself would give.
pub(crate) fn answer(application: &Application, parser: Parser<'_>) -> TokenStream {
    let explain =
        |body: &_| Ok(super::expansion(application, body, parser)?.to_string().into_token_stream());
    apply::with_body(application, explain, |_, error| error.compile_error())
}
