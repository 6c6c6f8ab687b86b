//! The `quasi` notations, as a client uses them.

mod corpus;
mod examples;
mod holes;
mod quotes;
mod views;

use tsm::quasi::{ToTokens, proc_macro2::TokenStream};

/// Asserts that `code` prints as the tokens of `expected`.
#[track_caller]
fn prints(code: impl ToTokens, expected: &str) {
    let expected: TokenStream = expected.parse().unwrap();
    let dense = |tokens: TokenStream| tokens.to_string().replace(' ', "");
    assert_eq!(dense(code.into_token_stream()), dense(expected));
}

/// Asserts that `code` is the very tree that syn parses from `expected`.
#[track_caller]
fn equals<T: syn::parse::Parse + PartialEq + std::fmt::Debug>(code: T, expected: &str) {
    assert_eq!(code, parse(expected));
}

#[track_caller]
fn parse<T: syn::parse::Parse>(code: &str) -> T {
    syn::parse_str(code).unwrap()
}

#[test]
fn errors() {
    trybuild::TestCases::new().compile_fail("../ui/quasi/*.rs");
}
