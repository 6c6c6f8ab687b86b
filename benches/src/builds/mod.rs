//! What a notation costs the compiler, in scratch crates under `target/builds`.

mod notations;
mod project;

use tsm_benches::{Row, Suite, Unit};

use self::notations::{NOTATIONS, Notation};
use self::project::{Cost, Project, in_turn};

const ROUNDS: usize = 5;

const LITERALS: usize = 500;

/// A body of 10 KB alone would drown in the noise of starting the compiler.
const LONG_BODIES: usize = 10;

pub fn run(suite: &Suite) {
    for notation in NOTATIONS.iter().filter(|notation| suite.wants(notation.name)) {
        let Notation { name, peer, .. } = notation;
        let ours = Project::with_tsm(name);
        let theirs = Project::new(peer.name, &format!("{} = {:?}", peer.name, peer.version));
        let compare = |title: &str, ours: f64, theirs: f64, within: f64| {
            let row = Row::new(&format!("{name}, {title}"), Unit::Seconds);
            row.figure(peer.name, theirs).figure("tsm", ours).ceiling("tsm", within).print();
        };

        let build_ours = || ours.build_clean(&(notation.small)(0));
        let build_theirs = || theirs.build_clean(&(peer.small)(0));
        let [a, b] = in_turn(ROUNDS, [&build_ours, &build_theirs]);
        compare("clean dev build", a.elapsed, b.elapsed, peer.clean_build_within);
        compare("clean dev build, CPU", a.cpu, b.cpu, peer.clean_build_within);

        let [peers, few, many, short, long] = in_turn(
            ROUNDS,
            [
                &checker(&theirs, functions(LITERALS, peer.small)),
                &checker(&ours, functions(LITERALS, notation.small)),
                &checker(&ours, functions(10 * LITERALS, notation.small)),
                &checker(&ours, long_bodies(notation, 10_000)),
                &checker(&ours, long_bodies(notation, 100_000)),
            ],
        );
        let each = |cost: Cost| cost.cpu / LITERALS as f64;
        compare("cargo check per literal", each(few), each(peers), peer.check_within);
        growth(name, [("500 literals", few), ("5000 literals", many)]);
        growth(name, [("10 × 10 KB", short), ("10 × 100 KB", long)]);
    }
}

/// Measures `cargo check` of this source, less what it takes on an empty crate.
fn checker(project: &Project, source: String) -> impl Fn() -> Cost {
    // The first run checks the dependencies.
    project.compile("check", "");
    move || {
        let (empty, cost) = (project.compile("check", ""), project.compile("check", &source));
        Cost { cpu: cost.cpu - empty.cpu, memory: cost.memory - empty.memory, ..cost }
    }
}

fn functions(count: usize, function: fn(usize) -> String) -> String {
    (0..count).map(function).collect()
}

fn long_bodies(notation: &Notation, bytes: usize) -> String {
    let mut body = String::new();
    for line in (0..).map(notation.line) {
        if body.len() >= bytes {
            break;
        }
        body += &line;
    }
    (0..LONG_BODIES).map(|n| (notation.long)(n, &body)).collect()
}

/// Ten times the input may take twelve times as much.
fn growth(name: &str, [(small, a), (large, b)]: [(&str, Cost); 2]) {
    let parts =
        [("time", Unit::Seconds, a.cpu, b.cpu), ("memory", Unit::Bytes, a.memory, b.memory)];
    for (part, unit, a, b) in parts {
        let row = Row::new(&format!("{name}, growth of cargo check, {part}"), unit);
        row.figure(small, a).figure(large, b).ceiling(large, 12.0).print();
    }
}
