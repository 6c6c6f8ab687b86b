//! Reads the outline of a quote: its declarations, its signature, and where its block is.

use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use tsm_core::{Body, Error, Token};

/// The size of the largest tuple that is a context.
const MAX_CONTEXT: usize = 12;
/// Each declaration nests the expansion one level deeper.
const MAX_DECLARATIONS: usize = 32;

pub(super) struct Quote<'a> {
    /// `type T;`
    pub types: Vec<Name>,
    pub declarations: Vec<Declaration<'a>>,
    pub signature: Signature,
    pub block: &'a Token,
}

/// `let [box] name [: ty] [= value];`
pub(super) struct Declaration<'a> {
    pub name: Name,
    pub is_code: bool,
    pub ty: Option<&'a [Token]>,
    pub value: Option<Range<usize>>,
}

pub(super) struct Name {
    pub text: String,
    pub range: Range<usize>,
}

pub(super) struct Signature {
    pub context: Vec<Variable>,
    /// Absent for `()`.
    pub result: Option<Type>,
}

pub(super) struct Variable {
    pub name: String,
    pub mutable: bool,
    pub pattern: Range<usize>,
    pub ty: Type,
}

pub(super) struct Type {
    pub syntax: syn::Type,
    pub range: Range<usize>,
}

pub(super) fn quote<'a>(body: &Body, tokens: &'a [Token]) -> Result<Quote<'a>, Error> {
    let mut input = Input { tokens, end: body.text().len() };
    let (mut types, mut declarations) = (Vec::new(), Vec::new());
    loop {
        if input.eat("type") {
            types.push(input.name()?);
        } else if input.eat("let") {
            declarations.push(input.declaration()?);
        } else {
            break;
        }
        input.expect(";", "end the declaration with `;`")?;
    }
    if let Some(extra) = declarations.get(MAX_DECLARATIONS) {
        let message = format!("a quote has at most {MAX_DECLARATIONS} `let` declarations");
        return Err(
            Error::new(extra.name.range.clone(), message).help("build it from smaller quotes")
        );
    }

    input.expect("|", "code is written as a closure: `|x: i32| -> i32 { x + 1 }`")?;
    let mut context = Vec::new();
    while !input.eat("|") {
        context.push(input.variable()?);
        if !input.eat(",") {
            input.expect("|", "separate the variables with `,`")?;
            break;
        }
    }
    let signature = input.signature(context)?;
    match input.tokens {
        [block] if is_group(block, Delimiter::Brace) => {
            Ok(Quote { types, declarations, signature, block })
        }
        [block, extra, ..] if is_group(block, Delimiter::Brace) => {
            Err(Error::new(extra.range(), "expected the end of the quote after its block"))
        }
        _ => {
            Err(input.expected("a block").help("state the type and use braces: `-> i32 { x + 1 }`"))
        }
    }
}

/// The signature of a pattern variable, `let box name: fn(A, B) -> R;`.
pub(super) fn hole(declaration: &Declaration) -> Result<Signature, Error> {
    let Declaration { name, is_code, ty, value } = declaration;
    let malformed = || {
        Error::new(
            name.range.clone(),
            format!("`{}` is not declared as a pattern variable", name.text),
        )
        .help(format!(
            "give its context and type, and no value: `let box {}: fn(i32) -> i32;`",
            name.text
        ))
    };
    let (true, Some(tokens @ [keyword, inputs, rest @ ..]), None) = (is_code, ty, value) else {
        return Err(malformed());
    };
    if !is(keyword, "fn") || !is_group(inputs, Delimiter::Parenthesis) {
        return Err(malformed());
    }
    let mut input = Input { tokens: inputs.children(), end: inputs.range().end };
    let mut context = Vec::new();
    while !input.tokens.is_empty() {
        let ty = input.ty()?;
        context.push(Variable {
            name: "x".to_owned(),
            mutable: false,
            pattern: ty.range.clone(),
            ty,
        });
        input.eat(",");
    }
    Input { tokens: rest, end: range(tokens).end }.signature(context)
}

/// The stretch of the body that some tokens, at least one, cover.
pub(super) fn range(tokens: &[Token]) -> Range<usize> {
    tokens[0].range().start..tokens[tokens.len() - 1].range().end
}

pub(super) fn is(token: &Token, text: &str) -> bool {
    !matches!(token.tree(), TokenTree::Group(_)) && token.tree().to_string() == text
}

fn is_group(token: &Token, delimiter: Delimiter) -> bool {
    matches!(token.tree(), TokenTree::Group(group) if group.delimiter() == delimiter)
}

struct Input<'a> {
    tokens: &'a [Token],
    end: usize,
}

impl<'a> Input<'a> {
    fn declaration(&mut self) -> Result<Declaration<'a>, Error> {
        let is_code = self.eat("box");
        let name = self.name()?;
        let ty = if self.eat(":") { Some(self.parse::<syn::Type>("a type")?.1) } else { None };
        let value = if self.eat("=") {
            Some(range(self.parse::<syn::Expr>("an expression")?.1))
        } else {
            None
        };
        Ok(Declaration { name, is_code, ty, value })
    }

    fn variable(&mut self) -> Result<Variable, Error> {
        let start = self.tokens;
        let mutable = self.eat("mut");
        let name = if self.eat("_") { "_unused".to_owned() } else { self.name()?.text };
        let pattern = range(&start[..start.len() - self.tokens.len()]);
        self.expect(":", "each variable of the context states its type: `x: i32`")?;
        Ok(Variable { name, mutable, pattern, ty: self.ty()? })
    }

    fn signature(&mut self, context: Vec<Variable>) -> Result<Signature, Error> {
        if let Some(extra) = context.get(MAX_CONTEXT) {
            let message = format!("a context has at most {MAX_CONTEXT} variables");
            return Err(Error::new(extra.pattern.clone(), message)
                .help("group some in a tuple or a struct"));
        }
        let mut result = None;
        if let [minus, greater, rest @ ..] = self.tokens
            && is(minus, "-")
            && is(greater, ">")
        {
            self.tokens = rest;
            result = Some(self.ty()?);
        }
        Ok(Signature { context, result })
    }

    fn name(&mut self) -> Result<Name, Error> {
        let (ident, tokens) = self.parse::<syn::Ident>("a name")?;
        Ok(Name { text: ident.to_string(), range: range(tokens) })
    }

    fn ty(&mut self) -> Result<Type, Error> {
        let (syntax, tokens) = self.parse("a type")?;
        Ok(Type { syntax, range: range(tokens) })
    }

    /// Lets syn say where a piece of Rust ends.
    fn parse<T: Parse>(&mut self, what: &str) -> Result<(T, &'a [Token]), Error> {
        let prefix = |input: ParseStream| Ok((input.parse::<T>()?, input.parse::<TokenStream>()?));
        let (node, rest) = prefix
            .parse2(self.tokens.iter().map(|token| token.tree().clone()).collect())
            .map_err(|_| self.expected(what))?;
        let len = self.tokens.len().saturating_sub(rest.into_iter().count());
        if len == 0 {
            return Err(self.expected(what));
        }
        let taken;
        (taken, self.tokens) = self.tokens.split_at(len);
        Ok((node, taken))
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.tokens.first().is_some_and(|token| is(token, text));
        self.tokens = &self.tokens[usize::from(found)..];
        found
    }

    fn expect(&mut self, text: &str, help: &str) -> Result<(), Error> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`")).help(help)) }
    }

    fn expected(&self, what: &str) -> Error {
        let range = self.tokens.first().map_or(self.end..self.end, Token::range);
        Error::new(range, format!("expected {what}"))
    }
}
