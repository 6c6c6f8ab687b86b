//! The body of a literal: its text, the way back from offsets to the source, and its segments.

mod layout;
mod lex;
mod scan;
mod string;
mod token;

use std::cell::{Ref, RefCell};
use std::ops::Range;
use std::rc::Rc;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

pub use self::token::Token;
use crate::segment::{self, Kind, Segment, Splice};
use crate::{Error, depth, hygiene, wire};

/// The most bytes that a body may have.
const MAX_BYTES: usize = 1 << 20;

/// What the client wrote after the name of a notation: a string, or tokens.
///
/// A parser reads [`text`](Body::text), and asks for the ranges of it that are Rust. The types that
/// it states for them may name what its expansion may name, and may hold `_` and `impl Trait`.
/// Whether the ranges are sound, and hold Rust of the right sort, is checked after it returns.
///
/// ```
/// # use quote::quote;
/// # use tsm_core::{Body, Error};
/// /// Parses `name in list: value`, where only `value` sees `name`.
/// fn parse(body: &Body) -> Result<proc_macro2::TokenStream, Error> {
///     let (end, keyword) = (body.text().len(), body.splice_end(0, &["in"])?);
///     let colon = body.splice_end(keyword, &[":"])?;
///     if colon == end {
///         return Err(Error::new(end..end, "expected `name in list: value`"));
///     }
///     let name = body.binder(0..keyword, quote!(_), colon..end);
///     let list = body.expr(keyword + 2..colon, quote!(impl IntoIterator));
///     let value = body.expr(colon + 1..end, quote!(u32)).repeated();
///     Ok(quote!({ let mut sum = 0; for #name in #list { sum += #value; } sum }))
/// }
/// ```
#[derive(Debug)]
pub struct Body {
    text: String,
    source: Source,
    span: Span,
    segments: RefCell<Vec<Segment>>,
}

#[derive(Debug)]
enum Source {
    /// The literal as typed, with its quotes and escapes.
    String(String),
    Tokens(Delimiter, Vec<Token>),
}

impl Body {
    /// A string with its escapes decoded, or what stands between the brackets of a token body:
    /// spaced as typed, but trimmed and without comments.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The brackets of a token body, or `None` for a string. Tokens that stand bare in `name!(…)`
    /// have [`Delimiter::None`].
    pub fn delimiter(&self) -> Option<Delimiter> {
        match self.source {
            Source::String(_) => None,
            Source::Tokens(delimiter, _) => Some(delimiter),
        }
    }

    /// The body as Rust tokens, which are shallow enough to give to syn.
    ///
    /// # Errors
    ///
    /// If a string does not consist of Rust tokens, or they nest too deeply.
    pub fn tokens(&self) -> Result<Vec<Token>, Error> {
        let whole = 0..self.text.len();
        let tokens = match &self.source {
            Source::Tokens(_, tokens) => tokens.clone(),
            Source::String(_) => layout::align(&self.text, self.lex(&whole, self.span)?)
                .ok_or_else(|| Error::new(whole.clone(), "this is not made of Rust tokens"))?,
        };
        shallow(&token::stream(&tokens), &whole)?;
        Ok(tokens)
    }

    /// Where the Rust that begins at `start` ends: at the first of `stops`, at a bracket that it did
    /// not open, or at the end of the body.
    ///
    /// A stop does not count inside brackets, strings, characters, comments, generic arguments or
    /// the parameters of a closure, nor as a part of a longer word or of an operator such as `==`.
    ///
    /// # Errors
    ///
    /// If the Rust leaves a bracket, a string or a comment open, or nests too deeply.
    pub fn splice_end(&self, start: usize, stops: &[&str]) -> Result<usize, Error> {
        segment::check_bounds(&self.text, &(start..start))?;
        scan::splice_end(&self.text, start, stops)
    }

    /// The expression in `range`, which must have the type `ty`.
    ///
    /// With `_` it stays a place, so that `match` need not move it.
    pub fn expr(&self, range: Range<usize>, ty: impl ToTokens) -> Splice {
        self.segment(range, Kind::Expr, ty.into_token_stream())
    }

    /// The type in `range`.
    pub fn ty(&self, range: Range<usize>) -> Splice {
        self.segment(range, Kind::Type, quote!(_))
    }

    /// The pattern in `range`, for a pattern or a view: the only thing there that binds. `ty` is
    /// the type that a plain name would get.
    pub fn pat(&self, range: Range<usize>, ty: impl ToTokens) -> Splice {
        self.segment(range, Kind::Pat, ty.into_token_stream())
    }

