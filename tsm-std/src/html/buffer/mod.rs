//! A string that is written through its spare capacity: the only `unsafe` of the notation.
//!
//! An escape, a group of digits or a block of clean text is stored at a fixed width, of which only a
//! part is kept. That removes the branches that varied text mispredicts. The tests hold
//! every path to a plain reference.

#![allow(unsafe_code)]

#[cfg(test)]
mod tests;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::{mem, ptr};

#[cfg(not(target_arch = "x86_64"))]
use self::is_clean_portably as is_clean;
#[cfg(target_arch = "x86_64")]
use self::x86::is_clean;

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

/// The three digits of each number below 1,000, and then how many are left without leading zeros.
static TRIPLES: [[u8; 4]; 1000] = {
    let mut table = [[0; 4]; 1000];
    let mut number = 0;
    while number < 1000 {
        let (hundreds, rest) = ((number / 100) as u8, (number % 100) as u8);
        let len = 1 + (number >= 10) as u8 + (number >= 100) as u8;
        table[number] = [b'0' + hundreds, b'0' + rest / 10, b'0' + rest % 10, len];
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
        let to = self.room(24);
        // SAFETY: there is room for twenty digits and more, and only written digits are kept.
        unsafe {
            self.keep(if number < 1000 { write_short(number, to) } else { write_long(number, to) });
        }
    }

    #[inline(always)]
    pub fn push_escaped(&mut self, text: &str) {
        if text.len() <= 2 * BLOCK {
            // SAFETY: there is room for `text`, which is UTF-8, and it is kept only if it is copied.
            unsafe {
                if copy_if_clean(text.as_bytes(), self.room(text.len())) {
                    return self.keep(text.len());
                }
            }
        }
        self.0 = escape(Buffer(mem::take(&mut self.0)), text).0;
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

/// Writes a number below 1,000, and gives the count of its digits.
///
/// # Safety
///
/// `to` must have room for four bytes.
#[inline(always)]
unsafe fn write_short(number: u64, to: *mut u8) -> usize {
    let triple = u32::from_le_bytes(TRIPLES[number as usize]);
    let len = triple >> 24;
    to.cast::<[u8; 4]>().write((triple >> (24 - 8 * len)).to_le_bytes());
    len as usize
}

/// Writes a number from 1,000 up, and gives the count of its digits.
///
/// # Safety
///
/// `to` must have room for the digits and one byte more.
#[inline]
unsafe fn write_long(number: u64, to: *mut u8) -> usize {
    let append = |len: usize, triple: u32| {
        to.add(len).cast::<[u8; 4]>().write(TRIPLES[triple as usize]);
        len + 3
    };
    if number < 1_000_000 {
        let number = number as u32;
        return append(write_short((number / 1000).into(), to), number % 1000);
    }
    let (high, low) = (number / 1_000_000, (number % 1_000_000) as u32);
    let len = if high < 1000 { write_short(high, to) } else { write_long(high, to) };
    append(append(len, low / 1000), low % 1000)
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

/// Copies at most two blocks as pieces that overlap, and tells whether nothing needed an escape.
///
/// # Safety
///
/// `to` must have room for `text`.
#[inline]
unsafe fn copy_if_clean(text: &[u8], to: *mut u8) -> bool {
    #[inline(always)]
    unsafe fn copy<const N: usize>(text: &[u8], at: usize, to: *mut u8) -> [u8; N] {
        let piece = text.as_ptr().add(at).cast::<[u8; N]>().read();
        to.add(at).cast::<[u8; N]>().write(piece);
        piece
    }

    let len = text.len();
    let four = |at| u128::from(u32::from_le_bytes(copy(text, at, to)));
    let eight = |at| u128::from(u64::from_le_bytes(copy(text, at, to)));
    let sixteen = |at| is_clean(u128::from_le_bytes(copy(text, at, to)));
    match len {
        33.. => sixteen(0) & sixteen(16) & sixteen(len - 32) & sixteen(len - 16),
        17.. => sixteen(0) & sixteen(len - 16),
        8.. => is_clean(eight(0) | (eight(len - 8) << 64)),
        4.. => is_clean(four(0) | (four(len - 4) << 64)),
        _ => text.iter().enumerate().all(|(at, &byte)| {
            to.add(at).write(byte);
            SPELLINGS[usize::from(byte)][7] == 1
        }),
    }
}

/// Whether none of sixteen bytes needs an escape. Without branches, it can compile to vectors.
#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline(always)]
fn is_clean_portably(piece: u128) -> bool {
    let special = |byte| ESCAPES.iter().fold(false, |found, escape| found | (escape.0 == byte));
    !piece.to_le_bytes().into_iter().fold(false, |found, byte| found | special(byte))
}

#[inline(never)]
fn escape(mut buffer: Buffer, text: &str) -> Buffer {
    buffer.room(text.len() + SLACK);
    let text = text.as_bytes();
    // SAFETY: the processor has what each path needs, and escaping keeps text UTF-8.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        if text.len() >= 2 * BLOCK && is_x86_feature_detected!("avx2") {
            let rest = x86::escape(&mut buffer, text);
            escape_portably(&mut buffer, rest);
            return buffer;
        }
        escape_portably(&mut buffer, text);
    }
    buffer
}

/// # Safety
///
/// `text` must leave the buffer UTF-8.
unsafe fn escape_portably(buffer: &mut Buffer, text: &[u8]) {
    for block in text.chunks(BLOCK) {
        let to = buffer.room(SLACK);
        buffer.keep(if copy_if_clean(block, to) {
            block.len()
        } else {
            block.iter().fold(0, |len, &byte| len + spell(byte, to.add(len)))
        });
    }
}
