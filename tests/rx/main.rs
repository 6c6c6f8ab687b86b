//! The `rx` notation, as a client uses it.

mod conformance;
mod costs;
mod differential;
mod haystacks;
mod lints;
mod methods;
mod splices;
mod syntax;
mod views;

#[test]
fn errors() {
    trybuild::TestCases::new().compile_fail("../ui/rx/*.rs");
}
