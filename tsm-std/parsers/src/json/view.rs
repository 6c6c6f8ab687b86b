//! A JSON literal as a view: a flat sequence of tests, each of which names some parts of the subject.

use std::collections::HashMap;
use std::ops::Range;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use tsm_core::{Body, Error, Splice};

use super::cursor::{Cursor, Key, Root};

/// Each part opens a scope, and the compiler recurses on those.
const MAX_PARTS: usize = 1000;

pub(crate) fn view(body: &Body) -> Result<TokenStream, Error> {
    let mut parser =
        Parser { cursor: Cursor::new(body)?, parts: 0, patterns: Vec::new(), values: Vec::new() };
    let subject = parser.part()?;
    let tests = match parser.cursor.root() {
        Root::Object => parser.object(&subject, None)?,
        Root::Array => parser.array(&subject, None)?,
        Root::Expression => {
            let range = parser.cursor.rust("an expression")?;
            parser.equals(&subject, range)
        }
        Root::Value => parser.value(&subject)?,
    };
    parser.cursor.finish()?;
    let Parser { patterns, values, .. } = parser;
    Ok(quote!(#subject if let Some((#(#patterns,)*)) = 'view: { #tests Some((#(#values,)*)) }))
}

fn require(pattern: TokenStream, value: TokenStream) -> TokenStream {
    quote!(let #pattern = #value else { break 'view None };)
}

/// What `..` or `..rest` stands for.
enum Rest {
    Ignored,
    Bound(Ident),
}

/// Each parsing method takes the name of a part, and gives the statements that test it.
struct Parser<'a> {
    cursor: Cursor<'a>,
    parts: usize,
    /// The client's patterns.
    patterns: Vec<Splice>,
    /// What each of them is matched against.
    values: Vec<TokenStream>,
}

impl Parser<'_> {
    fn part(&mut self) -> Result<Ident, Error> {
        self.parts += 1;
        if self.parts > MAX_PARTS {
            let at = self.cursor.at;
            return Err(Error::new(at..at, format!("the view has more than {MAX_PARTS} parts"))
                .help(
                    "compare a large constant part with `==`, or bind it and match it separately",
                ));
        }
        Ok(format_ident!("part{}", self.parts))
    }

    fn value(&mut self, part: &Ident) -> Result<TokenStream, Error> {
        if let Some(open) = self.cursor.open("{")? {
            return self.object(part, Some(open));
        } else if let Some(open) = self.cursor.open("[")? {
            return self.array(part, Some(open));
        } else if let Some(step) = self.cursor.scalar()? {
            return Ok(require(quote!(true), quote!(view::is(#part, #step))));
        }
        let (range, is_name) = match self.cursor.parenthesised()? {
            Some(range) => (range, false),
            None => {
                (self.cursor.name().ok_or_else(|| self.cursor.expected("a value or a name"))?, true)
            }
        };
        Ok(match self.annotation()? {
            Some(ty) => {
                self.bind(range, quote!(_), quote!(#part));
                require(quote!(Some(#part)), quote!(view::typed::<#ty>(#part)))
            }
            None if is_name => {
                self.bind(range, quote!(&view::Value), quote!(#part));
                TokenStream::new()
            }
            None => self.equals(part, range),
        })
    }

    /// The value of `"key"?:`, where `part` is an `Option`.
    fn optional(&mut self, part: &Ident) -> Result<TokenStream, Error> {
        let range = self.cursor.name().ok_or_else(|| self.cursor.expected("a name after `?:`"))?;
        Ok(match self.annotation()? {
            Some(ty) => {
                self.bind(range, quote!(Option<_>), quote!(#part));
                require(quote!(Some(#part)), quote!(view::optional::<#ty>(#part)))
            }
            None => {
                self.bind(range, quote!(Option<&view::Value>), quote!(view::present(#part)));
                TokenStream::new()
            }
        })
    }

    fn array(&mut self, array: &Ident, open: Option<usize>) -> Result<TokenStream, Error> {
        let (mut elements, mut tests, mut dots) = (Vec::new(), TokenStream::new(), None);
        while self.cursor.next_item(open, elements.is_empty())? {
            elements.push(
                match self.rest(&mut dots, quote!(&[view::Value]), |rest| quote!(#rest))? {
                    Some(Rest::Ignored) => quote!(..),
                    Some(Rest::Bound(rest)) => quote!(#rest @ ..),
                    None => {
                        let part = self.part()?;
                        tests.extend(self.value(&part)?);
                        quote!(#part)
                    }
                },
            );
        }
        let shape = require(quote!(Some([#(#elements),*])), quote!(view::elements(#array)));
        Ok(quote!(#shape #tests))
    }

    fn object(&mut self, object: &Ident, open: Option<usize>) -> Result<TokenStream, Error> {
        let (mut keys, mut members, mut tests) = (Vec::new(), Vec::new(), TokenStream::new());
        let (mut rest, mut dots, mut seen) = (None, None, HashMap::new());
        while self.cursor.next_item(open, keys.is_empty() && rest.is_none())? {
            if let Some(found) =
                self.rest(&mut dots, quote!(view::Members), |rest| quote!(view::copy(#rest)))?
            {
                rest = Some(found);
                continue;
            }
            let start = self.cursor.at;
            let (key, is_optional) = self.cursor.key()?;
            let written = start..self.cursor.body.text()[..self.cursor.at].trim_end().len() - 1;
            keys.push(match key {
                Key::Text(text) if let Some(first) = seen.insert(text.clone(), written.clone()) => {
                    let error = Error::new(written, format!("the key `{text}` is repeated"));
                    return Err(error
                        .also(first, "first written here")
                        .help("remove one of the two"));
                }
                Key::Text(text) => quote!(#text),
                Key::Splice(range) => {
                    let key = self.cursor.body.expr(range, quote!(&impl AsRef<str>)).borrowed();
                    quote!(view::key(#key))
                }
            });
            let part = self.part()?;
            tests.extend(if is_optional { self.optional(&part)? } else { self.value(&part)? });
            members.push(if is_optional { quote!(#part) } else { quote!(Some(#part)) });
        }
        let (members, keys) = (quote!([#(#members),*]), quote!([#(#keys),*]));
        let shape = match rest {
            None => require(quote!(Some(#members)), quote!(view::exact(#object, #keys))),
            Some(Rest::Ignored) => {
                require(quote!(Some(#members)), quote!(view::open(#object, #keys)))
            }
            Some(Rest::Bound(rest)) => {
                require(quote!(Some((#members, #rest))), quote!(view::split(#object, #keys)))
            }
        };
        Ok(quote!(#shape #tests))
    }

    /// `..` or `..name`, if it is next. `dots` remembers where the bracket had one before.
    fn rest(
        &mut self,
        dots: &mut Option<Range<usize>>,
        ty: TokenStream,
        value: fn(&Ident) -> TokenStream,
    ) -> Result<Option<Rest>, Error> {
        let range = self.cursor.at..self.cursor.at + 2;
        if !self.cursor.eat("..") {
            return Ok(None);
        }
        if let Some(first) = dots.replace(range.clone()) {
            let error = Error::new(range, "a second `..` would make the view ambiguous");
            return Err(error.also(first, "the first is here").help("remove one of the two"));
        }
        let Some(name) = self.cursor.name() else { return Ok(Some(Rest::Ignored)) };
        let rest = self.part()?;
        self.bind(name, ty, value(&rest));
        Ok(Some(Rest::Bound(rest)))
    }

    fn annotation(&mut self) -> Result<Option<Splice>, Error> {
        if !self.cursor.eat(":") {
            return Ok(None);
        }
        Ok(Some(self.cursor.body.ty(self.cursor.rust("a type")?)))
    }

    fn equals(&self, part: &Ident, range: Range<usize>) -> TokenStream {
        let other = self.cursor.body.expr(range, quote!(&impl ToJson)).borrowed();
        require(quote!(true), quote!(view::equals(#part, #other)))
    }

    fn bind(&mut self, range: Range<usize>, ty: TokenStream, value: TokenStream) {
        self.patterns.push(self.cursor.body.pat(range, ty));
        self.values.push(value);
    }
}
