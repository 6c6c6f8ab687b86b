//! Runs statements on the postgres and tokio-postgres crates.

use std::fmt::Write;
use std::future::Future;
use std::sync::Arc;

use bytes::BytesMut;
use tokio_postgres::types::{Format, IsNull, Kind, ToSql, Type};
use tokio_postgres::{Error, Row};

use super::{Postgres, Sql, ToValue, Value};

impl Sql<Postgres> {
    /// The parameters, as every method of the postgres crates takes them beside [`text`](Self::text).
    pub fn params(&self) -> Vec<&(dyn ToSql + Sync)> {
        self.values().iter().map(|value| value as _).collect()
    }
}

/// Runs a [`Sql`] on a client or transaction of the postgres crate.
///
/// ```no_run
/// # use tsm_std as tsm;
/// use tsm::sql::{sql, PostgresExt};
///
/// fn retire(db: &mut postgres::Client, ids: &[i64]) -> Result<u64, postgres::Error> {
///     db.execute_sql(&sql!("UPDATE users SET active = FALSE WHERE id IN ({..ids})"))
/// }
/// ```
pub trait PostgresExt: postgres::GenericClient {
    /// Runs a statement, and counts the rows that it changed.
    fn execute_sql(&mut self, sql: &Sql<Postgres>) -> Result<u64, Error> {
        self.execute(sql.text(), &sql.params())
    }

    /// Runs a query, and returns its rows.
    fn query_sql(&mut self, sql: &Sql<Postgres>) -> Result<Vec<Row>, Error> {
        self.query(sql.text(), &sql.params())
    }

    /// Runs a query that must return exactly one row.
    fn query_one_sql(&mut self, sql: &Sql<Postgres>) -> Result<Row, Error> {
        self.query_one(sql.text(), &sql.params())
    }
}

impl<C: postgres::GenericClient> PostgresExt for C {}

/// [`PostgresExt`] for a client or transaction of tokio-postgres.
pub trait TokioPostgresExt: tokio_postgres::GenericClient + Sync {
    /// Runs a statement, and counts the rows that it changed.
    fn execute_sql(&self, sql: &Sql<Postgres>) -> impl Future<Output = Result<u64, Error>> + Send {
        async { self.execute(sql.text(), &sql.params()).await }
    }

    /// Runs a query, and returns its rows.
    fn query_sql(
        &self,
        sql: &Sql<Postgres>,
    ) -> impl Future<Output = Result<Vec<Row>, Error>> + Send {
        async { self.query(sql.text(), &sql.params()).await }
    }

    /// Runs a query that must return exactly one row.
    fn query_one_sql(
        &self,
        sql: &Sql<Postgres>,
    ) -> impl Future<Output = Result<Row, Error>> + Send {
        async { self.query_one(sql.text(), &sql.params()).await }
    }
}

impl<C: tokio_postgres::GenericClient + Sync> TokioPostgresExt for C {}

/// A parameter of any type that the postgres crates can encode, such as an array.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::sql::{self, sql, Postgres, Sql};
///
/// let ids = sql::Native::new(vec![3_i64, 5]);
/// let query: Sql<Postgres> = sql!("SELECT name FROM users WHERE id = ANY({ids})");
/// assert_eq!(query.values().len(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct Native(Arc<dyn ToSql + Send + Sync>);

impl Native {
    /// Wraps `value`, which is encoded when the statement runs.
    pub fn new(value: impl ToSql + Send + Sync + 'static) -> Self {
        Native(Arc::new(value))
    }
}

/// A `Native` is equal to its clones only.
impl PartialEq for Native {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl ToValue for Native {
    fn to_value(&self) -> Value {
        Value::Native(self.clone())
    }
}

type Encoded = Result<IsNull, Box<dyn std::error::Error + Send + Sync>>;

/// Numbers and strings travel as text, so the server reads them at the type that it inferred: an
/// integer suits a column of any width, and a string a `uuid`, a `jsonb` or an enum.
impl ToSql for Value {
    fn to_sql(&self, ty: &Type, out: &mut BytesMut) -> Encoded {
        let mut base = ty;
        while let Kind::Domain(inner) = base.kind() {
            base = inner;
        }
        let fractional = matches!(*base, Type::FLOAT4 | Type::FLOAT8 | Type::NUMERIC);
        let integral = matches!(*base, Type::INT2 | Type::INT4 | Type::INT8 | Type::OID);
        match self {
            Value::Null => return Ok(IsNull::Yes),
            Value::Native(native) => return native.0.to_sql_checked(ty, out),
            Value::Bool(truth) if *base == Type::BOOL => write!(out, "{truth}")?,
            Value::Integer(number) if integral || fractional => write!(out, "{number}")?,
            Value::Real(number) if fractional => write!(out, "{number}")?,
            // As a `bytea`, a string's backslashes would be read as escapes.
            Value::Text(text) if *base != Type::BYTEA => out.extend_from_slice(text.as_bytes()),
            Value::Blob(bytes) if *base == Type::BYTEA => out.extend_from_slice(bytes),
            // The server infers `text` when it has no clue, and would then find that 10 < 9.
            _ => {
                let help = "if it should be another, cast the splice, as in `{n}::bigint`";
                return Err(
                    format!("the value does not suit the parameter's type `{ty}`; {help}").into()
                );
            }
        }
        Ok(IsNull::No)
    }

    fn accepts(_: &Type) -> bool {
        // It depends on the value, so `to_sql` decides.
        true
    }

    fn to_sql_checked(&self, ty: &Type, out: &mut BytesMut) -> Encoded {
        self.to_sql(ty, out)
    }

    fn encode_format(&self, ty: &Type) -> Format {
        match self {
            Value::Native(native) => native.0.encode_format(ty),
            Value::Blob(_) => Format::Binary,
            _ => Format::Text,
        }
    }
}
