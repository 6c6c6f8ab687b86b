//! Runs a parser from an ordinary `#[test]`, with the same validation as in the compiler.
//!
//! This needs the feature `kit`. Only the compiler judges types, so keep a test that uses the
//! notation too.
//!
//! ```
//! use proc_macro2::TokenStream;
//! use quote::quote;
//! use tsm_core::kit::{Notation, Sort};
//! use tsm_core::{Body, Error};
//!
//! fn twice(body: &Body) -> Result<TokenStream, Error> {
//!     let Some(rest) = body.text().strip_prefix("2 x ").filter(|rest| !rest.is_empty()) else {
//!         return Err(Error::new(0..body.text().len(), "expected `2 x` and a number"));
//!     };
//!     let number = body.expr(4..4 + rest.len(), quote!(u32));
//!     Ok(quote!(2 * #number))
//! }
//!
//! let definition = "syntax twice at u32 { parser = my_parsers::twice; }";
//! let notation = Notation::new(definition, "twice", Sort::Expr, twice)?;
//!
//! let expansion = notation.expand("2 x n + 1")?;
//! assert_eq!((expansion.segments[0].range.clone(), &*expansion.segments[0].ty), (4..9, "u32"));
//! assert_eq!(expansion.code, "identity::<u32>(2 * identity::<u32>(n + 1))");
//! assert_eq!(notation.expand("3 x n").unwrap_err().range, Some(0..5));
//!
//! let report = notation.mutate(&["2 x n + 1"], 200, 1);
//! assert!(report.faults.is_empty(), "{report}");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod mutate;
mod panics;
mod report;
mod run;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;

pub use self::report::{Diagnostic, Report};
use self::run::{apply, root};
pub use crate::error::Fault;
pub use crate::explain::{Expansion, Segment};
pub use crate::segment::Kind as SegmentSort;
pub use crate::signature::Sort;
use crate::{Body, Error, definition};

type Parser = fn(&Body) -> Result<TokenStream, Error>;

/// One parser of a notation, together with the definition that its expansions are held to.
#[derive(Clone, Debug)]
pub struct Notation {
    /// As text, since tokens cannot pass to another thread.
    signature: String,
    sort: Sort,
    /// Absent for a grammar.
    parser: Option<Parser>,
}

impl Notation {
    /// The `parser` for one `sort` of the notation `name`.
    ///
    /// `source` is a definition, or a whole file with one in a `syntax!`. With `include_str!` for
    /// that, the test cannot drift from the real `uses` and types.
    ///
    /// # Errors
    ///
    /// If `source` has no valid definition of that name and sort. An abbreviation is none.
    pub fn new(
        source: &str,
        name: &str,
        sort: Sort,
        parser: fn(&Body) -> Result<TokenStream, Error>,
    ) -> syn::Result<Notation> {
        Notation::find(source, name, sort, Some(parser))
    }

    /// Like [`Notation::new`], for a notation that has a `grammar { … }`.
    ///
    /// # Errors
    ///
    /// As for [`Notation::new`], and with whatever the definition would be refused for.
    pub fn grammar(source: &str, name: &str, sort: Sort) -> syn::Result<Notation> {
        Notation::find(source, name, sort, None)
    }

    fn find(source: &str, name: &str, sort: Sort, parser: Option<Parser>) -> syn::Result<Notation> {
        let error = |message: String| syn::Error::new(Span::call_site(), message);
        let mut lists = definition_lists(source.parse()?).into_iter();
        let signature = lists.find_map(|list| definition::signature(&root(), list, name));
        let signature =
            signature.ok_or_else(|| error(format!("the source does not define `{name}`")))??;
        if signature.declared(sort).is_none() {
            return Err(error(format!("`{name}` cannot be {}", sort.noun())));
        }
        if parser.is_none() && signature.grammar.is_empty() {
            return Err(error(format!(
                "`{name}` has no grammar: give its parser to `Notation::new`"
            )));
        }
        Ok(Notation { signature: signature.to_token_stream().to_string(), sort, parser })
    }

    /// Applies the notation to a string body whose value is `text`.
    ///
    /// # Errors
    ///
    /// If the parser refuses the body or panics, or its proto-expansion is invalid.
    pub fn expand(&self, text: &str) -> Result<Expansion, Diagnostic> {
        apply(self, text, false)
    }

    /// Applies the notation to the token body `{ text }`.
    ///
    /// # Errors
    ///
    /// As for [`Notation::expand`], and if `text` is not made of Rust tokens.
    pub fn expand_tokens(&self, text: &str) -> Result<Expansion, Diagnostic> {
        apply(self, text, true)
    }

    /// Tries `count` mutations of the `samples`, each as a string and as tokens, and reports panics
    /// and invalid proto-expansions. The same `seed` gives the same mutations.
    ///
    /// A parser has as much stack as in the compiler. If it overflows that, the test aborts with a
    /// message that quotes the body.
    pub fn mutate(&self, samples: &[&str], count: usize, seed: u64) -> Report {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mutants = std::iter::repeat_with(|| mutate::mutant(samples, &mut rng)).take(count);
        let mut report = Report::default();
        for text in samples.iter().map(|&sample| sample.to_owned()).chain(mutants) {
            let results = [false, true].map(|tokens| (tokens, apply(self, &text, tokens).err()));
            let is_accepted = results.iter().any(|(_, error)| error.is_none());
            *(if is_accepted { &mut report.accepted } else { &mut report.refused }) += 1;
            for (tokens, error) in results {
                if let Some(found) = error.filter(|found| report.lacks(found)) {
                    let fault = |text: &str| {
                        apply(self, text, tokens).err().filter(|other| other.is_like(&found))
                    };
                    let smallest = mutate::shrink(text.clone(), |text| fault(text).is_some());
                    report.faults.push(fault(&smallest).unwrap_or(found));
                }
            }
        }
        report
    }
}

/// The input of each `syntax!` in `source`, and then `source` itself.
fn definition_lists(source: TokenStream) -> Vec<TokenStream> {
    let (mut lists, mut streams) = (Vec::new(), vec![source.clone()]);
    while let Some(stream) = streams.pop() {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let is_call = matches!(&tokens[..index], [.., TokenTree::Ident(name), TokenTree::Punct(bang)]
                if name == "syntax" && bang.as_char() == '!');
            (if is_call { &mut lists } else { &mut streams }).push(group.stream());
        }
    }
    lists.push(source);
    lists
}
