//! Writes the literals that are tested in bulk: the conformance data's, and seeded random ones.
//!
//! `TSM_RX_PATTERNS` sets how many random ones, and `TSM_RX_SEED` which.

mod patterns;

use std::path::Path;
use std::{env, fs};

fn main() {
    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    let write = |name: &str, items: Vec<String>| {
        let array = format!("[\n{}]", items.concat());
        fs::write(Path::new(&out).join(name), array).expect("OUT_DIR is writable");
    };
    write("conformance.rs", conformance());

    let number = |name: &str| setting(name).map(|text| text.parse().expect("a number"));
    let count = number("TSM_RX_PATTERNS").unwrap_or(150);
    let mut patterns = patterns::Patterns::new(number("TSM_RX_SEED").unwrap_or(0));
    let literals = (0..count).map(|_| format!("rx!({:?}),\n", patterns.next().text));
    write("literals.rs", literals.collect());
    let views = (0..count / 3).map(|_| view(&patterns.next()));
    let views: Vec<String> = views.collect();
    let module = format!(
        "#[tsm::literals]\nfn views() -> Vec<View> {{ Vec::from([\n{}]) }}",
        views.concat()
    );
    fs::write(Path::new(&out).join("views.rs"), module).expect("OUT_DIR is writable");
}

fn setting(name: &str) -> Option<String> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok()
}

fn conformance() -> Vec<String> {
    let Some(folder) = setting("TSM_CONFORMANCE") else {
        return Vec::new();
    };
    let path = Path::new(&folder).join("regex.jsonl");
    println!("cargo::rerun-if-changed={}", path.display());
    let rows = fs::read_to_string(&path).expect("TSM_CONFORMANCE holds regex.jsonl");
    let case = |line: &str| {
        let row: serde_json::Value = serde_json::from_str(line).expect("a row is JSON");
        let text = |key: &str| row[key].as_str().expect("a string");
        let (name, regex, haystack) = (text("name"), text("regex"), text("haystack"));
        let (limit, matches) = (row["limit"].as_u64(), &row["matches"]);
        format!("Case({name:?}, rx!({regex:?}), {haystack:?}, {limit:?}, &{matches}),\n")
    };
    rows.lines().map(case).collect()
}

fn view(pattern: &patterns::Pattern) -> String {
    let text = &pattern.text;
    let bound: String = (0..pattern.names).map(|n| format!("optional(g{n}), ")).collect();
    format!("View({text:?}, |s| match s {{ rx!({text:?}) => Some(vec![{bound}]), _ => None }}),\n")
}
