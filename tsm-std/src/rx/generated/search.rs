//! The offsets at which a pattern is tried.

use std::marker::PhantomData;
use std::ops::Range;

use super::class::Class;
use super::run::pass;
use super::{Done, State, Step, MANY};

pub trait Search {
    const ANCHORED: bool = false;

    /// The leftmost match that starts at or after `from`, which is a character boundary.
    fn search<const N: usize>(state: &mut State<'_, N>, from: usize) -> Option<Range<usize>>;
}

/// A pattern that starts with `^`, and can match only haystacks of `MIN` to `MAX` bytes.
///
/// For a fixed shape the two are equal, and then no step needs a check of length of its own.
pub struct Anchored<S, const MIN: u32, const MAX: u32>(PhantomData<S>);

impl<S: Step, const MIN: u32, const MAX: u32> Search for Anchored<S, MIN, MAX> {
    const ANCHORED: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<const N: usize>(state: &mut State<'_, N>, from: usize) -> Option<Range<usize>> {
        let length = state.haystack.len();
        if from > 0 || length < MIN as usize || (MAX != MANY && length > MAX as usize) {
            return None;
        }
        Some(0..S::run::<Done<true>, N>(state, 0)?)
    }
}

/// A fixed shape, which the literal's sieve describes. `RAREST` has its first three probes.
pub struct Sifted<S, const RAREST: u128>(PhantomData<S>);

impl<S: Step, const RAREST: u128> Search for Sifted<S, RAREST> {
    #[inline]
    fn search<const N: usize>(state: &mut State<'_, N>, from: usize) -> Option<Range<usize>> {
        let mut start = from;
        loop {
            start = state.literal.sieve.candidate::<RAREST>(state.bytes(), start)?;
            if let Some(end) = S::run::<Done<true>, N>(state, start) {
                return Some(start..end);
            }
            start += 1;
        }
    }
}

/// A pattern whose every match has `BYTE` at `OFFSET`.
pub struct Pivot<S, const BYTE: u8, const OFFSET: usize>(PhantomData<S>);

impl<S: Step, const BYTE: u8, const OFFSET: usize> Search for Pivot<S, BYTE, OFFSET> {
    #[inline]
    fn search<const N: usize>(state: &mut State<'_, N>, from: usize) -> Option<Range<usize>> {
        let mut start = from;
        loop {
            start += memchr::memchr(BYTE, state.bytes().get(start + OFFSET..)?)?;
            if let Some(end) = S::run::<Done<true>, N>(state, start) {
                return Some(start..end);
            }
            state.retry()?;
            start += 1;
        }
    }
}

/// Any other pattern, tried at each character and at the end.
///
/// A match that starts at an ASCII character starts at a member of `First`. The pattern opens with
/// an unbounded run of `Lead`, or else that class is empty. Every match holds the byte `NEEDED`,
/// unless that is 255, which no text holds.
pub struct Scan<S, First, Lead, const NEEDED: u8>(PhantomData<(S, First, Lead)>);

impl<S: Step, First: Class, Lead: Class, const NEEDED: u8> Search for Scan<S, First, Lead, NEEDED> {
    #[inline]
    fn search<const N: usize>(state: &mut State<'_, N>, from: usize) -> Option<Range<usize>> {
        if NEEDED != u8::MAX {
            memchr::memchr(NEEDED, state.bytes().get(from..)?)?;
        }
        let mut start = from;
        loop {
            let rest = state.bytes().get(start..)?;
            let candidate = rest.iter().position(|&b| First::PASSES[usize::from(b)]);
            start += candidate.unwrap_or(rest.len());
            if state.haystack.is_char_boundary(start) {
                if let Some(end) = S::run::<Done<true>, N>(state, start) {
                    return Some(start..end);
                }
                state.retry()?;
                // From later in the opening run, it could only end where it has just failed.
                if Lead::BITS != 0 {
                    start = pass::<Lead>(state.bytes(), start);
                }
            }
            start += 1;
        }
    }
}
