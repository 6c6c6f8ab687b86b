//! The one place that makes fresh names and chooses spans.
//!
//! A mixed-site span hides the provider's locals and labels from the client, but not its items,
//! generics or lifetimes, and a client's `const` still captures a binding of its name. So every name
//! that a provider binds is also moved under a reserved prefix, and every other one is replaced with
//! a path that starts at a `$crate`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Lifetime, Path, PathSegment, Token, token};

use crate::Error;
use crate::depth::{self, Gauge};

const RESERVED: &str = "__tsm";
const MARKER: &str = "__tsm_splice_";

/// The identifier that stands for the segment with this index.
pub(crate) fn marker(index: usize) -> Ident {
    Ident::new(&format!("{MARKER}{index}"), Span::call_site())
}

pub(crate) fn marker_index(name: &str) -> Option<usize> {
    name.strip_prefix(MARKER)?.parse().ok()
}

/// A name that no provider can write.
pub(crate) fn reserved(name: &str, span: Span) -> Ident {
    Ident::new(&format!("{RESERVED}_{name}"), span)
}

/// A name that stands for `name` and that nothing with another `key` has.
pub(crate) fn unique(name: &Ident, key: u64, span: Span) -> Ident {
    Ident::new(&format!("{RESERVED}{key:x}_{}", name.unraw()), span)
}

/// The name that a fresh one was made from.
pub(crate) fn original(name: &str) -> &str {
    name.strip_prefix(RESERVED).and_then(|rest| rest.split_once('_')).map_or(name, |(_, name)| name)
}

/// Whether [`Hygiene::item`] made this name.
pub(crate) fn is_item(name: &str) -> bool {
    let level = name.strip_prefix(RESERVED);
    level.is_some_and(|rest| {
        rest.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with("item_")
    })
}

