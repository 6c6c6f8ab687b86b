//! A string that is written through its spare capacity: the only `unsafe` of the notation.
//!
//! An escape, a pair of digits or a block of clean text is stored at a fixed width, of which only a
//! part is kept. That removes the branches that varied text mispredicts. The tests at the end hold
//! every path to a plain reference.

#![allow(unsafe_code)]

use std::{mem, ptr};

/// The spare capacity that a write may need beyond what it keeps.
pub const SLACK: usize = BLOCK * LONGEST_ESCAPE + BLOCK;

/// The bytes that are scanned at once.
const BLOCK: usize = 32;
const LONGEST_ESCAPE: usize = "&quot;".len();

/// A carriage return is here because browsers would turn it into a newline.
const ESCAPES: [(u8, &str); 6] = [
    (b'&', "&amp;"),
    (b'<', "&lt;"),
    (b'>', "&gt;"),
    (b'"', "&quot;"),
    (b'\'', "&#39;"),
    (b'\r', "&#13;"),
];

/// What each byte is written as, with its length in the last place.
static SPELLINGS: [[u8; 8]; 256] = {
    let mut table = [[0, 0, 0, 0, 0, 0, 0, 1]; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte][0] = byte as u8;
        byte += 1;
    }
    let mut index = 0;
    while index < ESCAPES.len() {
        let (byte, escape) = ESCAPES[index];
        let spelling = &mut table[byte as usize];
        spelling.split_at_mut(escape.len()).0.copy_from_slice(escape.as_bytes());
        spelling[7] = escape.len() as u8;
        index += 1;
    }
    table
};

/// The digits of each number below 100.
static PAIRS: [[u8; 2]; 100] = {
    let mut table = [[0; 2]; 100];
    let mut number = 0;
    while number < 100 {
        table[number as usize] = [b'0' + number / 10, b'0' + number % 10];
        number += 1;
    }
    table
};

/// Between calls, the bytes are UTF-8.
///
/// Whatever is not inlined takes and returns the vector by value. Its address then never escapes,
/// and a loop keeps its length in a register.
pub struct Buffer(Vec<u8>);

impl Buffer {
    #[inline]
    pub fn new(start: String) -> Buffer {
        Buffer(start.into_bytes())
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        // SAFETY: the bytes are UTF-8.
        unsafe { std::str::from_utf8_unchecked(&self.0) }
    }

    #[inline]
    pub fn into_string(self) -> String {
        // SAFETY: the bytes are UTF-8.
        unsafe { String::from_utf8_unchecked(self.0) }
    }

    #[inline]
    pub fn truncate(&mut self, len: usize) {
        assert!(self.as_str().is_char_boundary(len));
        self.0.truncate(len);
    }

    #[inline(always)]
    pub fn push(&mut self, text: &str) {
        let to = self.room(text.len());
        // SAFETY: there is room for `text`, which is UTF-8.
        unsafe {
            ptr::copy_nonoverlapping(text.as_ptr(), to, text.len());
            self.keep(text.len());
        }
    }

    #[inline(always)]
    pub fn push_integer(&mut self, number: u64) {
        let to = self.room(20).cast::<[u8; 2]>();
        // SAFETY: there is room for the 20 digits of any `u64`, and only written digits are kept.
        unsafe {
            if number < 10 {
                to.write([b'0' + number as u8, 0]);
                self.keep(1);
            } else if number < 100 {
                to.write(PAIRS[number as usize]);
                self.keep(2);
            } else {
                self.keep(write_digits(number, to.cast()));
            }
        }
    }

    #[inline(always)]
    pub fn push_escaped(&mut self, text: &str) {
        if text.len() < BLOCK {
            let to = self.room(SLACK);
            // SAFETY: `SLACK` holds the spellings of a block. Escaping keeps text UTF-8.
            unsafe { self.keep(write_short(text.as_bytes(), to)) }
        } else {
            self.0 = escape_long(Buffer(mem::take(&mut self.0)), text).0;
        }
    }

    /// The end of the bytes, after which `len` more may be written.
    #[inline(always)]
    fn room(&mut self, len: usize) -> *mut u8 {
        #[cold]
        #[inline(never)]
        fn grow(mut bytes: Vec<u8>, len: usize) -> Vec<u8> {
            bytes.reserve(len);
            bytes
        }

        if self.0.capacity() - self.0.len() < len {
            self.0 = grow(mem::take(&mut self.0), len);
        }
        self.0.as_mut_ptr().wrapping_add(self.0.len())
    }

    /// # Safety
    ///
    /// So many bytes must have been written at the end.
    #[inline(always)]
    unsafe fn keep(&mut self, len: usize) {
        self.0.set_len(self.0.len() + len);
    }
}

/// Writes the digits of a number of at least 10, and gives their count.
///
/// # Safety
///
/// `to` must have room for them.
unsafe fn write_digits(mut number: u64, to: *mut u8) -> usize {
    let len = number.ilog10() as usize + 1;
    let mut end = len;
    while number >= 10 {
        end -= 2;
        to.add(end).cast::<[u8; 2]>().write(PAIRS[(number % 100) as usize]);
        number /= 100;
    }
    if end == 1 {
        to.write(b'0' + number as u8);
    }
    len
}

