//! Reads a body into a flat list of pieces, and finds its holes and its chosen span.

use std::ops::Range;

use proc_macro2::{Delimiter, Literal, Spacing, TokenTree};
use tsm_core::{Body, Error, Token};

use super::{Mode, Root, form};

/// A body as plain data, which can cross to the thread that parses it.
#[derive(Default)]
pub(super) struct Source {
    pub(super) pieces: Vec<Piece>,
    pub(super) holes: Vec<Hole>,
    /// The expression before `=>`.
    pub(super) span: Option<Range<usize>>,
}

pub(super) struct Piece {
    pub(super) kind: Kind,
    pub(super) range: Range<usize>,
}

#[derive(PartialEq)]
pub(super) enum Kind {
    Word(String),
    Punct(char, Spacing),
    Literal(String),
    Open(Delimiter),
    Close(Delimiter),
    /// The index of a hole.
    Hole(usize),
}

pub(super) struct Hole {
    /// The index of its piece.
    pub(super) at: usize,
    /// All of it, from the `#` on.
    pub(super) range: Range<usize>,
    /// The client's expression or pattern.
    pub(super) content: Range<usize>,
    /// The sort in `#{value: Sort}`.
    pub(super) stated: Option<&'static str>,
    /// Its own index, or in a view that of the first hole with the same name.
    pub(super) slot: usize,
    pub(super) is_sequence: bool,
    pub(super) is_ignored: bool,
    /// Whether whitespace follows it.
    pub(super) is_spaced: bool,
}

pub(super) fn scan(body: &Body, root: Root, mode: Mode) -> Result<Source, Error> {
    let (text, all) = (body.text(), body.tokens()?);
    let mut scanner = Scanner { text, mode, source: Source::default() };
    let tokens = scanner.span(&all, root)?;
    let brackets = match (root, body.delimiter()) {
        (Root::Block, _) if !matches!(tokens, [only] if is_block(only)) => Some(Delimiter::Brace),
        (_, Some(brackets @ (Delimiter::Parenthesis | Delimiter::Bracket)))
            if root.keeps_brackets() && scanner.source.span.is_none() =>
        {
            Some(brackets)
        }
        _ => None,
    };
    match brackets {
        Some(brackets) => scanner.group(brackets, tokens, 0..0, text.len()..text.len())?,
        None => scanner.tokens(tokens)?,
    }
    Ok(scanner.source)
}

struct Scanner<'a> {
    text: &'a str,
    mode: Mode,
    source: Source,
}

