use tsm::prelude::*;

fn main() {
    let name = "é";
    let _ = rx!(r"(\d+");
    let _ = rx!("\u{e9}\t[z-a]");
    let _ = rx!("{name}é(?<n>a)(?<n>b)");
    let _ = rx!(r"(?<=a)b");
    let _ = rx!(r"(a)\1");
    let _ = rx!(r"\p{Klingon}");
    let _ = rx!(r"(?-u:\xFF)");
    let _ = rx!("a{,3}");
    let _ = rx!("a\\");
    let _ = rx!(
        r"(?x)
        [0-9]+   # fine
        [a-z]{3,2}
        "
    );
}
