//! A proc macro that emits typed code, and a parser with which to try to forge a regular string.

use proc_macro2::TokenStream;
use quote::ToTokens;
use tsm::code::{Code, code};
use tsm::rstr::rstr;
use tsm_core::{Body, Error};

/// `polynomial!(c0 c1 c2)` is the closure `|x| c0 + x * (c1 + x * (c2 + ..))`.
#[proc_macro]
pub fn polynomial(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let coefficients: Vec<i64> =
        input.into_iter().map(|c| c.to_string().parse().unwrap()).collect();
    horner(&coefficients).into_token_stream().into()
}

fn horner(coefficients: &[i64]) -> Code<(i64,), i64> {
    match coefficients {
        [] => code!(|_: i64| -> i64 { 0 }),
        [first, rest @ ..] => code! {
            let c = *first;
            let box rest = horner(rest);
            |x: i64| -> i64 { c + x * rest(x) }
        },
    }
}

/// The name of a type as this crate wrote it.
#[proc_macro]
pub fn zip_type_name(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    std::any::type_name::<tsm::tsm_type!(rstr, "[0-9]{5}")>().into_token_stream().into()
}

tsm_core::export!(/** Its body, as its proto-expansion. */ verbatim = verbatim_parser);

fn verbatim_parser(body: &Body) -> Result<TokenStream, Error> {
    Ok(body.text().parse().unwrap())
}
