//! Builds queues of both kinds with one notation.

use queue::{OneList, Queue, jobs, queue};
use tsm::tsm;

fn main() {
    let waiting = jobs!("> 1, 2, 3");
    let waiting = jobs!("waiting > 4, 5");
    println!("jobs: {:?}", waiting.into_items().collect::<Vec<_>>());

    let words = tsm!(queue<OneList<_>>, { > "first", "second" });
    println!("words: {:?}", words.into_items().collect::<Vec<_>>());
}
