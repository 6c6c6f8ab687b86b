//! Literals with splices: what may be spliced, and how the pattern is put together.

use std::convert::Infallible;
use std::ops::{Deref, Range};
use std::sync::{PoisonError, RwLock};

use regex_syntax::ast::{self, Ast, GroupKind};

use super::engine::SIZE_LIMIT;
use super::{Error, Rx};

/// Each byte of text compiles to far more than ten, so longer text is refused before it is parsed.
const MAX_TEXT: usize = SIZE_LIMIT / 10;

/// What an `rx` literal can splice: `str`, `char`, [`Rx`], and whatever dereferences to one of
/// them, such as `String`, `Cow<str>` or `LazyLock<Rx>`.
///
/// `Route` is inferred. It keeps the implementations from overlapping.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spliced into a regex",
    label = "a splice here is neither text nor an `Rx`",
    note = "`a{{n}}` is no repetition: it is `a` followed by the value of `n`, and only digits between the braces repeat",
    note = "to match a number's digits, splice `{{n.to_string()}}`; for a count known only at run time, build the pattern with `Rx::new`"
)]
pub trait Splice<Route> {
    #[doc(hidden)]
    fn part(&self) -> Part<'_>;
}

/// The value of a splice.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    Text(&'a str),
    Char(char),
    Regex(&'a Rx),
}

#[diagnostic::do_not_recommend]
impl Splice<()> for str {
    fn part(&self) -> Part<'_> {
        Part::Text(self)
    }
}

#[diagnostic::do_not_recommend]
impl Splice<()> for char {
    fn part(&self) -> Part<'_> {
        Part::Char(*self)
    }
}

#[diagnostic::do_not_recommend]
impl Splice<()> for Rx {
    fn part(&self) -> Part<'_> {
        Part::Regex(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Deref<Target: Splice<Route>> + ?Sized, Route> Splice<(Route,)> for T {
    fn part(&self) -> Part<'_> {
        (**self).part()
    }
}

impl Part<'_> {
    /// Calls `f` with all that the pattern depends on: whether this is a regex, and its text.
    fn with_key<T>(self, f: impl FnOnce(bool, &str) -> T) -> T {
        match self {
            Part::Text(text) => f(false, text),
            Part::Char(c) => f(false, c.encode_utf8(&mut [0; 4])),
            Part::Regex(rx) => f(true, rx.as_str()),
        }
    }
}

/// What each literal with splices keeps in a `static`.
pub struct Template {
    /// The pattern's text around the splices.
    pieces: &'static [&'static str],
    /// Compiling costs far more than matching, and splices seldom change between evaluations.
    latest: RwLock<Option<Instance>>,
}

struct Instance {
    keys: Vec<(bool, String)>,
    rx: Rx,
}

impl Template {
    /// There is one piece more than there are splices.
    pub const fn new(pieces: &'static [&'static str]) -> Template {
        Template { pieces, latest: RwLock::new(None) }
    }

    /// The value of `rx!`.
    #[inline]
    #[track_caller]
    pub fn build(&self, parts: &[Part<'_>]) -> Rx {
        match self.try_build(parts) {
            Ok(rx) => rx,
            Err(error) => panic!("cannot build a spliced regex (`try_rx!` returns this): {error}"),
        }
    }

    /// The value of `try_rx!`.
    #[inline]
    pub fn try_build(&self, parts: &[Part<'_>]) -> Result<Rx, Error> {
        if let Some(rx) = self.recall(parts) {
            return Ok(rx);
        }
        let text_length = |part: &Part<'_>| match part {
            Part::Text(text) => text.len(),
            Part::Char(_) | Part::Regex(_) => 0,
        };
        if parts.iter().map(text_length).sum::<usize>() > MAX_TEXT {
            return Err(Error::TooBig(SIZE_LIMIT));
        }
        let key = |part: &Part<'_>| part.with_key(|is_regex, text| (is_regex, text.to_owned()));
        let keys: Vec<(bool, String)> = parts.iter().map(key).collect();
        let rx = Rx::new(&self.pattern(&keys)?)?;
        let mut latest = self.latest.write().unwrap_or_else(PoisonError::into_inner);
        *latest = Some(Instance { keys, rx: rx.clone() });
        Ok(rx)
    }

    #[inline]
    fn recall(&self, parts: &[Part<'_>]) -> Option<Rx> {
        let latest = self.latest.read().unwrap_or_else(PoisonError::into_inner);
        let Instance { keys, rx } = latest.as_ref()?;
        let same = parts
            .iter()
            .zip(keys)
            .all(|(part, key)| part.with_key(|is_regex, text| is_regex == key.0 && text == key.1));
        same.then(|| rx.clone())
    }

    fn pattern(&self, keys: &[(bool, String)]) -> Result<String, Error> {
        let mut pattern = self.pieces[0].to_owned();
        for ((is_regex, text), piece) in keys.iter().zip(&self.pieces[1..]) {
            if *is_regex {
                push_sealed(&mut pattern, text)?;
            } else {
                push_text(&mut pattern, text);
            }
            pattern.push_str(piece);
        }
        Ok(pattern)
    }
}

/// Appends one atom that matches `text`.
fn push_text(pattern: &mut String, text: &str) {
    let spaced = text.contains(char::is_whitespace);
    pattern.push_str(if spaced { "(?-x:" } else { "(?:" });
    regex_syntax::escape_into(text, pattern);
    pattern.push(')');
}

/// Appends one atom that means what `inner` means alone, and has no capturing groups.
fn push_sealed(pattern: &mut String, inner: &str) -> Result<(), Error> {
    let parsed = ast::parse::Parser::new().parse_with_comments(inner);
    let parsed = parsed.map_err(|error| Error::Syntax(error.to_string()))?;
    let Ok(openers) = ast::visit(&parsed.ast, Openers(Vec::new()));

    pattern.push_str("(?u-imsxRU:");
    let mut copied = 0;
    for opener in openers {
        pattern.push_str(&inner[copied..opener.start]);
        pattern.push_str("(?:");
        copied = opener.end;
    }
    pattern.push_str(&inner[copied..]);
    // A comment that runs to the end would swallow the closing bracket.
    let mut comments = parsed.comments.iter();
    if comments.any(|comment| comment.span.end.offset == inner.len()) {
        pattern.push('\n');
    }
    pattern.push(')');
    Ok(())
}

/// Collects each `(` and `(?<name>` that opens a capturing group.
struct Openers(Vec<Range<usize>>);

impl ast::Visitor for Openers {
    type Output = Vec<Range<usize>>;
    type Err = Infallible;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(group) = ast {
            let start = group.span.start.offset;
            self.0.extend(match &group.kind {
                GroupKind::CaptureIndex(_) => Some(start..start + 1),
                GroupKind::CaptureName { name, .. } => Some(start..name.span.end.offset + 1),
                GroupKind::NonCapturing(_) => None,
            });
        }
        Ok(())
    }

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self.0)
    }
}
