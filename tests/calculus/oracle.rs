//! The calculus as an oracle: the validator must give its verdicts, and compiled code its values.

use tsm_core::calculus::Premise;
use tsm_core::kit::{self, Diagnostic, Sort};

use crate::model::rust::{Notation, Rust};
use crate::model::verse::{SHARED, Verse};
use crate::model::{generate, seeds};
use crate::replay::replay;
use crate::theorems::Tally;

/// The programs are as odd as chance makes them.
#[allow(warnings, clippy::all)]
mod batch {
    use crate::support::*;
    include!(concat!(env!("OUT_DIR"), "/batch.rs"));
}

fn validate(notation: &Notation) -> Result<kit::Expansion, Diagnostic> {
    let sort = if notation.for_patterns { Sort::Pat } else { Sort::Expr };
    let applied = kit::Notation::new(&notation.definition(), &notation.name, sort, replay);
    applied.expect("the definition is valid").expand(&notation.body)
}

/// The premise of the calculus that the validator's message is about.
fn premise(diagnostic: &Diagnostic) -> Premise {
    let premises = [
        ("which it neither binds nor has", Premise::ContextIndependence),
        (", but it is a", Premise::ContextIndependence),
        ("where no type can stand", Premise::ContextIndependence),
        ("outside a splice", Premise::HiddenBinding),
        ("the segment", Premise::Segmentation),
        ("the range", Premise::Segmentation),
        ("Rust token", Premise::Syntax),
    ];
    let found = premises.into_iter().find(|(words, _)| diagnostic.message.contains(words));
    found.unwrap_or_else(|| panic!("the calculus has no such premise: {diagnostic}")).1
}

/// Both refuse the same literal, for the same premise. Types and the client's own names are left to
/// the compiler, so the validator must accept a program that only they are wrong with.
#[test]
fn the_validator_gives_the_verdicts_of_the_calculus() {
    let mut tally = Tally::default();
    for seed in seeds("TSM_CASES", 300) {
        let program = generate::program(seed);
        let verse = Verse::new(&program, SHARED, SHARED);
        let rejection = verse.expand().err();
        let refusal = |notation: &Notation| {
            Some((notation.name.clone(), premise(&validate(notation).err()?)))
        };
        let refusals: Vec<_> = Rust::new(&program).notations.iter().filter_map(refusal).collect();
        let context = format!("seed {seed}: {rejection:?}\n{}", verse.text);
        match rejection {
            None => {
                assert_eq!(refusals, [], "{context}");
                tally.add("accepted");
            }
            Some(rejection) if matches!(rejection.premise, Premise::Scope | Premise::Typing) => {
                assert_eq!(refusals, [], "{context}");
                tally.add("left to the compiler");
            }
            Some(rejection) => {
                let tsm = rejection.tsm.expect("a literal is to blame");
                assert_eq!(refusals, [(tsm, rejection.premise)], "{context}");
                tally.add(format_args!("{:?}", rejection.premise));
            }
        }
    }
    tally.expect("the validator's verdicts", 6);
}

#[test]
fn compiled_expansions_have_the_values_of_the_calculus() {
    println!("values: {} programs", batch::CASES.len());
    assert!(batch::CASES.len() >= 50);
    for (seed, client, value) in batch::CASES {
        assert_eq!(client(), *value, "seed {seed}");
    }
}
