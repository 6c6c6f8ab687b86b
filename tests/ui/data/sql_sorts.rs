//! A splice has the sort of its position, and the dialect of its statement.

use tsm::prelude::*;

fn main() {
    let (text, ids) = ("a = 1", vec![1_i64]);
    let (order, foreign) = (tsm!(sql::order<Sqlite>, "a"), tsm!(sql::expr<Postgres>, "a"));
    let maybe = Some(tsm!(sql::expr<Sqlite>, "a"));
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM t WHERE {text}");
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM t WHERE id IN ({ids})");
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM t WHERE id IN ({..text})");
    let _ = tsm!(sql<Sqlite>, "SELECT {order}");
    let _ = tsm!(sql<Sqlite>, "SELECT {foreign}");
    let _ = tsm!(sql<Sqlite>, "SELECT * FROM t WHERE NOT {maybe}");
}
