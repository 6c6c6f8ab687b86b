use tsm::prelude::*;

#[tsm::literals]
fn inspect(subject: Code<(i32,), i32>) {
    match subject {
        code!({ let box f; |x: i32| -> i32 { f(x) } }) => {}
        code!({ let box f: fn(i32) -> i32; |x: i32| -> i32 { x } }) => {}
        code!({ let box f: fn(i32) -> i32; |x: i32| -> i32 { f(x) + f(x) } }) => {}
        code!({ let box f: fn(i32) -> i32; |x: i32| -> i32 { f(x + 1) } }) => {}
        _ => {}
    }
}

#[tsm::literals]
fn signature(subject: Code<(i32,), i32>) {
    match subject {
        code!({ |x: bool| -> bool { x } }) => {}
        _ => {}
    }
}

fn main() {}
