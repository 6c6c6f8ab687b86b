use tsm::prelude::*;

static DIGIT: Rx = rx!("[0-9]");
static NUMBER: Rx = rx!("{DIGIT}+");

fn main() {}
