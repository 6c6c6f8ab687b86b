//! Times closures in interleaved rounds, on the thread's CPU clock.

use std::fmt::Debug;
use std::hint::black_box;

use cpu_time::ThreadTime;

use crate::{Row, Unit, median};

const ROUNDS: usize = 41;

/// Long enough to hide the clock's own cost, and short enough that the contestants of one round
/// meet the same machine.
const BATCH_SECONDS: f64 = 0.002;

/// Contestants that all compute the same `T`. The first one is ours.
#[must_use = "a race does nothing until `run`"]
pub struct Race<'a, T> {
    row: Row,
    wanted: bool,
    items: usize,
    entries: Vec<Entry<'a, T>>,
}

struct Entry<'a, T> {
    name: String,
    output: T,
    /// Runs the work so many times, and gives the seconds that took.
    batch: Box<dyn FnMut(u64) -> f64 + 'a>,
}

impl<T> Race<'_, T> {
    pub(crate) fn new(title: &str, wanted: bool) -> Self {
        Race { row: Row::new(title, Unit::Seconds), wanted, items: 1, entries: Vec::new() }
    }
}

impl<'a, T: PartialEq + Debug> Race<'a, T> {
    /// Adds a contestant. It should pass its inputs through `black_box`.
    pub fn entry(self, name: &str, work: impl FnMut() -> T + 'a) -> Self {
        self.entry_with(name, work, |output| output)
    }

    /// Adds a contestant whose output is converted for the comparison, off the clock.
    pub fn entry_with<R>(
        mut self,
        name: &str,
        mut work: impl FnMut() -> R + 'a,
        convert: impl FnOnce(R) -> T,
    ) -> Self {
        if self.wanted {
            self.entries.push(Entry {
                name: name.to_owned(),
                output: convert(work()),
                batch: Box::new(move |calls| {
                    let start = ThreadTime::now();
                    for _ in 0..calls {
                        black_box(work());
                    }
                    start.elapsed().as_secs_f64()
                }),
            });
        }
        self
    }

    /// Reports the time for one item, where each call handles `items` of them.
    pub fn per(mut self, items: usize) -> Self {
        self.items = items;
        self
    }

    /// States how many times as fast as `peer` we should be.
    pub fn target(mut self, peer: &str, ratio: f64) -> Self {
        self.row = self.row.target(peer, ratio);
        self
    }

    /// Prints each contestant's median time.
    ///
    /// # Panics
    ///
    /// If two contestants' outputs differ.
    pub fn run(mut self) {
        let Some((ours, peers)) = self.entries.split_first() else {
            return;
        };
        for peer in peers {
            assert_eq!(ours.output, peer.output, "{} disagrees", peer.name);
        }
        let calls: Vec<u64> = self.entries.iter_mut().map(Entry::calibrate).collect();
        let mut samples = vec![Vec::new(); calls.len()];
        for _ in 0..ROUNDS {
            for (index, entry) in self.entries.iter_mut().enumerate() {
                samples[index].push((entry.batch)(calls[index]) / calls[index] as f64);
            }
        }
        let mut row = self.row;
        for (entry, samples) in self.entries.iter().zip(samples) {
            row = row.figure(&entry.name, median(samples) / self.items as f64);
        }
        row.print();
    }
}

impl<T> Entry<'_, T> {
    /// The number of calls that fill a batch.
    fn calibrate(&mut self) -> u64 {
        let mut calls = 1;
        while (self.batch)(calls) < BATCH_SECONDS {
            calls *= 2;
        }
        calls
    }
}