    /// The pattern in `range`, for a `let`, `for`, `match` or closure of the expansion. Its names
    /// must reach the expressions that lie in `visible`, and no others.
    pub fn binder(&self, range: Range<usize>, ty: impl ToTokens, visible: Range<usize>) -> Splice {
        self.segment(range, Kind::Binder { visible }, ty.into_token_stream())
    }

    fn segment(&self, range: Range<usize>, kind: Kind, ty: TokenStream) -> Splice {
        let mut segments = self.segments.borrow_mut();
        let splice = Splice { index: segments.len(), usage: Rc::default() };
        segments.push(Segment { range, kind, ty, usage: Rc::clone(&splice.usage) });
        splice
    }
}

impl Body {
    /// One string or one group is the body itself. Anything else is a body of bare tokens.
    pub(crate) fn new(input: TokenStream) -> Result<Body, Error> {
        let mut tokens = wire::unwrap(input);
        if let [only, TokenTree::Punct(comma)] = tokens.as_slice()
            && comma.as_char() == ','
            && let only = wire::unwrap(only.clone().into())
            && matches!(only.as_slice(), [TokenTree::Literal(literal)] if string::is_string(literal))
        {
            tokens = only;
        }
        let span = tokens.first().map_or_else(Span::call_site, TokenTree::span);
        let (text, source) = match tokens.as_slice() {
            [TokenTree::Literal(literal)] if string::is_string(literal) => {
                (string::decode(literal)?, Source::String(literal.to_string()))
            }
            [TokenTree::Group(group)] => {
                let (text, tokens) = layout::of_group(group)?;
                (text, Source::Tokens(group.delimiter(), tokens))
            }
            _ => {
                let (text, tokens) = layout::of_tokens(tokens.into_iter().collect())?;
                (text, Source::Tokens(Delimiter::None, tokens))
            }
        };
        if text.len() > MAX_BYTES {
            return Err(Error::literal(format!(
                "the body has {} bytes, and the limit is 1 MiB",
                text.len()
            ))
            .help("split it into several literals"));
        }
        Ok(Body { text, source, span, segments: RefCell::default() })
    }

    pub(crate) fn span(&self) -> Span {
        self.span
    }

    pub(crate) fn segments(&self) -> Ref<'_, Vec<Segment>> {
        self.segments.borrow()
    }

    /// The client's tokens in `range`, with spans that resolve where the literal is written.
    pub(crate) fn rust(&self, range: &Range<usize>) -> Result<TokenStream, Error> {
        let range = self.trim(range);
        let tokens = match &self.source {
            Source::String(_) => self.lex(&range, self.span)?,
            Source::Tokens(_, tokens) => match token::covering(tokens, &range) {
                tokens if token::extent(tokens) == Some(range.clone()) => token::stream(tokens),
                // A splice inside one token, such as a string.
                tokens => {
                    self.lex(&range, tokens.first().map_or(self.span, |token| token.tree().span()))?
                }
            },
        };
        shallow(&tokens, &range)?;
        Ok(tokens)
    }

    /// `range` without the whitespace at its ends, unless that is all of it.
    pub(crate) fn trim(&self, range: &Range<usize>) -> Range<usize> {
        let text = &self.text[range.clone()];
        let start = range.end - text.trim_start().len();
        if start == range.end { range.clone() } else { start..start + text.trim().len() }
    }

    fn lex(&self, range: &Range<usize>, span: Span) -> Result<TokenStream, Error> {
        Ok(hygiene::respan(lex::lex(&self.text, range)?, span))
    }

    /// The spans of the first and last token that `range` touches, and whether it is just these.
    pub(crate) fn spans(&self, range: &Range<usize>) -> (Span, Span, bool) {
        if let Source::Tokens(_, tokens) = &self.source
            && let tokens = token::covering(tokens, range)
            && let (Some(first), Some(last)) = (tokens.first(), tokens.last())
        {
            let exact = token::extent(tokens) == Some(self.trim(range));
            return (first.tree().span(), last.tree().span(), exact);
        }
        (self.span, self.span, false)
    }

    /// The body as the client sees it in the source.
    pub(crate) fn typed(&self) -> &str {
        match &self.source {
            Source::String(literal) => string::contents(literal),
            Source::Tokens(..) => &self.text,
        }
    }

    /// Where a range of the text is in [`Body::typed`].
    pub(crate) fn typed_range(&self, range: &Range<usize>) -> Range<usize> {
        match &self.source {
            Source::String(literal) => string::typed_range(literal, range),
            Source::Tokens(..) => range.clone(),
        }
    }
}

fn shallow(tokens: &TokenStream, range: &Range<usize>) -> Result<(), Error> {
    if depth::is_shallow(tokens) { Ok(()) } else { Err(too_deep().at(range.clone())) }
}

fn too_deep() -> Error {
    Error::literal("this nests too deeply").help(depth::HELP)
}
