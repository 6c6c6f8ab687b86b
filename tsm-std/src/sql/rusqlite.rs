//! Runs statements on rusqlite.

use rusqlite::types::{Assign, ToSql};
use rusqlite::{params_from_iter, Connection, Error, Result, Row};

use super::{Sql, Sqlite, Value};

/// Runs a [`Sql`] on a rusqlite connection or transaction.
///
/// For any other method of rusqlite, pass `sql.text()` and `params_from_iter(sql.values())`.
///
/// ```no_run
/// # use tsm_std as tsm;
/// use tsm::sql::{sql, RusqliteExt};
///
/// fn names(db: &rusqlite::Connection, age: u8) -> rusqlite::Result<Vec<String>> {
///     db.query_sql(&sql!("SELECT name FROM users WHERE age > {age}"), |row| row.get(0))
/// }
/// ```
pub trait RusqliteExt {
    /// Runs a statement that returns no rows, and counts those that it changed.
    fn execute_sql(&self, sql: &Sql<Sqlite>) -> Result<usize>;

    /// Runs a query, and reads each of its rows.
    fn query_sql<T>(
        &self,
        sql: &Sql<Sqlite>,
        read: impl FnMut(&Row<'_>) -> Result<T>,
    ) -> Result<Vec<T>>;

    /// Runs a query that must return exactly one row, and reads it.
    fn query_one_sql<T>(
        &self,
        sql: &Sql<Sqlite>,
        read: impl FnOnce(&Row<'_>) -> Result<T>,
    ) -> Result<T>;
}

impl RusqliteExt for Connection {
    fn execute_sql(&self, sql: &Sql<Sqlite>) -> Result<usize> {
        self.execute(sql.text(), params_from_iter(sql.values()))
    }

    fn query_sql<T>(
        &self,
        sql: &Sql<Sqlite>,
        read: impl FnMut(&Row<'_>) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut statement = self.prepare(sql.text())?;
        let rows = statement.query_map(params_from_iter(sql.values()), read)?;
        rows.collect()
    }

    fn query_one_sql<T>(
        &self,
        sql: &Sql<Sqlite>,
        read: impl FnOnce(&Row<'_>) -> Result<T>,
    ) -> Result<T> {
        self.query_one(sql.text(), params_from_iter(sql.values()), read)
    }
}

impl ToSql for Value {
    fn to_sql(&self, parameter: Assign) -> Result<()> {
        match self {
            Value::Null => parameter.assign_null(),
            Value::Bool(truth) => truth.to_sql(parameter),
            Value::Integer(number) => match i64::try_from(*number) {
                Ok(number) => number.to_sql(parameter),
                Err(_) => Err(refusal(format!("`{number}` does not fit SQLite's 64-bit integers"))),
            },
            Value::Real(number) => number.to_sql(parameter),
            Value::Text(text) => text.to_sql(parameter),
            Value::Blob(bytes) => bytes.to_sql(parameter),
            #[cfg(feature = "postgres")]
            Value::Native(_) => Err(refusal("a `sql::Native` is a value for PostgreSQL".into())),
        }
    }
}

fn refusal(message: String) -> Error {
    Error::ToSqlConversionFailure(message.into())
}
