//! Character classes. Each has its ASCII members as the bits of `BITS`, and a rule for the rest.

use super::super::literal::Literal;
use super::State;

pub trait Class {
    const BITS: u128;
    /// Whether some member is not ASCII.
    const WIDE: bool = true;
    /// Whether every character that is not ASCII is a member.
    const OPEN: bool = false;

    /// The bytes that are members by themselves.
    const MEMBERS: &'static [bool; 256] = &table(Self::BITS, false);
    /// The bytes that a run can pass without decoding them.
    const PASSES: &'static [bool; 256] = &table(Self::BITS, Self::OPEN);
    /// The ASCII members as ranges, if three are enough. A range may repeat.
    const RANGES: Option<[(u8, u8); 3]> = ranges(Self::BITS);

    fn has_wide(c: char, literal: &Literal) -> bool;

    /// Passes one member.
    #[inline(always)]
    fn one<const N: usize>(state: &State<'_, N>, at: usize) -> Option<usize> {
        let byte = *state.bytes().get(at)?;
        if Self::MEMBERS[usize::from(byte)] {
            Some(at + 1)
        } else if Self::WIDE && !byte.is_ascii() {
            Self::one_wide(state.haystack, state.literal, at)
        } else {
            None
        }
    }

    #[cold]
    fn one_wide(haystack: &str, literal: &Literal, at: usize) -> Option<usize> {
        let c = haystack.get(at..)?.chars().next()?;
        Self::has_wide(c, literal).then_some(at + c.len_utf8())
    }
}

const fn table(bits: u128, beyond_ascii: bool) -> [bool; 256] {
    let mut table = [beyond_ascii; 256];
    let mut byte = 0;
    while byte < 128 {
        table[byte] = bits >> byte & 1 == 1;
        byte += 1;
    }
    table
}

const fn ranges(mut bits: u128) -> Option<[(u8, u8); 3]> {
    if bits == 0 {
        return None;
    }
    let mut ranges = [(0, 0); 3];
    let mut index = 0;
    while index < ranges.len() {
        if bits == 0 {
            ranges[index] = ranges[0];
        } else {
            let first = bits.trailing_zeros();
            let end = first + (bits >> first).trailing_ones();
            ranges[index] = (first as u8, end as u8 - 1);
            bits &= u128::MAX.unbounded_shl(end);
        }
        index += 1;
    }
    if bits == 0 {
        Some(ranges)
    } else {
        None
    }
}

/// A class with nothing beyond ASCII, such as `[a-z]`.
pub struct Ascii<const BITS: u128>;

impl<const BITS: u128> Class for Ascii<BITS> {
    const BITS: u128 = BITS;
    const WIDE: bool = false;

    fn has_wide(_: char, _: &Literal) -> bool {
        false
    }
}

/// A class with everything beyond ASCII, such as `[^"]`.
pub struct Open<const BITS: u128>;

impl<const BITS: u128> Class for Open<BITS> {
    const BITS: u128 = BITS;
    const OPEN: bool = true;

    fn has_wide(_: char, _: &Literal) -> bool {
        true
    }
}

/// A class that agrees with `\w` beyond ASCII. That table is large, so literals share it.
pub struct Word<const BITS: u128>;

impl<const BITS: u128> Class for Word<BITS> {
    const BITS: u128 = BITS;

    fn has_wide(c: char, _: &Literal) -> bool {
        regex_syntax::is_word_character(c)
    }
}

/// Any other class. Its table has sorted ranges: first and last character, three bytes each.
pub struct Listed<const BITS: u128, const TABLE: usize>;

impl<const BITS: u128, const TABLE: usize> Class for Listed<BITS, TABLE> {
    const BITS: u128 = BITS;

    fn has_wide(c: char, literal: &Literal) -> bool {
        let code = |bytes: &[u8]| u32::from_be_bytes([0, bytes[0], bytes[1], bytes[2]]);
        let (ranges, _) = literal.tables[TABLE].as_chunks::<6>();
        let index = ranges.partition_point(|range| code(&range[3..]) < u32::from(c));
        let candidate = ranges.get(index);
        candidate.is_some_and(|range| code(range) <= u32::from(c))
    }
}
