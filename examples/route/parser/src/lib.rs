//! Exports the parser of `route`, and tests it.

mod parser;

tsm_core::export!(route = parser::parse);

#[test]
fn routes() {
    use tsm_core::kit::{Notation, Sort};

    let source = include_str!("../../src/lib.rs");
    let route = Notation::new(source, "route", Sort::Expr, parser::parse).unwrap();

    let expansion = route.expand("a/b/../{name}").unwrap();
    assert_eq!(expansion.segments[0].range, 8..12);
    assert_eq!(expansion.segments[0].ty, "&str");
    assert_eq!(route.expand("{name}/..").unwrap_err().range, Some(7..9));

    let report = route.mutate(&["a/b/../{name}", "{f(x)}/é"], 1_000, 1);
    assert!(report.faults.is_empty(), "{report}");
}
