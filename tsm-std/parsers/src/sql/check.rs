//! Runs sqlparser on a body's tokens, and locates what it reports.

use std::ops::Range;
use std::{mem, thread};

use sqlparser::ast::Statement;
use sqlparser::dialect::{Dialect, SQLiteDialect};
use sqlparser::keywords::Keyword;
use sqlparser::parser::{Parser, ParserError};
use sqlparser::tokenizer::{Token, TokenWithSpan};

use super::lex::{self, Lexed};
use super::position::{self, Position};
use super::{Refusal, Sort, Stage};

/// How deep sqlparser may recurse.
const MAX_DEPTH: usize = 100;
const MAX_HEIGHT: usize = 4000;

const SET_OPERATORS: [Keyword; 4] =
    [Keyword::UNION, Keyword::INTERSECT, Keyword::EXCEPT, Keyword::MINUS];

/// The position of each hole, if the tokens are SQL of the sort.
pub fn check(
    text: &str,
    lexed: &Lexed,
    dialect: &(dyn Dialect + Sync),
    sort: Sort,
) -> Result<Vec<Position>, Refusal> {
    // Unoptimised, as in a procedural macro, sqlparser has very large frames.
    let stack = (32 << 20) + height(&lexed.tokens)? * (128 << 10);
    let run = || Checker { text, lexed }.check(dialect, sort);
    thread::scope(|scope| match thread::Builder::new().stack_size(stack).spawn_scoped(scope, run) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run(),
    })
}

/// A bound on the height of the tokens' tree. sqlparser reads `a + b + …` and `a UNION b UNION …` in
/// a loop, past its own limit, but visits, clones and drops them by recursion.
fn height(tokens: &[TokenWithSpan]) -> Result<usize, Refusal> {
    /// What a bracket has held so far.
    #[derive(Default)]
    struct Level {
        since_comma: usize,
        longest_run: usize,
        set_operators: usize,
        inner_height: usize,
    }
    let height = |level: &Level| level.longest_run + level.set_operators + level.inner_height;
    let (mut level, mut outer, mut highest) = (Level::default(), Vec::new(), 0);
    for token in tokens {
        match token.token {
            Token::LParen | Token::LBracket => outer.push(mem::take(&mut level)),
            Token::RParen | Token::RBracket if let Some(parent) = outer.pop() => {
                level = Level { inner_height: parent.inner_height.max(height(&level)), ..parent };
            }
            Token::Comma => level.since_comma = 0,
            _ => {}
        }
        level.since_comma += 1;
        level.longest_run = level.longest_run.max(level.since_comma);
        level.set_operators +=
            usize::from(SET_OPERATORS.iter().any(|&keyword| lex::is(token, keyword)));
        highest = highest.max(height(&level));
        if highest > MAX_HEIGHT {
            return Err(Stage::Checking
                .refuse(lex::range(token.span), format!("this chain of operators is more than {MAX_HEIGHT} tokens long"))
                .help("write a list with `IN`, or join conditions with `sql::Expr::any` or `sql::Expr::all`"));
        }
    }
    Ok(highest)
}

struct Checker<'a> {
    text: &'a str,
    lexed: &'a Lexed,
}

impl Checker<'_> {
    fn check(&self, dialect: &dyn Dialect, sort: Sort) -> Result<Vec<Position>, Refusal> {
        let parser = Parser::new(dialect).with_recursion_limit(MAX_DEPTH);
        let mut parser = parser.with_tokens_with_locations(self.tokens(dialect));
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

    /// The tokens, with two everyday forms of SQLite that sqlparser lacks respelled as ones it has.
    /// The database still gets the text as it was written.
    fn tokens(&self, dialect: &dyn Dialect) -> Vec<TokenWithSpan> {
        let mut tokens = self.lexed.tokens.clone();
        if !dialect.is::<SQLiteDialect>() {
            return tokens;
        }
        let is_pragma = lex::is(&tokens[0], Keyword::PRAGMA);
        for index in 1..tokens.len() {
            let (before, token) = (&tokens[index - 1], &tokens[index]);
            let is_value = is_pragma && matches!(before.token, Token::Eq | Token::LParen);
            if is_value && matches!(token.token, Token::Word(_)) {
                // `PRAGMA journal_mode = WAL`
                tokens[index].token = Token::SingleQuotedString(String::new());
            } else if lex::is(before, Keyword::NOT)
                && (lex::is(token, Keyword::GLOB) || lex::is(token, Keyword::MATCH))
            {
                tokens[index].token = Token::make_keyword("LIKE");
            }
        }
        tokens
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
