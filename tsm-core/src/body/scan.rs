//! The one scanner of Rust inside text. It knows enough of the lexical grammar to find where a
//! splice ends, in text that need not be Rust after that.

use super::too_deep;
use crate::Error;
use crate::depth::MAX_DEPTH;

/// Operators whose first character is no stop, longest first.
const COMPOUND: [&str; 9] = ["..=", "..", "::", "==", "=>", "->", "!=", "&&", "||"];
/// Operators of which only the `=` is no stop.
const WITH_EQUALS: [&str; 10] = ["<=", ">=", "+=", "-=", "*=", "/=", "%=", "^=", "&=", "|="];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lexeme {
    Space,
    Comment,
    DocComment,
    /// An identifier, a keyword, a number or a lifetime.
    Word,
    /// A string or a character.
    Quoted,
    Open,
    Close,
    Other,
}

pub(super) fn is_operator(text: &str) -> bool {
    COMPOUND.contains(&text) || WITH_EQUALS.contains(&text)
}

pub(super) fn splice_end(text: &str, start: usize, stops: &[&str]) -> Result<usize, Error> {
    let (mut at, mut previous) = (start, "");
    while at < text.len() && !stops.iter().any(|stop| stops_at(&text[at..], stop)) {
        let (kind, end) = lexeme(text, at)?;
        let end = match (kind, &text[at..end]) {
            (Lexeme::Close, _) => break,
            (Lexeme::Open, _) => bracket_end(text, at)?,
            (_, "<") if is_prefix(previous) && previous != "<" => {
                generics_end(text, end).unwrap_or(end)
            }
            // `Map<K, V>` is a type, but `MIN < a, b > 0` goes on with an operand.
            (_, "<") if previous.starts_with(char::is_uppercase) => generics_end(text, end)
                .filter(|&after| !starts_operand(&text[after..], stops))
                .unwrap_or(end),
            (_, "|") if is_prefix(previous) => parameters_end(text, end).unwrap_or(end),
            _ => end,
        };
        if !matches!(kind, Lexeme::Space | Lexeme::Comment) {
            previous = &text[at..end];
        }
        at = end;
    }
    Ok(at)
}

/// Checks that the text from `start` on has balanced brackets, within the limit.
pub(super) fn check(text: &str, start: usize) -> Result<(), Error> {
    match splice_end(text, start, &[])? {
        end if end < text.len() => {
            Err(Error::new(end..end + 1, format!("`{}` closes nothing", &text[end..=end])))
        }
        _ => Ok(()),
    }
}

/// The text with a space for each block comment, and nothing for each line comment.
pub(super) fn without_comments(text: &str) -> String {
    let (mut kept, mut at) = (String::new(), 0);
    while at < text.len() {
        let (kind, end) = lexeme(text, at).unwrap_or((Lexeme::Other, text.len()));
        match kind {
            Lexeme::Comment if text[at..].starts_with("//") => {}
            Lexeme::Comment => kept.push(' '),
            _ => kept.push_str(&text[at..end]),
        }
        at = end;
    }
    kept
}

fn stops_at(rest: &str, stop: &str) -> bool {
    let Some(after) = rest.strip_prefix(stop) else { return false };
    let splits_word = stop.ends_with(is_word) && after.starts_with(is_word);
    !splits_word
        && !COMPOUND
            .iter()
            .any(|operator| operator.len() > stop.len() && rest.starts_with(operator))
}

/// Whether an operand has yet to come.
fn is_prefix(previous: &str) -> bool {
    let ends_operand =
        |c: char| is_word(c) || matches!(c, ')' | ']' | '}' | '"' | '\'' | '?' | '>' | '#');
    matches!(previous, "move" | "async" | "return" | "as" | "=>")
        || !previous.ends_with(ends_operand)
}

/// Whether `rest` starts with something that could not follow a type.
fn starts_operand(rest: &str, stops: &[&str]) -> bool {
    let next = rest.trim_start();
    let stops = |at: &str| stops.iter().chain(&["as", "else"]).any(|stop| stops_at(at, stop));
    next.starts_with(|c| is_word(c) || matches!(c, '"' | '\'')) && !stops(rest) && !stops(next)
}

