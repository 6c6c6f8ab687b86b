//! A splice is closed, holds an expression, and stands where something may.

use tsm::prelude::*;

fn main() {
    tsm!(sql<Sqlite>, "SELECT {id");
    tsm!(sql<Sqlite>, "SELECT {}");
    tsm!(sql<Sqlite>, "SELECT id}");
    tsm!(sql<Sqlite>, "SELECT * FROM t ORDER BY id {direction}");
    tsm!(sql<Sqlite>, "SELECT * FROM t WHERE id IN (0, {..ids})");
    tsm!(sql<Sqlite>, "CREATE VIEW v AS SELECT * FROM t WHERE id IN ({..ids})");
}
