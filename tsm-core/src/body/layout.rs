//! Puts tokens and text side by side: by finding the tokens in their source where there is one that
//! agrees with them, and otherwise by printing them as their positions suggest.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use super::scan::{self, Lexeme};
use super::{Token, too_deep};
use crate::Error;
use crate::depth::MAX_DEPTH;
use crate::print::brackets;

/// The most tokens that are printed from one line. The compiler counts each column from the start of its
/// line, which takes quadratic time.
const MAX_LINE: usize = 4_000;

pub(super) fn of_group(group: &Group) -> Result<(String, Vec<Token>), Error> {
    let (open, close) = brackets(group.delimiter());
    if let Some(source) = group.span().source_text()
        && let Some(source) = source.strip_prefix(open).and_then(|rest| rest.strip_suffix(close))
        && scan::check(source, 0).is_ok()
        && let text = scan::without_comments(source).trim()
        && let Some(tokens) = align(text, group.stream())
    {
        return Ok((text.to_owned(), tokens));
    }
    of_tokens(group.stream())
}

pub(super) fn of_tokens(tokens: TokenStream) -> Result<(String, Vec<Token>), Error> {
    let mut printer = Printer::default();
    let tokens = printer.tokens(tokens, 0)?;
    Ok((printer.text, tokens))
}

/// Finds each of `tokens` in `text`, if that holds them and nothing else.
pub(super) fn align(text: &str, tokens: TokenStream) -> Option<Vec<Token>> {
    let mut cursor = Cursor { text, at: 0 };
    let tokens = cursor.tokens(tokens)?;
    cursor.skip_blanks();
    (cursor.at == text.len()).then_some(tokens)
}

struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl Cursor<'_> {
    fn tokens(&mut self, tokens: TokenStream) -> Option<Vec<Token>> {
        tokens.into_iter().map(|tree| self.token(tree)).collect()
    }

    fn token(&mut self, tree: TokenTree) -> Option<Token> {
        let doc_end = self.skip_blanks();
        let start = self.at;
        if let Some(end) = doc_end {
            // A doc comment lexes as `#`, maybe `!`, and a group.
            if matches!(tree, TokenTree::Group(_)) {
                self.at = end;
            }
            return Some(all_at(tree, &(start..end)));
        }
        let mut children = Vec::new();
        match &tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => return None,
            TokenTree::Group(group) => {
                let (open, close) = brackets(group.delimiter());
                self.expect(open)?;
                children = self.tokens(group.stream())?;
                self.skip_blanks();
                self.expect(close)?;
            }
            leaf => self.expect(&leaf.to_string())?,
        }
        Some(Token { range: start..self.at, tree, children })
    }

    fn expect(&mut self, text: &str) -> Option<()> {
        self.text[self.at..].starts_with(text).then(|| self.at += text.len())
    }

    /// Skips whitespace and comments. If a doc comment follows, gives its end.
    fn skip_blanks(&mut self) -> Option<usize> {
        while self.text[self.at..].starts_with(|c: char| c == '/' || c.is_whitespace()) {
            match scan::lexeme(self.text, self.at) {
                Ok((Lexeme::Space | Lexeme::Comment, end)) => self.at = end,
                Ok((Lexeme::DocComment, end)) => return Some(end),
                _ => break,
            }
        }
        None
    }
}

fn all_at(tree: TokenTree, range: &Range<usize>) -> Token {
    let children = match &tree {
        TokenTree::Group(group) => {
            group.stream().into_iter().map(|tree| all_at(tree, range)).collect()
        }
        _ => Vec::new(),
    };
    Token { range: range.clone(), tree, children }
}

#[derive(Default)]
struct Printer {
    text: String,
    /// The span of the last token, unless the next one is joined to it.
    previous: Option<Span>,
    /// How many tokens have followed each other on one line of the source.
    line: usize,
}

impl Printer {
    fn tokens(&mut self, tokens: TokenStream, depth: usize) -> Result<Vec<Token>, Error> {
        if depth > MAX_DEPTH {
            return Err(too_deep());
        }
        tokens.into_iter().map(|tree| self.token(tree, depth)).collect()
    }

