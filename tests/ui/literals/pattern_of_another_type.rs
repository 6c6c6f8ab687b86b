use tsm::prelude::*;
use tsm_test_literals::{byte_provider, cons, even, pair_provider};

fn wrong_scrutinee() {
    if let tsm_pat!(cons, "") = Some(1) {}
}

fn wrong_number() {
    if let tsm_pat!(byte_provider, "1") = 1_i64 {}
}

#[tsm::literals]
fn wrong_subject() {
    if let even!("_") = "text" {}
}

fn wrong_provider(pair: (tsm_test_literals::List<u8>, tsm_test_literals::Point)) {
    if let tsm_pat!(byte_provider, "'a'") = 'a' {}
    if let tsm_pat!(pair_provider, "(_, _, _)") = pair {}
}

fn wrong_segment(pair: (tsm_test_literals::List<u8>, tsm_test_literals::Point)) {
    if let tsm_pat!(pair_provider, "(List::Cons($[_head: bool], _), _)") = pair {}
}

fn main() {}
