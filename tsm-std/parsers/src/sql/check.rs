//! Runs sqlparser on a body's tokens, and locates what it reports.

use std::ops::Range;
use std::thread;

use sqlparser::ast::Statement;
use sqlparser::dialect::Dialect;
use sqlparser::parser::{Parser, ParserError};
use sqlparser::tokenizer::Token;

use super::lex::{self, Lexed};
use super::position::{self, Position};
use super::{Refusal, Sort, Stage};

/// How deep sqlparser may recurse.
const MAX_DEPTH: usize = 100;

/// The position of each hole, if the tokens are SQL of the sort.
pub fn check(
    text: &str,
    lexed: &Lexed,
    dialect: &(dyn Dialect + Sync),
    sort: Sort,
) -> Result<Vec<Position>, Refusal> {
    // Unoptimised, as in a procedural macro, sqlparser has large frames, and `a + b + …` is a deep tree.
    let stack = (32 << 20) + lexed.tokens.len() * (16 << 10);
    let run = || Checker { text, lexed }.check(dialect, sort);
    thread::scope(|scope| match thread::Builder::new().stack_size(stack).spawn_scoped(scope, run) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run(),
    })
}

struct Checker<'a> {
    text: &'a str,
    lexed: &'a Lexed,
}

impl Checker<'_> {
    fn check(&self, dialect: &dyn Dialect, sort: Sort) -> Result<Vec<Position>, Refusal> {
        let parser = Parser::new(dialect).with_recursion_limit(MAX_DEPTH);
        let mut parser = parser.with_tokens_with_locations(self.lexed.tokens.clone());
        let parser = &mut parser;
        match sort {
            Sort::Statement => {
                let statement = self.parse(parser, Parser::parse_statement)?;
                self.end_statement(parser)?;
                match takes_parameters(&statement) {
                    true => position::find(&statement, self.lexed),
                    false => position::names(self.lexed),
                }
            }
            Sort::Expr => {
                let expr = self.parse(parser, Parser::parse_expr)?;
                self.end(parser, "the end of the expression")?;
                position::find(&expr, self.lexed)
            }
            Sort::Order => {
                let terms = self.parse(parser, |parser| {
                    parser.parse_comma_separated(Parser::parse_order_by_expr)
                })?;
                self.end(parser, "the end of the ordering")?;
                position::find(&terms, self.lexed)
            }
        }
    }

    fn end_statement(&self, parser: &mut Parser) -> Result<(), Refusal> {
        if !parser.consume_token(&Token::SemiColon) {
            return self.end(parser, "the end of the statement");
        }
        match parser.peek_token() {
            next if next.token == Token::EOF => Ok(()),
            next => Err(Stage::Checking
                .refuse(lex::range(next.span), "a second statement starts here")
                .help("a driver prepares one statement at a time: write a literal for each")),
        }
    }

    fn end(&self, parser: &mut Parser, expected: &str) -> Result<(), Refusal> {
        self.parse(parser, |parser| match parser.peek_token() {
            next if next.token == Token::EOF => Ok(()),
            next => parser.expected(expected, next),
        })
    }

    fn parse<'p, T>(
        &self,
        parser: &mut Parser<'p>,
        parse: impl FnOnce(&mut Parser<'p>) -> Result<T, ParserError>,
    ) -> Result<T, Refusal> {
        parse(parser).map_err(|error| match error {
            ParserError::ParserError(message) | ParserError::TokenizerError(message) => {
                self.locate(&message, parser)
            }
            ParserError::RecursionLimitExceeded => Stage::Checking
                .refuse(self.lexed.text.clone(), format!("this nests more than {MAX_DEPTH} deep"))
                .help("splice the inner parts as `sql::expr` fragments"),
        })
    }

    /// sqlparser's errors are strings, which mostly end in the place of the offending token.
    fn locate(&self, message: &str, parser: &Parser) -> Refusal {
        let (message, at) = match message.rsplit_once(" at Line: 1, Column: ") {
            Some((message, column)) => (message, column.parse().ok()),
            None if message.ends_with("EOF") => (message, None),
            None => (message, Some(lex::range(parser.get_current_token().span).start)),
        };
        let end = self.lexed.tokens.last().map_or(0, |last| lex::range(last.span).end);
        let mut ranges = self.lexed.tokens.iter().map(|token| lex::range(token.span));
        let range = ranges.find(|range| Some(range.start) == at).unwrap_or(end..end);
        let is_splice = self.lexed.holes.iter().any(|hole| hole.brace == range.start);
        let message = self.reword(message, &range);
        match is_splice {
            true => Stage::Parsing
                .refuse(range, format!("SQL allows no parameter here: {message}"))
                .help("a splice is a value, a fragment, or a name as `sql::Ident`; it is never a keyword or raw SQL"),
            false => Stage::Parsing.refuse(range, message),
        }
    }

    fn reword(&self, message: &str, found: &Range<usize>) -> String {
        match message.strip_prefix("Expected: ").and_then(|rest| rest.split_once(", found: ")) {
            Some((expected, _)) if found.is_empty() => {
                format!("expected {expected}, found the end of the literal")
            }
            Some((expected, _)) => {
                format!("expected {expected}, found `{}`", &self.text[found.clone()])
            }
            None => lowercase(message),
        }
    }
}

/// `message` without the capital that starts a sentence. A keyword keeps its own.
pub fn lowercase(message: &str) -> String {
    match message.as_bytes() {
        [first, b'a'..=b'z', ..] if first.is_ascii() => {
            message[..1].to_ascii_lowercase() + &message[1..]
        }
        _ => message.to_owned(),
    }
}

/// Both databases refuse parameters in definitions and settings, even inside an expression.
fn takes_parameters(statement: &Statement) -> bool {
    match statement {
        Statement::Explain { statement, .. } => takes_parameters(statement),
        Statement::CreateTable(table) => table.query.is_some(),
        Statement::Query(_)
        | Statement::Insert(_)
        | Statement::Update(_)
        | Statement::Delete(_)
        | Statement::Merge(_)
        | Statement::Call(_)
        | Statement::Declare { .. }
        | Statement::AttachDatabase { .. } => true,
        _ => false,
    }
}