/// Writes one byte's spelling, and gives its length.
///
/// # Safety
///
/// `to` must have room for 8 bytes.
#[inline(always)]
unsafe fn spell(byte: u8, to: *mut u8) -> usize {
    let spelling = &SPELLINGS[usize::from(byte)];
    to.cast::<[u8; 8]>().write(*spelling);
    usize::from(spelling[7])
}

/// Escapes at most a block, and gives the length of the result.
///
/// # Safety
///
/// `to` must have room for [`SLACK`] bytes.
#[inline]
unsafe fn write_short(text: &[u8], to: *mut u8) -> usize {
    if let (Some(head), Some(tail)) = (text.first_chunk::<16>(), text.last_chunk::<16>()) {
        if is_clean(head) & is_clean(tail) {
            to.cast::<[u8; 16]>().write(*head);
            to.add(text.len() - 16).cast::<[u8; 16]>().write(*tail);
            return text.len();
        }
    }
    text.iter().fold(0, |len, &byte| len + spell(byte, to.add(len)))
}

/// Written without branches, so that it compiles to the target's baseline vectors.
#[inline(always)]
fn is_clean(text: &[u8; 16]) -> bool {
    let special = |byte: u8| ESCAPES.iter().fold(false, |found, escape| found | (escape.0 == byte));
    !text.iter().fold(false, |found, &byte| found | special(byte))
}

#[inline(never)]
fn escape_long(mut buffer: Buffer, text: &str) -> Buffer {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        unsafe { avx2::escape(&mut buffer, text) };
        return buffer;
    }
    escape_portably(&mut buffer, text);
    buffer
}

fn escape_portably(buffer: &mut Buffer, text: &str) {
    buffer.room(text.len() + SLACK);
    for block in text.as_bytes().chunks(BLOCK) {
        let to = buffer.room(SLACK);
        // SAFETY: there is room, and after the last block the bytes are UTF-8 again.
        unsafe { buffer.keep(write_short(block, to)) }
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use super::{spell, write_short, Buffer, BLOCK, ESCAPES, SLACK};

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

    #[target_feature(enable = "avx2")]
    pub fn escape(buffer: &mut Buffer, text: &str) {
        let mut rest = text.as_bytes();
        // SAFETY: each round begins with room for the rest as it is, and for `SLACK` more, which
        // covers one block's escapes and the width of a store. A load begins at most a block into
        // `rest`, where that holds two. After the last round the bytes are UTF-8 again.
        unsafe {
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
            for block in rest.chunks(BLOCK) {
                let to = buffer.room(SLACK);
                buffer.keep(write_short(block, to));
            }
        }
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
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reference(text: &str) -> String {
        let spell = |c| match c {
            '&' => "&amp;".to_owned(),
            '<' => "&lt;".to_owned(),
            '>' => "&gt;".to_owned(),
            '"' => "&quot;".to_owned(),
            '\'' => "&#39;".to_owned(),
            '\r' => "&#13;".to_owned(),
            _ => c.to_string(),
        };
        text.chars().map(spell).collect()
    }

    /// Tries both paths, in a buffer that starts with so much to spare.
    fn assert_escapes(text: &str, spare: usize) {
        for push in [Buffer::push_escaped, escape_portably] {
            let mut buffer = Buffer::new(String::with_capacity("é".len() + spare));
            buffer.push("é");
            push(&mut buffer, text);
            assert_eq!(buffer.0, format!("é{}", reference(text)).as_bytes(), "{text:?}");
        }
    }

    #[test]
    fn random_text_is_escaped_as_by_the_reference() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..3000 {
            let (len, percent) = (rng.usize(..300), [0, 1, 17, 60, 100][rng.usize(..5)]);
            let character = |_| match rng.u8(..100) {
                roll if roll < percent => char::from(ESCAPES[rng.usize(..6)].0),
                roll if roll % 8 == 0 => rng.char(..),
                _ => rng.char(..'\u{100}'),
            };
            let text: String = (0..len).map(character).collect();
            assert_escapes(&text, rng.usize(..800));
        }
    }

    #[test]
    fn one_special_byte_is_found_at_every_offset() {
        for len in 0..4 * BLOCK + 2 {
            for at in 0..=len {
                assert_escapes(&format!("{}<{}", "a".repeat(at), "b".repeat(len - at)), 0);
            }
        }
    }

    #[test]
    fn the_longest_escapes_fit_the_least_room() {
        for len in 0..5 * BLOCK {
            assert_escapes(&"\"".repeat(len), SLACK);
            assert_escapes(&"\"".repeat(len), len + SLACK);
        }
    }

    #[test]
    fn integers_are_written_as_by_display() {
        let mut rng = fastrand::Rng::with_seed(2);
        let edges = (1..20).flat_map(|power| [10_u64.pow(power) - 1, 10_u64.pow(power)]);
        let random = (0..5000).map(|_| rng.u64(..) >> rng.u32(..64));
        for number in (0..1100).chain(edges).chain(random).chain([u64::MAX]) {
            let mut buffer = Buffer::new(String::new());
            buffer.push_integer(number);
            assert_eq!(buffer.0, number.to_string().as_bytes());
        }
    }
}
