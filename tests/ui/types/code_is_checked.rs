use tsm::prelude::*;

fn result() -> Code<(i32,), bool> {
    code!(|x: i32| -> bool { x + 1 })
}

fn under_a_type_parameter<T>() -> Code<(T,), T> {
    code!(|x: T| -> T { x + x })
}

fn substitution(f: Code<(i32,), i32>) -> Code<(bool,), i32> {
    code! { let box f = f; |b: bool| -> i32 { f(b) } }
}

fn context() -> Code<(i32,), i32> {
    code!(|x: u8| -> i32 { 1 })
}

fn moves() -> Code<(String,), (String, String)> {
    code!(|text: String| -> (String, String) { (text, text) })
}

fn main() {}
