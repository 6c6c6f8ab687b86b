//! A pattern of one length from `^` to `$`, tested eight bytes at a time across its parts.

use std::marker::PhantomData;
use std::ops::Range;

use super::run::all_within;
use super::{Search, State};

/// The search `S`, whose matches have `LEN` characters. A haystack of as many bytes can match only
/// if it is ASCII, so `L` decides, unless groups are asked for.
pub struct Rigid<S, L, const LEN: usize>(PhantomData<(S, L)>);

impl<S: Search, L: Lanes, const LEN: usize> Search for Rigid<S, L, LEN> {
    const ANCHORED: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<const N: usize>(state: &mut State<'_, N>, from: usize) -> Option<Range<usize>> {
        if N <= 2 && from == 0 && state.haystack.len() == LEN {
            return L::admit(state.bytes()).then_some(0..LEN);
        }
        S::search(state, from)
    }
}

/// What the bytes at some offsets may be.
pub trait Lanes {
    fn admit(bytes: &[u8]) -> bool;
}

/// Eight bytes from `AT`, each in one of three ranges. The low half of a range has the first member
/// for each byte, and the high half the last.
pub struct Eight<const AT: usize, const A: u128, const B: u128, const C: u128>;

impl<const AT: usize, const A: u128, const B: u128, const C: u128> Lanes for Eight<AT, A, B, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admit(bytes: &[u8]) -> bool {
        let halves = |range: u128| (range as u64, (range >> 64) as u64);
        let ranges = [halves(A), halves(B), halves(C)];
        bytes[AT..].first_chunk::<8>().is_some_and(|chunk| all_within(*chunk, ranges))
    }
}

impl<A: Lanes, B: Lanes> Lanes for (A, B) {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admit(bytes: &[u8]) -> bool {
        A::admit(bytes) & B::admit(bytes)
    }
}
