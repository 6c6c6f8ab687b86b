//! A pattern that is one class or ASCII character after another, from `^` to `$`, as dates and
//! identifiers are. Its bytes can be tested together.

use proc_macro2::TokenStream;
use quote::quote;
use regex_syntax::hir::Look;

use super::pairs;
use super::shape::Shape;

/// The bytes that are tested at once.
const LANES: usize = 8;

/// A longer pattern gains nothing over its steps, which test long runs in the same way.
const MAX_LENGTH: usize = 64;

/// The first and last member of three ranges, which may repeat.
type Ranges = [(u8, u8); 3];

/// The search with a shortcut in front of it, if the shape allows one.
pub fn shortcut(shape: &Shape<'_>, search: &TokenStream) -> Option<TokenStream> {
    let Shape::Sequence(items) = shape else { return None };
    let [Shape::Assert(Look::Start), middle @ .., Shape::Assert(Look::End)] = &items[..] else {
        return None;
    };
    let mut places = Vec::new();
    middle.iter().try_for_each(|item| extend(&mut places, item))?;
    let length = places.len();
    let last = length.checked_sub(LANES)?;
    let offsets = (0..last).step_by(LANES).chain([last]);
    let lanes = pairs(&offsets.map(|at| eight(&places, at)).collect::<Vec<_>>());
    Some(quote!(rt::Rigid<#search, #lanes, #length>))
}

/// Adds the ASCII members of each character, unless the shape is not rigid.
fn extend(places: &mut Vec<Ranges>, shape: &Shape<'_>) -> Option<()> {
    let mut push = |ranges: Ranges| (places.len() < MAX_LENGTH).then(|| places.push(ranges));
    match shape {
        Shape::Text(text) if text.is_ascii() => text.bytes().try_for_each(|b| push([(b, b); 3])),
        Shape::Run(set, count) if count.is_exact() => {
            let ranges = ranges(set.ascii)?;
            (0..count.min).try_for_each(|_| push(ranges))
        }
        Shape::Group(_, body) => extend(places, body),
        Shape::Sequence(items) => items.iter().try_for_each(|item| extend(places, item)),
        Shape::Repeat(body, count) if count.is_exact() && !body.can_be_empty() => {
            (0..count.min).try_for_each(|_| extend(places, body))
        }
        _ => None,
    }
}

/// The set bits, if there are some and three ranges are enough.
fn ranges(mut bits: u128) -> Option<Ranges> {
    let mut next = || {
        let first = (bits != 0).then_some(bits.trailing_zeros())?;
        let end = first + (bits >> first).trailing_ones();
        bits &= u128::MAX.unbounded_shl(end);
        Some((first as u8, end as u8 - 1))
    };
    let first = next()?;
    let ranges = [first, next().unwrap_or(first), next().unwrap_or(first)];
    next().is_none().then_some(ranges)
}

fn eight(places: &[Ranges], at: usize) -> TokenStream {
    let [a, b, c] = [0, 1, 2].map(|range| {
        let mut ends = [0; 2 * LANES];
        for lane in 0..LANES {
            (ends[lane], ends[LANES + lane]) = places[at + lane][range];
        }
        u128::from_le_bytes(ends)
    });
    quote!(rt::Eight<#at, #a, #b, #c>)
}
