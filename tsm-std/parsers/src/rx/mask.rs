//! Finds what `rx` adds to the syntax of `regex`, splices and typed groups, and masks it.
//!
//! A mask is plain regex syntax of the same length, so offsets in regex-syntax's tree and in its
//! errors are offsets in the body. The scan follows regex-syntax just far enough to know which
//! braces are already taken, and leaves every other fault for regex-syntax to report.

use std::ops::Range;

use tsm_core::{Body, Error};

pub struct Masked {
    pub text: String,
    /// Each with its braces.
    pub splices: Vec<Range<usize>>,
    /// The group names that only a view can have, in order.
    pub names: Vec<RustName>,
}

/// `name: Type` or `r#name`, between `(?<` and `>`.
pub struct RustName {
    pub name: Range<usize>,
    pub ty: Option<Range<usize>>,
}

impl Masked {
    /// A text with nothing to mask.
    pub fn plain(text: &str) -> Masked {
        Masked { text: text.to_owned(), splices: Vec::new(), names: Vec::new() }
    }

    /// Copies the body up to `range`, and then writes `fill` over each byte of it.
    fn cover(&mut self, body: &str, range: Range<usize>, fill: char) {
        self.text.push_str(&body[self.text.len()..range.start]);
        self.text.extend(range.map(|_| fill));
    }
}

pub fn mask(body: &Body) -> Result<Masked, Error> {
    let mut scanner = Scanner {
        body,
        text: body.text(),
        at: 0,
        verbose: false,
        outer: Vec::new(),
        masked: Masked::plain(""),
    };
    scanner.scan()?;
    let end = body.text().len();
    scanner.masked.cover(body.text(), end..end, ' ');
    Ok(scanner.masked)
}

struct Scanner<'a> {
    body: &'a Body,
    text: &'a str,
    at: usize,
    /// Whether the flag `x` is set.
    verbose: bool,
    /// Its value outside each open group.
    outer: Vec<bool>,
    masked: Masked,
}

