//! The theorems, over generated programs. `--nocapture` shows what each one was tried on.

use std::collections::{BTreeMap, BTreeSet};

use tsm_core::calculus::xl::{Exp, Var};
use tsm_core::calculus::{Application, Expansion, Halt, Parsers, Premise, Term, expand};

use crate::model::program::{Extent, Mistake, Program};
use crate::model::verse::{Names, SHARED, Verse};
use crate::model::{generate, seeds};

/// Counts the kinds of case that a test met.
#[derive(Default)]
pub struct Tally(BTreeMap<String, usize>);

impl Tally {
    pub fn add(&mut self, kind: impl std::fmt::Display) {
        *self.0.entry(kind.to_string()).or_default() += 1;
    }

    /// Reports the counts, and fails unless the test met each of so many kinds a few times.
    #[track_caller]
    pub fn expect(&self, title: &str, kinds: usize) {
        println!("{title}: {:?}", self.0);
        assert_eq!(self.0.values().filter(|&&count| count >= 3).count(), kinds, "{:?}", self.0);
    }
}

fn programs() -> impl Iterator<Item = (Program, Verse)> {
    seeds("TSM_CASES", 300).map(generate::program).map(|program| {
        let verse = Verse::new(&program, SHARED, SHARED);
        (program, verse)
    })
}

/// The text and the expansion of each program that has one.
fn accepted() -> impl Iterator<Item = (String, Expansion)> {
    programs().filter_map(|(_, verse)| verse.expand().ok().map(|expansion| (verse.text, expansion)))
}

/// Alike exactly for α-equivalent expressions.
fn canonical(exp: &Exp) -> String {
    exp.unexpand().to_string()
}

/// The variables of the splices of one sort or another.
fn of_splices(application: &Application, sort: fn(&Term) -> bool) -> BTreeSet<Var> {
    let splices = application.segments.iter().map(|segment| &segment.expansion);
    splices.filter(|term| sort(term)).flat_map(Term::variables).collect()
}

impl Mistake {
    pub fn premise(self) -> Premise {
        match self {
            Mistake::StrayValue | Mistake::StrayType | Mistake::StrayModule => {
                Premise::ContextIndependence
            }
            Mistake::HiddenBinding => Premise::HiddenBinding,
            Mistake::Segment(Extent::NotATerm) => Premise::Syntax,
            Mistake::Segment(_) => Premise::Segmentation,
            Mistake::Reach => Premise::Scope,
            Mistake::WrongType => Premise::Typing,
        }
    }
}

#[test]
fn a_program_is_rejected_for_its_mistake_and_for_nothing_else() {
    let mut tally = Tally::default();
    for (program, verse) in programs() {
        let rejection = verse.expand().err();
        let premise = rejection.as_ref().map(|rejection| rejection.premise);
        assert_eq!(premise, program.mistake.map(Mistake::premise), "{rejection:?}\n{}", verse.text);
        tally.add(premise.map_or("accepted".into(), |premise| format!("{premise:?}")));
    }
    tally.expect("verdicts", 7);
}

/// Theorem 5.8. Expansion never consults the typing of the expanded language.
#[test]
fn typed_expansion() {
    let mut tally = Tally::default();
    for (_, verse) in programs() {
        let expansion = verse.expand();
        if let Ok(Expansion { exp, ty, .. }) = &expansion {
            assert_eq!(exp.has_type(ty), Ok(()), "{}", verse.text);
        }
        tally.add(if expansion.is_ok() { "accepted" } else { "rejected" });
    }
    tally.expect("typed expansion", 2);
}

/// Theorems 5.3 and 5.4: a well-typed expression can be written by a client, and by a provider.
#[test]
fn expressibility() {
    let mut tally = Tally::default();
    for (text, Expansion { exp, ty, .. }) in accepted() {
        let (written, ty) = (canonical(&exp), ty.unexpand());
        let again = expand(&written, &Parsers::default()).expect(&text);
        assert_eq!(canonical(&again.exp), written, "{text}");
        assert_eq!(again.ty.unexpand().to_string(), ty.to_string(), "{text}");
        tally.add("by a client");

        let parsers = Parsers::default().expression("p", &[], move |_| Ok(exp.unexpand()));
        let literal = format!("syntax $a at {ty} for expressions by p in $a [||]");
        assert_eq!(canonical(&expand(&literal, &parsers).expect(&text).exp), written, "{text}");
        tally.add("by a provider");
    }
    tally.expect("expressibility", 2);
}

