//! Writes the oracle's batch: accepted programs in Rust, each with the value that the calculus gives.

#[allow(dead_code, reason = "the tests use the rest")]
mod model;

use std::fmt::Write;
use std::path::Path;

use model::rust::{Notation, Rust};
use model::verse::{SHARED, Verse};
use tsm_core::calculus::xl::Exp;

fn main() {
    println!("cargo::rerun-if-env-changed=TSM_BATCH");
    println!("cargo::rerun-if-changed=build.rs");
    let (mut batch, mut cases) = (String::new(), String::new());
    for seed in model::seeds("TSM_BATCH", 160) {
        let program = model::generate::program(seed);
        let Ok(expansion) = Verse::new(&program, SHARED, SHARED).expand() else { continue };
        let Ok(value) = expansion.exp.evaluate() else { continue };
        let Rust { notations, statements } = Rust::new(&program);
        let definitions: String = notations.iter().map(Notation::definition).collect();
        let _ = writeln!(
            batch,
            "mod provider_{seed} {{ tsm::syntax! {{ {definitions} }} }}
             fn client_{seed}() -> String {{
                 use provider_{seed}::*;
                 let value = {{ {statements} }};
                 format!(\"{{value:?}}\")
             }}"
        );
        let _ = writeln!(cases, "({seed}, client_{seed}, {:?}),", debug(&value));
    }
    let _ = writeln!(batch, "pub const CASES: &[(u64, fn() -> String, &str)] = &[{cases}];");
    let out = std::env::var_os("OUT_DIR").expect("cargo sets it");
    std::fs::write(Path::new(&out).join("batch.rs"), batch).expect("the batch can be written");
}

/// A value as `Debug` prints its translation.
fn debug(value: &Exp) -> String {
    match value {
        Exp::Int(n) => n.to_string(),
        Exp::Fold(_, value) => format!("Fold({})", debug(value)),
        Exp::Tuple(fields) => format!("({}, {})", debug(&fields["l"]), debug(&fields["r"])),
        Exp::Inject(_, label, value) if label == "l" => format!("Ok({})", debug(value)),
        Exp::Inject(_, _, value) => format!("Err({})", debug(value)),
        _ => panic!("`{value}` is not a first-order value"),
    }
}
