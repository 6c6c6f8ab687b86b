//! Runs the generators, so that the tests can compile and run what they print.

#[path = "code/programs.rs"]
mod programs;
#[path = "code/staged.rs"]
mod staged;

use std::path::Path;
use std::{env, fs};

use quote::quote;

fn main() {
    let out = env::var("OUT_DIR").unwrap();
    let programs = programs::sample().into_iter().map(|program| program.code);
    let programs = quote!([#(#programs),*]);
    fs::write(Path::new(&out).join("programs.rs"), programs.to_string()).unwrap();
    fs::write(Path::new(&out).join("staged.rs"), staged::items()).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=TSM_CODE_PROGRAMS");
}
