//! Throws the kit's mutations at every parser here. `TSM_MUTATIONS` sets how many each gets.

// Which of these are needed depends on the features.
#![allow(dead_code, unused_imports, unused_macros)]

use proc_macro2::TokenStream;
use tsm_core::kit::{Notation, Sort};
use tsm_core::{Body, Error};

type Parser = fn(&Body) -> Result<TokenStream, Error>;

/// The file of tsm-std that holds some definitions.
macro_rules! source {
    ($path:literal) => {
        include_str!(concat!("../../src/", $path))
    };
}

#[track_caller]
fn survives(source: &str, name: &str, sort: Sort, parser: Parser, samples: &[&str]) {
    let notation = Notation::new(source, name, sort, parser).unwrap();
    for sample in samples {
        let expansion = notation.expand(sample).or_else(|_| notation.expand_tokens(sample));
        expansion.unwrap_or_else(|error| panic!("a sample is invalid: {error}"));
    }
    let count = std::env::var("TSM_MUTATIONS").map_or(100, |count| count.parse().unwrap());
    let report = notation.mutate(samples, count, 1);
    assert!(report.faults.is_empty(), "`{name}` as {sort:?}: {report}");
}

#[test]
#[cfg(feature = "collections")]
fn collections() {
    use crate::collections::{list, map, slice};
    let source = source!("collections.rs");
    survives(source, "list", Sort::Expr, list, &["1, f::<A, B>(x), ..rest,", "..0..9, |a, b| a"]);
    survives(source, "map", Sort::Expr, map, &[r#""a" => 1, 0x10 => f(x), -1.5 => 'c', ..base"#]);
    survives(source, "slice", Sort::Pat, slice, &["first, ..others, (a, _)", "1 | 2, .., ref b"]);
}

#[test]
#[cfg(feature = "rx")]
fn rx() {
    use crate::rx::{parse, parse_try, parse_view};
    let source = source!("rx/mod.rs");
    let samples = [
        r"^(?i:{name})+: [a-f{x}]{2,3}\.{f(x)}$",
        "(?x) a # b {c}\n (?<n>[0-9]|é)*?",
        "[0-9]{4}-(a|bc)",
    ];
    survives(source, "rx", Sort::Expr, parse, &samples);
    survives(source, "try_rx", Sort::Expr, parse_try, &samples);
    let views = ["(?<y: u16>[0-9]{4})-(?<rest>{x}|b)?", "(?P<a: Vec<u8>>a)|(?<b>b)*"];
    survives(source, "rx", Sort::View, parse_view, &views);
}

#[test]
#[cfg(feature = "html")]
fn html() {
    let samples = [
        r#"<!doctype html><a href="/u/{id}?q={q}" class={c} {..rest} hidden>{name} &amp; é</a><br/>"#,
        "<ul>{#for (i, x) in xs}<li>{#if let Some(y) = x && i > 0}{y}{:else if z}-{:else}+{/if}{/for}</ul>",
        "{#match m}{:case Some(n) if n > 1}{#let k: u8 = n}<b id='a{#if p}{k}{/if}'></b>{:case _}{{}}{/match}",
        "<title>{t}</title><style>a > b {}</style><script>a<b</script><!-- c --><svg><path d={d}/></svg>",
        r#"<p style="width: {w}%" onclick={go}><textarea>{t}</textarea></p>"#,
    ];
    survives(source!("html/mod.rs"), "html", Sort::Expr, crate::html::expression, &samples);
}

#[test]
#[cfg(feature = "quasi")]
fn quasi() {
    macro_rules! both_sorts {
        ($($name:literal $parsers:ident $samples:expr;)*) => {$(
            survives(source!("quasi/mod.rs"), $name, Sort::Expr, crate::$parsers::quote, &$samples);
            survives(source!("quasi/mod.rs"), $name, Sort::View, crate::$parsers::view, &$samples);
        )*};
    }
    both_sorts! {
        "expr" quasi_expr ["f(2 * #a, #..rest).#field as #{t: Type}", "if #c { m!(1) } else { |#p| #c }"];
        "ty" quasi_ty ["&'a Vec<(#t, [u8; #n])>"];
        "pat" quasi_pat ["Some((#a, 1..=2 | _, #..rest))"];
        "stmt" quasi_stmt ["let #p: #t = #e;"];
        "block" quasi_block ["{ let a = #e; #..rest }"];
        "item" quasi_item ["pub fn #name<T>(#..args) -> #t { 1 }", "struct #name { #..fields }"];
        "file" quasi_file ["use a::b; const A: #t = #e;"];
        "arm" quasi_arm ["#p if #g => #e,"];
        "attribute" quasi_attribute ["#[doc = #text]"];
        "field" quasi_field ["pub #name: #t"];
        "field_value" quasi_field_value ["#name: #e"];
        "fn_arg" quasi_fn_arg ["#p: &#t"];
        "impl_item" quasi_impl_item ["fn #name(&self) { #e }"];
        "path" quasi_path ["a::#name::C<#t>"];
        "predicate" quasi_predicate ["#t: Clone + 'a"];
        "trait_item" quasi_trait_item ["type #name: Clone;"];
        "variant" quasi_variant ["#name(#t) = #e"];
    }
}

#[test]
#[cfg(feature = "quasi")]
fn code() {
    use crate::code::{parse, view};
    let source = source!("code/mod.rs");
    let quotes = [
        "let box f = g(1); let n = m; type T; |x: i32, t: T| -> i32 { let y = f(x) + n; if y > 0 { y } else { -y } }",
        "|| -> u8 { (|a: u8| -> u8 { a * 2 })(3) }",
    ];
    survives(source, "code", Sort::Expr, parse, &quotes);
    survives(
        source,
        "code",
        Sort::View,
        view,
        &["let box a: fn(i32) -> i32; |x: i32| -> i32 { a(x) + 0 }"],
    );
}

#[test]
#[cfg(feature = "json")]
fn json() {
    use crate::json::{fallible, infallible, view};
    let source = source!("json/mod.rs");
    let samples = [
        r#"{"a": [1, -2.5e3, null, ..xs], "b"?: (f(x)), "\u00e9\n": true, ..base}"#,
        r#"[{}, "é", y]"#,
    ];
    survives(source, "json", Sort::Expr, infallible, &samples);
    survives(source, "try_json", Sort::Expr, fallible, &samples);
    let views = [
        r#"{"id": id: u64, "tags": [first, ..rest], "n"?: n: i32, "k": 1.5}"#,
        r#"[null, "a", _]"#,
    ];
    survives(source, "json", Sort::View, view, &views);
}

#[test]
#[cfg(feature = "sql")]
fn sql() {
    use crate::sql::{expr, order, statement};
    let source = source!("sql/mod.rs");
    let statements = [
        "SELECT a, 'é''{' FROM {table} WHERE b = {f(x)} AND c IN ({..ids}) ORDER BY {by} LIMIT {n}",
        "INSERT INTO \"t\" VALUES ({a}, $$b$$) /* c */ -- d\n",
    ];
    survives(source, "sql", Sort::Expr, statement, &statements);
    survives(source, "expr", Sort::Expr, expr, &["a > {n} OR b IS NULL"]);
    survives(source, "order", Sort::Expr, order, &["a DESC, {b}"]);
}

#[test]
#[cfg(feature = "url")]
fn url() {
    use crate::url::{fallible, infallible};
    let source = source!("url/mod.rs");
    let samples =
        ["https://me@example.com:8080/a/{name}.txt?q={f(x)}&é=%20#{part}", "http://[::1]/a/../b"];
    survives(source, "url", Sort::Expr, infallible, &samples);
    survives(source, "try_url", Sort::Expr, fallible, &samples);
}

#[test]
#[cfg(feature = "date")]
fn date() {
    use crate::date::{date, time, timestamp};
    let source = source!("date.rs");
    survives(source, "date", Sort::Expr, date, &["2024-02-29"]);
    survives(source, "time", Sort::Expr, time, &["09:30", "23:59:59.125"]);
    survives(source, "timestamp", Sort::Expr, timestamp, &["2026-02-20T18:00:00.5+01:00"]);
}

#[test]
#[cfg(feature = "rstr")]
fn rstr() {
    use crate::rstr::{parse, parse_type};
    let source = source!("rstr/mod.rs");
    survives(source, "rstr", Sort::Type, parse_type, &["[0-9]{5}(-[0-9]{4})?", "(?i:é|b)+x*"]);
    survives(
        source,
        "rstr",
        Sort::Expr,
        parse,
        &["a.é", r#""42" as "[0-9]+""#, r#"f(x) as "a{2}" => "a+""#],
    );
}
