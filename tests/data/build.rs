//! Writes the literals that are too many or too long to keep as source.

use std::path::Path;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-env-changed=TSM_CONFORMANCE");
    let out = |name: &str| Path::new(&env::var_os("OUT_DIR").unwrap()).join(name);
    let write = |name: &str, documents: &[String]| {
        let pairs: String =
            documents.iter().map(|text| format!("({text:?}, json!({text:?})),\n")).collect();
        fs::write(out(name), format!("vec![{pairs}]")).unwrap();
    };
    write("conformance.rs", &conformance());
    let members: Vec<_> = (0..5000).map(|n| format!(r#""key{n}": {n}"#)).collect();
    let (wide, deep) = (format!("{{{}}}", members.join(", ")), "[".repeat(127) + &"]".repeat(127));
    write("large.rs", &[wide, deep]);
    let chain = format!("SELECT 1{}", " NOTNULL".repeat(3998));
    fs::write(out("chain.rs"), format!("sql!({chain:?})")).unwrap();

    // The manual's code for a driver, which its doctests do not have.
    println!("cargo::rerun-if-changed=../../docs/sql.md");
    let page = fs::read_to_string("../../docs/sql.md").unwrap_or_default();
    let code = page.split("```rust,ignore").nth(1).and_then(|rest| rest.split("```").next());
    fs::write(out("manual.rs"), format!("{{ {} names }}", code.unwrap_or_default())).unwrap();
}

fn conformance() -> Vec<String> {
    let Some(folder) = env::var_os("TSM_CONFORMANCE") else { return Vec::new() };
    let path = Path::new(&folder).join("json.jsonl");
    println!("cargo::rerun-if-changed={}", path.display());
    let rows =
        fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let text = |row| {
        Some(serde_json::from_str::<serde_json::Value>(row).ok()?["text"].as_str()?.to_owned())
    };
    rows.lines().map(|row| text(row).expect("each row has a `text`")).collect()
}
