//! The test kit: what it reports of a sound parser, and what it finds in unsound ones.

use proc_macro2::TokenStream;
use quote::quote;
use serde_json::json;
use tsm_core::kit::{Fault, Notation, Report, Sort};
use tsm_core::{Body, Error};

type Parsed = Result<TokenStream, Error>;

const SOURCE: &str = "mod inner { tsm::syntax! {
    syntax other at () { parser = parsers::other; }
    pub syntax sum at u32 { uses { add = maths::add } parser = parsers::sum; view at str = parsers::view; }
} }";

fn notation(parser: fn(&Body) -> Parsed) -> Notation {
    Notation::new(SOURCE, "sum", Sort::Expr, parser).unwrap()
}

/// Parses `left, right`.
fn sum(body: &Body) -> Parsed {
    let (comma, end) = (body.splice_end(0, &[","])?, body.text().len());
    if comma == 0 || comma + 1 >= end || !body.text()[comma..].starts_with(',') {
        return Err(Error::new(0..end, "expected two numbers").help("write `1, 2`"));
    }
    let [left, right] = [0..comma, comma + 1..end].map(|range| body.expr(range, quote!(u32)));
    Ok(quote!(add(#left, #right)))
}

#[test]
fn an_expansion_serializes_the_same_each_time() {
    let expected = json!({
        "notation": "sum",
        "sort": "Expr",
        "ty": "u32",
        "segments": [
            { "range": { "start": 0, "end": 1 }, "text": "1", "sort": "Expr", "ty": "u32" },
            { "range": { "start": 3, "end": 4 }, "text": "n", "sort": "Expr", "ty": "u32" },
        ],
        "code": "identity::<u32>(crate::add(identity::<u32>(1), identity::<u32>(n)))",
    });
    assert_eq!(json!(notation(sum).expand("1, n").unwrap()), expected);
    assert_eq!(json!(notation(sum).expand_tokens("1, n // a comment").unwrap()), expected);
}

#[test]
fn a_diagnostic_serializes_and_displays() {
    let error = notation(sum).expand("12").unwrap_err();
    let expected = json!({
        "body": "12",
        "tokens": false,
        "fault": "Literal",
        "range": { "start": 0, "end": 2 },
        "message": "expected two numbers",
        "help": "write `1, 2`",
    });
    assert_eq!(json!(error), expected);
    assert_eq!(
        error.to_string(),
        "invalid `sum` literal: expected two numbers\n | 12\n | ^^\nhelp: write `1, 2`"
    );
    assert_eq!(notation(sum).expand_tokens("1} {2").unwrap_err().fault, Fault::Literal);
}

#[test]
fn a_view_shows_its_pattern_and_its_value() {
    fn view(body: &Body) -> Parsed {
        let length = body.pat(0..body.text().len(), quote!(_));
        Ok(quote!(text if let #length = str::len(text)))
    }
    let expansion = Notation::new(SOURCE, "sum", Sort::View, view).unwrap().expand("n").unwrap();
    assert_eq!((&*expansion.ty, expansion.segments.len()), ("str", 1));
    assert!(expansion.code.starts_with("subject if let (n) = {\n"), "{expansion}");
    assert!(expansion.code.contains("str::len("), "{expansion}");
}

#[test]
fn the_definition_must_have_that_name_and_sort() {
    let error =
        |result: Result<Notation, _>| result.map_err(|error| format!("{error}")).unwrap_err();
    assert_eq!(
        error(Notation::new(SOURCE, "product", Sort::Expr, sum)),
        "the source does not define `product`"
    );
    assert_eq!(error(Notation::new(SOURCE, "sum", Sort::Type, sum)), "`sum` cannot be a type");
    assert!(error(Notation::grammar(SOURCE, "sum", Sort::Expr)).contains("has no grammar"));
}

#[test]
fn a_parser_has_the_stack_that_the_compiler_would_give_it() {
    fn deep(body: &Body) -> Parsed {
        std::hint::black_box(&mut [0_u8; 3 << 20]);
        sum(body)
    }
    assert!(notation(deep).expand("1, 2").is_ok());
}

fn mutate(parser: fn(&Body) -> Parsed) -> Report {
    notation(parser).mutate(&["1, 2", "f(a, b), c.d"], 300, 1)
}

#[test]
fn mutations_pass_a_sound_parser_and_follow_the_seed() {
    let report = mutate(sum);
    assert!(report.faults.is_empty() && report.accepted > 20 && report.refused > 20, "{report}");
    assert_eq!(report, mutate(sum));
    assert_ne!(report, notation(sum).mutate(&["1, 2", "f(a, b), c.d"], 300, 2));
}

#[test]
fn mutations_find_a_panic_and_cut_its_body_down() {
    let report = mutate(|body| {
        let _first =
            body.text().get(..1).or(body.text().is_empty().then_some("")).expect("one byte");
        sum(body)
    });
    let [fault] = &report.faults[..] else { panic!("{report}") };
    assert_eq!((fault.body.chars().count(), &*fault.message), (1, "its parser panicked: one byte"));
    assert!(fault.help.as_ref().unwrap().contains("kit.rs:"), "{report}");
}

#[test]
fn mutations_find_invalid_proto_expansions_and_wrong_ranges() {
    let finds = |parser, message: &str| {
        let report = mutate(parser);
        assert!(report.faults.iter().any(|fault| fault.message.contains(message)), "{report}");
    };
    finds(|body| sum(body).or(Ok(quote!(fallback()))), "names `fallback`");
    finds(
        |body| Ok(quote::ToTokens::into_token_stream(body.expr(0..body.text().len(), quote!(_)))),
        "is empty",
    );
    finds(|body| sum(body).map_err(|error| Error::new(0..1, error)), "out of bounds");
}

#[test]
fn the_grammars_of_the_examples_survive_mutation() {
    let grammar = include_str!("../../examples/grammar.rs");
    let cases = [
        (grammar, "ip", Sort::Expr, "192.168.0.1"),
        (grammar, "colour", Sort::Pat, "rgb({r}, 0, 10)"),
        (grammar, "math", Sort::Expr, "|-2^2| * ({x} - 1.5)"),
        (include_str!("../../examples/smiles.rs"), "smiles", Sort::Expr, "CC(=O)OC1=CC1{group}"),
        (
            include_str!("../../examples/do_notation.rs"),
            "run",
            Sort::Expr,
            "a <- f(); let b = a; pure b",
        ),
    ];
    for (source, name, sort, sample) in cases {
        let report = Notation::grammar(source, name, sort).unwrap().mutate(&[sample], 150, 1);
        assert!(report.faults.is_empty() && report.accepted > 5, "{name}: {report}");
    }
}
