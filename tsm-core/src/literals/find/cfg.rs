//! Conditional compilation. A site asks for its notations before the compiler sees the `#[cfg]`s in
//! it, but a notation in code that is left out need not exist. So those are decided outside the site.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Arm, Attribute, Expr, ExprMatch, Type};

use super::Finder;
use crate::literals::options;
use crate::{order, print};

/// Each condition doubles a `match`. With more of them, it is left as one site.
const MAX_CONDITIONS: usize = 4;

/// Removes the `#[cfg]`s, to go before the site. A mark for rustfmt has done its work by now, and
/// would be an error on the expression that a site expands to.
pub(super) fn take(attrs: &mut Vec<Attribute>) -> Vec<Attribute> {
    attrs.retain(|attr| attr.path().segments.first().is_none_or(|tool| tool.ident != "rustfmt"));
    attrs.extract_if(.., |attr| predicate(attr).is_some()).collect()
}

fn predicate(attr: &Attribute) -> Option<&TokenStream> {
    attr.meta.require_list().ok().filter(|list| list.path.is_ident("cfg")).map(|list| &list.tokens)
}

impl Finder {
    /// A choice between `node` with and without the arms that have one `#[cfg]`, if such an arm may
    /// have a literal in its pattern.
    pub(super) fn select(&mut self, node: &ExprMatch, expected: &Type) -> Option<TokenStream> {
        let has_macro = |arm: &&Arm| options::has_macro(&arm.pat.to_token_stream());
        let arms = node.arms.iter().filter(|arm| !arm.attrs.is_empty()).filter(has_macro);
        let mut conditions = arms.flat_map(|arm| &arm.attrs).filter_map(predicate).peekable();
        let condition = *conditions.peek()?;
        let names = order::distinct(conditions.map(print::tidy).collect());
        if names.len() > MAX_CONDITIONS {
            return None;
        }

        let (mut with, marked) = (node.clone(), self.marked);
        let outer = take(&mut with.attrs);
        let mut without = with.clone();
        let is_it =
            |attr: &Attribute| predicate(attr).is_some_and(|other| print::tidy(other) == names[0]);
        with.arms.iter_mut().for_each(|arm| arm.attrs.retain(|attr| !is_it(attr)));
        without.arms.retain(|arm| !arm.attrs.iter().any(is_it));
        let mut cases = [with, without].map(Expr::Match);
        cases.iter_mut().for_each(|case| self.expr(case, expected));
        let [with, without] = cases;
        let select = quote_spanned! {Span::mixed_site()=>
            #(#outer)* ::core::cfg_select! { #condition => { #with } _ => { #without } }
        };
        (self.marked > marked).then_some(select)
    }
}
