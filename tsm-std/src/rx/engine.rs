//! The general engine, regex-automata, set up as the `regex` crate sets it up.
//!
//! `Rx` and its iterators know it only as trait objects. Its code is thus reached through the two
//! constructors here alone, and a program that calls neither does not link it.

use std::ops::Range;
use std::panic::RefUnwindSafe;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use regex_automata::util::primitives::NonMaxUsize;
use regex_automata::util::syntax;
use regex_automata::{meta, Input, PatternID};

use super::Error;

/// One end of a group, if the group took part. Group `i` has slots `2 * i` and `2 * i + 1`.
pub type Slot = Option<NonMaxUsize>;

pub const SIZE_LIMIT: usize = 10 << 20;
const CACHE_CAPACITY: usize = 2 << 20;

/// A regex that was compiled at run time.
pub trait Compiled: Send + Sync + RefUnwindSafe {
    fn pattern(&self) -> &str;
    fn slot_count(&self) -> usize;
    fn group_index(&self, name: &str) -> Option<usize>;
    fn is_match(&self, haystack: &str) -> bool;
    fn find(&self, haystack: &str, from: usize) -> Option<Range<usize>>;
    fn fill(&self, haystack: &str, from: usize, slots: &mut [Slot]) -> bool;
    fn lease(self: Arc<Self>) -> Box<dyn Lease>;
}

/// An engine with scratch space of its own, which a long scan then need not fetch for each match.
pub trait Lease: Send + Sync {
    fn find(&mut self, haystack: &str, from: usize) -> Option<Range<usize>>;
    fn fill(&mut self, haystack: &str, from: usize, slots: &mut [Slot]) -> bool;
}

pub struct Engine {
    pattern: Box<str>,
    regex: meta::Regex,
    slot_count: usize,
    spare_caches: Mutex<Vec<meta::Cache>>,
}

impl Engine {
    pub fn new(pattern: &str) -> Result<Arc<Engine>, Error> {
        Engine::build(pattern, Some(SIZE_LIMIT), syntax::Config::new())
    }

    /// Builds a pattern that was held to the limits at compile time.
    pub fn checked(pattern: &str) -> Arc<Engine> {
        Engine::build(pattern, None, syntax::Config::new().nest_limit(u32::MAX))
            .expect("the pattern was checked at compile time")
    }

    fn build(
        pattern: &str,
        size_limit: Option<usize>,
        syntax: syntax::Config,
    ) -> Result<Arc<Engine>, Error> {
        let config =
            meta::Config::new().nfa_size_limit(size_limit).hybrid_cache_capacity(CACHE_CAPACITY);
        let built = meta::Builder::new().configure(config).syntax(syntax).build(pattern);
        let regex = built.map_err(|error| match error.syntax_error() {
            Some(error) => Error::Syntax(error.to_string()),
            None => Error::TooBig(SIZE_LIMIT),
        })?;
        Ok(Arc::new(Engine {
            pattern: pattern.into(),
            slot_count: regex.group_info().slot_len(),
            regex,
            spare_caches: Mutex::default(),
        }))
    }

    fn spare_caches(&self) -> MutexGuard<'_, Vec<meta::Cache>> {
        let locked = self.spare_caches.lock();
        locked.unwrap_or_else(PoisonError::into_inner)
    }
}

impl Compiled for Engine {
    fn pattern(&self) -> &str {
        &self.pattern
    }

    fn slot_count(&self) -> usize {
        self.slot_count
    }

    fn group_index(&self, name: &str) -> Option<usize> {
        self.regex.group_info().to_index(PatternID::ZERO, name)
    }

    #[inline]
    fn is_match(&self, haystack: &str) -> bool {
        self.regex.is_match(haystack)
    }

    #[inline]
    fn find(&self, haystack: &str, from: usize) -> Option<Range<usize>> {
        Some(self.regex.search(&input(haystack, from))?.range())
    }

    #[inline]
    fn fill(&self, haystack: &str, from: usize, slots: &mut [Slot]) -> bool {
        // A view has slots for a group under `{0}`, which the engine has dropped.
        let known = slots.len().min(self.slot_count);
        let (input, slots) = (input(haystack, from), &mut slots[..known]);
        self.regex.search_slots(&input, slots).is_some()
    }

    fn lease(self: Arc<Self>) -> Box<dyn Lease> {
        let spare = self.spare_caches().pop();
        Box::new(Leased { cache: spare.or_else(|| Some(self.regex.create_cache())), engine: self })
    }
}

#[inline]
fn input(haystack: &str, from: usize) -> Input<'_> {
    Input::new(haystack).span(from..haystack.len())
}

struct Leased {
    engine: Arc<Engine>,
    /// Present until the lease is dropped.
    cache: Option<meta::Cache>,
}

impl Lease for Leased {
    fn find(&mut self, haystack: &str, from: usize) -> Option<Range<usize>> {
        let (regex, cache) = (&self.engine.regex, self.cache.as_mut()?);
        Some(regex.search_with(cache, &input(haystack, from))?.range())
    }

    fn fill(&mut self, haystack: &str, from: usize, slots: &mut [Slot]) -> bool {
        let (regex, input) = (&self.engine.regex, input(haystack, from));
        let cache = self.cache.as_mut();
        cache.is_some_and(|cache| regex.search_slots_with(cache, &input, slots).is_some())
    }
}

impl Drop for Leased {
    fn drop(&mut self) {
        self.engine.spare_caches().extend(self.cache.take());
    }
}
