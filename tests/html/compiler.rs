//! Compiles and runs literals that are known only when the tests run.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

/// For each body, the compiler's message, or its output with each of `values` as `x`.
pub fn render(name: &str, bodies: &[String], values: &[&str]) -> Vec<Result<Vec<String>, String>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join("html").join(name);
    fs::create_dir_all(directory.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\ntsm = {{ path = {root:?}, default-features = false, features = ['html'] }}"
    );
    fs::write(directory.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), directory.join("Cargo.lock")).unwrap();

    let mut errors = vec![None; bodies.len()];
    let mut output = run(&directory, bodies, &errors, values);
    if !output.status.success() {
        for line in String::from_utf8_lossy(&output.stderr).lines() {
            if let Some((number, message)) =
                line.strip_prefix("src/main.rs:").and_then(|rest| rest.split_once(':'))
            {
                errors[number.parse::<usize>().unwrap() - 2].get_or_insert(message.to_owned());
            }
        }
        output = run(&directory, bodies, &errors, values);
    }
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let stdout = String::from_utf8(output.stdout).unwrap();
    let mut pages = stdout.split('\u{1e}').map(str::to_owned);
    let result = |error: Option<String>| {
        error.map_or_else(|| Ok(pages.by_ref().take(values.len()).collect()), Err)
    };
    errors.into_iter().map(result).collect()
}

/// Runs a program with one line for each body, from the second line on.
fn run(directory: &Path, bodies: &[String], errors: &[Option<String>], values: &[&str]) -> Output {
    let mut source =
        "#![allow(warnings)] const LITERALS: &[fn(&str) -> tsm::html::Html] = &[\n".to_owned();
    for (body, error) in bodies.iter().zip(errors) {
        match error {
            None => writeln!(source, "|x| tsm::html!({body:?}),").unwrap(),
            Some(_) => source.push('\n'),
        }
    }
    write!(source, r#"]; fn main() {{ for f in LITERALS {{ for x in {values:?} {{ print!("{{}}\x1e", f(x)) }} }} }}"#).unwrap();
    fs::write(directory.join("src/main.rs"), source).unwrap();
    Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--offline", "--color=never", "--message-format=short"])
        .current_dir(directory)
        .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap())
        .output()
        .unwrap()
}
