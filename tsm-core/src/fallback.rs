//! What stands for a literal that has an error, so that the error is the only one.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

use crate::application::{Application, Mode};
use crate::diagnostic::Report;
use crate::hygiene::Hygiene;
use crate::signature::Sort;
use crate::{Body, order};

pub(crate) fn placeholder(
    application: &Application,
    body: Option<&Body>,
    report: &Report,
) -> TokenStream {
    let hygiene = Hygiene::new(&application.root, body.map_or_else(Span::call_site, Body::span), 0);
    match (application.request.sort, &application.request.mode) {
        (_, Mode::Tentative) => refusal(&hygiene, &report.message),
        // In these two, the literal's pattern reports the error.
        (_, Mode::Names(_)) => quote_spanned!(hygiene.span=> _),
        (_, Mode::Value(_)) => {
            let failed = hygiene.support("failed");
            quote_spanned!(hygiene.span=> #failed())
        }
        (Sort::Expr, Mode::Plain) => report.compile_error(),
        (Sort::Type, Mode::Plain) => ty(&hygiene, &report.compile_error()),
        (Sort::Pat | Sort::View, Mode::Plain) => pattern(&hygiene, body, &report.compile_error()),
    }
}

/// A type that everything has. A failed macro in the place of a type would be `()`.
pub(crate) fn ty(hygiene: &Hygiene, error: &TokenStream) -> TokenStream {
    let unknown = hygiene.support("Unknown");
    quote_spanned!(hygiene.span=> #unknown<{ #error }>)
}

/// A pattern of an unknown type that binds every word of the body, so that the names which it was
/// meant to bind are not reported missing.
pub(crate) fn pattern(hygiene: &Hygiene, body: Option<&Body>, error: &TokenStream) -> TokenStream {
    let words = order::distinct(words(body.map_or("", Body::text)).map(str::to_owned).collect());
    let names =
        words.iter().filter_map(|word| syn::parse_str::<Ident>(word).ok()).map(|mut name| {
            name.set_span(body.map_or(hygiene.span, Body::span));
            name
        });
    // A failed expression is an error to the type checker, where a failed type would be `()`.
    let held = hygiene.support("Held");
    quote_spanned!(hygiene.span=> #held::<[(); #error]>::Invalid(#(#names),*))
}

/// The words of `text` that could be variables.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| word.starts_with(char::is_lowercase))
}

/// A value that reports `message` only if it is asked to yield the literal's.
fn refusal(hygiene: &Hygiene, message: &str) -> TokenStream {
    let (yields, failed, option) =
        (hygiene.support("Yields"), hygiene.support("failed"), hygiene.standard("Option"));
    let message = message.replace('{', "{{").replace('}', "}}");
    quote_spanned! {hygiene.span=> {
        #[diagnostic::on_unimplemented(message = #message, label = "the expected type chose this notation")]
        trait Valid {}
        struct Literal;
        impl<T> #yields<T> for Literal where (T,): Valid {
            fn take(_: #option<Self>) -> T { #failed() }
        }
        Literal
    }}
}
