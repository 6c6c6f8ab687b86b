//! `grammar { … }`: a parsing expression grammar in place of a parser.
//!
//! A grammar travels as tokens in the signature of its notation. It is checked once, where it is
//! defined. Each application reads it again, matches the body, and runs the actions; the result is
//! a proto-expansion like any parser's, and goes to the same validator.

mod build;
mod check;
mod class;
mod code;
mod convert;
mod labels;
mod matcher;
mod memo;
mod mismatch;
mod sample;
mod splice;
mod stops;
mod syntax;
mod template;
mod tree;
mod trial;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use self::stops::Stops;
use self::tree::Tree;
use crate::application::Application;
use crate::signature::{Signature, Sort};
use crate::{Body, Error, apply};

struct Grammar {
    tree: Tree,
    /// Which nodes stand for something, and do not only match text.
    valued: Vec<bool>,
    stops: Stops,
}

impl Grammar {
    fn new(tree: Tree) -> syn::Result<Grammar> {
        Ok(Grammar { valued: labels::valued(&tree), stops: stops::stops(&tree)?, tree })
    }
}

/// Checks the grammar of a definition, and finds which of `sorts` its actions can be.
pub(crate) fn check(root: &Ident, signature: &Signature, sorts: &[Sort]) -> syn::Result<Vec<Sort>> {
    let name = &signature.name;
    let check = || {
        let tree = syntax::read(signature.grammar.clone(), name.span())?;
        check::check(&tree)?;
        let grammar = Grammar::new(tree)?;
        labels::check(&grammar.tree, &grammar.valued)?;
        trial::sorts(&grammar, root, signature, sorts)
    };
    check().map_err(|error| {
        syn::Error::new(error.span(), format!("invalid grammar for `{name}`: {error}"))
    })
}

/// The parser that all grammars share.
pub(crate) fn parse(application: &Application, body: &Body) -> Result<TokenStream, Error> {
    const INVALID: &str = "the grammar of this notation has an error";
    let Application { signature, request, .. } = application;
    let pattern = request.sort == Sort::Pat;
    match syntax::read(signature.grammar.clone(), signature.name.span()).and_then(Grammar::new) {
        Ok(grammar) => {
            build::build(&grammar, body, pattern, &matcher::derive(&grammar, body, pattern)?)
        }
        Err(_) if pattern => Err(Error::provider(INVALID)),
        // The definition has reported it, and one mistake should give one error.
        Err(_) => Ok(quote!(Option::expect(None, #INVALID))),
    }
}

/// Answers a call of that parser.
pub fn grammar(input: TokenStream) -> TokenStream {
    apply::answer("grammar", input, &parse)
}
