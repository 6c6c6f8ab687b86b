//! Starts the guestbook: `cargo run --example guestbook [PORT]`.
//!
//! The application is the package in `examples/guestbook/`, so that axum and SQLite are built only
//! for those who run it.

use std::env;
use std::io;
use std::process::{Command, ExitCode};

fn main() -> io::Result<ExitCode> {
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/guestbook/Cargo.toml");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--manifest-path", manifest, "--"]).args(env::args_os().skip(1));
    // Taking this process's place lets a signal to it reach the server.
    #[cfg(unix)]
    return Err(std::os::unix::process::CommandExt::exec(&mut cargo));
    #[cfg(not(unix))]
    Ok(if cargo.status()?.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
