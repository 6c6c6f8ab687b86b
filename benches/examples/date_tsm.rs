//! One date literal, for its size.

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{}", tsm::rx!("^[0-9]{4}-[0-9]{2}-[0-9]{2}$").is_match(&text));
}
