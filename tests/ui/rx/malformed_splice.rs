use tsm::prelude::*;

fn main() {
    let _ = rx!("a{name");
    let _ = rx!("a{name +}");
    let _ = rx!("a{}");
    let _ = rx!(r#"{"key": 1}"#);
    let _ = rx!("a{min,max}");
    let _ = rx!("{'a'}(?<group{'1'}>b)");
    let _ = rx!("(?x){'a'}[!-#c\n]{'b'}]");
}
