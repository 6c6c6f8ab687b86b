//! A parser that expands to its own body, so that a test can play any provider.
//!
//! | in the body | in the proto-expansion |
//! |---|---|
//! | `$(rust)`, `$ty(rust)`, `$pat(rust)` | a splice of that sort |
//! | `$binder(rust)` | a binder, visible up to the next free `$end` or the end of the body |
//! | `$.repeated.borrowed[Type](rust)` | the same, with declarations and a type |
//! | `$0` | the first splice again |
//! | `$.unused(rust)` | nothing, though the segment is asked for |
//!
//! The unit tests of the validator, and its fuzz target, include this file too.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::{Body, Error, Splice, Token};

pub(crate) fn parse(body: &Body) -> Result<TokenStream, Error> {
    Ok(Template { body, splices: Vec::new() }.tokens(&body.tokens()?))
}

struct Template<'a> {
    body: &'a Body,
    splices: Vec<Splice>,
}

impl<'a> Template<'a> {
    fn tokens(&mut self, tokens: &[Token]) -> TokenStream {
        let (mut output, mut tokens) = (TokenStream::new(), tokens.iter());
        while let Some(token) = tokens.next() {
            match token.tree() {
                TokenTree::Punct(dollar) if dollar.as_char() == '$' => {
                    self.hole(&mut tokens).to_tokens(&mut output);
                }
                TokenTree::Group(group) => {
                    let mut copy = Group::new(group.delimiter(), self.tokens(token.children()));
                    copy.set_span(group.span());
                    copy.to_tokens(&mut output);
                }
                tree => tree.to_tokens(&mut output),
            }
        }
        output
    }

    /// Reads what follows a `$`.
    fn hole(&mut self, tokens: &mut std::slice::Iter<'_, Token>) -> Option<Splice> {
        let (mut words, mut ty) = (Vec::new(), quote!(_));
        let rust = loop {
            let token = tokens.next()?;
            match (token.tree(), self.text(token)) {
                (_, "end") => return None,
                (TokenTree::Literal(_), index) => {
                    return self.splices.get(index.parse::<usize>().ok()?).cloned();
                }
                (TokenTree::Group(group), _) if group.delimiter() == Delimiter::Bracket => {
                    ty = self.tokens(token.children());
                }
                (TokenTree::Group(_), _) => break token.range().start + 1..token.range().end - 1,
                (_, word) => words.push(word),
            }
        };
        let mut splice = match words.first().copied() {
            Some("ty") => self.body.ty(rust),
            Some("pat") => self.body.pat(rust, ty),
            Some("binder") => self.body.binder(rust.clone(), ty, rust.end..self.end(rust.end)),
            _ => self.body.expr(rust, ty),
        };
        for word in &words {
            splice = match *word {
                "borrowed" => splice.borrowed(),
                "repeated" => splice.repeated(),
                "deferred" => splice.deferred(),
                "duplicated" => splice.duplicated(),
                "optional" => splice.optional(),
                _ => splice,
            };
        }
        self.splices.push(splice.clone());
        (!words.contains(&"unused")).then_some(splice)
    }

    /// Where the stretch of a binder that starts at `start` ends.
    fn end(&self, start: usize) -> usize {
        let (text, mut open) = (self.body.text(), 1);
        let closes = |&(at, _): &(usize, &str)| {
            let rest = &text[start + at..];
            open += i32::from(rest.starts_with("$binder")) - i32::from(rest.starts_with("$end"));
            open == 0
        };
        text[start..].match_indices('$').find(closes).map_or(text.len(), |(at, _)| start + at)
    }

    fn text(&self, token: &Token) -> &'a str {
        &self.body.text()[token.range()]
    }
}
