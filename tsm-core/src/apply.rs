//! The way through: body, parse, proto-expansion, validate, final expansion.

use std::panic::{self, AssertUnwindSafe};

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote_spanned;

use crate::application::{Application, Mode};
use crate::diagnostic::Report;
use crate::error::{Error, Fault};
use crate::hygiene::Hygiene;
use crate::signature::{Signature, Sort};
use crate::wire::{self, Reader};
use crate::{Body, definition, diagnostic, explain, fallback, literals, validate};

pub(crate) type Parser<'a> = &'a dyn Fn(&Body) -> Result<TokenStream, Error>;

/// Answers a call of the parser that is exported as `name`.
pub fn serve(
    name: &str,
    input: TokenStream,
    parser: fn(&Body) -> Result<TokenStream, Error>,
) -> TokenStream {
    answer(name, input, &|_, body| parser(body))
}

/// Like [`serve`], for a parser that needs to know the notation.
pub(crate) fn answer(
    name: &str,
    input: TokenStream,
    parser: &dyn Fn(&Application, &Body) -> Result<TokenStream, Error>,
) -> TokenStream {
    let mut fields = Reader::new(input);
    let answer = fields.ident().zip(fields.ident()).and_then(|(root, question)| {
        if question == "locate" {
            return Some(definition::located(&root, name, fields.rest()));
        }
        let explains = question == "explain";
        let sort = if explains { fields.ident()? } else { question };
        let application = Application::read(root, &sort, fields)?;
        let respond = if explains { explain::answer } else { apply };
        Some(respond(&application, &|body| parser(&application, body)))
    });
    answer.unwrap_or_else(|| wire::malformed(name))
}

/// Stands in for the parsers that a notation lacks.
pub fn refuse(input: TokenStream) -> TokenStream {
    serve("refuse", input, |_| {
        Err(Error::provider("the notation has a type for this sort, but no parser"))
    })
}

/// The final expansion, or an error in the form that causes no others.
pub(crate) fn apply(application: &Application, parser: Parser<'_>) -> TokenStream {
    let expand = |body: &Body| expand(application, body, parser);
    with_body(application, expand, |body, error| fallback::placeholder(application, body, &error))
}

/// Reads the body and runs `stage` on it. An error goes to `fail`.
pub(crate) fn with_body(
    application: &Application,
    stage: impl FnOnce(&Body) -> Result<TokenStream, Error>,
    fail: impl FnOnce(Option<&Body>, Report) -> TokenStream,
) -> TokenStream {
    match Body::new(application.request.body.clone()) {
        Ok(body) => stage(&body).unwrap_or_else(|error| {
            let (name, error) = blame(application, error);
            fail(Some(&body), diagnostic::report(&name, &body, &error))
        }),
        Err(error) => {
            let (name, error) = blame(application, error);
            let body = wire::unwrap(application.request.body.clone());
            let span = body.first().map_or_else(Span::call_site, TokenTree::span);
            fail(None, diagnostic::report_at(&name, span, &error))
        }
    }
}

pub(crate) fn expand(
    application: &Application,
    body: &Body,
    parser: Parser<'_>,
) -> Result<TokenStream, Error> {
    let Application { signature, request, .. } = application;
    let declared =
        signature.declared(request.sort).ok_or_else(|| lacks(signature, request.sort))?;
    let proto_expansion = parse(body, parser)?;
    let expansion = validate::validate(application, body, declared, proto_expansion)?;
    Ok(match &request.mode {
        Mode::Plain | Mode::Value(_) => expansion,
        Mode::Names(carrier) => literals::names_in(body, carrier.span()),
        Mode::Tentative => {
            let hygiene = Hygiene::new(&application.root, body.span(), 0);
            let accepted = hygiene.support("Accepted");
            quote_spanned!(hygiene.span=> #accepted(#expansion))
        }
    })
}

fn parse(body: &Body, parser: Parser<'_>) -> Result<TokenStream, Error> {
    panic::catch_unwind(AssertUnwindSafe(|| parser(body))).unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Err(Error::provider(format!("its parser panicked: {text}"))
            .help("a parser reports what it cannot read with `Error::new`"))
    })
}

fn lacks(signature: &Signature, sort: Sort) -> Error {
    let name = &signature.name;
    let has = |sort: &Sort| signature.declared(*sort).is_some();
    if sort == Sort::Pat && has(&Sort::View) {
        return Error::literal(format!("`{name}` is a view, which is not a real pattern")).help(
            format!("under `#[tsm::literals]`, write `tsm!({name}, ...)` in `match`, `if let`, `while let` or `let ... else`"),
        );
    }
    let ways = Sort::ALL.into_iter().filter(has).map(|sort| match sort {
        Sort::Expr => "an expression with `tsm!`",
        Sort::Pat => "a pattern with `tsm_pat!`",
        Sort::View => "a view under `#[tsm::literals]`",
        Sort::Type => "a type with `tsm_type!`",
    });
    Error::literal(format!("`{name}` cannot be {}", sort.noun()))
        .help(format!("it is {}", ways.collect::<Vec<_>>().join(", or ")))
}

/// The notation to name in an error. A literal inside an expansion is its provider's to fix.
fn blame(application: &Application, error: Error) -> (String, Error) {
    let name = application.signature.name.to_string();
    match &application.request.within {
        Some(outer) if error.fault == Fault::Literal => {
            let message = format!("in its `{name}` literal: {}", error.message);
            (outer.signature.name.to_string(), Error { message, fault: Fault::Provider, ..error })
        }
        _ => (name, error),
    }
}
