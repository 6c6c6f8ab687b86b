//! Quotes and patterns of code that others wrote. The build script chooses and writes them.

use std::collections::BTreeMap;

use tsm::prelude::*;
use tsm::quasi::ToTokens;

use crate::parse;

struct Case {
    origin: &'static str,
    text: &'static str,
    /// The item quoted without holes, as tokens and as a string.
    quotes: fn() -> [syn::Item; 2],
    /// The item as a pattern without holes.
    matches: fn(&syn::Item) -> bool,
    /// The item with holes, as a pattern and then as a quote.
    rebuild: fn(&syn::Item) -> Option<syn::Item>,
}

static CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));

/// Checks every case, and prints how many of each crate pass.
fn check(claim: &str, holds: impl Fn(&Case, &syn::Item) -> bool) {
    let (mut counts, mut failures) = (BTreeMap::<_, usize>::new(), Vec::new());
    for case in CASES {
        if holds(case, &parse(case.text)) {
            *counts.entry(case.origin.split('/').next().unwrap()).or_default() += 1;
        } else {
            failures.push(case.origin);
        }
    }
    println!("{claim}: {counts:?}");
    assert_eq!(failures, [""; 0]);
    assert_eq!(counts.len(), 3, "a source of items is missing");
}

#[test]
fn a_quoted_item_equals_what_syn_parses() {
    check("equal to syn's parse", |case, item| (case.quotes)().iter().all(|quoted| quoted == item));
}

#[test]
fn an_item_matches_itself_and_not_a_changed_copy() {
    check("match themselves", |case, item| {
        (case.matches)(item) && !(case.matches)(&quasi::item!(#[changed] #item))
    });
}

#[test]
fn an_item_with_holes_is_rebuilt_from_what_they_bind() {
    check("rebuilt", |case, item| {
        (case.rebuild)(item)
            .is_some_and(|built| (case.matches)(&syn::parse2(built.into_token_stream()).unwrap()))
    });
}

#[test]
fn the_deepest_quote_is_built_on_an_ordinary_stack() {
    let (terms, quote): (usize, fn() -> syn::Expr) = include!(concat!(env!("OUT_DIR"), "/deep.rs"));
    let depth = std::thread::Builder::new().stack_size(2 << 20).spawn(move || {
        let sum = quote();
        std::iter::successors(Some(&sum), |expr| {
            if let syn::Expr::Binary(sum) = expr { Some(&*sum.left) } else { None }
        })
        .count()
    });
    assert_eq!(depth.unwrap().join().unwrap(), terms);
}
