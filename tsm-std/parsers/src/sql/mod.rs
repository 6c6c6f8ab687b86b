//! The parsers of `sql`, `sql::expr` and `sql::order`.
//!
//! The dialect is a type, which a parser cannot see. So the body is read in both dialects, and if
//! only one accepts it, the expansion demands that one.

mod check;
mod lex;
mod position;

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use sqlparser::dialect::{Dialect, PostgreSqlDialect, SQLiteDialect};
use tsm_core::{Body, Error};

use self::lex::Hole;
use self::position::Position;

pub(crate) fn statement(body: &Body) -> Result<TokenStream, Error> {
    expression(body, Sort::Statement, quote!(into_sql))
}

pub(crate) fn expr(body: &Body) -> Result<TokenStream, Error> {
    expression(body, Sort::Expr, quote!(into_expr))
}

pub(crate) fn order(body: &Body) -> Result<TokenStream, Error> {
    expression(body, Sort::Order, quote!(into_order))
}

#[derive(Clone, Copy)]
enum Sort {
    Statement,
    Expr,
    Order,
}

/// What one dialect makes of a body.
struct Reading {
    /// The SQL, without the semicolon and the comments after it, which would swallow what follows a fragment.
    text: Range<usize>,
    holes: Vec<(Hole, Position)>,
}

/// Why one dialect refuses a body.
struct Refusal {
    error: Box<Error>,
    at: usize,
    /// The last stage that was begun. The dialect that got further is likelier the one that was meant.
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Lexing,
    Parsing,
    Checking,
}

impl Stage {
    fn refuse(self, range: Range<usize>, message: impl std::fmt::Display) -> Refusal {
        Refusal { at: range.start, error: Error::new(range, message).into(), stage: self }
    }
}

impl Refusal {
    fn help(self, help: &str) -> Refusal {
        Refusal { error: self.error.help(help).into(), ..self }
    }
}

fn expression(body: &Body, sort: Sort, finish: TokenStream) -> Result<TokenStream, Error> {
    let text = crate::text::string(body, "SQL's strings and comments are not Rust tokens")?;
    let only = |bound: TokenStream, at: usize| {
        let line = text[..at].split('\n').count();
        let column = text[..at].chars().rev().take_while(|&c| c != '\n').count() + 1;
        quote!(support::#bound::<D, #line, #column>(&sql);)
    };
    let (reading, demand) =
        match (read(body, &PostgreSqlDialect {}, sort), read(body, &SQLiteDialect {}, sort)) {
            (Ok(postgres), Ok(sqlite)) => {
                let demand =
                    disagreement(&postgres, &sqlite).map(|at| only(quote!(only_postgres), at));
                (postgres, demand)
            }
            (Ok(postgres), Err(sqlite)) => (postgres, Some(only(quote!(only_postgres), sqlite.at))),
            (Err(postgres), Ok(sqlite)) => (sqlite, Some(only(quote!(only_sqlite), postgres.at))),
            (Err(postgres), Err(sqlite)) => {
                return Err(*std::cmp::max_by_key(sqlite, postgres, |refusal| {
                    (refusal.stage, refusal.at)
                })
                .error);
            }
        };
    let statements = statements(body, &reading);
    Ok(quote!({
        let mut sql = support::Builder::<D>::new();
        #demand
        #statements
        support::Builder::#finish(sql)
    }))
}

fn read(body: &Body, dialect: &(dyn Dialect + Sync), sort: Sort) -> Result<Reading, Refusal> {
    let lexed = lex::lex(body, dialect)?;
    let positions = check::check(body.text(), &lexed, dialect, sort)?;
    Ok(Reading { text: lexed.text, holes: lexed.holes.into_iter().zip(positions).collect() })
}

/// Where two readings first differ. To SQLite, `ARRAY[{a}]` is a column and its alias in brackets.
fn disagreement(a: &Reading, b: &Reading) -> Option<usize> {
    let same = a.holes.iter().zip(&b.holes).take_while(|(a, b)| a == b).count();
    let next = [a, b].into_iter().filter_map(|reading| reading.holes.get(same));
    let end = (a.text != b.text).then(|| a.text.end.min(b.text.end));
    next.map(|(hole, _)| hole.range.start).min().or(end)
}

fn statements(body: &Body, reading: &Reading) -> TokenStream {
    let (mut code, mut written) = (TokenStream::new(), reading.text.start);
    for (index, (hole, position)) in reading.holes.iter().enumerate() {
        code.extend(text(&body.text()[written..hole.range.start], index > 0, true));
        let (method, bound) = match position {
            Position::Name => (quote!(name), quote!(Name)),
            Position::Operand => (quote!(operand), quote!(Operand<D>)),
            Position::Conjunct => (quote!(conjunct), quote!(Condition<D>)),
            Position::Disjunct => (quote!(disjunct), quote!(Condition<D>)),
            Position::Key => (quote!(key), quote!(Key<D>)),
            Position::Ordering => (quote!(ordering), quote!(Ordering<D>)),
            Position::List { negated: false } => (quote!(is_in), quote!(List)),
            Position::List { negated: true } => (quote!(is_not_in), quote!(List)),
        };
        let splice = body.expr(hole.rust.clone(), quote!(&impl support::#bound)).borrowed();
        code.extend(quote!(support::Builder::#method(&mut sql, #splice);));
        written = hole.range.end;
    }
    code.extend(text(&body.text()[written..reading.text.end], !reading.holes.is_empty(), false));
    code
}

/// The statement that writes `text`, spaced so that it cannot run together with a hole beside it.
fn text(text: &str, follows_hole: bool, precedes_hole: bool) -> Option<TokenStream> {
    let joins = |c: char| c.is_alphanumeric() || !c.is_ascii() || "_$?&'\"`".contains(c);
    let before = if follows_hole && (text.starts_with(joins) || text.is_empty() && precedes_hole) {
        " "
    } else {
        ""
    };
    let after = if precedes_hole && text.ends_with(joins) { " " } else { "" };
    let text = format!("{before}{text}{after}");
    (!text.is_empty()).then(|| quote!(support::Builder::text(&mut sql, #text);))
}
