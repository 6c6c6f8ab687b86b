//! The arms of `cases!`, as written.

use std::ops::Range;

use proc_macro2::{Delimiter, TokenTree};
use tsm_core::Error;

use crate::input::{Input, Label, Row};

pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Range<usize>>,
    pub value: Range<usize>,
}

pub struct Pattern {
    pub range: Range<usize>,
    pub kind: Kind,
}

pub enum Kind {
    /// `_`
    Any,
    /// `..`, in a tuple.
    Gap,
    /// Any other Rust pattern.
    Rust,
    /// `.Label`, `.Label(pattern)` or `.Label { fields }`
    Case(Label, Box<Pattern>),
    /// `..name`: the cases that no arm names at this place.
    Others(Range<usize>),
    /// `{ label: pattern, label, .. }`
    Record { fields: Row<Pattern>, open: bool },
    /// `(a, b)`, or the nothing in a bare `.Label`.
    Tuple(Vec<Pattern>),
    /// `a | b`, or `(a)`.
    Or(Vec<Pattern>),
}

pub fn arms(input: &mut Input) -> Result<Vec<Arm>, Error> {
    let mut arms = Vec::new();
    while !input.tokens.is_empty() {
        input.eat("|");
        let pattern = pattern(input)?;
        let guard = if input.eat("if") { Some(input.expr()?) } else { None };
        input.expect("=>")?;
        // As in a `match`, a block ends its arm, though `.Label` or `..name` could continue it.
        let value = if let Some(block) = input.group(Delimiter::Brace) {
            input.eat(",");
            block.range()
        } else {
            let value = input.expr()?;
            if !input.tokens.is_empty() {
                input.expect(",")?;
            }
            value
        };
        arms.push(Arm { pattern, guard, value });
    }
    Ok(arms)
}

fn pattern(input: &mut Input) -> Result<Pattern, Error> {
    let mut choices = vec![single(input)?];
    while input.eat("|") {
        choices.push(single(input)?);
    }
    let range = choices[0].range.start..choices[choices.len() - 1].range.end;
    Ok(if choices.len() == 1 {
        choices.remove(0)
    } else {
        Pattern { range, kind: Kind::Or(choices) }
    })
}

fn single(input: &mut Input) -> Result<Pattern, Error> {
    let start = input.here().start;
    if input.peek("..")
        && matches!(input.tokens.get(2).map(|token| token.tree()), Some(TokenTree::Ident(_)))
    {
        input.advance(2);
        let name = input.advance(1);
        return Ok(Pattern { range: start..name.end, kind: Kind::Others(name) });
    }
    if !input.peek("..") && input.eat(".") {
        let label = input.label()?;
        let nothing = Pattern { range: label.range.clone(), kind: Kind::Tuple(Vec::new()) };
        let payload = bracketed(input, true).transpose()?.unwrap_or(nothing);
        return Ok(Pattern {
            range: start..payload.range.end,
            kind: Kind::Case(label, Box::new(payload)),
        });
    }
    bracketed(input, false).unwrap_or_else(|| {
        let (pattern, range) = input.rust("a pattern", syn::Pat::parse_single).map_err(|error| {
            error.help("`.Label` and `{ field }` nest in each other and in tuples, not in other Rust patterns")
        })?;
        let kind = match pattern {
            syn::Pat::Wild(_) => Kind::Any,
            syn::Pat::Rest(_) => Kind::Gap,
            _ => Kind::Rust,
        };
        Ok(Pattern { range, kind })
    })
}

/// A record, a tuple, or a pattern in parentheses, if one is next.
fn bracketed(input: &mut Input, is_payload: bool) -> Option<Result<Pattern, Error>> {
    if let Some(group) = input.group(Delimiter::Brace) {
        return Some(
            Input::inside(group).all(record).map(|kind| Pattern { range: group.range(), kind }),
        );
    }
    let group = input.group(Delimiter::Parenthesis)?;
    Some(Input::inside(group).list(pattern).map(|mut parts| {
        let has_comma = |only: &Pattern| {
            group.children().iter().any(|token| token.range().start >= only.range.end)
        };
        let kind = match parts.as_slice() {
            [Pattern { kind: Kind::Gap, .. }] => Kind::Any,
            [only] if is_payload || !has_comma(only) => Kind::Or(vec![parts.remove(0)]),
            _ => Kind::Tuple(parts),
        };
        Pattern { range: group.range(), kind }
    }))
}

fn record(input: &mut Input) -> Result<Kind, Error> {
    let fields = input.row(|input, label| {
        if input.eat(":") {
            pattern(input)
        } else {
            Ok(Pattern { range: label.range.clone(), kind: Kind::Rust })
        }
    })?;
    Ok(Kind::Record { fields, open: input.eat("..") })
}
