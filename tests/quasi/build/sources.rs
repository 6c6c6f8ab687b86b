//! Finds the sources of syn and regex-syntax where cargo has put them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const CRATES: [&str; 2] = ["regex-syntax", "syn"];

/// A workspace of two dependencies, because asking about the real one would download all of its.
const MANIFEST: &str = r#"
package = { name = "corpus", edition = "2024" }
lib = { path = "lib.rs" }
workspace = {}
dependencies = { regex-syntax = "0.8", syn = "3" }
"#;

/// The name and the path of each file under `src/`, in a fixed order.
pub fn files(scratch: &Path) -> Vec<(String, PathBuf)> {
    fs::write(scratch.join("Cargo.toml"), MANIFEST).unwrap();
    fs::copy("../../Cargo.lock", scratch.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env::var("CARGO").unwrap());
    let output = cargo
        .args(["metadata", "--offline", "--format-version=1"])
        .current_dir(scratch)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();

    let mut files = Vec::new();
    for name in CRATES {
        let package = metadata["packages"]
            .as_array()
            .unwrap()
            .iter()
            .find(|package| package["name"] == name)
            .unwrap();
        let manifest = Path::new(package["manifest_path"].as_str().unwrap());
        let name = format!("{name} {}", package["version"].as_str().unwrap());
        walk(&name, &manifest.with_file_name("src"), &mut files);
    }
    files.sort();
    files
}

fn walk(name: &str, path: &Path, files: &mut Vec<(String, PathBuf)>) {
    if path.is_dir() {
        for entry in fs::read_dir(path).unwrap().map(Result::unwrap) {
            walk(&format!("{name}/{}", entry.file_name().display()), &entry.path(), files);
        }
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        files.push((name.to_owned(), path.to_owned()));
    }
}
