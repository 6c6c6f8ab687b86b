use tsm::prelude::*;

#[tsm::literals]
fn main() {
    match "text" {
        rx!("(?<word>a") => println!("{}", word.len()),
        _ => {}
    }
}