impl<'a> Scanner<'a> {
    fn scan(&mut self) -> Result<(), Error> {
        while let Some(c) = self.next() {
            match c {
                '\\' => self.escape(),
                '[' => self.class(),
                '(' => self.group()?,
                ')' => self.verbose = self.outer.pop().unwrap_or(self.verbose),
                '{' => self.brace()?,
                _ => {}
            }
        }
        Ok(())
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn bump(&mut self) -> Option<char> {
        let c = self.rest().chars().next()?;
        self.at += c.len_utf8();
        Some(c)
    }

    /// The next character that is not ignored.
    fn peek(&mut self) -> Option<char> {
        loop {
            match self.rest().chars().next()? {
                '#' if self.verbose => while self.bump().is_some_and(|c| c != '\n') {},
                c if self.verbose && c.is_whitespace() => self.at += c.len_utf8(),
                c => return Some(c),
            }
        }
    }

    fn next(&mut self) -> Option<char> {
        self.peek()?;
        self.bump()
    }

    fn eat(&mut self, c: char) -> bool {
        self.peek() == Some(c) && self.bump().is_some()
    }

    /// Passes one of the prefixes, if it comes next with nothing ignored inside it.
    fn eat_any(&mut self, prefixes: &[&str]) -> bool {
        self.peek();
        let found = prefixes.iter().find(|p| self.rest().starts_with(**p));
        self.at += found.map_or(0, |prefix| prefix.len());
        found.is_some()
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !keep(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// After `\`.
    fn escape(&mut self) {
        match self.bump() {
            Some('p' | 'P' | 'x' | 'u' | 'U') if self.eat('{') => {
                while self.next().is_some_and(|c| c != '}') {}
            }
            Some('p' | 'P') => _ = self.next(),
            Some(kind @ ('x' | 'u' | 'U')) => {
                let digits = match kind {
                    'x' => 2,
                    'u' => 4,
                    _ => 8,
                };
                for _ in 0..digits {
                    self.next();
                }
            }
            Some('b') if self.rest().starts_with('{') => {
                let brace = self.at;
                let written = std::iter::from_fn(|| self.next().filter(|&c| c != '}'));
                let word: String = written.take("{start-half}".len()).collect();
                if !matches!(&word[1..], "start" | "end" | "start-half" | "end-half") {
                    self.at = brace;
                }
            }
            _ => {}
        }
    }

    /// After `[`.
    fn class(&mut self) {
        let mut depth = 1;
        self.class_start();
        while depth > 0 {
            if self.eat_any(&["&&", "--", "~~"]) {
                continue;
            }
            match self.next() {
                None => return,
                Some('[') => {
                    depth += 1;
                    self.class_start();
                }
                Some(']') => depth -= 1,
                Some(c) => self.class_item(c),
            }
        }
    }

    /// At the start of a class, `-` and `]` stand for themselves.
    fn class_start(&mut self) {
        self.eat('^');
        if !self.eat(']') {
            while self.eat('-') {}
        }
    }

    /// After `first`. The end of a range stands for itself even if it is `[`.
    fn class_item(&mut self, first: char) {
        if first == '\\' {
            self.escape();
        }
        let before = self.at;
        if !self.eat('-') || matches!(self.peek(), Some(']' | '-')) {
            self.at = before;
        } else if self.next() == Some('\\') {
            self.escape();
        }
    }

    /// After `(`.
    fn group(&mut self) -> Result<(), Error> {
        self.outer.push(self.verbose);
        if self.eat_any(&["?<", "?P<"]) {
            return self.group_name();
        }
        if self.eat('?') {
            let flags = self.take_while(|c| c.is_ascii_alphabetic() || c == '-');
            if let Some((before, _)) = flags.split_once('x') {
                self.verbose = !before.contains('-');
            }
            if self.bump() == Some(')') {
                self.outer.pop();
            }
        }
        Ok(())
    }

    /// After `(?<`.
    fn group_name(&mut self) -> Result<(), Error> {
        let start = self.at;
        let raw = self.rest().starts_with("r#");
        self.at += if raw { 2 } else { 0 };
        let written = self.take_while(|c| c.is_alphanumeric() || "_.[]".contains(c));
        let name = start..self.at;
        let typed = self.rest().trim_start().starts_with(':');
        if written.is_empty() || !(raw || typed) {
            return Ok(());
        }
        let ty = typed.then(|| self.group_type(start)).transpose()?;
        // Dots are legal in a name of regex-syntax, and not in one of Rust, so these stay distinct.
        if raw {
            self.masked.cover(self.text, start + 1..start + 2, '.');
        }
        self.masked.cover(self.text, name.end..self.at, '.');
        if typed {
            // A serial number lets `_` be used more than once.
            let serial = self.masked.names.len().to_string();
            let length = serial.len().min(self.at - name.end - 1);
            self.masked.text.truncate(self.at - length);
            self.masked.text.push_str(&serial[serial.len() - length..]);
        }
        self.masked.names.push(RustName { name, ty });
        Ok(())
    }

    /// Before the `:` that follows a name, and up to the `>` that closes the name.
    fn group_type(&mut self, name_start: usize) -> Result<Range<usize>, Error> {
        self.take_while(|c| c != ':');
        self.bump();
        let head = name_start..self.at;
        self.take_while(char::is_whitespace);
        let start = self.at;
        let mut depth = 1;
        let close = self.rest().find(|c| {
            depth += i32::from(c == '<') - i32::from(c == '>');
            depth == 0
        });
        match close {
            Some(length @ 1..) => {
                self.at += length;
                Ok(start..self.at)
            }
            _ => Err(Error::new(head, "expected a type and then `>` after this")
                .help("a typed group is written `(?<name: Type>…)`")),
        }
    }

    /// After `{`. What starts like a repetition is left to be one, unless it calls a method.
    fn brace(&mut self) -> Result<(), Error> {
        let open = self.at - 1;
        self.take_while(char::is_whitespace);
        if matches!(self.peek(), None | Some('0'..='9' | ',' | '}')) {
            self.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
            let method = self.rest().strip_prefix('.');
            if !method.is_some_and(|name| name.starts_with(char::is_alphabetic)) {
                return Ok(());
            }
        }
        let close = self.body.splice_end(open + 1, &["}", ","])?;
        if self.text[close..].starts_with(',') {
            let message = "a splice holds one expression, and only digits can count repetitions";
            let help =
                r"for counts known only at run time use `Rx::new`; to match a brace, write `\{`";
            return Err(Error::new(open..close + 1, message).help(help));
        }
        if !self.text[close..].starts_with('}') {
            return Err(Error::new(open..open + 1, "this splice has no closing `}`")
                .help(r"to match a brace, write `\{`"));
        }
        self.at = close + 1;
        // A class is one atom at any length from three bytes on.
        self.masked.cover(self.text, open..open + 1, '[');
        self.masked.cover(self.text, open + 1..close, 'a');
        self.masked.cover(self.text, close..close + 1, ']');
        self.masked.splices.push(open..self.at);
        Ok(())
    }
}
