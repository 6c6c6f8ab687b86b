//! One row of results, and how it is printed.

use std::ops::RangeInclusive;

/// What a figure counts. Less is always better.
#[derive(Clone, Copy)]
pub enum Unit {
    Seconds,
    Bytes,
}

impl Unit {
    /// Spells a figure at the scale that suits it.
    pub fn show(self, value: f64) -> String {
        let scales: &[(f64, &str)] = match self {
            Unit::Seconds => &[(1e-9, "ns"), (1e-6, "µs"), (1e-3, "ms"), (1.0, "s")],
            Unit::Bytes => &[(1.0, "B"), (1e3, "KB"), (1e6, "MB")],
        };
        let fitting = scales.iter().rfind(|(size, _)| value >= *size);
        let (size, name) = fitting.unwrap_or(&scales[0]);
        format!("{:.1} {name}", value / size)
    }
}

/// The figures of several contestants for one piece of work. Ratios are to the first.
pub struct Row {
    title: String,
    unit: Unit,
    figures: Vec<(String, f64)>,
    /// For some peers, the range in which the ratio should lie.
    targets: Vec<(String, RangeInclusive<f64>)>,
}

impl Row {
    pub fn new(title: &str, unit: Unit) -> Row {
        Row { title: title.to_owned(), unit, figures: Vec::new(), targets: Vec::new() }
    }

    pub fn figure(mut self, name: &str, value: f64) -> Row {
        self.figures.push((name.to_owned(), value));
        self
    }

    /// States the least that the peer's figure divided by ours should be.
    pub fn target(mut self, peer: &str, ratio: f64) -> Row {
        self.targets.push((peer.to_owned(), ratio..=f64::INFINITY));
        self
    }

    /// States the most that the named figure divided by the first should be.
    pub fn ceiling(mut self, name: &str, ratio: f64) -> Row {
        self.targets.push((name.to_owned(), 0.0..=ratio));
        self
    }

    /// Prints every figure, and each later one divided by the first.
    pub fn print(self) {
        println!("{}", self.title);
        let first = self.figures[0].1;
        for (index, (name, value)) in self.figures.iter().enumerate() {
            print!("    {name:<14}{:>10}", self.unit.show(*value));
            let ratio = value / first;
            if index > 0 {
                print!("{ratio:>9.2}×");
            }
            if let Some((_, target)) = self.targets.iter().find(|(peer, _)| peer == name) {
                let verdict = if target.contains(&ratio) { "met" } else { "MISSED" };
                match target.clone().into_inner() {
                    (least, f64::INFINITY) => print!("   at least {least:.2}×: {verdict}"),
                    (_, most) => print!("   at most {most:.2}×: {verdict}"),
                }
            }
            println!();
        }
    }
}

/// The middle one of some samples.
pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
