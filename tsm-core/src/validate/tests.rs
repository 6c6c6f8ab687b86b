//! Tests of validation, without a compiler: tables of proto-expansions, and what becomes of each.
//!
//! A proto-expansion is written as a [`template`]. In a final expansion, spaces and the path of the
//! run-time support are ignored, and fresh names read `local_x`, `item_x` and `own_x`.

/// Each template expands to code that holds the text after it.
macro_rules! accepts {
    ($notation:expr; $($template:expr => $expected:expr),* $(,)?) => {
        $notation.check(&[$(($template, Ok($expected))),*])
    };
}

/// Each template is refused with a message that holds the text after it.
macro_rules! refuses {
    ($notation:expr; $($template:expr => $expected:expr),* $(,)?) => {
        $notation.check(&[$(($template, Err($expected))),*])
    };
}

mod control;
mod corners;
mod items;
mod names;
mod patterns;
mod splices;
#[path = "../../../tests/hygiene/parsers/template.rs"]
mod template;
mod typing;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::application::{Application, Request};
use crate::apply::{self, Parser};
use crate::signature::{Parameter, Signature, Sort, Use};
use crate::{Body, diagnostic};

/// A notation `n`, as one literal applies it.
struct Notation(Application);

fn expression() -> Notation {
    Notation::new(Sort::Expr, "_")
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap()
}

impl Notation {
    fn new(sort: Sort, declared: &str) -> Notation {
        let used = |name| Use { name: ident(name), path: tokens(&format!("provider::{name}")) };
        let uses = ["Used", "LIMIT", "used", "inner"].map(used).into();
        let mut signature = Signature {
            name: ident("n"),
            parameters: Vec::new(),
            uses,
            types: Default::default(),
            grammar: TokenStream::new(),
        };
        signature.types[sort as usize] = tokens(declared);
        let request = Request::new(sort, Vec::new(), TokenStream::new());
        Notation(Application { root: ident("tsm"), signature, request })
    }

    /// Adds a parameter, with the value that an abbreviation has given it, if any.
    fn parameter(mut self, name: &str, bounds: &str, value: &str) -> Notation {
        let parameter =
            Parameter { name: ident(name), bounds: tokens(bounds), value: tokens(value) };
        self.0.signature.parameters.push(parameter);
        self
    }

    fn argument(mut self, ty: &str) -> Notation {
        self.0.request.arguments.push(tokens(ty));
        self
    }

    /// The final expansion, or the message that the client would read.
    fn apply(&self, body: TokenStream, parser: Parser<'_>) -> Result<String, String> {
        let body = Body::new(body).unwrap();
        let expansion = apply::expand(&self.0, &body, parser)
            .map_err(|error| diagnostic::render("n", body.text(), &error))?;
        let abbreviations = [
            (" ", ""),
            ("tsm::__private::", ""),
            ("__tsm0item_", "item_"),
            ("__tsm0_", "local_"),
            ("__tsm_", "own_"),
        ];
        let abbreviate = |text: String, (long, short)| text.replace(long, short);
        Ok(abbreviations.into_iter().fold(expansion.to_string(), abbreviate))
    }

    #[track_caller]
    fn check(&self, cases: &[(&str, Result<&str, &str>)]) {
        let failure = |(template, expected): &(&str, Result<&str, &str>)| {
            let found = self.apply(quote!(#template), &template::parse);
            let holds = match (&found, expected) {
                (Ok(found), Ok(expected)) => found.contains(&expected.replace([' ', '\n'], "")),
                (Err(found), Err(expected)) => found.contains(expected),
                _ => false,
            };
            (!holds).then(|| format!("\n{template}\n  expected {expected:?}\n  found {found:?}"))
        };
        let failures: String = cases.iter().filter_map(failure).collect();
        assert!(failures.is_empty(), "{failures}");
    }
}
