use tsm::prelude::*;

type Wrong = tsm_type!(list, "1");

fn main() {
    let _ = tsm!(slice, "a, b");
    let tsm_pat!(list, "a, b") = [1, 2];
    println!("{a} {b}");
}
