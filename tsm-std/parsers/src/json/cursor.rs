//! The lexical part of a JSON literal, which expressions and views share.

use std::collections::HashMap;
use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use tsm_core::{Body, Error, Token};

/// serde_json reads one level fewer.
const MAX_DEPTH: usize = 128;

/// What the brackets of a token body make of its text.
pub enum Root {
    Object,
    Array,
    Expression,
    /// The text is a whole value.
    Value,
}

/// The key of a member.
pub enum Key {
    Text(String),
    Splice(Range<usize>),
}

/// A token whose text does not say all that it is.
enum Opaque {
    /// Rust has lexed it, so it has Rust's escapes.
    String(String),
    /// A `macro_rules!` fragment, which is as good as parenthesised.
    Fragment,
}

/// A position in a body, which is always past any whitespace.
pub struct Cursor<'a> {
    pub body: &'a Body,
    pub at: usize,
    depth: usize,
    /// By start, each with its end.
    opaque: HashMap<usize, (usize, Opaque)>,
}

impl<'a> Cursor<'a> {
    pub fn new(body: &'a Body) -> Result<Self, Error> {
        let mut cursor = Cursor { body, at: 0, depth: 0, opaque: HashMap::new() };
        if body.delimiter().is_some() {
            cursor.note(&body.tokens()?);
        }
        cursor.move_to(0);
        Ok(cursor)
    }

    fn note(&mut self, tokens: &[Token]) {
        for token in tokens {
            let opaque = match token.tree() {
                TokenTree::Group(group) if group.delimiter() == Delimiter::None => Opaque::Fragment,
                TokenTree::Literal(literal)
                    if let syn::Lit::Str(string) = syn::Lit::new(literal.clone())
                        && string.suffix().is_empty() =>
                {
                    Opaque::String(string.value())
                }
                _ => {
                    self.note(token.children());
                    continue;
                }
            };
            self.opaque.insert(token.range().start, (token.range().end, opaque));
        }
    }

