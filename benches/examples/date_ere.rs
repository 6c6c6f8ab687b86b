//! One date regex, for its size.

const DATE: ere::Regex = ere::compile_regex!("^[0-9]{4}-[0-9]{2}-[0-9]{2}$");

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{}", DATE.test(&text));
}
