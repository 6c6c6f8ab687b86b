//! Finds a body's splices with sqlparser's own tokenizer, so a brace in a string or a comment is text.

use std::ops::Range;

use sqlparser::dialect::Dialect;
use sqlparser::keywords::Keyword;
use sqlparser::tokenizer::{Location, Span, Token, TokenWithSpan, Tokenizer};
use tsm_core::Body;

use super::{Refusal, Stage};

/// A part of the text that is written at run time.
#[derive(PartialEq)]
pub struct Hole {
    /// A splice with its braces, or the whole of `NOT IN ({..list})`.
    pub range: Range<usize>,
    pub rust: Range<usize>,
    /// The offset of the opening brace, where the token that stands for the splice starts.
    pub brace: usize,
    /// Whether it is under `NOT`, if it is a list.
    pub list: Option<bool>,
}

pub struct Lexed {
    /// Without whitespace and comments. A splice is a quoted identifier, which is at home both where
    /// SQL wants a name and where it wants an expression. Spans are made by [`span`].
    pub tokens: Vec<TokenWithSpan>,
    pub holes: Vec<Hole>,
    /// From the first comment or token to the last token that is no semicolon.
    pub text: Range<usize>,
}

/// A range of the body as sqlparser carries it: the columns of one long line.
fn span(range: Range<usize>) -> Span {
    Span::new(Location::new(1, range.start as u64), Location::new(1, range.end as u64))
}

/// The inverse of [`span`].
pub fn range(span: Span) -> Range<usize> {
    span.start.column as usize..span.end.column as usize
}

pub fn lex(body: &Body, dialect: &dyn Dialect) -> Result<Lexed, Refusal> {
    let (text, mut tokens, mut holes, mut at) = (body.text(), Vec::new(), Vec::new(), 0);
    while let Some(brace) = lex_to_brace(text, at, dialect, &mut tokens)? {
        let spread = text[brace + 1..].trim_start().strip_prefix("..");
        let start = spread.map_or(brace + 1, |rust| text.len() - rust.len());
        let rust = crate::text::braced(body, brace, start);
        let rust =
            rust.map_err(|error| Refusal { error: error.into(), at: brace, stage: Stage::Lexing })?;
        at = rust.end + 1;
        refuse_contact(text, brace..at)?;
        tokens.push(TokenWithSpan::new(Token::make_word("splice", Some('"')), span(brace..at)));
        holes.push((
            tokens.len() - 1,
            Hole { range: brace..at, rust, brace, list: spread.map(|_| false) },
        ));
        // The tokenizer accepts `._id` only after a name, and starts afresh here.
        if text[at..].starts_with("._") {
            tokens.push(TokenWithSpan::new(Token::Period, span(at..at + 1)));
            at += 1;
        }
    }
    for (index, hole) in holes.iter_mut().filter(|(_, hole)| hole.list.is_some()) {
        widen_list(hole, &tokens[..*index], tokens.get(*index + 1))?;
    }
    let Some(last) = tokens.iter().rfind(|token| token.token != Token::SemiColon) else {
        return Err(Stage::Lexing.refuse(0..text.len(), "the literal holds no SQL"));
    };
    let text = text.len() - text.trim_start().len()..range(last.span).end;
    Ok(Lexed { tokens, holes: holes.into_iter().map(|(_, hole)| hole).collect(), text })
}

/// `{table}_old` looks like one name, but would be the table itself under the alias `_old`.
fn refuse_contact(text: &str, splice: Range<usize>) -> Result<(), Refusal> {
    let neighbours = [text[..splice.start].chars().next_back(), text[splice.end..].chars().next()];
    match neighbours.into_iter().flatten().find(|&c| c.is_alphanumeric() || "_$'\"`{".contains(c)) {
        Some(c) => Err(Stage::Parsing
            .refuse(splice, format!("a splice is a whole value or name, and cannot be joined to the `{c}` beside it"))
            .help("build all of a name in Rust, for `sql::Ident::new`; join strings with `||`; or put a space between the two")),
        None => Ok(()),
    }
}

/// Adds the tokens from `start` up to the next `{` that is one, and gives its offset.
///
/// The tokenizer cannot be stopped, so it gets a window that doubles until it holds such a brace.
fn lex_to_brace(
    text: &str,
    start: usize,
    dialect: &dyn Dialect,
    tokens: &mut Vec<TokenWithSpan>,
) -> Result<Option<usize>, Refusal> {
    let rest = &text[start..];
    let mut length = rest.find('{').map_or(rest.len(), |brace| brace + 1);
    let (found, result) = loop {
        let mut found = Vec::new();
        let result =
            Tokenizer::new(dialect, &rest[..length]).tokenize_with_location_into_buf(&mut found);
        if length == rest.len() || found.iter().any(|token| token.token == Token::LBrace) {
            break (found, result);
        }
        length = rest.ceil_char_boundary(2 * length);
    };
    let mut offsets = Offsets { text, at: start, location: Location::new(1, 1) };
    for TokenWithSpan { token, span: place } in found {
        let range = offsets.of(place.start)..offsets.of(place.end);
        match token {
            Token::LBrace => return Ok(Some(range.start)),
            Token::RBrace => return Err(Stage::Lexing.refuse(range, "`}` closes no splice")),
            Token::Whitespace(_) => {}
            token => tokens.push(TokenWithSpan::new(token, span(range))),
        }
    }
    // The token that failed starts where the last good one ended.
    let at = offsets.at;
    let failed = at..text.ceil_char_boundary(at + 1);
    result
        .map(|()| None)
        .map_err(|error| Stage::Lexing.refuse(failed, super::check::lowercase(&error.message)))
}

/// Turns the tokenizer's lines and columns, which come in order, into offsets.
struct Offsets<'a> {
    text: &'a str,
    at: usize,
    location: Location,
}

impl Offsets<'_> {
    fn of(&mut self, location: Location) -> usize {
        while self.location < location
            && let Some(c) = self.text[self.at..].chars().next()
        {
            let Location { line, column } = self.location;
            self.location = if c == '\n' {
                Location::new(line + 1, 1)
            } else {
                Location::new(line, column + 1)
            };
            self.at += c.len_utf8();
        }
        self.at
    }
}

/// Takes `[NOT] IN (` and `)` into the hole of a list, since an empty list may need another operator.
fn widen_list(
    hole: &mut Hole,
    before: &[TokenWithSpan],
    after: Option<&TokenWithSpan>,
) -> Result<(), Refusal> {
    match (before, after) {
        ([before @ .., keyword, open], Some(close))
            if is(keyword, Keyword::IN)
                && open.token == Token::LParen
                && close.token == Token::RParen =>
        {
            let not = before.last().filter(|token| is(token, Keyword::NOT));
            hole.range = range(not.unwrap_or(keyword).span).start..range(close.span).end;
            hole.list = Some(not.is_some());
            Ok(())
        }
        _ => Err(Stage::Parsing
            .refuse(hole.range.clone(), "a list can only be all that is in the parentheses of `IN`")
            .help("write `IN ({..list})`")),
    }
}

pub fn is(token: &TokenWithSpan, keyword: Keyword) -> bool {
    matches!(&token.token, Token::Word(word) if word.keyword == keyword)
}
