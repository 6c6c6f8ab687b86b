//! Runs of `MIN` to `MAX` members of one class.

use std::marker::PhantomData;

use super::super::literal::Literal;
use super::class::Class;
use super::{Rest, State, Step, MANY};

/// One in each byte of a word.
const ONES: u64 = u64::from_le_bytes([1; 8]);

/// The longest run, and no other: a shorter one could not help what follows.
pub struct Take<C, const MIN: u32, const MAX: u32>(PhantomData<C>);

impl<C: Class, const MIN: u32, const MAX: u32> Step for Take<C, MIN, MAX> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        let shortest = exactly::<C, MIN, N>(state, at)?;
        if K::ACCEPTS && state.any_end {
            return Some(shortest);
        }
        let end = longest::<C, MIN, MAX, N>(state, shortest);
        K::resume(state, end)
    }
}

/// The longest run after which the rest matches.
pub struct Greedy<C, const MIN: u32, const MAX: u32>(PhantomData<C>);

impl<C: Class, const MIN: u32, const MAX: u32> Step for Greedy<C, MIN, MAX> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        let shortest = exactly::<C, MIN, N>(state, at)?;
        let mut end = longest::<C, MIN, MAX, N>(state, shortest);
        loop {
            let found = K::resume(state, end);
            if found.is_some() || end == shortest {
                return found;
            }
            state.retry()?;
            end -= 1;
            while C::WIDE && !state.haystack.is_char_boundary(end) {
                end -= 1;
            }
        }
    }
}

/// The shortest run after which the rest matches.
pub struct Lazy<C, const MIN: u32, const MAX: u32>(PhantomData<C>);

impl<C: Class, const MIN: u32, const MAX: u32> Step for Lazy<C, MIN, MAX> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        let mut end = exactly::<C, MIN, N>(state, at)?;
        let mut count = MIN;
        loop {
            let found = K::resume(state, end);
            if found.is_some() || (MAX != MANY && count == MAX) {
                return found;
            }
            state.retry()?;
            end = C::one(state, end)?;
            count = count.wrapping_add(1);
        }
    }
}

/// Passes `COUNT` members. If they are ASCII, that takes one check of length and one branch.
#[cfg_attr(not(debug_assertions), inline(always))]
fn exactly<C: Class, const COUNT: u32, const N: usize>(
    state: &mut State<'_, N>,
    at: usize,
) -> Option<usize> {
    match COUNT {
        0 => return Some(at),
        1 => return C::one(state, at),
        2..=16 => {}
        _ => state.spend(COUNT as usize),
    }
    let window = state.bytes().get(at..)?.get(..COUNT as usize)?;
    if all_members::<C>(window) {
        Some(at + window.len())
    } else if C::WIDE && !window.is_ascii() {
        exactly_wide::<C>(state.haystack, state.literal, at, COUNT)
    } else {
        None
    }
}

#[cold]
fn exactly_wide<C: Class>(
    haystack: &str,
    literal: &Literal,
    at: usize,
    count: u32,
) -> Option<usize> {
    let state = State::<0>::new(haystack, literal, 0);
    (0..count).try_fold(at, |at, _| C::one(&state, at))
}

/// The loops are plain, because iterator adapters are not reliably inlined and unrolled.
#[cfg_attr(not(debug_assertions), inline(always))]
fn all_members<C: Class>(mut window: &[u8]) -> bool {
    let mut all = true;
    if let Some([a, b, c]) = C::RANGES {
        let lanes = |(first, last): (u8, u8)| (ONES * u64::from(first), ONES * u64::from(last));
        let ranges = [lanes(a), lanes(b), lanes(c)];
        while let Some((chunk, rest)) = window.split_first_chunk::<8>() {
            all &= all_within(*chunk, ranges);
            window = rest;
        }
        if let Some((chunk, rest)) = window.split_first_chunk::<4>() {
            all &= all_within(*chunk, ranges);
            window = rest;
        }
    }
    for &byte in window {
        all &= C::MEMBERS[usize::from(byte)];
    }
    all
}

/// Tests up to eight bytes at once, each in its top bit, against the ends of the ranges in its own
/// lane. Only a byte that is not ASCII can carry into its neighbour, and it fails the test anyway.
#[inline(always)]
pub(super) fn all_within<const LEN: usize>(chunk: [u8; LEN], [a, b, c]: [(u64, u64); 3]) -> bool {
    let mut bytes = [0; 8];
    bytes[..LEN].copy_from_slice(&chunk);
    let word = u64::from_le_bytes(bytes);
    let used = u64::MAX >> (64 - 8 * LEN);
    let at_least = |least: u64| word.wrapping_add((0x80 * ONES - least) & used);
    let within = |(first, last): (u64, u64)| at_least(first) & !at_least(last + ONES);
    (!(within(a) | within(b) | within(c)) | word) & (0x80 * ONES) & used == 0
}

/// Passes as many as `MAX - MIN` more members.
#[cfg_attr(not(debug_assertions), inline(always))]
fn longest<C: Class, const MIN: u32, const MAX: u32, const N: usize>(
    state: &mut State<'_, N>,
    start: usize,
) -> usize {
    let mut at = start;
    if MAX == MANY {
        let bytes = state.bytes();
        loop {
            at = pass::<C>(bytes, at);
            if !C::WIDE || C::OPEN || bytes.get(at).is_none_or(u8::is_ascii) {
                break;
            }
            match C::one_wide(state.haystack, state.literal, at) {
                Some(next) => at = next,
                None => break,
            }
        }
    } else {
        for _ in MIN..MAX {
            match C::one(state, at) {
                Some(next) => at = next,
                None => break,
            }
        }
    }
    state.spend(at - start);
    at
}

/// Passes the bytes that are members without being decoded.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pass<C: Class>(bytes: &[u8], mut at: usize) -> usize {
    let stops = |byte: &u8| !C::PASSES[usize::from(*byte)];
    while let Some(chunk) = bytes.get(at..).and_then(<[u8]>::first_chunk::<4>) {
        for (index, byte) in chunk.iter().enumerate() {
            if stops(byte) {
                return at + index;
            }
        }
        at += 4;
    }
    while bytes.get(at).is_some_and(|byte| !stops(byte)) {
        at += 1;
    }
    at
}
