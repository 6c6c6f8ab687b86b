//! What the parser of a `tsm` notation is written against, and what checks its result.
//!
//! Every literal takes one way through this crate:
//! **body → parse → proto-expansion → validate → final expansion**.
//! You write the second step: a function from a [`Body`] to Rust tokens, or to an [`Error`] that
//! points into the body.
//!
//! ```
//! use proc_macro2::TokenStream;
//! use quote::quote;
//! use tsm_core::{Body, Error};
//!
//! /// Parses `twice {expr}`.
//! fn parse(body: &Body) -> Result<TokenStream, Error> {
//!     let Some(rest) = body.text().strip_prefix("twice {") else {
//!         return Err(Error::new(0..body.text().len(), "expected `twice {`"));
//!     };
//!     let start = body.text().len() - rest.len();
//!     let end = body.splice_end(start, &["}"])?;
//!     let number = body.expr(start..end, quote!(u32));
//!     Ok(quote!(2 * #number))
//! }
//! ```
//!
//! [`export!`] makes it a macro of a proc-macro crate, and `tsm::syntax!` makes that a notation.
//! The tokens that it returns are a *proto-expansion*: they reach the compiler only if they name
//! nothing but what they bind, what the definition lists and the standard library, and if they
//! leave each [`Splice`] the meaning that it has where the literal is written.

mod application;
mod apply;
mod body;
#[cfg(feature = "calculus")]
pub mod calculus;
mod definition;
mod depth;
mod diagnostic;
mod error;
mod explain;
mod fallback;
mod front;
mod grammar;
mod hygiene;
#[cfg(feature = "kit")]
pub mod kit;
mod literals;
mod order;
mod print;
mod segment;
mod signature;
mod validate;
mod walk;
mod wire;

pub use crate::body::{Body, Token};
pub use crate::error::Error;
pub use crate::segment::Splice;

/// Exports a parser from the root of a proc-macro crate, for `tsm::syntax!` to name.
///
/// `export!(name = path)` takes any attributes and docs before the name. The function at `path`
/// has the type `fn(&Body) -> Result<proc_macro2::TokenStream, Error>`.
#[macro_export]
macro_rules! export {
    ($(#[$attribute:meta])* $name:ident = $parser:path $(,)?) => {
        $(#[$attribute])*
        #[proc_macro]
        pub fn $name(input: ::proc_macro::TokenStream) -> ::proc_macro::TokenStream {
            $crate::__private::serve(::core::stringify!($name), input.into(), $parser).into()
        }
    };
}

/// The entry points of the macros. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::apply::{refuse, serve};
    pub use crate::definition::{abbreviate, define, syntax};
    pub use crate::explain::{explain, explain_described};
    pub use crate::front::front;
    pub use crate::grammar::grammar;
    pub use crate::literals::{literals, resume};
}