/// Like [`original`], but only for a [`unique`] name, whose key differs from build to build.
pub(crate) fn without_key(name: &str) -> Option<&str> {
    let (key, name) = name.strip_prefix(RESERVED)?.split_once('_')?;
    (key.len() > 2 && key.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(name)
}

/// The names and spans of one expansion.
#[derive(Clone)]
pub(crate) struct Hygiene {
    /// The `$crate` of the run-time support. Its span is of edition 2021.
    pub(crate) root: Ident,
    /// The span of every token that the provider wrote.
    pub(crate) span: Span,
    /// How many expansions around this one applied it, so that their names stay apart.
    pub(crate) level: usize,
}

impl Hygiene {
    /// For code that errors should blame on `place`.
    pub(crate) fn new(root: &Ident, place: Span, level: usize) -> Hygiene {
        Hygiene::resume(root, Span::mixed_site().located_at(place), level)
    }

    /// For more code of an expansion whose tokens have `span`.
    pub(crate) fn resume(root: &Ident, span: Span, level: usize) -> Hygiene {
        let mut root = root.clone();
        root.set_span(root.span().located_at(span));
        Hygiene { root, span, level }
    }

    /// The same names, with errors blamed on `place`.
    pub(crate) fn at(&self, place: Span) -> Hygiene {
        Hygiene::resume(&self.root, self.span.located_at(place), self.level)
    }

    /// Locals and items get different names, since a `static` would capture a binding.
    pub(crate) fn local(&self, name: &Ident) -> Ident {
        Ident::new(&format!("{RESERVED}{}_{}", self.level, name.unraw()), self.span)
    }

    pub(crate) fn item(&self, name: &Ident) -> Ident {
        Ident::new(&format!("{RESERVED}{}item_{}", self.level, name.unraw()), self.span)
    }

    /// A lifetime or a label. A labelled block has the edition of its label, not of its braces.
    pub(crate) fn lifetime(&self, name: &Ident) -> Lifetime {
        let mut ident = self.local(name);
        ident.set_span(self.old_edition());
        Lifetime { apostrophe: self.old_edition(), ident }
    }

    /// A name of the definition, declared anew. Lints would blame the client for its old span.
    pub(crate) fn redeclare(&self, name: &Ident) -> Ident {
        let mut name = name.clone();
        name.set_span(self.span.located_at(name.span()));
        name
    }

    /// A name for the core's own use.
    pub(crate) fn own(&self, name: &str) -> Ident {
        reserved(name, self.span)
    }

    /// The path of something in the run-time support.
    pub(crate) fn support(&self, name: &str) -> Path {
        let mut path = Path::from(self.root.clone());
        self.extend(&mut path, [self.segment("__private"), self.segment(name)]);
        path
    }

    /// The path of a primitive type, or of something in the standard prelude.
    pub(crate) fn standard(&self, name: &str) -> Path {
        let mut path = self.support("standard");
        self.extend(&mut path, [self.segment(name)]);
        path
    }

    /// A path of the definition, moved here. Only its first segment decides what it means.
    pub(crate) fn relocate(&self, segments: &[Ident]) -> Path {
        let mut first = segments[0].clone();
        first.set_span(first.span().located_at(self.span));
        let mut path = Path::from(first);
        let rest = segments[1..].iter().cloned().map(|mut ident| {
            ident.set_span(self.span);
            PathSegment::from(ident)
        });
        self.extend(&mut path, rest);
        path
    }

    pub(crate) fn extend(&self, path: &mut Path, segments: impl IntoIterator<Item = PathSegment>) {
        for segment in segments {
            path.segments.push_punct(Token![::](self.span));
            path.segments.push_value(segment);
        }
    }

    fn segment(&self, name: &str) -> PathSegment {
        Ident::new(name, self.span).into()
    }

    /// A span of edition 2021, in which `ref` may stand under a default binding mode.
    pub(crate) fn old_edition(&self) -> Span {
        self.root.span()
    }

    /// Braces that the temporaries of a block's last expression outlive, as they did until 2024.
    pub(crate) fn lenient_braces(&self) -> token::Brace {
        token::Brace(self.old_edition())
    }

    pub(crate) fn lenient_block(&self, contents: TokenStream) -> TokenStream {
        group(Delimiter::Brace, contents, self.old_edition()).into()
    }

    /// Takes away whatever spans a parser gave its tokens, and refuses what is not safe to parse.
    pub(crate) fn adopt(&self, tokens: TokenStream) -> Result<TokenStream, Error> {
        self.adopt_within(tokens, Gauge::default())
    }

    fn adopt_within(&self, tokens: TokenStream, mut gauge: Gauge) -> Result<TokenStream, Error> {
        let adopt = |mut token: TokenTree| {
            if !gauge.step(&token) {
                return Err(Error::literal("its expansion nests too deeply").help(depth::HELP));
            }
            if let TokenTree::Group(old) = token {
                let (delimiter, contents) = (old.delimiter(), old.stream());
                drop(old);
                return Ok(group(
                    delimiter,
                    self.adopt_within(contents, gauge.inside())?,
                    self.span,
                ));
            }
            token.set_span(self.span);
            Ok(token)
        };
        tokens.into_iter().map(adopt).collect()
    }
}

/// Gives all of `tokens` one span, which makes them mean what they would if typed there.
pub(crate) fn respan(tokens: TokenStream, span: Span) -> TokenStream {
    let respan = |mut token: TokenTree| match &token {
        TokenTree::Group(old) => group(old.delimiter(), respan(old.stream(), span), span),
        _ => {
            token.set_span(span);
            token
        }
    };
    tokens.into_iter().map(respan).collect()
}

/// Gives a pattern the client's span, without which the compiler would not report it as unreachable.
/// That takes a first and a last token with this span, and a path has to start with its `$crate`.
pub(crate) fn as_clients_pattern(mut pat: syn::Pat, client: Span) -> TokenStream {
    if let syn::Pat::Or(cases) = &mut pat {
        cases.leading_vert = None;
    }
    let mut tokens: Vec<_> = quote::quote_spanned!(client=> | #pat).into_iter().collect();
    match tokens.as_mut_slice() {
        // This one is a splice, and has such a span already.
        [.., before, TokenTree::Ident(last)] if before.to_string() != ":" && last != "_" => {}
        [.., last] => last.set_span(client),
        [] => {}
    }
    tokens.into_iter().collect()
}

pub(crate) fn group(delimiter: Delimiter, contents: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, contents);
    group.set_span(span);
    group.into()
}

/// Whether any identifier in `tokens` passes `test`.
pub(crate) fn mentions(tokens: &TokenStream, test: &dyn Fn(&str) -> bool) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Ident(ident) => test(&ident.to_string()),
        TokenTree::Group(group) => mentions(&group.stream(), test),
        _ => false,
    })
}
