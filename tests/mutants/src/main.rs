//! Disables each check of the validator in turn, and lists those that no unit test misses.
//!
//! It works on a copy of the repository, in which every check has a switch. So the tests are built
//! once, and `TSM_MUTANT` chooses the mutant when they run.

mod sites;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use syn::visit::Visit;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let copy = here.join("target/copy");
    copy_repository(&here.join("../.."), &copy)?;
    let mutants = add_switches(&copy.join("tsm-core/src"))?;
    let tests = build_tests(&copy, &here.join("target/build"))?;
    let passes = |mutant: &str| -> Result<bool> {
        let mut command = Command::new(&tests);
        command
            .args(["validate::", "segment::"])
            .env("TSM_MUTANT", mutant)
            .env("RUST_BACKTRACE", "0");
        Ok(command.output()?.status.success())
    };
    if !passes("none")? {
        return Err("the tests fail without a mutant".into());
    }
    let mut survivors = 0;
    for (number, mutant) in mutants.iter().enumerate() {
        if passes(&number.to_string())? {
            println!("{mutant}");
            survivors += 1;
        }
    }
    println!("{survivors} of {} mutants survive", mutants.len());
    Ok(())
}

fn stdout(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn copy_repository(root: &Path, copy: &Path) -> Result<()> {
    if copy.exists() {
        fs::remove_dir_all(copy)?;
    }
    let list = ["ls-files", "--cached", "--others", "--exclude-standard"];
    for file in stdout(Command::new("git").args(list).current_dir(root))?.lines() {
        let target = copy.join(file);
        fs::create_dir_all(target.parent().ok_or("a file has a directory")?)?;
        fs::copy(root.join(file), target)?;
    }
    Ok(())
}

/// Rewrites the validator, and describes each mutant.
fn add_switches(src: &Path) -> Result<Vec<String>> {
    let mut files = vec![src.join("segment.rs")];
    for entry in fs::read_dir(src.join("validate"))? {
        files.push(entry?.path());
    }
    files.retain(|file| file.is_file() && !file.ends_with("tests.rs"));
    files.sort();
    let mut rules = sites::Rules::default();
    for file in &files {
        rules.visit_file(&syn::parse_file(&fs::read_to_string(file)?)?);
    }
    let mut mutants = Vec::new();
    for file in &files {
        let name = file.strip_prefix(src)?.display().to_string();
        let mut text = sites::switched(&name, &fs::read_to_string(file)?, &rules, &mut mutants)?;
        if file.ends_with("mod.rs") {
            text += include_str!("switch.rs");
        }
        fs::write(file, format!("#![allow(unused)] {text}"))?;
    }
    Ok(mutants)
}

fn build_tests(copy: &Path, target: &Path) -> Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["test", "-p", "tsm-core", "--lib", "--no-run"]);
    cargo.arg("--message-format=json-render-diagnostics").arg("--target-dir").arg(target);
    let messages = stdout(cargo.current_dir(copy))?;
    let path = messages.rsplit_once(r#""executable":""#).and_then(|(_, rest)| rest.split_once('"'));
    Ok(path.ok_or("cargo names no executable")?.0.into())
}
