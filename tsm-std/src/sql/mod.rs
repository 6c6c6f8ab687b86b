//! SQL statements whose syntax is checked at compile time, and whose values are always bound.
//!
//! ```
//! # use tsm_std as tsm;
//! use tsm::{sql::sql, sql::Postgres, tsm};
//!
//! let (name, ids) = ("O'Hara", [3, 5]);
//! let query = tsm!(sql<Postgres>, "SELECT * FROM users WHERE name = {name} OR id IN ({..ids})");
//! assert_eq!(query.text(), "SELECT * FROM users WHERE name = $1 OR id IN ($2, $3)");
//! assert_eq!(query.values().len(), 3);
//! ```

#[doc(hidden)]
pub(crate) mod build;
pub(crate) mod dialect;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "rusqlite")]
mod rusqlite;
mod sorts;
#[doc(hidden)]
pub(crate) mod splice;
mod value;

#[cfg(feature = "postgres")]
pub use self::postgres::{Native, PostgresExt, TokioPostgresExt};
#[cfg(feature = "rusqlite")]
pub use self::rusqlite::RusqliteExt;
pub use dialect::{Dialect, Postgres, Sqlite};
pub use sorts::{Expr, Ident, Order, Sql};
pub use value::{ToValue, Value};

crate::syntax! {
    /// One SQL statement in the dialect `D`. A value in `{expr}` is bound as a parameter.
    pub syntax sql<D: crate::sql::Dialect> at crate::sql::Sql<D> {
        uses { support = crate::__private::sql }
        parser = tsm_std_parsers::sql;
    }

    /// A condition or another SQL expression, to splice into a statement.
    pub syntax expr<D: crate::sql::Dialect> at crate::sql::Expr<D> {
        uses { support = crate::__private::sql }
        parser = tsm_std_parsers::sql_expr;
    }

    /// The terms of an `ORDER BY`, to splice into a statement.
    pub syntax order<D: crate::sql::Dialect> at crate::sql::Order<D> {
        uses { support = crate::__private::sql }
        parser = tsm_std_parsers::sql_order;
    }
}
