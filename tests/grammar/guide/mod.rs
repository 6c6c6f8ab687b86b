//! The parser crate of `docs/defining.md`, whose code cannot be a doctest of `tsm`.

mod parser;

#[test]
fn the_guide_shows_this_code() {
    let guide = include_str!("../../../docs/defining.md");
    for code in [include_str!("parser.rs"), include_str!("library.rs")] {
        assert!(guide.contains(code), "the guide lacks:\n{code}");
    }
}

#[test]
fn it_does_what_the_guide_says() {
    use tsm_core::kit::{Notation, Sort};

    let route =
        Notation::new(include_str!("library.rs"), "route", Sort::Expr, parser::parse).unwrap();

    let expansion = route.expand("a/b/../{name}").unwrap();
    assert_eq!(expansion.segments[0].range, 8..12);
    assert_eq!(expansion.segments[0].ty, "&str");
    assert!(!expansion.code.contains("\"b\""));
    assert_eq!(route.expand("{name}/..").unwrap_err().range, Some(7..9));

    let report = route.mutate(&["a/b/../{name}", "{f(x)}/é"], 1_000, 1);
    assert!(report.faults.is_empty(), "{report}");
}
