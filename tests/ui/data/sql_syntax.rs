//! What neither dialect accepts is an error at the offending token.

use tsm::prelude::*;

fn main() {
    tsm!(sql<Sqlite>, "SELEC 1");
    tsm!(sql<Sqlite>, "SELECT 'é', {1} FROM t WHERE");
    tsm!(
        sql<Postgres>,
        "SELECT id
         FROM users
         ORDER id"
    );
    tsm!(sql<Sqlite>, "SELECT 'a FROM t");
    tsm!(sql<Sqlite>, "-- nothing");
    tsm!(sql<Sqlite>, "DELETE FROM a; DELETE FROM b");
    tsm!(sql<Sqlite>, "SELECT * FROM t WHERE id = ?");
    tsm!(sql<Postgres>, "SELECT * FROM t WHERE id = $1");
    tsm!(sql<Sqlite>, { SELECT 1 });
    tsm!(sql::expr<Sqlite>, "a = 1) OR (b = 2");
    tsm!(sql::order<Sqlite>, "a DESC LIMIT 1");
}
