//! Makes near misses of sample bodies, and shrinks the ones that find a fault.

use std::ops::Range;

use fastrand::Rng;

/// Text that parsers tend to mishandle: halves of pairs, wide characters, and numbers past a limit.
#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "<", ">", "{}", "{x}", "\"", "'", "\\", "/*", "//", "r#\"",
    ",", ";", ":", ".", "..", "=", "=>", "|", "&", "*", "+", "-", "?", "!", "#", "$", "%", "@", "_",
    " ", "\t", "\n", "\r\n", "\0", "\u{a0}", "\u{feff}", "é", "e\u{301}", "İ", "٣", "語", "🦀",
    "0", "-1", "256", "1e999", "4294967296", "340282366920938463463374607431768211456",
    "x", "X", "self", "crate", "fn", "r#fn", "'a",
];

/// How often a stretch is repeated to probe limits of depth and length.
const MANY: usize = 300;

/// One of `samples`, after one to three edits.
pub(super) fn mutant(samples: &[&str], rng: &mut Rng) -> String {
    let mut text = pick(samples, rng).to_owned();
    for _ in 0..rng.usize(1..=3) {
        let range = stretch(&text, rng);
        let (start, end) = (range.start, range.end);
        let donor = pick(samples, rng);
        let borrowed = &donor[stretch(donor, rng)];
        let own = text[range.clone()].to_owned();
        match rng.u8(..32) {
            0..6 => text.replace_range(range, ""),
            6..12 => text.insert_str(start, pick(AWKWARD, rng)),
            12..16 => text.replace_range(range, pick(AWKWARD, rng)),
            16..21 => text.insert_str(start, borrowed),
            21..25 => text.replace_range(range, borrowed),
            25..28 => text.insert_str(end, &own),
            28..31 => text.truncate(start),
            _ => text.insert_str(end, &own.repeat(MANY)),
        }
    }
    text
}

fn pick<'a>(texts: &[&'a str], rng: &mut Rng) -> &'a str {
    rng.choice(texts).copied().unwrap_or_default()
}

/// A random range of `text`, more often short than long.
fn stretch(text: &str, rng: &mut Rng) -> Range<usize> {
    let start = text.floor_char_boundary(rng.usize(..=text.len()));
    let longest = 1 << rng.u8(..6);
    start..text.ceil_char_boundary(start + rng.usize(1..=longest))
}

/// Deletes stretches of `text`, long ones first, for as long as it `still_fails`.
pub(super) fn shrink(mut text: String, still_fails: impl Fn(&str) -> bool) -> String {
    const MAX_TRIES: usize = 500;
    let (mut length, mut start) = (text.len().div_ceil(2), 0);
    for _ in 0..MAX_TRIES {
        if start == text.len() {
            (length, start) = (if length > 8 { length / 2 } else { length.saturating_sub(1) }, 0);
        }
        if length == 0 {
            break;
        }
        let end = text.ceil_char_boundary(start + length);
        let shorter = [&text[..start], &text[end..]].concat();
        if still_fails(&shorter) {
            text = shorter;
        } else {
            start = if length > 8 { end } else { text.ceil_char_boundary(start + 1) };
        }
    }
    text
}
