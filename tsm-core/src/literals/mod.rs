//! `#[tsm::literals]`: literals as patterns and types, and literals that name no notation.
//!
//! What becomes of such a literal depends on its notation, which only the compiler can resolve. So
//! the attribute just marks the *sites*: the smallest pieces of code that may have to change. Each
//! site then asks its notations to describe themselves, and is rewritten once it has all the answers.

mod find;
mod fragments;
mod implicit;
mod known;
mod options;
mod site;
mod views;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::visit_mut::VisitMut;

use self::find::Finder;
pub use self::site::resume;
pub(crate) use self::views::names_in;
use crate::depth;

/// The attribute. On an error the item is kept, so that its users still find it.
pub fn literals(options: TokenStream, item: TokenStream) -> TokenStream {
    mark_sites(options, &item).unwrap_or_else(|error| {
        let mut tokens = error.into_compile_error();
        tokens.extend(item);
        tokens
    })
}

fn mark_sites(options: TokenStream, tokens: &TokenStream) -> syn::Result<TokenStream> {
    if !depth::is_shallow(tokens) || !depth::is_shallow(&options) {
        let message = format!("this item nests too deeply\nhelp: {}", depth::HELP);
        return Err(syn::Error::new(Span::call_site(), message));
    }
    let tokens = fragments::parenthesise(tokens.clone()).unwrap_or_else(|| tokens.clone());
    // The compiler has reported a syntax error already, and an editor still wants the code.
    let Ok(mut item) = syn::parse2::<syn::Item>(tokens.clone()) else { return Ok(tokens) };
    let mut finder = Finder::new(&mut item, options);
    finder.visit_item_mut(&mut item);
    let mut tokens = finder.errors();
    item.to_tokens(&mut tokens);
    Ok(tokens)
}
