//! The calculus as an oracle: the validator must give its verdicts, and compiled code its values.

/// The programs are as odd as chance makes them.
#[allow(warnings, clippy::all)]
mod batch {
    use crate::support::*;
    include!(concat!(env!("OUT_DIR"), "/batch.rs"));
}

#[test]
fn compiled_expansions_have_the_values_of_the_calculus() {
    println!("values: {} programs", batch::CASES.len());
    assert!(batch::CASES.len() >= 50);
    for (seed, client, value) in batch::CASES {
        assert_eq!(client(), *value, "seed {seed}");
    }
}
