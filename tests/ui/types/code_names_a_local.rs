use tsm::prelude::*;

fn main() {
    let n = 3;
    let _ = tsm!(code, { |x: i32| -> i32 { x + n } });
}
