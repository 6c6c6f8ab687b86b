//! Follows JavaScript's strings and comments, where the quotes of spliced JSON would turn its data
//! into code. Regular expression literals are not recognised.

use tsm_core::Error;

use super::Result;
use super::tree::Range;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lexer {
    #[default]
    Code,
    /// In a string or a template that this quote ends.
    String(u8),
    LineComment,
    BlockComment,
}

impl Lexer {
    pub fn read(&mut self, code: &str) {
        let mut rest = code.as_bytes();
        while !rest.is_empty() {
            let (state, len) = match (*self, rest) {
                (Lexer::Code | Lexer::String(_), [b'\\', _, ..]) => (*self, 2),
                (Lexer::Code, [b'/', b'/', ..]) => (Lexer::LineComment, 2),
                (Lexer::Code, [b'/', b'*', ..]) => (Lexer::BlockComment, 2),
                (Lexer::Code, [quote @ (b'"' | b'\'' | b'`'), ..]) => (Lexer::String(*quote), 1),
                (Lexer::String(quote), [byte, ..]) if *byte == quote => (Lexer::Code, 1),
                (Lexer::String(b'"' | b'\'') | Lexer::LineComment, [b'\n', ..]) => (Lexer::Code, 1),
                (Lexer::BlockComment, [b'*', b'/', ..]) => (Lexer::Code, 2),
                _ => (*self, 1),
            };
            *self = state;
            rest = &rest[len..];
        }
    }

    /// Reads code that stands in an attribute, where a quote may be a character reference.
    pub fn read_escaped(&mut self, value: &str) {
        let mut pieces = value.split('&');
        let mut code = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (character, rest) = reference(piece).unwrap_or(('&', piece));
            code.push(character);
            code.push_str(rest);
        }
        self.read(&code);
    }

    /// Refuses the JSON at `range` unless an expression could stand here.
    pub fn expect_code(self, range: &Range) -> Result<()> {
        let place = match self {
            Lexer::Code => return Ok(()),
            Lexer::String(_) => "string",
            Lexer::LineComment | Lexer::BlockComment => "comment",
        };
        let message =
            format!("`{{#json}}` stands in a JavaScript {place}, which its data could end");
        Err(Error::new(range.clone(), message)
            .help("it writes a whole value, with its own quotes: `const name = {#json name};`"))
    }
}

/// Decodes the number or the name of a quote that follows a `&`, and gives what is left.
fn reference(text: &str) -> Option<(char, &str)> {
    let (character, rest) = if let Some(number) = text.strip_prefix('#') {
        let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |hex| (hex, 16));
        let rest = digits.trim_start_matches(|c: char| c.is_digit(radix));
        let code = u32::from_str_radix(&digits[..digits.len() - rest.len()], radix).ok()?;
        (char::from_u32(code)?, rest)
    } else {
        let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
        match &text[..text.len() - rest.len()] {
            "quot" | "QUOT" => ('"', rest),
            "apos" => ('\'', rest),
            "grave" => ('`', rest),
            _ => return None,
        }
    };
    Some((character, rest.strip_prefix(';').unwrap_or(rest)))
}
