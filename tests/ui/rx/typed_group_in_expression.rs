use tsm::prelude::*;

fn main() {
    let _ = rx!(r"(?<year: u16>\d{4})");
}
