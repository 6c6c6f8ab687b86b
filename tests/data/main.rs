//! Client-side tests of the json, sql, url and date notations.

mod awkward;
mod date;
mod json;
mod json_view;
mod sql;
mod strict;
mod url;

/// Says that a test did not run, past the harness, which would hide a `println!`.
fn skipped(variable: &str) {
    use std::io::Write;
    let test = std::thread::current();
    let line = format!("skipped {}: {variable} is not set\n", test.name().unwrap_or("a test"));
    std::io::stderr().write_all(line.as_bytes()).unwrap();
}

#[test]
fn ui() {
    trybuild::TestCases::new().compile_fail("../ui/data/*.rs");
}
