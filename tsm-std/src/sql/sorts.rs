//! The sorts of SQL that are values: statements, expressions, orderings and identifiers.

use std::marker::PhantomData;

use super::build::Builder;
use super::{Dialect, Value};

/// One statement in the dialect `D`: its text, and the values of its parameters.
///
/// It owns copies of what was spliced into it. See the [module](super) for an example.
#[derive(Clone, Debug, PartialEq)]
#[must_use = "a statement does nothing until a connection runs it"]
pub struct Sql<D> {
    pub(super) text: String,
    pub(super) values: Vec<Value>,
    pub(super) dialect: PhantomData<D>,
}

impl<D> Sql<D> {
    /// The statement, with placeholders numbered from 1: `?1` in SQLite, `$1` in PostgreSQL.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The value of each placeholder, in order.
    pub fn values(&self) -> &[Value] {
        &self.values
    }
}

/// A condition or another expression, made by `sql::expr`. It is spliced in parentheses.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::sql::{self, sql, Sql, Sqlite};
///
/// let filters = [Some(sql::expr!("age < 18 OR age > {65}")), None];
/// let filter = sql::Expr::all(filters.into_iter().flatten());
/// let query: Sql<Sqlite> = sql!("SELECT id FROM users WHERE town = {\"Oslo\"} AND {filter}");
/// assert_eq!(query.text(), "SELECT id FROM users WHERE town = ?1 AND ((age < 18 OR age > ?2))");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Expr<D>(pub(super) Builder<D>);

impl<D: Dialect> Expr<D> {
    /// The conditions joined by `AND`: true if there is none.
    pub fn all(conditions: impl IntoIterator<Item = Self>) -> Self {
        Self::join(conditions, " AND ", true)
    }

    /// The conditions joined by `OR`: false if there is none.
    pub fn any(conditions: impl IntoIterator<Item = Self>) -> Self {
        Self::join(conditions, " OR ", false)
    }

    fn join(
        conditions: impl IntoIterator<Item = Self>,
        connective: &'static str,
        unit: bool,
    ) -> Self {
        let mut joined = Builder::new();
        let mut conditions = conditions.into_iter();
        match conditions.next() {
            Some(first) => joined.operand(&first),
            None => joined.truth(unit),
        }
        for condition in conditions {
            joined.text(connective);
            joined.operand(&condition);
        }
        Expr(joined)
    }
}

/// One or more terms of an `ORDER BY`, made by `sql::order`.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::sql::{self, sql, Sql, Sqlite};
///
/// let newest_first = true;
/// let order = if newest_first { sql::order!("created DESC") } else { sql::order!("name") };
/// let query: Sql<Sqlite> = sql!("SELECT id FROM users ORDER BY {order}, id");
/// assert_eq!(query.text(), "SELECT id FROM users ORDER BY created DESC, id");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Order<D>(pub(super) Builder<D>);

/// The name of a table, a column or the like, which is quoted where it is spliced.
///
/// Any text is one name. Whether its source may read that table is still yours to decide.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::sql::{self, sql, Postgres, Sql};
///
/// let table = sql::Ident::new("odd \"name\"");
/// let query: Sql<Postgres> = sql!("SELECT * FROM {table}");
/// assert_eq!(query.text(), r#"SELECT * FROM "odd ""name""""#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ident(pub(super) String);

impl Ident {
    /// The identifier with exactly this name. A dot is part of the name, and qualifies nothing.
    pub fn new(name: impl Into<String>) -> Self {
        Ident(name.into())
    }
}
