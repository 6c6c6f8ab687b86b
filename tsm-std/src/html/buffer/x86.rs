//! The vector paths of x86-64: SSE2, which is always there, for short text, and AVX2 for long.

use std::arch::x86_64::*;

use super::{spell, Buffer, BLOCK, ESCAPES, SLACK};

/// The special bytes differ in their low four bits, so one shuffle finds what each byte would
/// have to be. No byte equals its filler, whose low bits are another's.
const SPECIAL_BY_LOW_BITS: [u8; BLOCK] = {
    let mut table = [0; BLOCK];
    (table[0], table[16]) = (1, 1);
    let mut index = 0;
    while index < ESCAPES.len() {
        let byte = ESCAPES[index].0;
        assert!(table[byte as usize % 16] == 0);
        (table[byte as usize % 16], table[byte as usize % 16 + 16]) = (byte, byte);
        index += 1;
    }
    table
};

#[inline(always)]
pub fn is_clean(piece: u128) -> bool {
    // SAFETY: every x86-64 processor has SSE2.
    unsafe {
        let bytes = _mm_set_epi64x((piece >> 64) as i64, piece as i64);
        let is = |special: u8, ignored: i8| {
            _mm_cmpeq_epi8(
                _mm_or_si128(bytes, _mm_set1_epi8(ignored)),
                _mm_set1_epi8(special as i8),
            )
        };
        // `"` and `&` differ in one bit, and so do `<` and `>`.
        let pairs = _mm_or_si128(is(b'&', 4), is(b'>', 2));
        _mm_movemask_epi8(_mm_or_si128(pairs, _mm_or_si128(is(b'\'', 0), is(b'\r', 0)))) == 0
    }
}

/// Escapes all but the end of the text, less than two blocks, which it gives back.
///
/// Each round begins with room for the rest as it is, and for `SLACK` more, which covers one
/// block's escapes and the width of a store. A load begins at most a block into two blocks.
///
/// # Safety
///
/// The processor must have AVX2. The buffer is not UTF-8 until the end is written too.
#[target_feature(enable = "avx2")]
pub unsafe fn escape<'a>(buffer: &mut Buffer, mut rest: &'a [u8]) -> &'a [u8] {
    while rest.len() >= 2 * BLOCK {
        let to = buffer.room(rest.len() + SLACK);
        let clean = copy_clean(rest, to);
        buffer.keep(clean);
        rest = &rest[clean..];
        if rest.len() >= 2 * BLOCK {
            buffer.keep(escape_block(rest.as_ptr(), to.add(clean)));
            rest = &rest[BLOCK..];
        }
    }
    rest
}

/// Copies pairs of blocks up to the first pair with a special byte, and gives their length.
#[target_feature(enable = "avx2")]
unsafe fn copy_clean(text: &[u8], to: *mut u8) -> usize {
    let mut len = 0;
    for pair in text.chunks_exact(2 * BLOCK) {
        let (first, second) = (load(pair.as_ptr()), load(pair.as_ptr().add(BLOCK)));
        if _mm256_movemask_epi8(_mm256_or_si256(special(first), special(second))) != 0 {
            break;
        }
        _mm256_storeu_si256(to.add(len).cast(), first);
        _mm256_storeu_si256(to.add(len + BLOCK).cast(), second);
        len += 2 * BLOCK;
    }
    len
}

/// Escapes one block, and gives the length of the result. After each escape, a block's worth of
/// what follows is copied, of which the next escape overwrites the excess.
#[target_feature(enable = "avx2")]
unsafe fn escape_block(from: *const u8, mut to: *mut u8) -> usize {
    let start = to;
    let mut found = _mm256_movemask_epi8(special(load(from))) as u32;
    _mm256_storeu_si256(to.cast(), load(from));
    while found != 0 {
        let at = found.trailing_zeros() as usize;
        to = to.add(spell(*from.add(at), to.add(at)) - 1);
        _mm256_storeu_si256(to.add(at + 1).cast(), load(from.add(at + 1)));
        found &= found - 1;
    }
    to.offset_from_unsigned(start) + BLOCK
}

#[target_feature(enable = "avx2")]
unsafe fn special(bytes: __m256i) -> __m256i {
    _mm256_cmpeq_epi8(_mm256_shuffle_epi8(load(SPECIAL_BY_LOW_BITS.as_ptr()), bytes), bytes)
}

#[target_feature(enable = "avx2")]
unsafe fn load(from: *const u8) -> __m256i {
    _mm256_loadu_si256(from.cast())
}
