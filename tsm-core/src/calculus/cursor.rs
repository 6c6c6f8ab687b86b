//! The tokens of the textual syntax.

use std::ops::Range;

use super::MAX_DEPTH;
use super::rejection::{Premise, Rejection};
use super::ul::{Body, Fields, Name};

const KEYWORDS: [&str; 19] = [
    "all", "at", "by", "fn", "Fn", "fold", "for", "implicit", "in", "int", "let", "match",
    "module", "rec", "spliced", "struct", "syntax", "type", "unfold",
];

pub(super) type Parsed<T> = Result<T, Rejection>;

#[derive(Clone)]
pub(super) struct Cursor<'a> {
    /// What is left, from the start of the next token.
    rest: &'a str,
    /// The offset of `rest` in the program.
    pub start: usize,
    /// The offset of the end of the last token.
    pub end: usize,
    pub depth: usize,
}

impl<'a> Cursor<'a> {
    /// Reads all of `text`, which stands at offset `start` of the program, as one term.
    pub fn read<T>(text: &'a str, start: usize, term: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let mut cursor = Cursor { rest: text, start, end: start, depth: 0 };
        cursor.advance(0);
        let term = term(&mut cursor)?;
        match cursor.peek() {
            "" => Ok(term),
            _ => Err(cursor.expected("the end")),
        }
    }

    /// The next token, which is empty at the end.
    pub fn peek(&self) -> &'a str {
        let in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '\'');
        let word = self.rest.find(|c| !in_word(c)).unwrap_or(self.rest.len());
        let pairs = ["->", "=>", "::", ":>", "[|"];
        let length = match self.rest.chars().next() {
            Some(_) if pairs.iter().any(|pair| self.rest.starts_with(pair)) => 2,
            Some(first) => word.max(first.len_utf8()),
            None => 0,
        };
        &self.rest[..length]
    }

    /// The token after the next.
    pub fn peek_second(&self) -> &'a str {
        let mut ahead = self.clone();
        ahead.next();
        ahead.peek()
    }

    pub fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.advance(token.len());
        token
    }

    fn advance(&mut self, length: usize) {
        self.end = self.start + length;
        let mut rest = self.rest[length..].trim_start_matches(is_blank);
        while rest.starts_with("//") {
            let line = rest.find(['\n', '\r']).unwrap_or(rest.len());
            rest = rest[line..].trim_start_matches(is_blank);
        }
        self.start += self.rest.len() - rest.len();
        self.rest = rest;
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let found = self.peek() == token;
        if found {
            self.next();
        }
        found
    }

    pub fn expect(&mut self, token: &str) -> Parsed<()> {
        match self.eat(token) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{token}`"))),
        }
    }

    fn here(&self) -> Range<usize> {
        self.start..self.start + self.peek().len()
    }

    pub fn expected(&self, what: &str) -> Rejection {
        let message = match self.peek() {
            "" => format!("expected {what}, found the end"),
            token => format!("expected {what}, found `{token}`"),
        };
        Rejection::new(Premise::Syntax, self.here(), message)
    }

    /// Counts one more level of nesting, which lasts to the end of the enclosing [`Self::nested`].
    pub fn deeper(&mut self) -> Parsed<()> {
        self.depth += 1;
        match self.depth > MAX_DEPTH {
            true => Err(Rejection::too_deep(self.here())),
            false => Ok(()),
        }
    }

    pub fn nested<T>(&mut self, term: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let depth = self.depth;
        self.deeper()?;
        let term = term(self);
        self.depth = depth;
        term
    }

    /// A term between two tokens.
    pub fn between<T>(
        &mut self,
        open: &str,
        term: impl FnOnce(&mut Self) -> Parsed<T>,
        close: &str,
    ) -> Parsed<T> {
        self.expect(open)?;
        let term = term(self)?;
        self.expect(close)?;
        Ok(term)
    }

    /// Items separated by commas, up to and including `close`.
    pub fn list(
        &mut self,
        close: &str,
        mut item: impl FnMut(&mut Self) -> Parsed<()>,
    ) -> Parsed<()> {
        while !self.eat(close) {
            item(self)?;
            if self.peek() != close && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
        }
        Ok(())
    }

    pub fn fields<T>(
        &mut self,
        separator: &str,
        term: fn(&mut Self) -> Parsed<T>,
        close: &str,
    ) -> Parsed<Fields<T>> {
        let mut fields = Fields::new();
        self.list(close, |cursor| {
            if fields.contains_key(cursor.peek()) {
                return Err(cursor.expected("a label that is not yet used"));
            }
            let label = cursor.name()?;
            cursor.expect(separator)?;
            fields.insert(label, term(cursor)?);
            Ok(())
        })?;
        Ok(fields)
    }

    fn at_identifier(&self, initial: fn(char) -> bool) -> bool {
        self.peek().starts_with(initial) && !KEYWORDS.contains(&self.peek())
    }

    pub fn at_name(&self) -> bool {
        self.at_identifier(|c| c == '_' || c.is_alphabetic() && !c.is_uppercase())
    }

    pub fn at_module_name(&self) -> bool {
        self.at_identifier(char::is_uppercase)
    }

    pub fn name(&mut self) -> Parsed<Name> {
        match self.at_name() {
            true => Ok(self.next().to_owned()),
            false => Err(self.expected("a lowercase name")),
        }
    }

    pub fn module_name(&mut self) -> Parsed<Name> {
        match self.at_module_name() {
            true => Ok(self.next().to_owned()),
            false => Err(self.expected("the capitalized name of a module")),
        }
    }

    pub fn number<T: std::str::FromStr>(&mut self) -> Parsed<T> {
        let sign = if self.eat("-") { "-" } else { "" };
        let number = [sign, self.peek()].concat().parse();
        let number = number.map_err(|_| self.expected("a number that fits 64 bits"))?;
        self.next();
        Ok(number)
    }

    /// `[|body|]`
    pub fn body(&mut self) -> Parsed<Body> {
        if self.peek() != "[|" {
            return Err(self.expected("`[|`"));
        }
        let (mut open, mut offset) = (1, 2);
        while open > 0 {
            (open, offset) = match &self.rest.as_bytes()[offset..] {
                [b'[', b'|', ..] => (open + 1, offset + 2),
                [b'|', b']', ..] => (open - 1, offset + 2),
                [_, ..] => (open, offset + 1),
                [] => {
                    let message = "this `[|` has no `|]`".to_owned();
                    return Err(Rejection::new(Premise::Syntax, self.here(), message));
                }
            };
        }
        let (text, start) = (self.rest[2..offset - 2].to_owned(), self.start + 2);
        self.advance(offset);
        Ok(Body { text, start })
    }
}

/// White space, or the byte order mark that some editors put first.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}
