//! Splice scanning: `splice_end` stays in the body, and finds the end of every Rust expression.

#![no_main]

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::kit::{Notation, Sort};
use tsm_core::{Body, Error};

fn scanned(body: &Body) -> Result<TokenStream, Error> {
    for stops in [&[","][..], &[":", "=>"], &["in", "|"], &[">", "="]] {
        let Ok(end) = body.splice_end(0, stops) else { continue };
        let rest = &body.text()[end..];
        let at_stop = stops.iter().any(|stop| rest.starts_with(stop));
        assert!(at_stop || rest.is_empty() || rest.starts_with([')', ']', '}']));
    }
    let end = body.splice_end(0, &[";"])?;
    if end == 0 {
        return Err(Error::new(0..0, "expected an expression"));
    }
    let splice = body.expr(0..end, quote!(_));
    Ok(quote!(#splice))
}

/// Takes the whole body as a splice, without scanning it.
fn whole(body: &Body) -> Result<TokenStream, Error> {
    let splice = body.expr(0..body.text().len(), quote!(_));
    Ok(quote!(#splice))
}

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        "syntax n at _ { parser = p::n; }",
        &[("n", Sort::Expr, scanned), ("n", Sort::Expr, whole)],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|notations| {
    tsm_fuzz::never_at_fault(&notations[..1], text);
    if notations[1].expand(text).is_ok() {
        let followed = notations[0].expand(&format!("{text}\n; '\"")).unwrap();
        assert_eq!(followed.segments[0].text, text.trim());
    }
}));
