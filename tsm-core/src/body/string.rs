//! String bodies: their value, and the way back from it to what was typed.

use std::ops::Range;

use proc_macro2::Literal;

use crate::Error;

pub(super) fn is_string(literal: &Literal) -> bool {
    literal.to_string().starts_with(['"', 'r'])
}

pub(super) fn decode(literal: &Literal) -> Result<String, Error> {
    match syn::Lit::new(literal.clone()) {
        syn::Lit::Str(string) if string.suffix().is_empty() => Ok(string.value()),
        syn::Lit::Str(string) => {
            Err(Error::literal(format!("the string has the suffix `{}`", string.suffix()))
                .help("remove the suffix"))
        }
        _ => Err(Error::literal("the string is malformed")),
    }
}

/// What stands between the quotes of a literal.
pub(super) fn contents(literal: &str) -> &str {
    let start = literal.find('"').map_or(0, |quote| quote + 1);
    literal.get(start..literal.rfind('"').unwrap_or(0)).unwrap_or_default()
}

/// The part of the literal's [`contents`] that decodes to `range`.
pub(super) fn typed_range(literal: &str, range: &Range<usize>) -> Range<usize> {
    if literal.starts_with('r') {
        return range.clone();
    }
    let contents = contents(literal);
    let (mut at, mut decoded, mut start) = (0, 0, None);
    while at < contents.len() {
        let (typed, bytes) = unit(&contents[at..]);
        if bytes > 0 && decoded >= range.start {
            start.get_or_insert(at);
        }
        if start.is_some() && decoded >= range.end {
            break;
        }
        (at, decoded) = (at + typed, decoded + bytes);
    }
    start.unwrap_or(at)..at
}

/// The length of the first character or escape of `text`, as typed and as decoded.
fn unit(text: &str) -> (usize, usize) {
    match text.as_bytes() {
        [b'\\', b'x', ..] => (4, 1),
        [b'\\', b'u', ..] => {
            let end = text.find('}').unwrap_or(text.len() - 1);
            let digits = text.get(3..end).unwrap_or_default().replace('_', "");
            let value = u32::from_str_radix(&digits, 16).ok().and_then(char::from_u32);
            (end + 1, value.map_or(0, char::len_utf8))
        }
        [b'\\', b'\n' | b'\r', ..] => {
            (text.len() - text[1..].trim_start_matches([' ', '\t', '\n', '\r']).len(), 0)
        }
        [b'\\', ..] | [b'\r', b'\n', ..] => (2, 1),
        _ => (text.ceil_char_boundary(1), text.ceil_char_boundary(1)),
    }
}

#[test]
fn offsets_survive_every_kind_of_escape() {
    let typed_for = |literal: &'static str, needle: &str| {
        let start = decode(&literal.parse().unwrap()).unwrap().find(needle).unwrap();
        &contents(literal)[typed_range(literal, &(start..start + needle.len()))]
    };
    for literal in [
        r#""\n\x41\u{e9}\u{1_F600}\"é{x}\t""#,
        "\"a\\\n \t {x}\\\n  b\"",
        "\"a\r\n{x}\"",
        r##"r#"\n"{x}"#"##,
    ] {
        assert_eq!(typed_for(literal, "{x}"), "{x}", "{literal}");
    }
    assert_eq!(typed_for(r#""a\u{e9}b""#, "é"), r"\u{e9}");
}
