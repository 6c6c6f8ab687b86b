//! Chooses how a literal without splices is matched: by generated code, regex-automata or both.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use regex_syntax::hir::{Hir, Look};

use super::emit::Emitter;
use super::fixed::{Prefix, commonness};
use super::lookahead::{Lookahead, Otherwise};
use super::rigid;
use super::shape::Shape;

/// A matcher passes the haystack once for each path, so with few paths it is linear unaided.
const FEW_PATHS: usize = 64;

pub struct Strategy {
    /// A type that implements the run-time trait of this name.
    pub ty: TokenStream,
    /// The last arguments of `Literal::new`: the tables of classes, and the sieve.
    pub data: TokenStream,
}

pub fn choose(hir: &Hir) -> Strategy {
    generate(hir).unwrap_or_else(|| Strategy {
        ty: quote!(rt::General),
        data: quote!(&[], rt::Sieve::none()),
    })
}

fn generate(hir: &Hir) -> Option<Strategy> {
    let shape = Shape::of(hir)?;
    let mut emitter = Emitter::default();
    let code = emitter.emit(&shape, &Lookahead::END)?;
    let steps = code.ty;

    let mut sieve = quote!(rt::Sieve::none());
    let ty = if hir.properties().look_set_prefix().contains(Look::Start) {
        let (min, max) = haystack_lengths(hir);
        let search = quote!(rt::Anchored<#steps, #min, #max>);
        if code.paths <= FEW_PATHS {
            let search = rigid::shortcut(&shape, &search).unwrap_or(search);
            quote!(rt::Generated<#search>)
        } else {
            quote!(rt::Hybrid<#search>)
        }
    } else {
        let prefix = Prefix::of(&shape);
        if prefix.is_whole {
            let rarest;
            (sieve, rarest) = prefix.sieve();
            quote!(rt::Generated<rt::Sifted<#steps, #rarest>>)
        } else if let Some((offset, byte)) = prefix.pivot() {
            quote!(rt::Hybrid<rt::Pivot<#steps, #byte, #offset>>)
        } else {
            let first = first_bytes(&Lookahead::END.behind(&shape));
            let lead = opening_run(&shape).unwrap_or(0);
            let needed = needed_byte(&shape).unwrap_or(u8::MAX);
            quote!(rt::Hybrid<rt::Scan<#steps, #first, rt::Ascii<#lead>, #needed>>)
        }
    };
    let tables = emitter.tables.iter().map(|t| Literal::byte_string(t));
    let data = quote!(&[#(#tables),*], #sieve);
    Some(Strategy { ty, data })
}

/// The least and greatest length of a haystack that a pattern anchored at its start can match.
fn haystack_lengths(hir: &Hir) -> (u32, u32) {
    let properties = hir.properties();
    let to_the_end = properties.look_set_suffix().contains(Look::End);
    let max = properties.maximum_len().filter(|_| to_the_end);
    let narrow = |length: Option<usize>| u32::try_from(length?).ok();
    let min = narrow(properties.minimum_len()).unwrap_or(0);
    (min, narrow(max).unwrap_or(u32::MAX))
}

/// A class with every character that a match can start with.
fn first_bytes(start: &Lookahead<'_>) -> TokenStream {
    let anything = start.otherwise != Otherwise::Never;
    let least = if anything { u128::MAX } else { 0 };
    let bits = start.sets.iter().fold(least, |bits, set| bits | set.ascii);
    if anything || start.sets.iter().any(|set| !set.wide.is_empty()) {
        quote!(rt::Open<#bits>)
    } else {
        quote!(rt::Ascii<#bits>)
    }
}

/// The ASCII members of the unbounded run that the pattern opens with.
fn opening_run(shape: &Shape<'_>) -> Option<u128> {
    match shape {
        Shape::Run(set, count) if count.max.is_none() => Some(set.ascii),
        Shape::Group(_, body) => opening_run(body),
        Shape::Sequence(items) => opening_run(items.first()?),
        _ => None,
    }
}

/// The rarest of the bytes that every match holds.
fn needed_byte(shape: &Shape<'_>) -> Option<u8> {
    match shape {
        Shape::Text(text) => text.bytes().min_by_key(|&byte| commonness(byte)),
        Shape::Group(_, body) => needed_byte(body),
        Shape::Repeat(body, count) if count.min > 0 => needed_byte(body),
        Shape::Sequence(items) => {
            let each = items.iter().filter_map(needed_byte);
            each.min_by_key(|&byte| commonness(byte))
        }
        _ => None,
    }
}
