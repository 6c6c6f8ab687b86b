use tsm::{tsm, tsm_type};

macro_rules! anything {
    ($($input:tt)*) => { 1 };
}

macro_rules! any_type {
    ($($input:tt)*) => { u8 };
}

fn catch_all() {
    tsm!(anything, "1");
}

fn bare_parser() {
    tsm!(tsm_test_parsers::text, "1");
}

type Forged = tsm_type!(any_type, "1");

fn main() {}
