//! Typed open code, regular strings, and rows.

mod code;
mod rows;
mod rstr;

#[test]
fn errors() {
    trybuild::TestCases::new().compile_fail("../ui/types/*.rs");
}
