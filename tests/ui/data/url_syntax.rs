//! What is no URL, or would be silently repaired, is an error.

use tsm::prelude::*;

fn main() {
    url!("/users");
    url!("https://exa mple.com/");
    url!("https://example.com:99999/");
    url!("https:/example.com");
    url!(r"https://example.com\a");
    url!("https://example.com/100%");
    url!("https://example.com/a\nb");
    url!("https://example.com/a}");
    url!(example.com);
}
