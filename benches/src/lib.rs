//! The harness: it times contestants in turn, checks that they agree, and prints ratios.
//!
//! ```
//! # let suite = tsm_benches::Suite::new("");
//! suite
//!     .race("sum")
//!     .entry("tsm", || 55)
//!     .entry("loop", || (1..=10).sum())
//!     .target("loop", 1.0)
//!     .run();
//! ```

mod race;
mod row;

pub use race::Race;
pub use row::{Row, Unit, median};

/// The rows of one suite that the command line asks for.
pub struct Suite {
    filter: String,
}

impl Suite {
    /// Selects the rows whose title contains `filter`.
    pub fn new(filter: &str) -> Suite {
        Suite { filter: filter.to_owned() }
    }

    /// Whether the row of this title is selected.
    pub fn wants(&self, title: &str) -> bool {
        title.contains(&self.filter)
    }

    /// Starts a race among contestants that all compute the same `T`.
    pub fn race<'a, T>(&self, title: &str) -> Race<'a, T> {
        Race::new(title, self.wants(title))
    }
}
