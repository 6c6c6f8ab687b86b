use tsm::prelude::*;
use tsm_test_literals::{provider, shout};

fn main() {
    let secret = "the client's";
    let _: Rx = provider!(r#"rx!("{secret}")"#);
    let _: Rx = provider!(r#"rx!("(")"#);
    let _: Vec<u8> = provider!("list!($(1))");
    let _ = provider!(r#"shout!("not in uses")"#);
    let _ = (secret, shout!(""));
}