impl Scanner<'_> {
    /// Takes `span =>` from the front. Only an arm has a `=>` of its own outside brackets.
    fn span<'t>(&mut self, tokens: &'t [Token], root: Root) -> Result<&'t [Token], Error> {
        let is_arrow = |&at: &usize| match tokens[at - 1].tree() {
            TokenTree::Punct(first) if first.spacing() == Spacing::Joint => {
                first.as_char() == '=' && is(&tokens[at], '>')
            }
            _ => false,
        };
        let arrows: Vec<usize> = (1..tokens.len()).filter(is_arrow).collect();
        if arrows.len() <= usize::from(root == Root::Arm) {
            return Ok(tokens);
        }
        let (span, rest) = (&tokens[..arrows[0] - 1], &tokens[arrows[0] + 1..]);
        let arrow = extent(&tokens[span.len()..=arrows[0]]);
        if self.mode == Mode::View {
            return Err(Error::new(arrow, "a pattern on code has no span")
                .help("spans do not affect a match: remove the `span =>`"));
        }
        // `#span => …` is a slip, but any other `#` there shows that the code has already begun.
        if span.is_empty() || span.iter().any(|token| is(token, '#')) {
            return Err(Error::new(arrow, "unexpected `=>`")
                .help("to choose the quote's span, begin with `span =>`, without a `#`"));
        }
        self.source.span = Some(extent(span));
        Ok(rest)
    }

    fn tokens(&mut self, mut tokens: &[Token]) -> Result<(), Error> {
        while let [first, rest @ ..] = tokens {
            tokens = match rest {
                _ if !is(first, '#') || self.is_doc_comment(first) => self.token(first, rest)?,
                [second, rest @ ..] if is(second, '#') && !self.is_doc_comment(second) => {
                    self.token(second, rest)?
                }
                [dot, dot_too, rest @ ..] if is(dot, '.') && is(dot_too, '.') => {
                    self.hole(tokens, rest, true)?
                }
                [next, ..] if is_content(next) => self.hole(tokens, rest, false)?,
                [next, ..] if delimiter(next) == Some(Delimiter::Parenthesis) => {
                    let error =
                        Error::new(extent(&tokens[..2]), "a quote has no `#(…)` repetition");
                    return Err(
                        error.help("write a sequence as `#..items`, and a plain `#` as `# #`")
                    );
                }
                _ => self.token(first, rest)?,
            };
        }
        Ok(())
    }

    /// Adds a token that is no hole, and gives `rest` back.
    fn token<'t>(&mut self, token: &Token, rest: &'t [Token]) -> Result<&'t [Token], Error> {
        let range = token.range();
        let kind = match token.tree() {
            TokenTree::Group(group) => {
                let (open, close) =
                    if group.delimiter() == Delimiter::None || self.is_doc_comment(token) {
                        (range.clone(), range)
                    } else {
                        (range.start..range.start + 1, range.end - 1..range.end)
                    };
                self.group(group.delimiter(), token.children(), open, close)?;
                return Ok(rest);
            }
            TokenTree::Ident(ident) => match ident.to_string() {
                name if name == "$crate" => {
                    return Err(Error::new(
                        range,
                        "`$crate` cannot be quoted, as it has no meaning at run time",
                    )
                    .help("write the name of the crate"));
                }
                name => Kind::Word(name),
            },
            TokenTree::Punct(punct) => {
                Kind::Punct(punct.as_char(), self.spacing(token, punct.spacing(), rest))
            }
            TokenTree::Literal(literal) => Kind::Literal(match syn::Lit::new(literal.clone()) {
                // `macro_rules!` turns a doc comment into a raw string, where syn has a plain one.
                syn::Lit::Str(doc) if self.is_doc_comment(token) || was_doc_comment(literal) => {
                    Literal::string(&doc.value()).to_string()
                }
                _ => literal.to_string(),
            }),
        };
        self.source.pieces.push(Piece { kind, range });
        Ok(rest)
    }

    /// The spacing that syn would see in the text, except that nothing joins a hole.
    fn spacing(&self, token: &Token, spacing: Spacing, rest: &[Token]) -> Spacing {
        match rest {
            _ if is(token, '\'') => Spacing::Joint,
            [pound, next, ..] if is(pound, '#') && (is(next, '.') || is_content(next)) => {
                Spacing::Alone
            }
            [next, ..] if is(next, '\'') && next.range().start == token.range().end => {
                Spacing::Joint
            }
            [next, ..] if !self.is_doc_comment(next) && !self.is_doc_comment(token) => spacing,
            _ => Spacing::Alone,
        }
    }

    fn group(
        &mut self,
        delimiter: Delimiter,
        tokens: &[Token],
        open: Range<usize>,
        close: Range<usize>,
    ) -> Result<(), Error> {
        self.source.pieces.push(Piece { kind: Kind::Open(delimiter), range: open });
        self.tokens(tokens)?;
        self.source.pieces.push(Piece { kind: Kind::Close(delimiter), range: close });
        Ok(())
    }

    /// Adds the hole that opens `tokens` and has its content at the front of `rest`.
    fn hole<'t>(
        &mut self,
        tokens: &[Token],
        rest: &'t [Token],
        is_sequence: bool,
    ) -> Result<&'t [Token], Error> {
        let marker = &tokens[..tokens.len() - rest.len()];
        let Some((content, rest)) = rest.split_first().filter(|(first, _)| is_content(first))
        else {
            return Err(Error::new(extent(marker), "`#..` needs a name or braces after it")
                .help("write `#..items` or `#..{iterator}`"));
        };
        let range = extent(marker).start..content.range().end;
        let (content, stated) = match content.tree() {
            TokenTree::Group(_) => split_sort(content.children())?,
            _ => (std::slice::from_ref(content), None),
        };
        if content.is_empty() {
            return Err(Error::new(range, "this hole is empty")
                .help("write `#name`, or `#{…}` with Rust inside"));
        }
        let name = match content {
            [name] if matches!(name.tree(), TokenTree::Ident(_)) => Some(&self.text[name.range()]),
            _ => None,
        };
        if name == Some("_") && self.mode == Mode::Quote {
            return Err(Error::new(range, "this hole has no value")
                .help("`#_` ignores a part in a pattern on code; in a quote, write `#name`"));
        }
        let holes = &mut self.source.holes;
        let repeats = |hole: &&Hole| {
            self.mode == Mode::View
                && !hole.is_ignored
                && name == Some(&self.text[hole.content.clone()])
        };
        let earlier = holes.iter().find(repeats);
        let hole = Hole {
            at: self.source.pieces.len(),
            range: range.clone(),
            content: extent(content),
            stated: stated.or(earlier.and_then(|hole| hole.stated)),
            slot: earlier.map_or(holes.len(), |hole| hole.slot),
            is_sequence,
            is_ignored: name == Some("_"),
            is_spaced: self.text[range.end..].starts_with(char::is_whitespace),
        };
        self.source.pieces.push(Piece { kind: Kind::Hole(holes.len()), range });
        holes.push(hole);
        Ok(rest)
    }

    fn is_doc_comment(&self, token: &Token) -> bool {
        delimiter(token) != Some(Delimiter::None)
            && matches!(self.text[token.range()].as_bytes(), [b'/', b'/' | b'*', ..])
    }
}

