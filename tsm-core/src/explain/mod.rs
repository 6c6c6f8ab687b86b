//! What a literal does, as data and as text: for `tsm::explain!` and for the test kit.

mod pretty;
mod request;

use std::fmt::{self, Display};
use std::ops::Range;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

pub(crate) use self::request::answer;
pub use self::request::{explain, explain_described};
use crate::application::{Application, Mode, Request};
use crate::apply::{self, Parser};
use crate::segment::Kind;
use crate::signature::Sort;
use crate::{Body, Error, hygiene, print};

/// A valid literal, taken apart. It displays as `tsm::explain!` does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "kit", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Expansion {
    /// The name of the notation.
    pub notation: String,
    /// What the literal stands for.
    pub sort: Sort,
    /// The declared type, without module paths.
    pub ty: String,
    /// The parts of the body that are the client's Rust, from left to right.
    pub segments: Vec<Segment>,
    /// The final expansion, laid out for reading. The names that `tsm` takes from the standard
    /// library and from its own run-time support stand without their paths.
    pub code: String,
}

/// A range of the body that is the client's Rust.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "kit", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Segment {
    /// Its bytes in [`Body::text`], without the whitespace around them.
    pub range: Range<usize>,
    /// What the client wrote there.
    pub text: String,
    /// The sort of Rust that it is.
    pub sort: Kind,
    /// The type that the parser states, or `_`.
    pub ty: String,
}

/// Takes the way through, and records it.
pub(crate) fn expansion(
    application: &Application,
    body: &Body,
    parser: Parser<'_>,
) -> Result<Expansion, Error> {
    let Application { signature, request, .. } = application;
    let mut code = apply::expand(application, body, parser)?;
    if request.sort == Sort::View {
        let subject = Ident::new("subject", Span::call_site());
        let request = Request { mode: Mode::Value(subject.clone()), ..request.clone() };
        let second =
            Application { root: application.root.clone(), signature: signature.clone(), request };
        let value = apply::expand(&second, &Body::new(second.request.body.clone())?, parser)?;
        code = quote!(#subject if let #code = #value);
    }
    let names = Names { application, body };
    let describe = |segment: &crate::segment::Segment| {
        let range = body.trim(&segment.range);
        let (text, ty) = (body.text()[range.clone()].to_owned(), names.ty(&segment.ty));
        Segment { range, text, sort: segment.kind.clone(), ty }
    };
    let segments: Vec<Segment> = body.segments().iter().map(describe).collect();
    let segments = crate::order::sorted(segments, |segment| segment.range.start);
    Ok(Expansion {
        notation: signature.name.to_string(),
        sort: request.sort,
        ty: names.ty(&signature.types[request.sort as usize]),
        segments,
        code: pretty::pretty(shorten(code)),
    })
}

/// What the markers and parameters in a type stand for.
struct Names<'a> {
    application: &'a Application,
    body: &'a Body,
}

impl Names<'_> {
    fn ty(&self, ty: &TokenStream) -> String {
        print::short(self.substitute(ty.clone()))
    }

    fn substitute(&self, tokens: TokenStream) -> TokenStream {
        let mut in_path = false;
        let substitute = |token: TokenTree| {
            let is_colon = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':');
            match (std::mem::replace(&mut in_path, is_colon), &token) {
                (_, TokenTree::Group(group)) => {
                    hygiene::group(group.delimiter(), self.substitute(group.stream()), group.span())
                        .into()
                }
                (false, TokenTree::Ident(name))
                    if let Some(value) = self.value(&name.to_string()) =>
                {
                    value
                }
                _ => TokenStream::from(token),
            }
        };
        tokens.into_iter().map(substitute).collect()
    }

    fn value(&self, name: &str) -> Option<TokenStream> {
        if let Some(index) = hygiene::marker_index(name) {
            return self.body.rust(&self.body.segments().get(index)?.range).ok();
        }
        let Application { signature, request, .. } = self.application;
        let (before, [parameter, ..]) = signature.parameters.split_at(signature.parameter(name)?)
        else {
            return None;
        };
        if !parameter.value.is_empty() {
            return Some(self.substitute(parameter.value.clone()));
        }
        request
            .arguments
            .get(before.iter().filter(|earlier| earlier.value.is_empty()).count())
            .cloned()
    }
}

/// Leaves out the way to the run-time support, and the keys that make imported names unique.
fn shorten(tokens: TokenStream) -> TokenStream {
    let mut short: Vec<TokenTree> = Vec::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Ident(name) if name == "__private" && tokens.peek().is_some() => {
                short.truncate(short.len().saturating_sub(3));
                tokens.nth(1);
                if tokens.next_if(|next| next.to_string() == "standard").is_some() {
                    tokens.nth(1);
                }
            }
            TokenTree::Ident(name)
                if let Some(original) = hygiene::without_key(&name.to_string()) =>
            {
                short.push(Ident::new(original, name.span()).into());
            }
            TokenTree::Group(group) => {
                short.push(hygiene::group(
                    group.delimiter(),
                    shorten(group.stream()),
                    group.span(),
                ));
            }
            token => short.push(token),
        }
    }
    short.into_iter().collect()
}

impl Display for Expansion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "notation: {}, as {}\ntype: {}", self.notation, self.sort.noun(), self.ty)?;
        writeln!(f, "segments:{}", if self.segments.is_empty() { " none" } else { "" })?;
        for Segment { range, text, sort, ty } in &self.segments {
            write!(f, "    {range:?} `{text}`: {}", sort.noun())?;
            if ty != "_" {
                write!(f, " of type {ty}")?;
            }
            if let Kind::Binder { visible } = sort {
                write!(f, ", whose names reach {visible:?}")?;
            }
            writeln!(f)?;
        }
        f.write_str("expansion:")?;
        self.code.lines().try_for_each(|line| write!(f, "\n    {line}"))
    }
}
