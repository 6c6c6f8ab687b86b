//! Reads labels, rows and stretches of Rust from the tokens of a body.

use std::ops::Range;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use tsm_core::{Body, Error, Token};

/// The parameters of `Label`.
const MAX_LABEL: usize = 32;
/// The fields of the largest struct in `rows`, and the cases of the largest enum.
const MAX_ROW: usize = 16;

#[derive(Clone)]
pub struct Label {
    pub ident: Ident,
    /// Without the `r#` of a keyword.
    pub name: String,
    pub range: Range<usize>,
}

/// Both the type and its value.
impl ToTokens for Label {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let characters = self.name.chars();
        tokens.extend(quote!(Label::<#(#characters),*>));
    }
}

/// Entries with distinct labels, as written.
pub struct Row<T>(pub Vec<(Label, T)>);

impl<T> Row<T> {
    pub fn get(&self, label: &Label) -> Option<&T> {
        self.0.iter().find(|(other, _)| other.name == label.name).map(|(_, entry)| entry)
    }

    pub fn get_mut(&mut self, label: &Label) -> Option<&mut T> {
        self.0.iter_mut().find(|(other, _)| other.name == label.name).map(|(_, entry)| entry)
    }

    /// The entries in the order that the type has them.
    pub fn sorted(&self) -> Vec<&(Label, T)> {
        let mut entries: Vec<_> = self.0.iter().collect();
        entries.sort_by_key(|(label, _)| &label.name);
        entries
    }

    /// Where `label` is in that order.
    pub fn position(&self, label: &Label) -> usize {
        self.0.iter().filter(|(other, _)| other.name < label.name).count()
    }

    pub fn push(&mut self, label: Label, entry: T) -> Result<(), Error> {
        if let Some((first, _)) = self.0.iter().find(|(other, _)| other.name == label.name) {
            let error = Error::new(label.range, format!("the label `{}` is repeated", label.name));
            return Err(error.also(first.range.clone(), "first here").help("remove or rename one"));
        }
        if self.0.len() == MAX_ROW {
            let error = Error::new(label.range, format!("a row has at most {MAX_ROW} labels"));
            return Err(error.help("group some under one label"));
        }
        self.0.push((label, entry));
        Ok(())
    }
}

#[derive(Clone)]
pub struct Input<'a> {
    pub tokens: &'a [Token],
    /// Where to point when the tokens run out.
    end: usize,
}

impl<'a> Input<'a> {
    /// Calls `read`, which has to use up the body.
    pub fn whole<T>(
        body: &Body,
        read: impl FnOnce(&mut Input) -> Result<T, Error>,
    ) -> Result<T, Error> {
        Input { tokens: &body.tokens()?, end: body.text().len() }.all(read)
    }

    pub fn inside(group: &'a Token) -> Self {
        Input { tokens: group.children(), end: group.range().end - 1 }
    }

    pub fn all<T>(mut self, read: impl FnOnce(&mut Self) -> Result<T, Error>) -> Result<T, Error> {
        let value = read(&mut self)?;
        match self.tokens {
            [] => Ok(value),
            [extra, ..] => Err(Error::new(extra.range(), format!("unexpected `{}`", extra.tree()))),
        }
    }

    /// All that is left, separated by commas.
    pub fn list<T>(
        mut self,
        item: impl Fn(&mut Self) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let mut items = Vec::new();
        while !self.tokens.is_empty() {
            items.push(item(&mut self)?);
            if !self.tokens.is_empty() {
                self.expect(",")?;
            }
        }
        Ok(items)
    }

    /// Labels, each with what `entry` reads after it, separated by commas, up to the end or a `..`.
    pub fn row<T>(
        &mut self,
        mut entry: impl FnMut(&mut Self, &Label) -> Result<T, Error>,
    ) -> Result<Row<T>, Error> {
        let mut row = Row(Vec::new());
        while !self.tokens.is_empty() && !self.peek("..") {
            let label = self.label()?;
            let entry = entry(self, &label)?;
            row.push(label, entry)?;
            if !self.tokens.is_empty() {
                self.expect(",")?;
            }
        }
        Ok(row)
    }

    pub fn label(&mut self) -> Result<Label, Error> {
        let Some(TokenTree::Ident(ident)) = self.tokens.first().map(Token::tree) else {
            return Err(self.expected("a label"));
        };
        let (name, range) = (ident.unraw().to_string(), self.advance(1));
        if !name.is_ascii() || name.starts_with('_') || name.len() > MAX_LABEL {
            let help = format!("start with a letter, and use at most {MAX_LABEL} ASCII characters");
            return Err(Error::new(range, format!("`{name}` cannot be a label")).help(help));
        }
        if syn::parse2::<Ident>(ident.to_token_stream()).is_err() {
            let error = Error::new(range, format!("the keyword `{name}` cannot be a label"));
            return Err(error.help("write it raw, as in `r#type`, or choose another"));
        }
        Ok(Label { ident: ident.clone(), name, range })
    }

    /// The value of a field: `: expression`, or else the variable that the label names.
    pub fn value(&mut self, label: &Label) -> Result<Range<usize>, Error> {
        if self.eat(":") { self.expr() } else { Ok(label.range.clone()) }
    }

    pub fn expr(&mut self) -> Result<Range<usize>, Error> {
        self.rust("an expression", |input| input.parse::<syn::Expr>()).map(|(_, range)| range)
    }

    pub fn ty(&mut self) -> Result<Range<usize>, Error> {
        self.rust("a type", |input| input.parse::<syn::Type>()).map(|(_, range)| range)
    }

    /// Lets syn say where a piece of Rust ends.
    pub fn rust<T>(
        &mut self,
        what: &str,
        parse: fn(ParseStream) -> syn::Result<T>,
    ) -> Result<(T, Range<usize>), Error> {
        let prefix = |input: ParseStream| Ok((parse(input)?, input.parse::<TokenStream>()?));
        let tokens = self.tokens.iter().map(|token| token.tree().clone()).collect();
        let (node, rest) = prefix.parse2(tokens).map_err(|_| self.expected(what))?;
        match self.tokens.len().saturating_sub(rest.into_iter().count()) {
            0 => Err(self.expected(what)),
            len => Ok((node, self.advance(len))),
        }
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<&'a Token> {
        let token = self.tokens.first()?;
        matches!(token.tree(), TokenTree::Group(group) if group.delimiter() == delimiter).then(
            || {
                self.advance(1);
                token
            },
        )
    }

    /// Whether a keyword or some punctuation is next.
    pub fn peek(&self, text: &str) -> bool {
        self.clone().eat(text)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let mut rest = text;
        for (index, token) in self.tokens.iter().enumerate() {
            rest = match token.tree() {
                TokenTree::Punct(punct) if rest.starts_with(punct.as_char()) => &rest[1..],
                TokenTree::Ident(ident) if ident == rest => "",
                _ => break,
            };
            if rest.is_empty() {
                self.advance(index + 1);
                return true;
            }
        }
        false
    }

    pub fn expect(&mut self, text: &str) -> Result<(), Error> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub fn expected(&self, what: &str) -> Error {
        Error::new(self.here(), format!("expected {what}"))
    }

    /// The range of the next token.
    pub fn here(&self) -> Range<usize> {
        self.tokens.first().map_or(self.end..self.end, Token::range)
    }

    /// Passes some tokens, at least one, and returns their range.
    pub fn advance(&mut self, len: usize) -> Range<usize> {
        let range = self.tokens[0].range().start..self.tokens[len - 1].range().end;
        self.tokens = &self.tokens[len..];
        range
    }
}
