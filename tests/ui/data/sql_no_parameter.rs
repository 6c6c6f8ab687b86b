//! Where SQL allows no parameter, or one would do nothing, the error names `Ident`.

use tsm::prelude::*;

fn main() {
    let text = "a";
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM {text}");
    let _ = tsm!(sql<Sqlite>, "SELECT t.{text} FROM t");
    let _ = tsm!(sql<Postgres>, "CREATE TABLE t (a TEXT DEFAULT {text})");
    let _ = tsm!(sql<Postgres>, "SELECT now() - INTERVAL {text}");
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM t ORDER BY {text}");
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM t ORDER BY {text} COLLATE NOCASE DESC");
    let _ = tsm!(sql<Sqlite>, "SELECT count(*) FROM t GROUP BY {text}");
}
