//! The procedural macros behind `tsm`: adapters over `tsm-core`, reached through the `tsm` crate.

use proc_macro::TokenStream;
use tsm_core::__private as core;

#[expect(missing_docs, reason = "the docs are on the re-export, where their examples can run")]
#[proc_macro_attribute]
pub fn literals(options: TokenStream, item: TokenStream) -> TokenStream {
    core::literals(options.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn front(input: TokenStream) -> TokenStream {
    core::front(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn definitions(input: TokenStream) -> TokenStream {
    core::syntax(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn define(input: TokenStream) -> TokenStream {
    core::define(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn abbreviate(input: TokenStream) -> TokenStream {
    core::abbreviate(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn refuse(input: TokenStream) -> TokenStream {
    core::refuse(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn resume(input: TokenStream) -> TokenStream {
    core::resume(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn grammar(input: TokenStream) -> TokenStream {
    core::grammar(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn explain(input: TokenStream) -> TokenStream {
    core::explain(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn explain_described(input: TokenStream) -> TokenStream {
    core::explain_described(input.into()).into()
}
