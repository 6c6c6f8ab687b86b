//! Statements on a bundled SQLite.

use rusqlite::Connection;
use tsm::prelude::*;

fn connect() -> Connection {
    Connection::open_in_memory().unwrap()
}

impl super::both::Database<Sqlite> for Connection {
    fn run(&mut self, sql: Sql<Sqlite>) -> u64 {
        self.execute_sql(&sql).unwrap_or_else(|error| panic!("{error:?}: {sql:?}")) as u64
    }

    fn texts(&mut self, sql: Sql<Sqlite>) -> Vec<String> {
        self.query_sql(&sql, |row| row.get(0)).unwrap_or_else(|error| panic!("{error:?}: {sql:?}"))
    }
}

super::both::tests!(connect());

#[test]
fn values_keep_their_storage_class() {
    let query = sql!(
        "SELECT {i64::MIN}, {0.1}, {\"a\0b\"}, {b\"\\0\\xff\"}, {None::<u8>}, {true}, {date!(\"2026-02-28\")}"
    );
    let row: (i64, f64, String, Vec<u8>, Option<u8>, bool, String) =
        connect().query_one_sql(&query, |row| row.try_into()).unwrap();
    assert_eq!(row, (i64::MIN, 0.1, "a\0b".into(), vec![0, 255], None, true, "2026-02-28".into()));
}

#[test]
fn what_sqlite_would_misread_is_an_error() {
    let error = |sql| connect().query_one_sql(&sql, |_| Ok(())).unwrap_err().to_string();
    assert!(error(sql!("SELECT {u64::MAX}")).contains("does not fit"));
    let (missing, cut) = (sql::Ident::new("missing"), sql::Ident::new("a\0b"));
    assert!(error(sql!("SELECT {missing}")).contains("no such column"));
    assert!(error(sql!("SELECT 1 AS {cut}")).contains("unrecognized token"));
}

#[test]
fn its_own_syntax_runs_in_a_transaction() {
    let mut db = connect();
    let transaction = db.transaction().unwrap();
    let statements = [
        sql!("CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, [a b] TEXT) STRICT"),
        sql!(
            "CREATE TRIGGER shout AFTER INSERT ON t BEGIN UPDATE t SET [a b] = upper([a b]); END;"
        ),
        sql!("PRAGMA defer_foreign_keys = ON"),
        sql!("INSERT OR REPLACE INTO t VALUES ({1}, {\"abc\"})"),
    ];
    for statement in statements {
        transaction.execute_sql(&statement).unwrap();
    }
    let query = sql!(
        "SELECT `a b` FROM t WHERE [a b] NOT GLOB {\"a*\"} AND id IS NOT {None::<u8>} LIMIT {0}, {1}"
    );
    assert_eq!(transaction.query_one_sql(&query, |row| row.get::<_, String>(0)).unwrap(), "ABC");
}

#[test]
fn the_code_in_the_manual_runs() -> rusqlite::Result<()> {
    let (name, age) = ("O'Hara", 30);
    assert_eq!(include!(concat!(env!("OUT_DIR"), "/manual.rs")), [name]);
    Ok(())
}
