//! The steps other than runs and assertions: text, groups, sequences, choices and loops.

use std::marker::PhantomData;

use regex_automata::util::primitives::NonMaxUsize;

use super::{Done, Rest, State, Step, MANY};

/// The turns of [`Star`] that may be on the stack before the search gives up.
const MAX_DEPTH: u32 = 32;

/// The first `LEN` bytes of `BYTES`, from the low end.
pub struct Text<const BYTES: u128, const LEN: usize>;

impl<const BYTES: u128, const LEN: usize> Step for Text<BYTES, LEN> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        let window = state.bytes().get(at..)?.first_chunk::<LEN>()?;
        if window[..] != BYTES.to_le_bytes()[..LEN] {
            return None;
        }
        K::resume(state, at + LEN)
    }
}

impl Step for () {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        K::resume(state, at)
    }
}

impl<A: Step, B: Step> Step for (A, B) {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        A::run::<Then<B, K>, N>(state, at)
    }
}

struct Then<S, K>(PhantomData<(S, K)>);

impl<S: Step, K: Rest> Rest for Then<S, K> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resume<const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        S::run::<K, N>(state, at)
    }
}

/// `A`, or failing that `B`.
pub struct Or<A, B>(PhantomData<(A, B)>);

impl<A: Step, B: Step> Step for Or<A, B> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        if let Some(end) = A::run::<Shared<K>, N>(state, at) {
            return Some(end);
        }
        state.retry()?;
        B::run::<Shared<K>, N>(state, at)
    }
}

/// `K` where paths join. Forcing it inline would double the code at every choice.
struct Shared<K>(PhantomData<K>);

impl<K: Rest> Rest for Shared<K> {
    const ACCEPTS: bool = K::ACCEPTS;

    #[inline]
    fn resume<const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        K::resume(state, at)
    }
}

/// `S` as the capturing group of this number.
pub struct Group<const INDEX: usize, S>(PhantomData<S>);

impl<const INDEX: usize, S: Step> Step for Group<INDEX, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        Keep::<INDEX>::run::<Mark<INDEX, 0, Then<S, Mark<INDEX, 1, K>>>, N>(state, at)
    }
}

/// Records one end of a group.
struct Mark<const INDEX: usize, const END: usize, K>(PhantomData<K>);

impl<const INDEX: usize, const END: usize, K: Rest> Rest for Mark<INDEX, END, K> {
    const ACCEPTS: bool = K::ACCEPTS;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resume<const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        if let Some(slot) = state.slots.get_mut(2 * INDEX + END) {
            *slot = NonMaxUsize::new(at);
        }
        K::resume(state, at)
    }
}

/// Puts a group back as it was here, if the rest fails.
pub struct Keep<const INDEX: usize>;

impl<const INDEX: usize> Step for Keep<INDEX> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        let before = state.slots.as_chunks::<2>().0.get(INDEX).copied();
        let found = K::resume(state, at);
        if let (None, Some(before)) = (found, before) {
            state.slots.as_chunks_mut().0[INDEX] = before;
        }
        found
    }
}

/// As many turns of `S` as match, from `MIN` to `MAX`, none of which is ever taken back.
///
/// `S` is never empty and matches in one way only. A [`Keep`] goes before for each of its groups.
pub struct Loop<S, const MIN: u32, const MAX: u32>(PhantomData<S>);

impl<S: Step, const MIN: u32, const MAX: u32> Step for Loop<S, MIN, MAX> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, mut at: usize) -> Option<usize> {
        let mut turns = 0;
        let most = if K::ACCEPTS && state.any_end { MIN } else { MAX };
        while most == MANY || turns < most as usize {
            let Some(end) = S::run::<Done<false>, N>(state, at) else {
                break;
            };
            state.spend(1);
            (at, turns) = (end, turns + 1);
        }
        if turns < MIN as usize {
            return None;
        }
        K::resume(state, at)
    }
}

/// Any number of turns of `S`, which is never empty. Each turn can be taken back, and so recurses.
pub struct Star<S, const GREEDY: bool>(PhantomData<S>);

impl<S: Step, const GREEDY: bool> Step for Star<S, GREEDY> {
    #[inline]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        if state.depth == MAX_DEPTH {
            state.fuel = -1;
            return None;
        }
        state.depth += 1;
        let attempt = |state: &mut State<'_, N>, another_turn: bool| {
            if another_turn {
                S::run::<Then<Self, K>, N>(state, at)
            } else {
                K::resume(state, at)
            }
        };
        let found = attempt(state, GREEDY).or_else(|| {
            state.retry()?;
            attempt(state, !GREEDY)
        });
        state.depth -= 1;
        found
    }
}