/// Takes `: Sort` from the end of a hole's content. No expression or pattern ends so.
fn split_sort(content: &[Token]) -> Result<(&[Token], Option<&'static str>), Error> {
    let [value @ .., colon, name] = content else { return Ok((content, None)) };
    let TokenTree::Ident(sort) = name.tree() else { return Ok((content, None)) };
    if !is(colon, ':') || value.last().is_some_and(|token| is(token, ':')) {
        return Ok((content, None));
    }
    match form::sorts().find(|known| sort == known) {
        Some(sort) => Ok((value, Some(sort))),
        None => {
            let sorts: Vec<_> = form::sorts().collect();
            Err(Error::new(name.range(), format!("`{sort}` is no sort of hole"))
                .help(format!("the sorts are {}", sorts.join(", "))))
        }
    }
}

/// Whether a literal is the text of a doc comment that the body's text shows as an attribute.
fn was_doc_comment(literal: &Literal) -> bool {
    literal.to_string().starts_with('r')
        && literal.span().source_text().is_some_and(|text| text.starts_with('/'))
}

/// Whether the token makes a hole of a `#` before it.
fn is_content(token: &Token) -> bool {
    matches!(token.tree(), TokenTree::Ident(_))
        || matches!(delimiter(token), Some(Delimiter::Brace | Delimiter::None))
}

fn is_block(token: &Token) -> bool {
    match (delimiter(token), token.children()) {
        (Some(Delimiter::None), [inner]) => is_block(inner),
        (delimiter, _) => delimiter == Some(Delimiter::Brace),
    }
}

fn is(token: &Token, char: char) -> bool {
    matches!(token.tree(), TokenTree::Punct(punct) if punct.as_char() == char)
}

fn delimiter(token: &Token) -> Option<Delimiter> {
    match token.tree() {
        TokenTree::Group(group) => Some(group.delimiter()),
        _ => None,
    }
}

/// The range of a run of tokens that is not empty.
fn extent(tokens: &[Token]) -> Range<usize> {
    tokens[0].range().start..tokens[tokens.len() - 1].range().end
}
