use tsm::prelude::*;

#[tsm::literals]
fn main() {
    match "" {
        rx!("(?<type>.)") => {}
        rx!("(?<a.b>.)") => {}
        rx!("(?<n: u8>.)(?<n: char>.)") => {}
        rx!("(?<n: >.)") => {}
        rx!("(?<n: 1 + 1>.)") => {}
        _ => {}
    }
}
