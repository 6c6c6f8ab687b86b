//! What only one dialect accepts is an error in the other.

use tsm::prelude::*;

fn any<D: sql::Dialect>() -> Sql<D> {
    sql!("SELECT * FROM t LIMIT 1, 2")
}

fn main() {
    let _ = tsm!(sql<Postgres>, "SELECT a\nFROM `t`");
    let _ = tsm!(sql<Sqlite>, "SELECT ARRAY[{1}]");
    let _ = tsm!(sql<String>, "SELECT 1");
}
