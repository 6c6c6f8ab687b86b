use tsm::prelude::*;
use tsm_test_literals::byte_provider;

fn main() {
    let tsm_pat!(byte_provider, "hidden @ $[shown: u8]") = 1;
    println!("{shown}");
}
