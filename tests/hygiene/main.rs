//! What validation guarantees, as a client sees it.
//!
//! `any!` expands to its own body, in which `$(rust)` is a splice: see `template.rs` in tsm-core.
//! What must not compile is in `tests/ui/hygiene`.

extern crate std as real;

mod bodies;
mod capture;
mod control;
mod rustdoc;
mod scoping;
#[path = "renamed/settings.rs"]
mod settings;

use tsm as facade;

#[test]
fn the_fixture_runs_in_every_setting() {
    settings::run();
}

#[test]
fn the_fixture_runs_in_edition_2021_with_renamed_dependencies() {
    tsm_test_renamed::settings::run();
}

#[test]
fn errors() {
    trybuild::TestCases::new().compile_fail("../ui/hygiene/*.rs");
}
