//! Reads from the syntax tree what each splice stands for, which decides what it may be.

use std::ops::ControlFlow;

use sqlparser::ast::{
    BinaryOperator, Expr, GroupByExpr, OrderByExpr, OrderByOptions, Query, Value, ValueWithSpan,
    Visit, Visitor,
};
use sqlparser::keywords::Keyword;
use sqlparser::tokenizer::Token;

use super::lex::{self, Lexed};
use super::{Refusal, Stage};

#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    /// Where SQL allows no parameter.
    Name,
    Operand,
    /// An operand of `AND`, or all of a `WHERE`, `HAVING` or `ON`.
    Conjunct,
    /// An operand of `OR`.
    Disjunct,
    /// What is grouped by, or sorted in a stated direction.
    Key,
    /// A whole term of an `ORDER BY`.
    Ordering,
    List {
        negated: bool,
    },
}

/// The position of each hole in `tree`.
pub fn find(tree: &impl Visit, lexed: &Lexed) -> Result<Vec<Position>, Refusal> {
    let positions =
        lexed.holes.iter().map(|hole| hole.list.map(|negated| Position::List { negated }));
    let mut finder = Finder { lexed, positions: positions.collect(), parents: Vec::new() };
    if let ControlFlow::Break(refusal) = tree.visit(&mut finder) {
        return Err(refusal);
    }
    Ok(finder.positions.into_iter().map(|position| position.unwrap_or(Position::Name)).collect())
}

/// The position of each hole in a statement that takes no parameters.
pub fn names(lexed: &Lexed) -> Result<Vec<Position>, Refusal> {
    let names = lexed.holes.iter().map(|hole| match hole.list {
        None => Ok(Position::Name),
        Some(_) => Err(Stage::Checking
            .refuse(
                hole.brace..hole.rust.end + 1,
                "SQL allows no parameter in this kind of statement",
            )
            .help("write the values out; only a name can be spliced here, as `sql::Ident`")),
    });
    names.collect()
}

struct Finder<'a> {
    lexed: &'a Lexed,
    positions: Vec<Option<Position>>,
    /// For each enclosing node, the position of an expression right inside it; `None` for a query.
    parents: Vec<Option<Position>>,
}

impl Finder<'_> {
    /// If `expr` is a splice, its index among the holes and among the tokens.
    fn splice(&self, expr: &Expr) -> Option<(usize, usize)> {
        let span = match expr {
            Expr::Identifier(ident) => ident.span,
            Expr::Value(value) => value.span,
            _ => return None,
        };
        let start = lex::range(span).start;
        let hole = self.lexed.holes.binary_search_by_key(&start, |hole| hole.brace).ok()?;
        let token = self
            .lexed
            .tokens
            .binary_search_by_key(&start, |token| lex::range(token.span).start)
            .ok()?;
        // A node that sqlparser made up has an empty span at 0.
        (span == self.lexed.tokens[token].span).then_some((hole, token))
    }

    /// The outermost node that knows a splice's position decides it.
    fn decide(&mut self, expr: &Expr, position: Position) {
        if let Some((hole, _)) = self.splice(expr) {
            self.positions[hole].get_or_insert(position);
        }
    }

    /// The position of the splice at `token`, which sqlparser took for an expression.
    fn of_expression(&self, token: usize) -> Position {
        let (before, after) = (&self.lexed.tokens[..token], self.lexed.tokens.get(token + 1));
        let is_qualified =
            before.last().into_iter().chain(after).any(|token| token.token == Token::Period);
        let opener = before.iter().rfind(|token| token.token != Token::LParen);
        let starts = |clause| opener.is_some_and(|token| lex::is(token, clause));
        match self.parents.last() {
            _ if is_qualified => Position::Name,
            Some(&Some(position)) => position,
            _ if [Keyword::WHERE, Keyword::HAVING, Keyword::ON].into_iter().any(starts) => {
                Position::Conjunct
            }
            _ => Position::Operand,
        }
    }
}

impl Visitor for Finder<'_> {
    type Break = Refusal;

    fn pre_visit_query(&mut self, _: &Query) -> ControlFlow<Refusal> {
        self.parents.push(None);
        ControlFlow::Continue(())
    }

    fn post_visit_query(&mut self, _: &Query) -> ControlFlow<Refusal> {
        self.parents.pop();
        ControlFlow::Continue(())
    }

    fn pre_visit_expr(&mut self, expr: &Expr) -> ControlFlow<Refusal> {
        if let Some((_, token)) = self.splice(expr) {
            self.decide(expr, self.of_expression(token));
        }
        self.parents.push(match expr {
            Expr::BinaryOp { op: BinaryOperator::And, .. } => Some(Position::Conjunct),
            Expr::BinaryOp { op: BinaryOperator::Or, .. } => Some(Position::Disjunct),
            Expr::Nested(_) => self.parents.last().copied().flatten(),
            // `INTERVAL` takes only a string constant.
            Expr::Interval(_) => Some(Position::Name),
            // A call can have a clause of its own: `FILTER (WHERE …)`.
            Expr::Function(_) => None,
            _ => Some(Position::Operand),
        });
        ControlFlow::Continue(())
    }

    fn post_visit_expr(&mut self, _: &Expr) -> ControlFlow<Refusal> {
        self.parents.pop();
        ControlFlow::Continue(())
    }

    fn pre_visit_order_by_expr(&mut self, term: &OrderByExpr) -> ControlFlow<Refusal> {
        if term.options == OrderByOptions::default() {
            self.decide(&term.expr, Position::Ordering);
        }
        self.decide(core(&term.expr), Position::Key);
        ControlFlow::Continue(())
    }

    fn pre_visit_group_by(&mut self, group_by: &GroupByExpr) -> ControlFlow<Refusal> {
        if let GroupByExpr::Expressions(keys, _) = group_by {
            keys.iter().for_each(|key| self.decide(core(key), Position::Key));
        }
        ControlFlow::Continue(())
    }

    fn pre_visit_value(&mut self, value: &ValueWithSpan) -> ControlFlow<Refusal> {
        let Value::Placeholder(name) = &value.value else { return ControlFlow::Continue(()) };
        let refusal = Stage::Checking
            .refuse(lex::range(value.span), format!("nothing binds the placeholder `{name}`"));
        ControlFlow::Break(refusal.help("splice the value in its place, as in `{id}`"))
    }
}

/// A key without its parentheses and collation.
fn core(mut key: &Expr) -> &Expr {
    while let Expr::Nested(inner) | Expr::Collate { expr: inner, .. } = key {
        key = inner;
    }
    key
}
