//! Statements on the PostgreSQL server that `TSM_POSTGRES` names, as `.ci/postgres` sets it.

use std::error::Error;

use postgres::{Client, NoTls};
use tsm::prelude::*;

/// The connection string. Without one, the test returns.
macro_rules! server {
    () => {
        match std::env::var("TSM_POSTGRES") {
            Ok(server) => server,
            Err(_) => return crate::skipped("TSM_POSTGRES"),
        }
    };
}

fn connect(server: &str) -> Client {
    Client::connect(server, NoTls).unwrap()
}

impl super::both::Database<Postgres> for Client {
    fn run(&mut self, sql: Sql<Postgres>) -> u64 {
        self.execute_sql(&sql).unwrap_or_else(|error| panic!("{error:?}: {sql:?}"))
    }

    fn texts(&mut self, sql: Sql<Postgres>) -> Vec<String> {
        self.query_sql(&sql)
            .unwrap_or_else(|error| panic!("{error:?}: {sql:?}"))
            .iter()
            .map(|row| row.get(0))
            .collect()
    }
}

super::both::tests!(connect(&server!()));

#[test]
fn values_take_the_type_of_their_column() {
    let mut db = connect(&server!());
    let mut transaction = db.transaction().unwrap();
    let (id, document) = ("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11", json!({"a": 1}));
    let (when, tags) = (timestamp!("2026-02-28T10:30+01:00"), sql::Native::new(vec![1_i32, 2]));
    let statements = [
        sql!("SET LOCAL TIME ZONE 'UTC'"),
        sql!("CREATE DOMAIN positive AS integer CHECK (VALUE > 0)"),
        sql!(
            "CREATE TABLE t (a smallint, b positive, c numeric, d float8, e uuid, f jsonb, g timestamptz, h int[], i bytea, j bool, k date)"
        ),
        sql!(
            "INSERT INTO t VALUES ({1_u64}, {2_u8}, {u64::MAX}, {f64::NEG_INFINITY}, {id}, {document}, {when}, {tags}, {b\"\\\\\\0\"}, {true}, {None::<&str>})"
        ),
    ];
    for statement in statements {
        transaction.execute_sql(&statement).unwrap();
    }
    let row = transaction
        .query_one_sql(&sql!("SELECT t::text FROM t WHERE f ? {\"a\"} AND b = ANY({tags})"))
        .unwrap();
    let expected = format!(
        r#"(1,2,{},-Infinity,{id},"{{""a"": 1}}","2026-02-28 09:30:00+00","{{1,2}}","\\x5c00",t,)"#,
        u64::MAX
    );
    assert_eq!(row.get::<_, &str>(0), expected);
}

#[test]
fn what_postgres_would_misread_is_an_error() {
    let mut db = connect(&server!());
    let mut error = |sql| db.query_sql(&sql).unwrap_err().source().unwrap().to_string();
    assert!(error(sql!("SELECT {10} < {9}")).contains("cast the splice"));
    assert!(error(sql!("SELECT {\"a\"}::bytea")).contains("`bytea`"));
    assert!(error(sql!("SELECT {1.5}::int")).contains("`int4`"));
    assert!(error(sql!("SELECT {70_000}::smallint")).contains("out of range"));
    assert!(error(sql!("SELECT {\"a\0b\"}")).contains("0x00"));
}

#[test]
fn an_empty_list_binds_as_tightly_as_in() {
    let none = [0; 0];
    let row = connect(&server!())
        .query_one_sql(&sql!("SELECT FALSE < 1 NOT IN ({..none}), ARRAY[{1}::int]"))
        .unwrap();
    assert_eq!((row.get(0), row.get(1)), (true, vec![1]));
}

#[test]
fn tokio_postgres_runs_statements_in_a_task() {
    let server = server!();
    let task = async move {
        let (db, connection) = tokio_postgres::connect(&server, NoTls).await?;
        tokio::spawn(connection);
        db.execute_sql(&sql!("CREATE TEMP TABLE t AS SELECT generate_series(1, {5}::int) AS n"))
            .await?;
        let rows =
            db.query_sql(&sql!("DELETE FROM t WHERE n NOT IN ({..[1, 2]}) RETURNING n")).await?;
        let sum: i64 = db.query_one_sql(&sql!("SELECT sum(n) FROM t")).await?.get(0);
        Ok::<_, postgres::Error>((rows.len(), sum))
    };
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    assert_eq!(runtime.block_on(runtime.spawn(task)).unwrap().unwrap(), (3, 3));
}
