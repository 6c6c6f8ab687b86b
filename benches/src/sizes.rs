//! The bytes that one literal adds to a stripped program. The programs are in `examples/`.

use std::process::Command;
use std::{env, fs};

use tsm_benches::{Row, Suite, Unit};

/// The features of this build. With the same ones, the programs share its compiled dependencies.
const FEATURES: &[&str] = &[
    #[cfg(feature = "rx")]
    "rx",
    #[cfg(feature = "html")]
    "html",
    #[cfg(feature = "quasi")]
    "quasi",
];

/// A title, and the contestants' programs.
const ROWS: &[(&str, &[(&str, &str)])] = &[
    #[cfg(feature = "rx")]
    ("one ASCII date regex", &[("tsm", "date_tsm"), ("regex", "date_regex"), ("ere", "date_ere")]),
    #[cfg(feature = "rx")]
    ("searching for ASCII dates, and replacing them by their groups", &[("tsm", "dates_tsm")]),
    #[cfg(feature = "html")]
    ("one HTML link", &[("tsm", "link_tsm"), ("maud", "link_maud")]),
];

pub fn run(suite: &Suite) {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--quiet", "--release", "--examples", "--no-default-features"]);
    cargo.args(["--features", &FEATURES.join(",")]).current_dir(env!("CARGO_MANIFEST_DIR"));
    assert!(cargo.status().expect("cargo runs").success(), "the programs do not build");

    let mut folder = env::current_exe().expect("this program has a path");
    folder.pop();
    folder.set_file_name("release/examples");
    let size = |program: &str| {
        let path = folder.join(program).with_extension(env::consts::EXE_EXTENSION);
        fs::metadata(path).expect("cargo has built it").len() as f64
    };
    for (title, programs) in ROWS.iter().filter(|(title, _)| suite.wants(title)) {
        let mut row = Row::new(title, Unit::Bytes);
        for (name, program) in *programs {
            row = row.figure(name, size(program) - size("baseline"));
        }
        row.print();
    }
}
