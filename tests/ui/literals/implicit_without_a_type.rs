use tsm::prelude::*;
use tsm_test_literals::{even, shout};

#[tsm::literals(implicit(rx, shout))]
fn nothing_constrains_it() {
    let _x = tsm!("a");
}

#[tsm::literals(implicit(rx))]
fn even_with_one_notation() {
    let _x = tsm!("a");
}

#[tsm::literals(implicit(rx, shout))]
fn no_notation_has_the_type() -> u8 {
    tsm!("a")
}

#[tsm::literals(implicit(rx))]
fn as_a_receiver() -> bool {
    tsm!("a").is_match("a")
}

#[tsm::literals(implicit(rx, even))]
fn in_a_pattern() {
    if let tsm!("n") = "a".trim() {
        println!("{n}");
    }
}

#[tsm::literals]
fn none_is_designated() -> Rx {
    tsm!("a")
}

fn outside_the_attribute() -> Rx {
    tsm!("a")
}

fn main() {}
