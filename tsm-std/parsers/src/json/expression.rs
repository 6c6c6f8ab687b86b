//! A JSON literal as an expression: runs of constant steps for a builder, with a call for each splice.

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error, Splice};

use super::cursor::{Cursor, Key, Root};

/// Only conditions nest in the expansion.
const MAX_CONDITIONS: usize = 32;

pub(crate) fn infallible(body: &Body) -> Result<TokenStream, Error> {
    let bounds = Bounds { value: quote!(ToJson), array: quote!(ToArray), object: quote!(ToObject) };
    expression(body, &bounds)
}

pub(crate) fn fallible(body: &Body) -> Result<TokenStream, Error> {
    let bounds =
        Bounds { value: quote!(Serialize), array: quote!(Serialize), object: quote!(Serialize) };
    expression(body, &bounds)
}

/// The traits of a spliced value, and of what is spread into an array or an object.
struct Bounds {
    value: TokenStream,
    array: TokenStream,
    object: TokenStream,
}

fn expression(body: &Body, bounds: &Bounds) -> Result<TokenStream, Error> {
    let mut parser = Parser { cursor: Cursor::new(body)?, bounds, code: Vec::new() };
    match parser.cursor.root() {
        Root::Object => parser.object(None)?,
        Root::Array => parser.array(None)?,
        Root::Expression => {
            let range = parser.cursor.rust("an expression")?;
            parser.call(quote!(value), range, &bounds.value);
        }
        Root::Value => parser.value()?,
    }
    parser.cursor.finish()?;
    let statements = statements(&parser.code);
    Ok(quote!({
        let mut json = Builder::new();
        #statements
        Builder::finish(json)
    }))
}

enum Code {
    Step(TokenStream),
    /// With the number of conditions that nest in it.
    Statement(TokenStream, usize),
}

fn statements(code: &[Code]) -> TokenStream {
    let runs = code.chunk_by(|a, b| matches!((a, b), (Code::Step(_), Code::Step(_))));
    runs.map(|run| {
        let parts = run.iter().map(|(Code::Step(part) | Code::Statement(part, _))| part);
        match run[0] {
            Code::Step(_) => quote!(Builder::steps(&mut json, &[#(#parts),*]);),
            Code::Statement(..) => quote!(#(#parts)*),
        }
    })
    .collect()
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    bounds: &'a Bounds,
    code: Vec<Code>,
}

impl Parser<'_> {
    fn value(&mut self) -> Result<(), Error> {
        if let Some(open) = self.cursor.open("{")? {
            self.object(Some(open))?;
        } else if let Some(open) = self.cursor.open("[")? {
            self.array(Some(open))?;
        } else if let Some(step) = self.cursor.scalar()? {
            self.code.push(Code::Step(step));
        } else {
            let range = self.cursor.splice()?.ok_or_else(|| self.cursor.expected("a value"))?;
            self.call(quote!(value), range, &self.bounds.value);
        }
        Ok(())
    }

    fn array(&mut self, open: Option<usize>) -> Result<(), Error> {
        let start = self.code.len();
        self.code.push(Code::Step(TokenStream::new()));
        let length = self.items(open, &self.bounds.array, Self::value)?;
        self.code[start] = Code::Step(quote!(Step::Array(#length)));
        Ok(())
    }

    fn object(&mut self, open: Option<usize>) -> Result<(), Error> {
        self.code.push(Code::Step(quote!(Step::Object)));
        self.items(open, &self.bounds.object, Self::member).map(drop)
    }

    /// Parses up to the closing bracket, and counts the items.
    fn items(
        &mut self,
        open: Option<usize>,
        spread: &TokenStream,
        item: fn(&mut Self) -> Result<(), Error>,
    ) -> Result<usize, Error> {
        let mut count = 0;
        while self.cursor.next_item(open, count == 0)? {
            let start = self.code.len();
            if self.cursor.eat("..") {
                let range = self.splice("`..`")?;
                self.call(quote!(spread), range, spread);
            } else {
                item(self)?;
            }
            if self.cursor.eat("if") {
                self.condition(start)?;
            }
            count += 1;
        }
        self.code.push(Code::Step(quote!(Step::End)));
        Ok(count)
    }

    fn member(&mut self) -> Result<(), Error> {
        let (key, is_optional) = self.cursor.key()?;
        match key {
            Key::Text(text) => self.code.push(Code::Step(quote!(Step::Key(#text)))),
            Key::Splice(range) => self.call(quote!(key), range, &quote!(AsRef<str>)),
        }
        if !is_optional {
            return self.value();
        }
        let (range, bound) = (self.splice("`?:`")?, &self.bounds.value);
        let option = self.cursor.body.expr(range, quote!(&Option<impl #bound>));
        self.pass(quote!(optional), option);
        Ok(())
    }

    /// Puts the code from `start` on under the condition that is next.
    fn condition(&mut self, start: usize) -> Result<(), Error> {
        let range = self.cursor.rust("a condition")?;
        let item = self.code.split_off(start);
        let nested =
            item.iter().map(|code| if let Code::Statement(_, depth) = code { *depth } else { 0 });
        let depth = 1 + nested.max().unwrap_or(0);
        if depth > MAX_CONDITIONS {
            return Err(Error::new(
                range,
                format!("conditions nest more than {MAX_CONDITIONS} deep"),
            )
            .help("build the inner value in a literal of its own"));
        }
        let (condition, item) = (self.cursor.body.expr(range, quote!(bool)), statements(&item));
        self.code.push(Code::Statement(quote!(if #condition { #item }), depth));
        Ok(())
    }

    fn splice(&mut self, after: &str) -> Result<Range<usize>, Error> {
        let range = self.cursor.splice()?;
        range.ok_or_else(|| {
            self.cursor.expected(&format!("a name or a parenthesised expression after {after}"))
        })
    }

    fn call(&mut self, method: TokenStream, range: Range<usize>, bound: &TokenStream) {
        self.pass(method, self.cursor.body.expr(range, quote!(&impl #bound)));
    }

    fn pass(&mut self, method: TokenStream, splice: Splice) {
        let splice = splice.borrowed();
        self.code.push(Code::Statement(quote!(Builder::#method(&mut json, #splice);), 0));
    }
}
