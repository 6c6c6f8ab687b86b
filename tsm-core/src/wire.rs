//! Reads what the macros hand each other: a fixed series of names and bracketed fields.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree, token_stream};
use quote::quote_spanned;

/// What a request to a notation starts with. Any other macro fails on the first word or on the
/// second, and the compiler's message quotes it.
pub(crate) fn greeting(span: Span) -> TokenStream {
    quote_spanned!(span=> this_macro_is_not_a_notation this_macro_is_not_a_notation)
}

/// The error for input that no macro of ours wrote.
pub(crate) fn malformed(name: &str) -> TokenStream {
    let message = format!(
        "`{name}` is a part of a notation, and not a notation\n\
         help: name a parser in `tsm::syntax!`, and apply the notation that this defines"
    );
    syn::Error::new(Span::call_site(), message).into_compile_error()
}

pub(crate) struct Reader(token_stream::IntoIter);

impl Reader {
    pub(crate) fn new(tokens: TokenStream) -> Reader {
        Reader(tokens.into_iter())
    }

    pub(crate) fn ident(&mut self) -> Option<Ident> {
        match self.0.next()? {
            TokenTree::Ident(ident) => Some(ident),
            _ => None,
        }
    }

    pub(crate) fn field(&mut self) -> Option<TokenStream> {
        match self.0.next()? {
            TokenTree::Group(group) => Some(group.stream()),
            _ => None,
        }
    }

    pub(crate) fn number(&mut self) -> Option<usize> {
        self.field()?.to_string().parse().ok()
    }

    pub(crate) fn record(&mut self) -> Option<Reader> {
        self.field().map(Reader::new)
    }

    /// Reads a field that holds any number of one thing.
    pub(crate) fn list<T>(&mut self, read: impl Fn(&mut Reader) -> Option<T>) -> Option<Vec<T>> {
        let mut items = self.record()?;
        Some(std::iter::from_fn(|| read(&mut items)).collect())
    }

    pub(crate) fn rest(self) -> TokenStream {
        self.0.collect()
    }
}

/// The tokens, without the invisible groups that `macro_rules!` puts around a whole fragment.
pub(crate) fn unwrap(tokens: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<_> = tokens.into_iter().collect();
    while let [TokenTree::Group(group)] = tokens.as_slice()
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    tokens
}
