use tsm::prelude::*;
use tsm_test_literals::{Shout, outside_shout, shout};

// `rx` would take both bodies.
#[tsm::literals(implicit(rx, shout))]
fn seen() -> Shout {
    tsm!("a?")
}

#[tsm::literals(implicit(rx, shout))]
fn main() {
    outside_shout(tsm!("a{2}?"));
}