    pub fn root(&self) -> Root {
        match self.body.delimiter() {
            // No key starts with a bracket, so these braces only delimit the body.
            Some(Delimiter::Brace)
                if !self.rest().starts_with(['{', '[']) || self.is_fragment() =>
            {
                Root::Object
            }
            Some(Delimiter::Bracket) => Root::Array,
            Some(Delimiter::Parenthesis) if !self.rest().is_empty() => Root::Expression,
            _ => Root::Value,
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.body.text()[self.at..]
    }

    pub fn move_to(&mut self, offset: usize) {
        let text = self.body.text();
        self.at = text.len() - text[offset..].trim_start_matches([' ', '\t', '\n', '\r']).len();
    }

    fn take(&mut self, end: usize) -> Range<usize> {
        let start = self.at;
        self.move_to(end);
        start..end
    }

    fn is_fragment(&self) -> bool {
        matches!(self.opaque.get(&self.at), Some((_, Opaque::Fragment)))
    }

    /// Consumes a word or a punctuation mark, if it is next.
    pub fn eat(&mut self, token: &str) -> bool {
        let found = match word(token) {
            "" => self.rest().starts_with(token),
            _ => word(self.rest()) == token,
        };
        let found = found && !self.is_fragment();
        if found {
            self.move_to(self.at + token.len());
        }
        found
    }

    /// An error at whatever is next.
    pub fn expected(&self, what: &str) -> Error {
        let rest = self.rest();
        let found = match word(rest) {
            "" => &rest[..rest.ceil_char_boundary(1)],
            word => word,
        };
        let range = self.at..self.at + found.len();
        let error = match found {
            "" => Error::new(range, format!("expected {what}, found the end of the literal")),
            "\"" => Error::new(range, format!("expected {what}, found a string")),
            "'" => Error::new(range, format!("expected {what}, found `'`")),
            _ => Error::new(range, format!("expected {what}, found `{}`", found.escape_debug())),
        };
        match found {
            "'" | "“" | "”" => error.help("a JSON string stands in straight double quotes"),
            "/" if rest[1..].starts_with(['/', '*']) => error
                .help("JSON has no comments, but a token body such as `json!({ … })` has Rust's"),
            _ => error,
        }
    }

    pub fn finish(&self) -> Result<(), Error> {
        if self.rest().is_empty() { Ok(()) } else { Err(self.trailing("the end of the literal")) }
    }

    /// An error after a whole value, where an operator most likely continues Rust.
    fn trailing(&self, what: &str) -> Error {
        let is_comment = self.rest().starts_with("//") || self.rest().starts_with("/*");
        let is_rust = self.rest().starts_with(|c| "([.!?+-*/%<>=&|".contains(c)) && !is_comment;
        match self.expected(what) {
            error if is_rust => {
                error.help("put a Rust expression in parentheses, as in `(items.len() + 1)`")
            }
            error => error,
        }
    }

    /// Consumes `bracket` if it is next, and gives its offset.
    pub fn open(&mut self, bracket: &str) -> Result<Option<usize>, Error> {
        let start = self.at;
        if !self.eat(bracket) {
            return Ok(None);
        }
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Error::new(
                start..start + 1,
                format!("this nests more than {MAX_DEPTH} deep"),
            ));
        }
        Ok(Some(start))
    }

    /// Moves on to the next item after the bracket at `open`, or past the closing one.
    /// The brackets of a token body are outside its text, so they have no offset.
    pub fn next_item(&mut self, open: Option<usize>, is_first: bool) -> Result<bool, Error> {
        let separated = is_first || self.eat(",");
        let Some(open) = open else {
            return match self.rest() {
                "" => Ok(false),
                _ if separated => Ok(true),
                _ => Err(self.trailing("`,`")),
            };
        };
        let bracket = &self.body.text()[open..=open];
        let close = if bracket == "[" { "]" } else { "}" };
        if self.eat(close) {
            self.depth -= 1;
            Ok(false)
        } else if self.rest().is_empty() {
            Err(Error::new(open..open + 1, format!("`{bracket}` is never closed"))
                .help(format!("add `{close}`")))
        } else if separated {
            Ok(true)
        } else {
            Err(self.trailing(&format!("`,` or `{close}`")))
        }
    }

    /// A key, whether it has a `?`, and its colon.
    pub fn key(&mut self) -> Result<(Key, bool), Error> {
        let key = if let Some(text) = self.string()? {
            Key::Text(text)
        } else if let Some(range) = self.parenthesised()? {
            Key::Splice(range)
        } else {
            return Err(match word(self.rest()) {
                "" => self.expected("a key"),
                name if self.rest()[name.len()..].trim_start().starts_with(':') => self
                    .expected("a key")
                    .help(format!("write `\"{name}\"`, or `({name})` for the value of a variable")),
                name => self
                    .expected("a key")
                    .help(format!("a splice needs no braces: write `\"{name}\": {name}`")),
            });
        };
        let is_optional = self.eat("?");
        if self.eat(":") { Ok((key, is_optional)) } else { Err(self.expected("`:`")) }
    }

    /// A string, a number, `true`, `false` or `null`, as the `Step` that builds it.
    pub fn scalar(&mut self) -> Result<Option<TokenStream>, Error> {
        Ok(if self.is_fragment() {
            None
        } else if let Some(text) = self.string()? {
            Some(quote!(Step::String(#text)))
        } else if self.rest().starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            Some(self.number()?)
        } else if self.eat("null") {
            Some(quote!(Step::Null))
        } else if self.eat("true") {
            Some(quote!(Step::Bool(true)))
        } else {
            self.eat("false").then(|| quote!(Step::Bool(false)))
        })
    }

    fn string(&mut self) -> Result<Option<String>, Error> {
        match self.opaque.get(&self.at) {
            Some(&(end, Opaque::String(ref text))) => {
                let text = text.clone();
                self.move_to(end);
                return Ok(Some(text));
            }
            None if self.rest().starts_with('"') => {}
            _ => return Ok(None),
        }
        let mut strings = serde_json::Deserializer::from_str(self.rest()).into_iter::<String>();
        match strings.next().transpose() {
            Ok(text) => {
                self.move_to(self.at + strings.byte_offset());
                Ok(text)
            }
            Err(error) if error.is_eof() => {
                Err(Error::new(self.at..self.at + 1, "this string is never closed"))
            }
            Err(error) => {
                // A line break is an error, so the fault is on the string's first line or ends it.
                let rest = self.rest();
                let last = if error.line() == 1 {
                    error.column().saturating_sub(1)
                } else {
                    rest.find('\n').unwrap_or(0)
                };
                let range = self.at + rest.floor_char_boundary(last)
                    ..self.at + rest.ceil_char_boundary(last + 1);
                Err(Error::new(range, reason(&error))
                    .help(r#"JSON's escapes are `\"`, `\\`, `\/`, `\b`, `\f`, `\n`, `\r`, `\t` and `\u00e9`, best written in a raw string"#))
            }
        }
    }

    fn number(&mut self) -> Result<TokenStream, Error> {
        let start = self.at;
        // A macro may have put a space after the sign.
        let sign = if self.body.delimiter().is_some() && self.eat("-") { "-" } else { "" };
        let length = self.rest().find(|c: char| !is_word(c) && !"+-.".contains(c));
        let digits = &self.rest()[..length.unwrap_or(self.rest().len())];
        let range = start..self.take(self.at + digits.len()).end;
        let text = format!("{sign}{digits}");
        if let Err(error) = text.parse::<serde_json::Number>() {
            let problem = if reason(&error).contains("range") {
                "is out of range"
            } else {
                "is not a JSON number"
            };
            return Err(Error::new(range, format!("`{text}` {problem}"))
                .help("a number looks like `-1.5e3` and fits an `f64`; a Rust expression goes in parentheses"));
        }
        Ok(match text.parse::<i64>() {
            // To serde_json, `-0` is a float.
            Ok(integer) if text != "-0" => quote!(Step::Integer(#integer)),
            _ => quote!(Step::Number(#text)),
        })
    }

    /// The Rust inside parentheses, or with them if it is `()` or a tuple.
    pub fn parenthesised(&mut self) -> Result<Option<Range<usize>>, Error> {
        if let Some(&(end, Opaque::Fragment)) = self.opaque.get(&self.at) {
            return Ok(Some(self.take(end)));
        }
        if !self.rest().starts_with('(') {
            return Ok(None);
        }
        let (text, open) = (self.body.text(), self.at);
        let close = self.body.splice_end(open + 1, &[])?;
        if !text[close..].starts_with(')') {
            return Err(Error::new(open..open + 1, "`(` is never closed").help("add `)`"));
        }
        self.move_to(close + 1);
        let is_tuple = text[open + 1..close].trim().is_empty()
            || self.body.splice_end(open + 1, &[","])? < close;
        Ok(Some(if is_tuple { open..close + 1 } else { open + 1..close }))
    }

    /// One identifier.
    pub fn name(&mut self) -> Option<Range<usize>> {
        let name = word(self.rest());
        name.starts_with(|c: char| !c.is_ascii_digit()).then(|| self.take(self.at + name.len()))
    }

    /// A parenthesised expression, or a name such as `id`, `self.owner.id` or `u8::MAX`.
    pub fn splice(&mut self) -> Result<Option<Range<usize>>, Error> {
        if let Some(range) = self.parenthesised()? {
            return Ok(Some(range));
        }
        let Some(mut range) = self.name() else { return Ok(None) };
        while let Some(after) = self.rest().strip_prefix("::").or(self.rest().strip_prefix('.'))
            && let part = word(after)
            && !part.is_empty()
        {
            range.end = self.take(self.body.text().len() - after.len() + part.len()).end;
        }
        Ok(Some(range))
    }

    /// The Rust from here to the end of the item.
    pub fn rust(&mut self, what: &str) -> Result<Range<usize>, Error> {
        match self.body.splice_end(self.at, &[","])? {
            end if end == self.at => Err(self.expected(what)),
            end => Ok(self.take(end)),
        }
    }
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The identifier or number at the start of `text`.
fn word(text: &str) -> &str {
    let start = if text.starts_with("r#") { 2 } else { 0 };
    &text[..text[start..].find(|c| !is_word(c)).map_or(text.len(), |length| start + length)]
}

/// serde_json's message, without the position in a text that the client never saw.
fn reason(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.split(" at line ").next().unwrap_or_default().to_owned()
}
