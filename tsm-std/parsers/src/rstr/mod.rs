//! The parsers of `rstr`: a type, a literal, and a coercion.

mod language;
mod pattern;

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use tsm_core::{Body, Error, Token};

use self::language::Inclusion;
use self::pattern::{Fault, Pattern};

const FORMS: &str =
    r#"write `"text"`, `"text" as "pattern"` or `value as "pattern" => "wider pattern"`"#;

/// `tsm_type!(rstr, "pattern")`
pub(crate) fn parse_type(body: &Body) -> Result<TokenStream, Error> {
    if body.delimiter().is_some() {
        return Err(Error::new(
            0..body.text().len(),
            "a pattern cannot be tokens, which rustfmt may respace",
        )
        .help(r#"write it as a string: `r"[0-9]+"`"#));
    }
    let pattern = Pattern::parse(body.text()).map_err(|fault| locate(fault, 0))?;
    Ok(quote!(RStr<#pattern>))
}

pub(crate) fn parse(body: &Body) -> Result<TokenStream, Error> {
    if body.delimiter().is_none() {
        let text = body.text();
        let pattern = Pattern::parse(&regex_syntax::escape(text)).map_err(|fault| {
            Error::new(0..text.len(), fault.message)
                .help(r#"give it a pattern: `"text" as "(?s:.*)"`"#)
        })?;
        return Ok(quote!(support::literal::<#pattern>(#text)));
    }
    let is = |token: &Token, text: &str| body.text()[token.range()] == *text;
    match body.tokens()?.as_slice() {
        [text, keyword, pattern] if is(keyword, "as") => literal(body, text, pattern),
        [value @ .., keyword, from, equals, greater, to]
            if !value.is_empty() && is(keyword, "as") && is(equals, "=") && is(greater, ">") =>
        {
            coercion(body, value[0].range().start..value[value.len() - 1].range().end, from, to)
        }
        _ => Err(Error::new(0..body.text().len(), "expected a literal or a coercion").help(FORMS)),
    }
}

fn literal(body: &Body, text_token: &Token, pattern_token: &Token) -> Result<TokenStream, Error> {
    let text = string(text_token)
        .map_err(|error| error.help("check any other string when it runs: `text.parse()`"))?;
    let pattern = read_pattern(body, pattern_token)?;
    if !pattern.language.contains(&text) {
        return Err(Error::new(
            text_token.range(),
            format!("{text:?} does not match `{}`", pattern.text),
        )
        .help("the whole string has to match"));
    }
    Ok(quote!(support::literal::<#pattern>(#text)))
}

fn coercion(
    body: &Body,
    value: Range<usize>,
    from_token: &Token,
    to_token: &Token,
) -> Result<TokenStream, Error> {
    let (from, to) = (read_pattern(body, from_token)?, read_pattern(body, to_token)?);
    let inclusion =
        if from.text == to.text { Inclusion::Holds } else { from.language.within(&to.language) };
    let message = match inclusion {
        Inclusion::Holds => {
            let value = body.expr(value, quote!(RStr<#from>));
            return Ok(quote!(support::coerce::<#to>(#value)));
        }
        Inclusion::Fails(witness) => {
            format!("{witness:?} matches `{}` but not `{}`", from.text, to.text)
        }
        Inclusion::TooLarge => {
            format!("the automata of `{}` and `{}` are too large to compare", from.text, to.text)
        }
    };
    Err(Error::new(to_token.range(), message)
        .help("check the value when it runs instead: `value.parse()`"))
}

fn read_pattern(body: &Body, token: &Token) -> Result<Pattern, Error> {
    let text = string(token).map_err(|error| error.help(FORMS))?;
    // Offsets in the pattern are offsets in the body unless an escape lies between them.
    let typed = &body.text()[token.range()];
    let start =
        typed.find('"').map(|quote| quote + 1).filter(|&start| typed[start..].starts_with(&text));
    Pattern::parse(&text).map_err(|fault| match start {
        Some(start) => locate(fault, token.range().start + start),
        None => locate(Fault { range: token.range(), ..fault }, 0),
    })
}

fn string(token: &Token) -> Result<String, Error> {
    let literal = syn::parse2::<syn::LitStr>(token.tree().to_token_stream()).ok();
    let literal = literal.filter(|literal| literal.suffix().is_empty());
    literal
        .map(|literal| literal.value())
        .ok_or_else(|| Error::new(token.range(), "expected a string literal"))
}

/// The error for a pattern that starts at `offset` in the body.
fn locate(Fault { range, message, help }: Fault, offset: usize) -> Error {
    let error = Error::new(range.start + offset..range.end + offset, message);
    match help {
        Some(help) => error.help(help),
        None => error,
    }
}
