//! The text and the values of statements, with no database.

use tsm::prelude::*;
use tsm::sql::{Ident, Value};

#[test]
fn a_splice_is_a_numbered_parameter() {
    let (name, photo) = (String::from("'; --"), vec![0_u8, 255]);
    let insert = tsm!(
        sql<Postgres>,
        "INSERT INTO t VALUES ({name}, {photo}, {None::<i32>}, {1.5}, {u64::MAX}, {true})"
    );
    assert_eq!(insert.text(), "INSERT INTO t VALUES ($1, $2, $3, $4, $5, $6)");
    let values = [
        Value::Text(name),
        Value::Blob(photo),
        Value::Null,
        Value::Real(1.5),
        Value::Integer(u64::MAX.into()),
        Value::Bool(true),
    ];
    assert_eq!(insert.values(), values);
}

#[test]
fn braces_in_strings_names_and_comments_are_text() {
    let x = 1;
    let query: Sql<Sqlite> =
        sql!("SELECT '{x}''{', \"{x\", `{`, [{x}], 'é\\', {x} /* {x} */ -- it's }\r\n, {x}");
    assert_eq!(
        query.text(),
        "SELECT '{x}''{', \"{x\", `{`, [{x}], 'é\\', ?1 /* {x} */ -- it's }\r\n, ?2"
    );
    let query: Sql<Postgres> =
        sql!(r"SELECT $${x}$$, $a$'{$a$, E'\'{x}', /* /* */ {x} */ ARRAY[{x}]");
    assert_eq!(query.text(), r"SELECT $${x}$$, $a$'{$a$, E'\'{x}', /* /* */ {x} */ ARRAY[$1]");
}

#[test]
fn rust_in_a_splice_is_not_sql() {
    let query: Sql<Sqlite> = sql!(r#"SELECT {'\''}, {"--}"}, {if true { 1 } else { 2 }}, '}'"#);
    assert_eq!(query.text(), "SELECT ?1, ?2, ?3, '}'");
    assert_eq!(
        query.values(),
        [Value::Text("'".into()), Value::Text("--}".into()), Value::Integer(1)]
    );
}

#[test]
fn nothing_runs_together_with_a_splice() {
    let (x, t, none) = (1, Ident::new("t"), [0; 0]);
    let query: Sql<Postgres> = sql!("SELECT j?{x}, u&{t} FROM t WHERE\"a\"IN({..none})LIMIT {x};");
    assert_eq!(
        query.text(),
        r#"SELECT j? $1, u& "t" FROM t WHERE"a" OPERATOR(=) ANY ('{}') LIMIT $2"#
    );
}

#[test]
fn a_spliced_name_can_be_qualified_and_qualify() {
    let t = Ident::new("t");
    let query: Sql<Sqlite> = sql!("SELECT {t}._id, {t}.{t}, {t}.* FROM main.{t}");
    assert_eq!(query.text(), "SELECT `t`._id, `t`.`t`, `t`.* FROM main.`t`");
}

#[test]
fn fragments_are_parenthesised_and_renumbered() {
    let young = sql::expr!("age < {18} OR age IS NULL -- a comment");
    let order = sql::order!("abs(age - {30}) DESC, name");
    let query: Sql<Postgres> = sql!(
        "SELECT {0}, {young} FROM t WHERE id IN ({..[1, 2]}) AND NOT {young} ORDER BY {order}, id LIMIT {9}"
    );
    let text = "SELECT $1, (age < $2 OR age IS NULL) FROM t WHERE id IN ($3, $4) \
                AND NOT (age < $5 OR age IS NULL) ORDER BY abs(age - $6) DESC, name, id LIMIT $7";
    assert_eq!(query.text(), text);
    assert_eq!(query.values(), [0, 18, 1, 2, 18, 30, 9].map(Value::Integer));
}

#[test]
fn a_dialect_can_be_abbreviated() {
    tsm::syntax! {
        syntax pg = tsm::sql::sql<tsm::sql::Postgres>;
    }
    assert_eq!(
        pg!("SELECT a ILIKE {\"b\"} FROM t FETCH FIRST {1} ROWS ONLY").text(),
        "SELECT a ILIKE $1 FROM t FETCH FIRST $2 ROWS ONLY"
    );
}

#[test]
fn the_highest_tree_within_the_limit_compiles() {
    let query: Sql<Sqlite> = include!(concat!(env!("OUT_DIR"), "/chain.rs"));
    assert_eq!(query.text().matches("NOTNULL").count(), 3998);
}
