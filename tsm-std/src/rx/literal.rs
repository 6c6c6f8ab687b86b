//! A literal without splices: its constant data, and which of the two engines answers a search.

use std::marker::PhantomData;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use regex_automata::util::primitives::NonMaxUsize;

use super::engine::{Compiled, Engine, Lease, Slot};
use super::generated::{Search, Sieve, State};

/// Past this many bytes, the general engine's prefilters beat trying each offset in turn.
const SHORT: usize = 64;

/// What each literal keeps in a `static`.
pub struct Literal {
    pub(super) pattern: &'static str,
    /// The named groups and their numbers, sorted by name.
    names: &'static [(&'static str, usize)],
    /// The tables of the matcher's `Listed` classes.
    pub(super) tables: &'static [&'static [u8]],
    /// What a `Sifted` search uses.
    pub(super) sieve: Sieve,
    engine: OnceLock<Arc<Engine>>,
}

impl Literal {
    /// Compiles nothing.
    #[inline]
    pub const fn new(
        pattern: &'static str,
        names: &'static [(&'static str, usize)],
        tables: &'static [&'static [u8]],
        sieve: Sieve,
    ) -> Literal {
        Literal { pattern, names, tables, sieve, engine: OnceLock::new() }
    }

    #[inline]
    pub(super) fn group_index(&self, name: &str) -> Option<usize> {
        let found = self.names.binary_search_by_key(&name, |entry| entry.0);
        Some(self.names[found.ok()?].1)
    }

    #[inline]
    fn engine(&self) -> &Arc<Engine> {
        self.engine.get_or_init(|| Engine::checked(self.pattern))
    }
}

/// A match, and its first `N` slots.
type Found<const N: usize> = (Range<usize>, [Slot; N]);

/// How a literal is matched. The parser chooses by the pattern's shape.
pub trait Strategy {
    /// Whether long haystacks always go to the general engine.
    const ENGINE_SCANS: bool;

    fn find<const N: usize>(literal: &Literal, haystack: &str, from: usize) -> Option<Found<N>>;

    fn is_match(literal: &Literal, haystack: &str) -> bool;
}

/// A generated matcher that is linear by its shape, and so needs no other engine.
pub struct Generated<S>(PhantomData<S>);

impl<S: Search> Strategy for Generated<S> {
    const ENGINE_SCANS: bool = false;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find<const N: usize>(literal: &Literal, haystack: &str, from: usize) -> Option<Found<N>> {
        let mut state = State::new(haystack, literal, i64::MAX);
        Some((S::search(&mut state, from)?, state.slots))
    }

    #[inline]
    fn is_match(literal: &Literal, haystack: &str) -> bool {
        let mut state = State::<0>::new(haystack, literal, i64::MAX);
        state.any_end = true;
        S::search(&mut state, 0).is_some()
    }
}

/// A generated matcher with fuel in proportion to the haystack, and the general engine behind it.
pub struct Hybrid<S>(PhantomData<S>);

impl<S: Search> Hybrid<S> {
    /// The generated matcher's answer, if it has one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt<const N: usize>(
        literal: &Literal,
        haystack: &str,
        from: usize,
        any_end: bool,
    ) -> Option<Option<Found<N>>> {
        let length = haystack.len() - from;
        if !S::ANCHORED && length > SHORT {
            return None;
        }
        let mut state = State::new(haystack, literal, 256 + 8 * length as i64);
        state.any_end = any_end;
        let found = S::search(&mut state, from);
        (!state.gave_up()).then(|| Some((found?, state.slots)))
    }
}

impl<S: Search> Strategy for Hybrid<S> {
    const ENGINE_SCANS: bool = !S::ANCHORED;

    #[inline]
    fn find<const N: usize>(literal: &Literal, haystack: &str, from: usize) -> Option<Found<N>> {
        Self::attempt(literal, haystack, from, false)
            .unwrap_or_else(|| General::find(literal, haystack, from))
    }

    #[inline]
    fn is_match(literal: &Literal, haystack: &str) -> bool {
        match Self::attempt::<0>(literal, haystack, 0, true) {
            Some(found) => found.is_some(),
            None => General::is_match(literal, haystack),
        }
    }
}

/// The general engine alone, built on first use.
pub struct General;

impl Strategy for General {
    const ENGINE_SCANS: bool = true;

    #[inline(never)]
    fn find<const N: usize>(literal: &Literal, haystack: &str, from: usize) -> Option<Found<N>> {
        let (engine, mut slots) = (literal.engine(), [None; N]);
        if N <= 2 {
            return Some((engine.find(haystack, from)?, slots));
        }
        if !engine.fill(haystack, from, &mut slots) {
            return None;
        }
        Some((super::captures::span(&slots, 0)?, slots))
    }

    #[inline(never)]
    fn is_match(literal: &Literal, haystack: &str) -> bool {
        literal.engine().is_match(haystack)
    }
}

type Lend = fn(&Literal) -> Box<dyn Lease>;

/// A strategy with its type erased.
pub struct Matcher {
    pub slots: usize,
    pub is_match: fn(&Literal, &str) -> bool,
    pub find: fn(&Literal, &str, usize) -> Option<Range<usize>>,
    pub fill: fn(&Literal, &str, usize, &mut [Slot]) -> bool,
    /// Absent unless it is needed, because naming it links the general engine.
    pub lease: Option<Lend>,
}

impl Matcher {
    pub const fn new<S: Strategy, const SLOTS: usize>() -> Matcher {
        Matcher {
            slots: SLOTS,
            is_match: S::is_match,
            find: |literal, haystack, from| Some(S::find::<0>(literal, haystack, from)?.0),
            // Without groups, one instance of the matcher serves both.
            fill: if SLOTS > 2 { fill::<S, SLOTS> } else { fill::<S, 0> },
            lease: if S::ENGINE_SCANS {
                Some(|literal| Arc::clone(literal.engine()).lease())
            } else {
                None
            },
        }
    }
}

fn fill<S: Strategy, const N: usize>(
    literal: &Literal,
    haystack: &str,
    from: usize,
    slots: &mut [Slot],
) -> bool {
    let Some((range, found)) = S::find::<N>(literal, haystack, from) else {
        return false;
    };
    slots[..N].copy_from_slice(&found);
    slots[..2].copy_from_slice(&[range.start, range.end].map(NonMaxUsize::new));
    true
}
