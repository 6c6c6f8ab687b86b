//! A simplifier and linter for Rust source files, whose rules are patterns on code.
//!
//! `cargo run --example lint -- src/*.rs` prints what it finds. It changes no file. Without
//! arguments it reads `specimen.rs`, beside this one.

mod rules;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

use tsm::quasi::syn;

const SPECIMEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/lint/specimen.rs");

fn main() -> ExitCode {
    let mut paths: Vec<String> = env::args().skip(1).collect();
    if paths.is_empty() {
        paths.push(SPECIMEN.to_owned());
    }
    let mut status = ExitCode::SUCCESS;
    for path in &paths {
        if let Err(error) = report(path) {
            if error.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
                break;
            }
            eprintln!("{path}: {error}");
            status = ExitCode::FAILURE;
        }
    }
    status
}

fn report(path: &str) -> Result<(), Box<dyn Error>> {
    let mut file = syn::parse_file(&fs::read_to_string(path)?)?;
    for finding in rules::check(&mut file) {
        writeln!(io::stdout(), "{path}:{finding}")?;
    }
    Ok(())
}
