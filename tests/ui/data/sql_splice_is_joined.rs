//! SQL would read each of these as a name or a value with an alias.

use tsm::prelude::*;

fn main() {
    tsm!(sql<Postgres>, "DELETE FROM {table}_old");
    tsm!(sql<Sqlite>, "SELECT * FROM log_{year}");
    tsm!(sql<Sqlite>, "SELECT * FROM {prefix}{table}");
    tsm!(sql<Sqlite>, "SELECT {word}'%'");
}
