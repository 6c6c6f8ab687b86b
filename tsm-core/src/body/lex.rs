//! Turns a part of a body's text into tokens, or says which characters are none.
//!
//! The compiler's lexer reports some mistakes by itself, without a place in the body and with
//! suggestions for the wrong file. So the likely ones are found before it runs.

use std::ops::Range;

use proc_macro2::TokenStream;

use super::scan::{self, Lexeme};
use crate::{Error, print};

pub(super) fn lex(text: &str, range: &Range<usize>) -> Result<TokenStream, Error> {
    let text = &text[..range.end];
    // The compiler's lexer recurses on brackets.
    scan::check(text, range.start)?;
    lexemes(text, range.start).try_for_each(|(kind, range)| check(text, kind, range))?;
    parse(&text[range.clone()]).ok_or_else(|| {
        let is_wrong = |(kind, range): &(Lexeme, Range<usize>)| {
            !matches!(kind, Lexeme::Open | Lexeme::Close) && parse(&text[range.clone()]).is_none()
        };
        match lexemes(text, range.start).find(is_wrong) {
            Some((_, wrong)) => not_a_token(text, wrong),
            None => Error::new(range.clone(), "this is not made of Rust tokens"),
        }
    })
}

fn parse(text: &str) -> Option<TokenStream> {
    text.replace("\r\n", "\n").parse().ok()
}

fn lexemes(text: &str, mut at: usize) -> impl Iterator<Item = (Lexeme, Range<usize>)> {
    std::iter::from_fn(move || {
        let (kind, end) = (at < text.len()).then(|| scan::lexeme(text, at))?.ok()?;
        Some((kind, std::mem::replace(&mut at, end)..end))
    })
}

fn check(text: &str, kind: Lexeme, range: Range<usize>) -> Result<(), Error> {
    let (lexeme, next) = (&text[range.clone()], text[range.end..].chars().next());
    let is_name =
        lexeme.starts_with(|c: char| c.is_alphabetic() || c == '_') && !lexeme.starts_with("r#");
    match (kind, lexeme, next) {
        (Lexeme::Space, ..) if !lexeme.is_ascii() => {
            let message = format!("`{}` is not a space in Rust", lexeme.escape_unicode());
            Err(Error::new(range, message).help("type a plain space"))
        }
        (Lexeme::Quoted, "'\n'" | "'\r'" | "'\t'", _) => {
            let escape = lexeme[1..2].escape_default();
            Err(Error::new(range, format!("the character `'{escape}'` is not escaped"))
                .help(format!("write `'\\{escape}'`, or `'{escape}'` in a raw string")))
        }
        (Lexeme::Word, "b", Some('"' | '\'')) | (Lexeme::Word, "c", Some('"')) => Ok(()),
        (Lexeme::Word, _, Some(next @ ('"' | '\'' | '#'))) if is_name => Err(Error::new(
            range,
            format!("Rust reserves `{}` as a prefix of `{next}`", print::cut(lexeme.to_owned())),
        )
        .help("put a space between them")),
        _ => Ok(()),
    }
}

fn not_a_token(text: &str, range: Range<usize>) -> Error {
    let lexeme = text[range.clone()].lines().next().unwrap_or_default();
    Error::new(range, format!("`{}` is not a Rust token", print::cut(lexeme.to_owned())))
}

#[test]
fn the_error_is_at_the_first_thing_that_is_no_token() {
    let cases = [
        ("f(1 € 2)", "€", "`€` is not a Rust token"),
        (r#"f("\q", “a”)"#, r#""\q""#, "is not a Rust token"),
        ("a +\u{a0}1", "\u{a0}", r"`\u{a0}` is not a space"),
        ("a.split('\n')", "'\n'", r"`'\n'` is not escaped"),
        ("b'a' + c\"\" + r#a'b' + 1'c' + k\"\"", "k", "Rust reserves `k` as a prefix of `\"`"),
        ("b\"é\"", "b\"é\"", "this is not made of Rust tokens"),
    ];
    for (text, culprit, message) in cases {
        let error = lex(text, &(0..text.len())).unwrap_err();
        assert!(error.message.contains(message), "{error}");
        assert_eq!(&text[error.range.unwrap()], culprit);
    }
}
