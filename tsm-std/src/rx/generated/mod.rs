//! The parts that generated matchers are made of.
//!
//! The parser spells a pattern as a type, and rustc turns the type into code: `^[0-9]+px` becomes
//! `Anchored<(Take<Ascii<…>, 1, MANY>, Text<…, 2>), …>`. That keeps expansions small, and the logic
//! here, where it is ordinary Rust.
//!
//! The code is a backtracking matcher, which tries choices in the order of the `regex` crate's
//! preference and so finds the same match and groups. Wherever the next character decides a choice,
//! the parser picks a step that never comes back to it. If that leaves few paths, the matcher is
//! linear as it stands. Otherwise it runs on fuel, and the general engine takes over when that is
//! spent.

mod class;
mod look;
mod rigid;
mod run;
mod search;
mod sieve;
mod step;

pub use self::class::{Ascii, Listed, Open, Word};
pub use self::look::Assert;
pub use self::rigid::{Eight, Rigid};
pub use self::run::{Greedy, Lazy, Take};
pub use self::search::{Anchored, Pivot, Scan, Search, Sifted};
pub use self::sieve::Sieve;
pub use self::step::{Group, Keep, Loop, Or, Star, Text};
use super::engine::Slot;
use super::literal::Literal;

/// As the upper bound of a repetition, no bound.
const MANY: u32 = u32::MAX;

/// A search in progress, which records the first `N` slots.
pub struct State<'h, const N: usize> {
    haystack: &'h str,
    literal: &'h Literal,
    pub(super) slots: [Slot; N],
    /// Whether it does not matter where the match ends.
    pub(super) any_end: bool,
    /// Roughly the bytes that may still be looked at.
    fuel: i64,
    /// How many turns of [`Star`] are on the stack.
    depth: u32,
}

impl<'h, const N: usize> State<'h, N> {
    #[inline]
    pub(super) fn new(haystack: &'h str, literal: &'h Literal, fuel: i64) -> Self {
        State { haystack, literal, slots: [None; N], any_end: false, fuel, depth: 0 }
    }

    /// Whether the search was cut short, so that its result means nothing.
    #[inline]
    pub(super) fn gave_up(&self) -> bool {
        self.fuel < 0
    }

    #[inline]
    fn spend(&mut self, bytes: usize) {
        self.fuel -= bytes as i64;
    }

    /// Pays for coming back to a choice.
    #[inline]
    fn retry(&mut self) -> Option<()> {
        self.spend(1);
        (!self.gave_up()).then_some(())
    }

    #[inline]
    fn bytes(&self) -> &'h [u8] {
        self.haystack.as_bytes()
    }
}

/// A part of a pattern.
pub trait Step {
    /// Matches this part at `at` and then `K`, and gives the end of the whole match.
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize>;
}

/// All that is left of a pattern.
pub trait Rest {
    /// Whether the whole pattern has matched by now.
    const ACCEPTS: bool = false;

    fn resume<const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize>;
}

/// Nothing is left: of the whole pattern if `WHOLE`, or else of one turn of a loop.
struct Done<const WHOLE: bool>;

impl<const WHOLE: bool> Rest for Done<WHOLE> {
    const ACCEPTS: bool = WHOLE;

    #[inline]
    fn resume<const N: usize>(_: &mut State<'_, N>, at: usize) -> Option<usize> {
        Some(at)
    }
}