/// The end of the generic arguments that start at `at`, if that is what they are.
fn generics_end(text: &str, mut at: usize) -> Option<usize> {
    let mut depth = 1;
    while at < text.len() && depth <= MAX_DEPTH {
        let (kind, end) = lexeme(text, at).ok()?;
        match (kind, &text[at..end]) {
            (_, ">" | ">=") if depth == 1 => return Some(at + 1),
            (_, ">") => depth -= 1,
            (_, "<") => depth += 1,
            (Lexeme::Open, _) => {
                at = bracket_end(text, at).ok()?;
                continue;
            }
            (Lexeme::Space | Lexeme::Comment | Lexeme::Word | Lexeme::Quoted, _) => {}
            (_, "," | "::" | ":" | "&" | "&&" | "*" | "+" | "-" | "=" | "->" | "?" | "!") => {}
            _ => return None,
        }
        at = end;
    }
    None
}

/// The end of the closure parameters that start at `at`, if that is what they are.
fn parameters_end(text: &str, mut at: usize) -> Option<usize> {
    while at < text.len() {
        let (kind, end) = lexeme(text, at).ok()?;
        at = match (kind, &text[at..end]) {
            (_, "|" | "||") => return Some(at + 1),
            (Lexeme::Open, _) => bracket_end(text, at).ok()?,
            (Lexeme::Close, _) | (_, "=>" | ";") => return None,
            _ => end,
        };
    }
    None
}

/// The offset after the bracket that closes the one at `start`.
fn bracket_end(text: &str, start: usize) -> Result<usize, Error> {
    let (mut open, mut at) = (vec![start], start + 1);
    while let Some(&last) = open.last() {
        let bracket = &text[last..=last];
        if at == text.len() {
            return Err(Error::new(last..last + 1, format!("`{bracket}` is never closed")));
        }
        let (kind, end) = lexeme(text, at)?;
        match (kind, bracket, &text[at..end]) {
            (Lexeme::Open, ..) if open.len() == MAX_DEPTH => return Err(too_deep().at(at..end)),
            (Lexeme::Open, ..) => open.push(at),
            (_, "(", ")") | (_, "[", "]") | (_, "{", "}") => drop(open.pop()),
            (Lexeme::Close, _, found) => {
                let error = Error::new(at..end, format!("`{found}` does not close `{bracket}`"));
                return Err(error.also(last..last + 1, "opened here"));
            }
            _ => {}
        }
        at = end;
    }
    Ok(at)
}

