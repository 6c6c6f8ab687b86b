//! Runs tsm beside its peers and prints the ratios.
//!
//! `cargo run --release` runs every suite. Arguments select suites, or some of a suite's rows:
//! `cargo run --release -- html rx/date builds/rx`.

mod builds;
#[cfg(feature = "html")]
mod html;
#[cfg(feature = "quasi")]
mod quasi;
#[cfg(feature = "rx")]
mod rx;
mod sizes;

use std::process::ExitCode;

use tsm_benches::Suite;

type Run = fn(&Suite);

const SUITES: &[(&str, Run)] = &[
    // One line for each suite, under the suite's feature.
    #[cfg(feature = "html")]
    ("html", html::run),
    #[cfg(feature = "quasi")]
    ("quasi", quasi::run),
    #[cfg(feature = "rx")]
    ("rx", rx::run),
    ("sizes", sizes::run),
    ("builds", builds::run),
];

fn main() -> ExitCode {
    let mut wanted: Vec<String> = std::env::args().skip(1).collect();
    let names: Vec<&str> = SUITES.iter().map(|&(name, _)| name).collect();
    if wanted.is_empty() {
        wanted.extend(names.iter().map(|&name| name.to_owned()));
    }
    for argument in &wanted {
        let (name, filter) = argument.split_once('/').unwrap_or((argument, ""));
        let Some((_, run)) = SUITES.iter().find(|suite| suite.0 == name) else {
            eprintln!("no suite `{name}`; this build has: {}", names.join(", "));
            return ExitCode::FAILURE;
        };
        println!("\n# {name}");
        run(&Suite::new(filter));
    }
    ExitCode::SUCCESS
}
