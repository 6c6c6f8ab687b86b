//! Writes quotes and patterns for code that others wrote: the items in the sources of syn and
//! regex-syntax. A seeded sample is taken, unless `TSM_QUASI_CORPUS=all`.

mod edit;
mod sources;

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use syn::spanned::Spanned;

const SAMPLE_ITEMS: usize = 60;
/// A few tables are most of the bytes, and would make the time of a sample a matter of luck.
const SAMPLE_ITEM_BYTES: usize = 4000;
/// The most terms of a sum that a quote may have.
const DEEPEST_SUM: usize = 509;

struct Item {
    origin: String,
    text: String,
}

fn main() {
    println!("cargo::rerun-if-env-changed=TSM_QUASI_CORPUS");
    println!("cargo::rerun-if-changed=syntax.txt");
    let out = PathBuf::from(env::var("OUT_DIR").unwrap());
    let mut rng = fastrand::Rng::with_seed(5);

    let files = sources::files(&out);
    let real = files.iter().find(|(name, _)| name.ends_with("/hir/literal.rs")).unwrap();
    println!("cargo::rustc-env=REAL_FILE={}", real.1.display());

    let files = files.into_iter();
    let mut corpus: Vec<Item> = if env::var("TSM_QUASI_CORPUS").is_ok_and(|value| value == "all") {
        files.flat_map(|(name, path)| items(&name, &fs::read_to_string(path).unwrap())).collect()
    } else {
        let files = rng.choose_multiple(files, SAMPLE_ITEMS / 4).into_iter();
        let all = files.flat_map(|(name, path)| items(&name, &fs::read_to_string(path).unwrap()));
        rng.choose_multiple(all.filter(|item| item.text.len() <= SAMPLE_ITEM_BYTES), SAMPLE_ITEMS)
    };
    corpus.extend(items("own/syntax.txt", &fs::read_to_string("syntax.txt").unwrap()));

    let mut code = String::from("&[\n");
    for item in &corpus {
        write_case(&mut code, item, &mut rng);
    }
    fs::write(out.join("cases.rs"), code + "]").unwrap();
    let sum = vec!["x"; DEEPEST_SUM].join(" + ");
    fs::write(out.join("deep.rs"), format!("({DEEPEST_SUM}, || quasi::expr!({sum}))")).unwrap();
}

fn items(name: &str, source: &str) -> Vec<Item> {
    let item = |item: &syn::Item| Item {
        origin: format!("{name}:{}", item.span().start().line),
        text: source[item.span().byte_range()].to_owned(),
    };
    syn::parse_file(source).unwrap().items.iter().map(item).collect()
}

fn write_case(code: &mut String, Item { origin, text }: &Item, rng: &mut fastrand::Rng) {
    let (plain, holed) = (edit::escape(text), edit::punch(text, rng));
    writeln!(
        code,
        "{{
            #[tsm::literals]
            fn matches(item: &syn::Item) -> bool {{ matches!(item, tsm!(quasi::item, {{ {plain} }})) }}
            #[tsm::literals]
            fn rebuild(item: &syn::Item) -> Option<syn::Item> {{
                match item {{ tsm!(quasi::item, {holed:?}) => Some(tsm!(quasi::item, {holed:?})), _ => None }}
            }}
            let quotes = || [tsm!(quasi::item, {{ {plain} }}), tsm!(quasi::item, {plain:?})];
            Case {{ origin: {origin:?}, text: {text:?}, quotes, matches, rebuild }}
        }},"
    )
    .unwrap();
}