/// The kind and the end of the lexeme at `at`, which is not the end of `text`.
pub(super) fn lexeme(text: &str, at: usize) -> Result<(Lexeme, usize), Error> {
    let rest = &text[at..];
    let unclosed = |what: &str| Error::new(at..text.len(), format!("this {what} is never closed"));
    let first = rest.ceil_char_boundary(1);
    let (kind, length) = match rest.as_bytes() {
        [b'(' | b'[' | b'{', ..] => (Lexeme::Open, 1),
        [b')' | b']' | b'}', ..] => (Lexeme::Close, 1),
        [b'/', b'/', ..] => comment(&rest[..rest.find('\n').unwrap_or(rest.len())]),
        [b'/', b'*', ..] => {
            comment(&rest[..block_comment(rest).ok_or_else(|| unclosed("comment"))?])
        }
        [b'"', ..] => (Lexeme::Quoted, quoted(rest, b'"').ok_or_else(|| unclosed("string"))?),
        [b'\'', b'\\', ..] => {
            (Lexeme::Quoted, quoted(rest, b'\'').ok_or_else(|| unclosed("character"))?)
        }
        [b'\'', ..] => match rest.ceil_char_boundary(2.min(rest.len())) {
            end if rest[end..].starts_with('\'') => (Lexeme::Quoted, end + 1),
            _ => (Lexeme::Word, 1 + word(&rest[1..])),
        },
        _ if rest.starts_with(char::is_whitespace) => (Lexeme::Space, first),
        _ if rest.starts_with(is_word) => {
            let (prefix, after) = rest.split_at(word(rest));
            let hashes = after.len() - after.trim_start_matches('#').len();
            match prefix {
                "r" | "br" | "cr" if after[hashes..].starts_with('"') => {
                    let close = format!("\"{}", &after[..hashes]);
                    let inside =
                        after[hashes + 1..].find(&close).ok_or_else(|| unclosed("string"))?;
                    (Lexeme::Quoted, prefix.len() + inside + 2 * close.len())
                }
                "r" if hashes == 1 => (Lexeme::Word, 2 + word(&after[1..])),
                _ => (Lexeme::Word, prefix.len()),
            }
        }
        _ => {
            let operator =
                COMPOUND.iter().chain(&WITH_EQUALS).find(|operator| rest.starts_with(**operator));
            (Lexeme::Other, operator.map_or(first, |operator| operator.len()))
        }
    };
    Ok((kind, at + length))
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn word(text: &str) -> usize {
    text.find(|c| !is_word(c)).unwrap_or(text.len())
}

fn comment(text: &str) -> (Lexeme, usize) {
    let is_doc = match text.as_bytes() {
        [_, b'/', b'/', b'/', ..] | [_, b'*', b'*', b'*' | b'/', ..] => false,
        [_, _, b'!', ..] | [_, b'/', b'/', ..] | [_, b'*', b'*', ..] => true,
        _ => false,
    };
    (if is_doc { Lexeme::DocComment } else { Lexeme::Comment }, text.len())
}

fn block_comment(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 {
        (depth, at) = match text.as_bytes().get(at..at + 2)? {
            b"/*" => (depth + 1, at + 2),
            b"*/" => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    Some(at)
}

fn quoted(text: &str, quote: u8) -> Option<usize> {
    let mut at = 1;
    loop {
        match *text.as_bytes().get(at)? {
            b'\\' => at += 2,
            byte if byte == quote => return Some(at + 1),
            _ => at += 1,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_splice_ends_at_the_first_stop_that_is_not_its_own() {
        let cases = [
            (r#"f("}\"}")"#, "}"),
            (r##"r#"}"}"#"##, "}"),
            (r#"br"\""#, "}"),
            ("'}'", "}"),
            (r"'\''", "}"),
            ("'\"'", "}"),
            ("'é'", "}"),
            ("'a: { b }", "}"),
            ("&'a T", "}"),
            ("a /* } /* } */ } */", "}"),
            ("a // }\n", "}"),
            ("[{(a)}]", "}"),
            ("r#in ", "in"),
            ("index ", "in"),
            ("pin ", "in"),
            ("1..=2 ", "="),
            ("a == b ", "="),
            ("a <= b ", "="),
            ("a::b", ":"),
            ("f::<A, B>()", ","),
            ("<A as B<C, D>>::f()", ","),
            ("a < b", ","),
            ("Map<K, V>", ","),
            ("Vec<Vec<u8>>", ">"),
            ("|a, b| a", ","),
            ("a | b", ","),
            ("N < 2", ","),
            ("Map<K, V> ", "in"),
            ("a as Alias<K, V> as u8", ","),
        ];
        for (rust, stop) in cases {
            let text = format!("{rust}{stop} | \" (");
            assert_eq!(splice_end(&text, 0, &[stop]), Ok(rust.len()), "{text}");
        }
    }

    #[test]
    fn two_comparisons_are_no_generic_arguments() {
        for text in ["MIN < a, b > 0", "BITS << 1, a >> b", "A < b, c > 'd'"] {
            assert_eq!(splice_end(text, 0, &[","]).ok(), text.find(','), "{text}");
        }
    }

    #[test]
    fn a_splice_ends_at_a_stray_bracket_or_at_the_end() {
        assert_eq!(splice_end("(a(b)) c", 1, &[]), Ok(5));
        assert_eq!(splice_end("a b", 0, &[","]), Ok(3));
    }

    #[test]
    fn what_is_left_open_is_an_error_at_its_start() {
        for text in ["a \"b", "a /* /* */", "a (b", "a r#\"b\"", r"a '\", "a (]"] {
            let error = splice_end(text, 0, &[]).unwrap_err();
            assert_eq!(error.also.map_or(error.range.unwrap(), |also| also.0).start, 2, "{text}");
        }
        assert_eq!(
            splice_end(&"(".repeat(1 << 20), 0, &[]).unwrap_err().message,
            "this nests too deeply"
        );
    }
}
