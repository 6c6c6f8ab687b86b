//! The expression parser: a body becomes calls of the constructors of `Rx`.

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error};

use crate::tree::{self, Tree};

pub fn parse(body: &Body) -> Result<TokenStream, Error> {
    Ok(expand(body, &tree::read(body)?))
}

fn expand(body: &Body, tree: &Tree) -> TokenStream {
    match tree {
        Tree::Empty => quote!(Rx::Empty),
        Tree::Digit => quote!(Rx::digit()),
        Tree::Text(text) => quote!(Rx::Str(String::from(#text))),
        Tree::Seq(parts) => {
            let parts = parts.iter().map(|part| expand(body, part));
            quote!(Rx::seq([#(#parts),*]))
        }
        Tree::Or(parts) => {
            let parts = parts.iter().map(|part| expand(body, part));
            quote!(Rx::or([#(#parts),*]))
        }
        Tree::Star(inner) => {
            let inner = expand(body, inner);
            quote!(Rx::Star(Box::new(#inner)))
        }
        Tree::SplicedText(range) => {
            let text = body.expr(range.clone(), quote!(&str)).borrowed();
            quote!(Rx::Str(String::from(#text)))
        }
        Tree::SplicedRegex(range) => {
            let regex = body.expr(range.clone(), quote!(&Rx)).borrowed();
            quote!(Clone::clone(#regex))
        }
    }
}

#[cfg(test)]
mod tests {
    use tsm_core::kit::{Notation, Sort};

    fn rx() -> Notation {
        Notation::new(include_str!("../../src/lib.rs"), "rx", Sort::Expr, super::parse).unwrap()
    }

    #[test]
    fn the_segments_are_the_names_after_the_sigils() {
        let segments = rx().expand("@name: %ssn").unwrap().segments;
        let found: Vec<_> = segments.iter().map(|s| (s.range.clone(), s.ty.as_str())).collect();
        assert_eq!(found, [(1..5, "&str"), (8..11, "&Rx")]);
    }

    #[test]
    fn no_mutation_finds_a_fault() {
        let report = rx().mutate(&["@name: %ssn", r"(A|\d)*@(f(x))"], 500, 1);
        assert!(report.faults.is_empty() && report.accepted > 50, "{report}");
    }
}
