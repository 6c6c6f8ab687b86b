//! Writes the atoms that `Code` is made of at run time.
//!
//! syn prints each expression after its parts have been swapped for placeholders, so no code here
//! or in the flattener has to know the tokens of any kind of expression.

use std::mem;

use proc_macro2::{Delimiter, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// Runs of atoms that placeholders stand for. A placeholder is `$` and a number.
#[derive(Default)]
pub(super) struct Atoms {
    parked: Vec<Vec<TokenStream>>,
}

impl Atoms {
    pub fn placeholder(&mut self, atoms: Vec<TokenStream>) -> TokenStream {
        let (dollar, index) =
            (Punct::new('$', Spacing::Alone), Literal::usize_unsuffixed(self.parked.len()));
        self.parked.push(atoms);
        quote!(#dollar #index)
    }

    /// The atoms of `syntax`, with those of its placeholders.
    pub fn of(&mut self, syntax: impl ToTokens) -> Vec<TokenStream> {
        let (mut atoms, mut pending) = (Vec::new(), String::new());
        self.write(syntax.into_token_stream(), &mut pending, &mut atoms);
        flush(&mut pending, &mut atoms);
        atoms
    }

    fn write(&mut self, tokens: TokenStream, pending: &mut String, atoms: &mut Vec<TokenStream>) {
        let mut tokens = tokens.into_iter();
        while let Some(token) = tokens.next() {
            match token {
                TokenTree::Punct(punct) if punct.as_char() == '$' => {
                    let index =
                        tokens.next().and_then(|index| index.to_string().parse::<usize>().ok());
                    flush(pending, atoms);
                    atoms.append(&mut self.parked[index.expect("only a placeholder has a `$`")]);
                }
                TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint => {
                    pending.push(punct.as_char())
                }
                TokenTree::Group(group) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("( ", ") "),
                        Delimiter::Bracket => ("[ ", "] "),
                        Delimiter::Brace => ("{ ", "} "),
                        Delimiter::None => ("", ""),
                    };
                    pending.push_str(open);
                    self.write(group.stream(), pending, atoms);
                    pending.push_str(close);
                }
                token => pending.extend([&token.to_string(), " "]),
            }
        }
    }
}

fn flush(pending: &mut String, atoms: &mut Vec<TokenStream>) {
    if !pending.is_empty() {
        atoms.push(text(mem::take(pending).trim_end()));
    }
}

pub(super) fn text(tokens: &str) -> TokenStream {
    quote!(support::text(#tokens))
}

pub(super) fn variable(id: usize, name: &str) -> TokenStream {
    quote!(Atom::Variable(#id, #name))
}

/// An expression of some `Kind`, in a place that needs at least the precedence `slot`.
pub(super) fn node(
    slot: u8,
    kind: &TokenStream,
    precedence: u8,
    inner: Vec<TokenStream>,
) -> Vec<TokenStream> {
    let slot = (slot > 0).then(|| quote!(Atom::Slot(#slot)));
    let enter = quote!(Atom::Enter(Kind::#kind, #precedence));
    slot.into_iter().chain([enter]).chain(inner).chain([quote!(Atom::Leave)]).collect()
}
