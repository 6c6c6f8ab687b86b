//! Assertions, which match no text and look at the characters on either side.

use regex_syntax::hir::Look;

use super::{Rest, State, Step};

/// An assertion such as `$` or `\b`, by its number in regex-syntax.
pub struct Assert<const LOOK: u32>;

impl<const LOOK: u32> Step for Assert<LOOK> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Rest, const N: usize>(state: &mut State<'_, N>, at: usize) -> Option<usize> {
        let holds = match const { Look::from_repr(LOOK).unwrap() } {
            Look::Start => at == 0,
            Look::End => at == state.haystack.len(),
            look => holds(look, state.haystack, at),
        };
        if !holds {
            return None;
        }
        K::resume(state, at)
    }
}

#[inline(always)]
fn holds(look: Look, haystack: &str, at: usize) -> bool {
    let bytes = haystack.as_bytes();
    let (last, next) = (bytes.get(at.wrapping_sub(1)), bytes.get(at));
    let ascii = || (is_ascii_word(last), is_ascii_word(next));
    let unicode = || {
        if last.is_none_or(u8::is_ascii) && next.is_none_or(u8::is_ascii) {
            ascii()
        } else {
            words_around(haystack, at)
        }
    };
    let within_crlf = || (last, next) == (Some(&b'\r'), Some(&b'\n'));
    match look {
        Look::Start => last.is_none(),
        Look::End => next.is_none(),
        Look::StartLF => matches!(last, None | Some(b'\n')),
        Look::EndLF => matches!(next, None | Some(b'\n')),
        Look::StartCRLF => matches!(last, None | Some(b'\r' | b'\n')) && !within_crlf(),
        Look::EndCRLF => matches!(next, None | Some(b'\r' | b'\n')) && !within_crlf(),
        Look::WordAscii => matches!(ascii(), (true, false) | (false, true)),
        Look::WordAsciiNegate => matches!(ascii(), (true, true) | (false, false)),
        Look::WordStartAscii => ascii() == (false, true),
        Look::WordEndAscii => ascii() == (true, false),
        Look::WordStartHalfAscii => !ascii().0,
        Look::WordEndHalfAscii => !ascii().1,
        Look::WordUnicode => matches!(unicode(), (true, false) | (false, true)),
        Look::WordUnicodeNegate => matches!(unicode(), (true, true) | (false, false)),
        Look::WordStartUnicode => unicode() == (false, true),
        Look::WordEndUnicode => unicode() == (true, false),
        Look::WordStartHalfUnicode => !unicode().0,
        Look::WordEndHalfUnicode => !unicode().1,
    }
}

#[inline]
fn is_ascii_word(byte: Option<&u8>) -> bool {
    matches!(byte, Some(b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z'))
}

/// Whether the characters before and after `at` are in `\w`.
#[cold]
#[inline]
fn words_around(haystack: &str, at: usize) -> (bool, bool) {
    let is_word = |c: Option<char>| c.is_some_and(regex_syntax::is_word_character);
    let (before, after) = haystack.split_at_checked(at).unwrap_or_default();
    (is_word(before.chars().next_back()), is_word(after.chars().next()))
}
