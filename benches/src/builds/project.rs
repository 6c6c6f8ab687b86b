//! A scratch crate, and what cargo spends on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use tsm_benches::median;
use wait4::Wait4;

const HERE: &str = env!("CARGO_MANIFEST_DIR");

/// What one run of cargo took, with the compilers that it started.
#[derive(Clone, Copy)]
pub struct Cost {
    pub elapsed: f64,
    pub cpu: f64,
    /// The peak of the largest process.
    pub memory: f64,
}

/// The median cost of each job. They take turns, so that a slow minute slows them all.
pub fn in_turn<const N: usize>(rounds: usize, jobs: [&dyn Fn() -> Cost; N]) -> [Cost; N] {
    let rounds: Vec<[Cost; N]> = (0..rounds).map(|_| jobs.map(|job| job())).collect();
    std::array::from_fn(|job| {
        let middle = |part: fn(Cost) -> f64| median(rounds.iter().map(|r| part(r[job])).collect());
        Cost {
            elapsed: middle(|cost| cost.elapsed),
            cpu: middle(|cost| cost.cpu),
            memory: middle(|cost| cost.memory),
        }
    })
}

pub struct Project {
    folder: PathBuf,
}

impl Project {
    /// A library with one dependency, which has never been built.
    pub fn new(name: &str, dependency: &str) -> Project {
        let folder = Path::new(HERE).join("target/builds").join(name);
        if folder.exists() {
            fs::remove_dir_all(&folder).expect("the last run's folder can be removed");
        }
        fs::create_dir_all(folder.join("src")).expect("the target folder is writable");
        let project = Project { folder };
        let package = "[package]\nname = \"scratch\"\nedition = \"2024\"\n\n[workspace]\n";
        project.write("Cargo.toml", &format!("{package}\n[dependencies]\n{dependency}\n"));
        project.write("src/lib.rs", "");
        project.cargo(&["fetch"]);
        project
    }

    /// A library that depends on this checkout, with one feature.
    pub fn with_tsm(feature: &str) -> Project {
        let path = Path::new(HERE).join("..");
        let options = format!("default-features = false, features = [{feature:?}]");
        Project::new(feature, &format!("tsm = {{ path = {path:?}, {options} }}"))
    }

    /// Runs `cargo build` or `cargo check` on this source.
    pub fn compile(&self, command: &str, source: &str) -> Cost {
        self.write("src/lib.rs", source);
        self.cargo(&[command, "--offline"])
    }

    /// Builds this source and all that it depends on.
    pub fn build_clean(&self, source: &str) -> Cost {
        self.cargo(&["clean"]);
        self.compile("build", source)
    }

    fn write(&self, file: &str, text: &str) {
        fs::write(self.folder.join(file), text).expect("the target folder is writable");
    }

    fn cargo(&self, arguments: &[&str]) -> Cost {
        let mut command = Command::new(env!("CARGO"));
        command.args(arguments).arg("--quiet").current_dir(&self.folder);
        // No cache may do any of the work.
        command.env("RUSTC_WRAPPER", "").env("CARGO_INCREMENTAL", "0");
        command.env("CARGO_TARGET_DIR", self.folder.join("target"));
        let start = Instant::now();
        let used = command.spawn().and_then(|mut cargo| cargo.wait4()).expect("cargo runs");
        assert!(used.status.success(), "cargo failed in {}", self.folder.display());
        Cost {
            elapsed: start.elapsed().as_secs_f64(),
            cpu: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
            memory: used.rusage.maxrss as f64,
        }
    }
}
