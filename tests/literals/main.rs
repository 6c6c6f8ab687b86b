//! Patterns, views, parameters, collections, implicits and composition, as a client uses them.
#![deny(warnings)]

mod collections;
mod composition;
mod implicits;
mod parameters;
mod patterns;
mod surroundings;
mod views;

#[test]
fn rejections() {
    trybuild::TestCases::new().compile_fail("../ui/literals/*.rs");
}
