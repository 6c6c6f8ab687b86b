//! The view: matches a whole string, and turns its groups into the values that a pattern binds.

use std::marker::PhantomData;
use std::str::FromStr;

use super::captures::span;
use super::engine::Slot;
use super::literal::{Literal, Strategy};
use super::Rx;

/// The view of a literal without splices.
#[inline]
pub fn view<'h, S: Strategy, B: Bindings, const SLOTS: usize>(
    literal: &Literal,
    subject: &'h str,
) -> Option<B::Values<'h>> {
    let (_, slots) = S::find::<SLOTS>(literal, subject, 0)?;
    B::values(subject, &slots)
}

/// The view of a literal with splices.
pub fn view_spliced<B: Bindings, const SLOTS: usize>(
    rx: Rx,
    subject: &str,
) -> Option<B::Values<'_>> {
    let mut slots = [None; SLOTS];
    if !rx.fill(subject, 0, &mut slots) {
        return None;
    }
    B::values(subject, &slots)
}

/// Describes the values to bind, as a tree of pairs.
pub trait Bindings {
    type Values<'h>;

    fn values<'h>(subject: &'h str, slots: &[Slot]) -> Option<Self::Values<'h>>;
}

impl Bindings for () {
    type Values<'h> = ();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn values(_: &str, _: &[Slot]) -> Option<()> {
        Some(())
    }
}

impl<A: Bindings, B: Bindings> Bindings for (A, B) {
    type Values<'h> = (A::Values<'h>, B::Values<'h>);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn values<'h>(subject: &'h str, slots: &[Slot]) -> Option<Self::Values<'h>> {
        Some((A::values(subject, slots)?, B::values(subject, slots)?))
    }
}

/// A group's text.
pub struct Borrowed<const GROUP: usize>;

impl<const GROUP: usize> Bindings for Borrowed<GROUP> {
    type Values<'h> = &'h str;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn values<'h>(subject: &'h str, slots: &[Slot]) -> Option<&'h str> {
        subject.get(span(slots, GROUP)?)
    }
}

/// A group's text, parsed.
pub struct Parsed<const GROUP: usize, T>(PhantomData<T>);

impl<const GROUP: usize, T: FromStr> Bindings for Parsed<GROUP, T> {
    type Values<'h> = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn values(subject: &str, slots: &[Slot]) -> Option<T> {
        Borrowed::<GROUP>::values(subject, slots)?.parse().ok()
    }
}

/// `B`, for a group that may take no part.
pub struct Optional<const GROUP: usize, B>(PhantomData<B>);

impl<const GROUP: usize, B: Bindings> Bindings for Optional<GROUP, B> {
    type Values<'h> = Option<B::Values<'h>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn values<'h>(subject: &'h str, slots: &[Slot]) -> Option<Self::Values<'h>> {
        match span(slots, GROUP) {
            Some(_) => B::values(subject, slots).map(Some),
            None => Some(None),
        }
    }
}
