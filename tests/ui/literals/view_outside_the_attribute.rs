use tsm::prelude::*;

fn main() {
    if let tsm!(rx, "a") = "a" {}
    if let rx!("a") = "a" {}
    if let tsm_pat!(rx, "(?<name>a)") = "a" {
        println!("{name}");
    }
}
