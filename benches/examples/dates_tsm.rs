//! One date literal that scans, captures and replaces, for its size.

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    let date = tsm::rx!("(?<y>[0-9]{4})-(?<m>[0-9]{2})-(?<d>[0-9]{2})");
    println!("{}", date.replace_all(&text, "$d.$m.$y"));
}
