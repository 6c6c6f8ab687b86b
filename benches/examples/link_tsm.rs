//! One HTML literal, for its size.

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{}", tsm::html!(r#"<a href="/u/{text.len()}">{text}</a>"#));
}
