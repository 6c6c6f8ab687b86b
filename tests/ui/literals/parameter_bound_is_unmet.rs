use queue::{TwoList, queue};
use tsm::prelude::*;

fn not_a_queue() {
    tsm!(queue<Vec<u8>, u8>, "> 1");
}

fn wrong_item() {
    tsm!(queue<TwoList<u8>>, { > 1, "two" });
}

fn main() {}
