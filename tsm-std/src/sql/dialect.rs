//! The dialects, and all that differs between them at run time.

use std::fmt::Debug;

use super::build::Builder;

/// A dialect of SQL: [`Sqlite`] or [`Postgres`].
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::sql::{sql, Dialect, Postgres, Sql, Sqlite};
///
/// fn by_id<D: Dialect>(id: i64) -> Sql<D> {
///     sql!("SELECT name FROM users WHERE id = {id}")
/// }
///
/// assert_eq!(by_id::<Sqlite>(7).text(), "SELECT name FROM users WHERE id = ?1");
/// assert_eq!(by_id::<Postgres>(7).text(), "SELECT name FROM users WHERE id = $1");
/// ```
#[diagnostic::on_unimplemented(
    message = "sql: `{Self}` is not a dialect",
    label = "expected `Sqlite` or `Postgres`"
)]
pub trait Dialect: Spelling + Copy + Debug + PartialEq + Send + Sync + 'static {}

/// How a dialect writes what splices become. Clients cannot name it, which seals [`Dialect`].
#[doc(hidden)]
pub trait Spelling {
    /// What precedes a parameter's number.
    const PLACEHOLDER: char;
    /// What encloses an identifier, and is doubled inside it.
    const QUOTE: char;
    /// `IN ()`.
    const IN_NOTHING: &'static str;
    /// `NOT IN ()`.
    const NOT_IN_NOTHING: &'static str;
}

/// The dialect of SQLite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sqlite {}

impl Dialect for Sqlite {}

impl Spelling for Sqlite {
    const PLACEHOLDER: char = '?';
    // SQLite reads an unknown name in double quotes as a string, and one in backticks as an error.
    const QUOTE: char = '`';
    const IN_NOTHING: &'static str = "IN ()";
    const NOT_IN_NOTHING: &'static str = "NOT IN ()";
}

/// The dialect of PostgreSQL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Postgres {}

impl Dialect for Postgres {}

impl Spelling for Postgres {
    const PLACEHOLDER: char = '$';
    const QUOTE: char = '"';
    // PostgreSQL has no empty list. An untyped empty array takes the type of the left operand, and
    // `OPERATOR(=)` binds as tightly as `IN` does, which a bare `=` does not.
    const IN_NOTHING: &'static str = "OPERATOR(=) ANY ('{}')";
    const NOT_IN_NOTHING: &'static str = "OPERATOR(<>) ALL ('{}')";
}

// A parser cannot know what type its argument stands for, so it tries both dialects. If one refuses
// the literal, the expansion demands the other through one of these bounds, which say where.

#[diagnostic::on_unimplemented(
    message = "sql: the literal is not valid in SQLite, at its line {LINE}, column {COLUMN}",
    label = "only `Postgres` accepts this, and the dialect is `{Self}`"
)]
#[doc(hidden)]
pub trait OnlyPostgres<const LINE: usize, const COLUMN: usize> {}

#[diagnostic::do_not_recommend]
impl<const LINE: usize, const COLUMN: usize> OnlyPostgres<LINE, COLUMN> for Postgres {}

#[diagnostic::on_unimplemented(
    message = "sql: the literal is not valid in PostgreSQL, at its line {LINE}, column {COLUMN}",
    label = "only `Sqlite` accepts this, and the dialect is `{Self}`"
)]
#[doc(hidden)]
pub trait OnlySqlite<const LINE: usize, const COLUMN: usize> {}

#[diagnostic::do_not_recommend]
impl<const LINE: usize, const COLUMN: usize> OnlySqlite<LINE, COLUMN> for Sqlite {}

#[doc(hidden)]
pub fn only_postgres<D: OnlyPostgres<LINE, COLUMN>, const LINE: usize, const COLUMN: usize>(
    _: &Builder<D>,
) {
}

#[doc(hidden)]
pub fn only_sqlite<D: OnlySqlite<LINE, COLUMN>, const LINE: usize, const COLUMN: usize>(
    _: &Builder<D>,
) {
}