    fn token(&mut self, tree: TokenTree, depth: usize) -> Result<Token, Error> {
        if self.line > MAX_LINE {
            return Err(Error::literal("a line of the body has more than 4,000 tokens")
                .help("break the line, or write the body as a string"));
        }
        let mut children = Vec::new();
        let start = match &tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let start = self.push("", group.span());
                self.previous = None;
                children = self.tokens(group.stream(), depth + 1)?;
                self.previous = Some(group.span());
                start
            }
            TokenTree::Group(group) => {
                let (open, close) = brackets(group.delimiter());
                let start = self.push(open, group.span_open());
                children = self.tokens(group.stream(), depth + 1)?;
                self.push(close, group.span_close());
                start
            }
            leaf => self.push(&leaf.to_string(), leaf.span()),
        };
        if matches!(&tree, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint) {
            self.previous = None;
        }
        Ok(Token { range: start..self.text.len(), tree, children })
    }

    /// Appends a token, and gives its offset.
    fn push(&mut self, token: &str, span: Span) -> usize {
        if let Some(previous) = self.previous.replace(span) {
            let (end, start) = (previous.end(), span.start());
            let before = previous.start();
            self.line =
                if start.line == before.line { self.line + usize::from(start > before) } else { 0 };
            if before == start {
                // The positions say nothing, so separate only what would otherwise run together.
                self.text.push_str(if would_join(&self.text, token) { " " } else { "" });
            } else if start.line == end.line && start.column >= end.column {
                self.text.push_str(&" ".repeat(start.column - end.column));
            } else if start.line == end.line + 1 {
                self.text.push('\n');
                self.text.push_str(&" ".repeat(start.column));
            } else {
                self.text.push(' ');
            }
        }
        self.text.push_str(token);
        self.text.len() - token.len()
    }
}

fn would_join(text: &str, token: &str) -> bool {
    let is_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '"' | '\'');
    let Some(last) = text.chars().next_back() else { return false };
    match token.chars().next() {
        Some(next) if is_word(next) => is_word(last),
        Some(next) => {
            matches!((last, next), ('/', '/' | '*')) || scan::is_operator(&format!("{last}{next}"))
        }
        None => is_word(last),
    }
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use crate::Body;

    fn text(source: &str) -> String {
        Body::new(source.parse().unwrap()).unwrap().text().to_owned()
    }

    #[test]
    fn a_token_body_keeps_its_spacing_and_loses_its_comments() {
        assert_eq!(text("{ <p>User-1\t{n}  km</p> }"), "<p>User-1\t{n}  km</p>");
        assert_eq!(text("{ a/* b */c // d\n \"//\" }"), "a c \n \"//\"");
        assert_eq!(text("a-1  b\n  c"), "a-1  b\n  c");
    }

    #[test]
    fn a_very_long_line_of_bare_tokens_is_refused() {
        let body = |token: &str| Body::new(token.repeat(5000).parse().unwrap());
        assert!(body("a ").unwrap_err().message.contains("more than 4,000 tokens"));
        assert!(body("a\n").is_ok());
        let unplaced = std::iter::repeat_n(quote!(a), 5000);
        assert!(Body::new(quote!(#(#unplaced)*)).is_ok());
    }

    #[test]
    fn tokens_without_positions_stay_apart() {
        let body = Body::new(quote!({ <p class="a">b c</p> = = })).unwrap();
        assert_eq!(body.text(), "<p class=\"a\">b c</p> = =");
    }

    #[test]
    fn the_tokens_of_a_string_have_their_ranges() {
        let body = Body::new(quote!("f(é, /* c */ 'a')\n/// doc\nx")).unwrap();
        let tokens = body.tokens().unwrap();
        let texts = |tokens: &[crate::Token]| {
            tokens.iter().map(|t| &body.text()[t.range()]).collect::<Vec<_>>()
        };
        assert_eq!(texts(&tokens), ["f", "(é, /* c */ 'a')", "/// doc", "/// doc", "x"]);
        assert_eq!(texts(tokens[1].children()), ["é", ",", "'a'"]);
    }
}
