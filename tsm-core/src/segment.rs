//! Segments: the ranges of a body that are the client's Rust, and the markers that stand for them.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, TokenStreamExt};

use crate::Error;
use crate::{hygiene, order};

/// A range of the body that a parser has asked for.
#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub(crate) range: Range<usize>,
    pub(crate) kind: Kind,
    /// As the parser stated it. A type segment has `_`.
    pub(crate) ty: TokenStream,
    pub(crate) usage: Rc<Cell<Usage>>,
}

/// The sort of Rust that a segment holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "kit", derive(serde::Serialize))]
#[non_exhaustive]
pub enum Kind {
    /// An expression.
    Expr,
    /// A type.
    Type,
    /// A pattern that binds for the client.
    Pat,
    /// A pattern that binds inside the literal.
    Binder {
        /// The stretch of the body that its names reach.
        visible: Range<usize>,
    },
}

impl Kind {
    /// What the client writes there, with its article.
    pub(crate) fn noun(&self) -> &'static str {
        match self {
            Kind::Expr => "an expression",
            Kind::Type => "a type",
            Kind::Pat | Kind::Binder { .. } => "a pattern",
        }
    }
}

/// What a parser has declared about its use of a splice.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Usage {
    pub(crate) borrowed: bool,
    pub(crate) repeated: bool,
    pub(crate) deferred: bool,
    pub(crate) duplicated: bool,
    pub(crate) optional: bool,
}

/// Stands for a piece of the client's Rust in a proto-expansion.
///
/// [`Body::expr`](crate::Body::expr) and its siblings make one, and `quote!` places it. It must
/// appear exactly once, outside loops and closures, unless one of its methods declares otherwise.
/// A declaration holds for every clone. A type may appear any number of times but none.
///
/// ```
/// # use quote::quote;
/// # fn parse(body: &tsm_core::Body) -> proc_macro2::TokenStream {
/// let step = body.expr(0..body.text().len(), quote!(())).repeated();
/// quote!(for _ in 0..3 { #step })
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct Splice {
    pub(crate) index: usize,
    pub(crate) usage: Rc<Cell<Usage>>,
}

impl Splice {
    /// Takes the expression by reference, as `format!` does. The type of the segment is then that
    /// of the reference, such as `&str`.
    pub fn borrowed(self) -> Splice {
        self.declare(|usage| Usage { borrowed: true, ..usage })
    }

    /// Declares that it may stand in a loop.
    pub fn repeated(self) -> Splice {
        self.declare(|usage| Usage { repeated: true, ..usage })
    }

    /// Declares that it may stand in a closure, an `async` block, a function or a constant. The
    /// client cannot use `?`, `return` or `.await` in it there.
    pub fn deferred(self) -> Splice {
        self.declare(|usage| Usage { deferred: true, ..usage })
    }

    /// Declares that it may appear more than once.
    pub fn duplicated(self) -> Splice {
        self.declare(|usage| Usage { duplicated: true, ..usage })
    }

    /// Declares that it may be left out.
    pub fn optional(self) -> Splice {
        self.declare(|usage| Usage { optional: true, ..usage })
    }

    fn declare(self, change: fn(Usage) -> Usage) -> Splice {
        self.usage.update(change);
        self
    }

    fn marker(&self) -> Ident {
        hygiene::marker(self.index)
    }
}

impl ToTokens for Splice {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(self.marker());
    }
}

impl From<Splice> for syn::Expr {
    fn from(splice: Splice) -> syn::Expr {
        syn::Expr::Path(syn::ExprPath {
            attrs: Vec::new(),
            qself: None,
            path: splice.marker().into(),
        })
    }
}

impl From<Splice> for syn::Type {
    fn from(splice: Splice) -> syn::Type {
        syn::Type::Path(syn::TypePath {
            attrs: Vec::new(),
            qself: None,
            path: splice.marker().into(),
        })
    }
}

impl From<Splice> for syn::Pat {
    fn from(splice: Splice) -> syn::Pat {
        syn::parse_quote!(#splice)
    }
}

/// Segmentation: each range is a nonempty part of `text`, and no two overlap.
pub(crate) fn check_ranges(text: &str, ranges: &[Range<usize>]) -> Result<(), Error> {
    for range in ranges {
        check_bounds(text, range)?;
        if range.is_empty() {
            return Err(Error::provider(format!("the segment {range:?} is empty"))
                .at(range.clone())
                .help("report an empty splice with `Error::new`"));
        }
    }
    let sorted = order::sorted(ranges.iter().collect(), |range| range.start);
    match sorted.array_windows().find(|[first, second]| second.start < first.end) {
        Some([first, second]) => {
            Err(Error::provider(format!("the segments {first:?} and {second:?} overlap"))
                .at((*second).clone())
                .also((*first).clone(), "the other segment")
                .help("ask for each range once, and clone its `Splice` to use it twice"))
        }
        None => Ok(()),
    }
}

pub(crate) fn check_bounds(text: &str, range: &Range<usize>) -> Result<(), Error> {
    let problem = if range.start > range.end {
        "ends before it starts".to_owned()
    } else if range.end > text.len() {
        format!("is out of bounds in a body of {} bytes", text.len())
    } else if text.get(range.clone()).is_none() {
        "cuts a character in two".to_owned()
    } else {
        return Ok(());
    };
    Err(Error::provider(format!("the range {range:?} {problem}"))
        .help("a range counts bytes of `Body::text`"))
}
