// A literal that fails causes no other error or warning, wherever it stands.
#![deny(warnings)]

use tsm::{tsm, tsm_pat, tsm_type};
use tsm_test_notations::{panics, text};

static GREETING: String = text!("#");

type Broken = tsm_type!(panics, "anything");

fn broken(value: Broken) -> u8 {
    value.no_such_method(Broken::new());
    value
}

fn main() {
    let name = String::new();
    let value = tsm!(text, "{name} #");
    let _: u8 = value.no_such_method() + GREETING.len() as u8;
    let _ = tsm!(panics, "anything");
    match Some(1) {
        tsm_pat!(panics, "first, second") => drop((first, second)),
    }
    let _: tsm_type!("no notation") = broken(1);
}
