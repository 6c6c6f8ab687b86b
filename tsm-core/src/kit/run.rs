//! Applies a parser to a body, on a thread that stands in for the compiler's.

use std::{panic, thread};

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

use super::{Diagnostic, Expansion, Notation, panics};
use crate::application::{Application, Request};
use crate::signature::Signature;
use crate::wire::Reader;
use crate::{Body, Error, explain, grammar, segment};

/// The compiler's. A test's own thread has a quarter of it, which a valid literal can overflow.
const STACK: usize = 8 << 20;

/// Applies `notation` to a string body, or to one of `tokens`.
pub(super) fn apply(
    notation: &Notation,
    text: &str,
    tokens: bool,
) -> Result<Expansion, Diagnostic> {
    // An overflow ends the process, and the name of the thread is all that it prints.
    let builder = thread::Builder::new().name(format!("parser on {text:?}")).stack_size(STACK);
    thread::scope(|scope| {
        let worker = builder.spawn_scoped(scope, || apply_here(notation, text, tokens));
        let outcome = worker.expect("the system gives a test one more thread").join();
        outcome.unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}

fn apply_here(notation: &Notation, text: &str, tokens: bool) -> Result<Expansion, Diagnostic> {
    let fields = notation.signature.parse().ok().and_then(|tokens| Reader::new(tokens).record());
    let signature = fields.and_then(Signature::read).expect("a signature reads back as written");
    let name = signature.name.clone();
    let diagnose = |text: &str, error: Error| Diagnostic::new(&name, text, tokens, error);
    let input = if tokens { lex(text) } else { Ok(text.to_token_stream()) };
    let input = input.map_err(|error| diagnose(text, error))?;
    let body = Body::new(input.clone()).map_err(|error| diagnose(text, error))?;
    let request = Request::new(notation.sort, Vec::new(), input);
    let application = Application { root: root(), signature, request };
    let parser = |body: &Body| match notation.parser {
        Some(parser) => parser(body).map_err(|error| check_ranges(body, error)),
        None => grammar::parse(&application, body),
    };
    panics::located(|| explain::expansion(&application, &body, &parser))
        .map_err(|error| diagnose(body.text(), error))
}

pub(super) fn root() -> Ident {
    Ident::new("tsm", Span::call_site())
}

fn lex(text: &str) -> Result<TokenStream, Error> {
    let not_tokens = || Error::literal("the body is not made of Rust tokens");
    // `a} {b` would be two groups.
    text.parse::<TokenStream>().map_err(|_| not_tokens())?;
    format!("{{{text}\n}}").parse().map_err(|_| not_tokens())
}

/// The compiler draws an error with a wrong range as best it can, but a test should hear of it.
fn check_ranges(body: &Body, error: Error) -> Error {
    let mut ranges = error.range.iter().chain(error.also.iter().map(|(range, _)| range));
    match ranges.find_map(|range| segment::check_bounds(body.text(), range).err()) {
        Some(wrong) => Error { message: format!("in its error \"{error}\", {wrong}"), ..wrong },
        None => error,
    }
}
