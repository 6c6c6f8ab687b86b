//! One HTML template, for its size.

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{}", maud::html! { a href={ "/u/" (text.len()) } { (text) } }.0);
}