/// Whatever is free in an expansion came from a splice or from an argument, and an expansion that
/// names anything else is rejected whether or not the client has that name.
#[test]
fn context_independence() {
    let mut tally = Tally::default();
    for (text, expansion) in accepted() {
        for application in expansion.applications {
            let Term::Exp(exp) = &application.expansion else { continue };
            let mut allowed = of_splices(&application, |_| true);
            allowed.extend(application.arguments.iter().flat_map(Term::variables));
            // A splice lends the aliases in its type to the annotations around it.
            let types = application.segments.iter().filter_map(|segment| segment.ty.as_ref());
            allowed.extend(types.flat_map(|ty| ty.free_variables()));
            let free = exp.free_variables();
            assert!(free.is_subset(&allowed), "{application}\n{text}");
            tally.add(if free.is_empty() { "accepted, closed" } else { "accepted, open" });
        }
    }
    for (program, mut verse) in programs() {
        if program.mistake.map(Mistake::premise) == Some(Premise::ContextIndependence) {
            let everything =
                SHARED.0.map(|name| format!("let {name} = 0 in type {name} = int in "));
            verse.text.insert_str(0, &everything.concat());
            let premise = verse.expand().err().map(|rejection| rejection.premise);
            assert_eq!(premise, Some(Premise::ContextIndependence), "{}", verse.text);
            tally.add("rejected");
        }
    }
    tally.expect("context independence", 3);
}

/// Renaming the client's identifiers, or the providers', changes neither verdict nor expansion.
#[test]
fn capture_avoidance() {
    let rotated = Names(["y", "z", "x", "wy", "wz", "wx"], ["N", "M"]);
    let apart = Names(["first", "second", "third", "w1", "w2", "w3"], ["One", "Two"]);
    let outcome = |verse: &Verse| match verse.expand() {
        Ok(expansion) => Ok(canonical(&expansion.exp)),
        Err(rejection) => Err(rejection.premise),
    };
    let mut tally = Tally::default();
    for (program, verse) in programs() {
        let expected = outcome(&verse);
        for (client, provider) in [(rotated, SHARED), (SHARED, apart)] {
            let renamed = Verse::new(&program, client, provider);
            assert_eq!(outcome(&renamed), expected, "{}\n{}", verse.text, renamed.text);
        }
        tally.add(match (expected, program.mistake) {
            (Ok(_), _) => "accepted",
            (_, Some(Mistake::Reach)) => "rejected, a splice names the provider's variable",
            _ => "rejected otherwise",
        });
    }
    tally.expect("capture avoidance", 3);
}

/// A pattern literal binds exactly what its splices bind.
#[test]
fn no_hidden_pattern_bindings() {
    let mut tally = Tally::default();
    for (program, verse) in programs() {
        let expansion = verse.expand();
        if program.mistake == Some(Mistake::HiddenBinding) {
            assert!(expansion.is_err(), "{}", verse.text);
            tally.add("rejected");
        }
        for application in expansion.iter().flat_map(|expansion| &expansion.applications) {
            if let pat @ Term::Pat(_) = &application.expansion {
                let bound = pat.variables();
                let visible = of_splices(application, |term| matches!(term, Term::Pat(_)));
                assert_eq!(bound, visible, "{application}\n{}", verse.text);
                tally.add(if bound.is_empty() { "binds nothing" } else { "binds" });
            }
        }
    }
    tally.expect("no hidden pattern bindings", 3);
}

/// The generated language has no recursion, so every run ends.
#[test]
fn progress_and_preservation() {
    let mut tally = Tally::default();
    for (text, Expansion { mut exp, ty, .. }) in accepted() {
        let halt = loop {
            match exp.step() {
                Ok(next) => exp = next,
                Err(halt) => break halt,
            }
            assert_eq!(exp.has_type(&ty), Ok(()), "{exp}\n{text}");
            tally.add("steps");
        };
        assert!(matches!(halt, Halt::Value | Halt::MatchFailure), "{halt}: {exp}\n{text}");
        tally.add(format_args!("{halt:?}"));
    }
    tally.expect("progress and preservation", 3);
}
