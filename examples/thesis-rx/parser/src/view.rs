//! The view parser. No Rust pattern looks inside a `Box`, so a body becomes a series of tests that
//! collects one value for each spliced pattern.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use tsm_core::{Body, Error, Splice};

use crate::tree::{self, Tree};

pub fn parse(body: &Body) -> Result<TokenStream, Error> {
    let mut view =
        View { body, names: 0, tests: Vec::new(), patterns: Vec::new(), values: Vec::new() };
    view.test(&tree::read(body)?, quote!(*subject));
    let View { tests, patterns, values, .. } = view;
    Ok(quote! {
        subject if let Some((#(#patterns,)*)) = 'view: {
            #(let #tests else { break 'view None };)*
            Some((#(#values,)*))
        }
    })
}

struct View<'a> {
    body: &'a Body,
    names: usize,
    /// Each is `pattern = value`.
    tests: Vec<TokenStream>,
    patterns: Vec<Splice>,
    values: Vec<TokenStream>,
}

impl View<'_> {
    fn name(&mut self) -> Ident {
        self.names += 1;
        format_ident!("part{}", self.names)
    }

    /// Adds the tests that the `Rx` at `place` has the shape of `tree`.
    fn test(&mut self, tree: &Tree, place: TokenStream) {
        let part = self.name();
        match tree {
            Tree::Empty => self.tests.push(quote!(Rx::Empty = #place)),
            Tree::Digit => self.tests.push(quote!(true = #place == Rx::digit())),
            Tree::Text(text) => {
                self.tests.push(quote!(Rx::Str(#part) = &#place));
                self.tests.push(quote!(#text = String::as_str(#part)));
            }
            Tree::Seq(parts) => self.nested(quote!(Rx::Seq), parts, place),
            Tree::Or(parts) => self.nested(quote!(Rx::Or), parts, place),
            Tree::Star(inner) => {
                self.tests.push(quote!(Rx::Star(#part) = &#place));
                self.test(inner, quote!(**#part));
            }
            Tree::SplicedText(range) => {
                self.tests.push(quote!(Rx::Str(#part) = &#place));
                self.patterns.push(self.body.pat(range.clone(), quote!(&str)));
                self.values.push(quote!(String::as_str(#part)));
            }
            Tree::SplicedRegex(range) => {
                self.patterns.push(self.body.pat(range.clone(), quote!(&Rx)));
                self.values.push(quote!(&#place));
            }
        }
    }

    /// Tests for `parts` nested to the right, so that the last one takes all the rest.
    fn nested(&mut self, variant: TokenStream, parts: &[Tree], mut place: TokenStream) {
        let Some((last, most)) = parts.split_last() else { return };
        for part in most {
            let (left, right) = (self.name(), self.name());
            self.tests.push(quote!(#variant(#left, #right) = &#place));
            self.test(part, quote!(**#left));
            place = quote!(**#right);
        }
        self.test(last, place);
    }
}

#[test]
fn no_mutation_finds_a_fault() {
    use tsm_core::kit::{Notation, Sort};

    let rx = Notation::new(include_str!("../../src/lib.rs"), "rx", Sort::View, parse).unwrap();
    let report = rx.mutate(&["@name: %ssn", r"(A|\d)*%(_)"], 200, 1);
    assert!(report.faults.is_empty() && report.accepted > 20, "{report}");
}
