//! The `html` parser: markup is read into a tree that knows the context of every splice, and the
//! tree becomes calls that fill one buffer.
//!
//! The tokenizer follows the WHATWG rules and is our own, because it must stop at a brace, say
//! which state it is in, and resume after the splice. Published tokenizers keep that state private.

mod content;
mod control;
mod cursor;
mod emit;
mod javascript;
mod names;
mod nesting;
mod tag;
mod tree;
mod value;
mod verbatim;
mod vocabulary;

use proc_macro2::TokenStream;
use tsm_core::{Body, Error};

type Result<T> = std::result::Result<T, Error>;

pub fn expression(body: &Body) -> Result<TokenStream> {
    let tree = cursor::Parser::new(body).literal()?;
    emit::literal(body, &tree)
}
