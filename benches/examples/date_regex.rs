//! One date regex, for its size.

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{}", regex::Regex::new("^[0-9]{4}-[0-9]{2}-[0-9]{2}$").unwrap().is_match(&text));
}
