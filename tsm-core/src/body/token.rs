//! Tokens that know their place in the text of a body.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

/// A token tree of a body, with its place in [`Body::text`](crate::Body::text).
///
/// ```
/// # use quote::quote;
/// # fn parse(body: &tsm_core::Body) -> Result<proc_macro2::TokenStream, tsm_core::Error> {
/// let terms = body.tokens()?.into_iter().map(|token| body.expr(token.range(), quote!(i32)));
/// Ok(quote!([#(#terms),*]))
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct Token {
    pub(super) range: Range<usize>,
    pub(super) tree: TokenTree,
    pub(super) children: Vec<Token>,
}

impl Token {
    /// Its bytes in the text, with the brackets if it is a group. The tokens of a doc comment all
    /// have the range of the comment.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// The token itself. In a proto-expansion it is the provider's like any other: only a
    /// [`Splice`](crate::Splice) means what the client means.
    pub fn tree(&self) -> &TokenTree {
        &self.tree
    }

    /// The tokens inside it, if it is a group.
    pub fn children(&self) -> &[Token] {
        &self.children
    }
}

pub(super) fn stream(tokens: &[Token]) -> TokenStream {
    tokens.iter().map(|token| token.tree.clone()).collect()
}

pub(super) fn extent(tokens: &[Token]) -> Option<Range<usize>> {
    Some(tokens.first()?.range.start..tokens.last()?.range.end)
}

/// The innermost run of tokens that `range` touches.
pub(super) fn covering<'a>(tokens: &'a [Token], range: &Range<usize>) -> &'a [Token] {
    let first = tokens.partition_point(|token| token.range.end <= range.start);
    let count =
        tokens[first..].partition_point(|token| token.range.start < range.end.max(range.start + 1));
    match &tokens[first..first + count] {
        [group]
            if group.range != *range
                && extent(&group.children)
                    .is_some_and(|inner| inner.start < range.end && range.start < inner.end) =>
        {
            covering(&group.children, range)
        }
        run => run,
    }
}
