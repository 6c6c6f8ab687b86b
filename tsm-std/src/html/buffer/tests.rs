//! Holds every path of the buffer to a plain reference.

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
    // SAFETY: the text is UTF-8.
    let portably =
        |buffer: &mut Buffer, text: &str| unsafe { escape_portably(buffer, text.as_bytes()) };
    for push in [Buffer::push_escaped, portably] {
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
fn every_byte_is_judged_alike_at_each_width() {
    for c in '\0'..='\u{ff}' {
        for len in [1, 4, 8, 17, 33, 200] {
            assert_escapes(&c.to_string().repeat(len), 0);
        }
    }
}

#[test]
fn both_scans_of_a_piece_find_each_special_byte_anywhere() {
    for (byte, at) in (0..=u8::MAX).flat_map(|byte| (0..16).map(move |at| (byte, at))) {
        let (piece, clean) = (u128::from(byte) << (8 * at), !b"&<>\"'\r".contains(&byte));
        assert_eq!([is_clean(piece), is_clean_portably(piece)], [clean; 2], "{byte} at {at}");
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
    // These put every value in each group of three digits.
    let groups = (0..1000).flat_map(|group| [group, group * 1001, group * 1_001_001_001_001_001]);
    for number in groups.chain(edges).chain(random).chain([u64::MAX]) {
        let mut buffer = Buffer::new(String::new());
        buffer.push_integer(number);
        assert_eq!(buffer.0, number.to_string().as_bytes());
    }
}
