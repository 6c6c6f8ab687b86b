//! What the programs beside this one have in common.

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    println!("{}", text.is_empty());
}
