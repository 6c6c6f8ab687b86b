//! What must hold on both databases.

use tsm::prelude::*;
use tsm::sql::{Dialect, Expr, Ident};

/// A fresh connection.
pub trait Database<D> {
    fn run(&mut self, sql: Sql<D>) -> u64;
    /// The first column.
    fn texts(&mut self, sql: Sql<D>) -> Vec<String>;
}

/// A test for each function below, in which `$connect` gives a [`Database`] or returns.
macro_rules! tests {
    ($connect:expr) => {
        super::both::tests!($connect;
            awkward_strings_come_back_whole, awkward_names_are_one_name, lists_may_be_empty,
            fragments_keep_their_precedence, an_absent_condition_changes_nothing, orderings_are_chosen);
    };
    ($connect:expr; $($name:ident),*) => {$(
        #[test]
        fn $name() {
            super::both::$name(&mut $connect);
        }
    )*};
}
pub(super) use tests;

pub fn awkward_strings_come_back_whole<D: Dialect>(db: &mut impl Database<D>) {
    let strings = crate::awkward::strings(3, 300);
    db.run(sql!("CREATE TEMP TABLE t (id INTEGER, body TEXT)"));
    for (id, text) in strings.iter().enumerate() {
        assert_eq!(db.run(sql!("INSERT INTO t VALUES ({id}, {text})")), 1);
        let same = sql::expr!("body = {text}");
        assert_eq!(
            db.texts(sql!("SELECT body FROM t WHERE {same} AND id = {id}")),
            [text.as_str()]
        );
    }
    assert_eq!(
        db.texts(sql!("SELECT body FROM t WHERE body IN ({..strings}) ORDER BY id")),
        strings
    );
}

pub fn awkward_names_are_one_name<D: Dialect>(db: &mut impl Database<D>) {
    for text in crate::awkward::strings(4, 30).iter().filter(|text| !text.is_empty()) {
        let name = Ident::new(text);
        db.run(sql!("CREATE TEMP TABLE {name} ({name} TEXT)"));
        db.run(sql!("INSERT INTO {name} ({name}) VALUES ('old')"));
        db.run(sql!("UPDATE {name} SET {name} = {text} WHERE {name} = 'old'"));
        assert_eq!(
            db.texts(sql!("SELECT {name}.{name} FROM {name} GROUP BY {name} ORDER BY {name} DESC")),
            [text.as_str()]
        );
        db.run(sql!("DROP TABLE {name}"));
    }
}

/// Makes a table, and gives the function that finds the names for which a condition holds.
fn people<D: Dialect>(db: &mut impl Database<D>) -> impl FnMut(Expr<D>) -> String {
    db.run(sql!("CREATE TEMP TABLE people (name TEXT, age INTEGER)"));
    db.run(sql!("INSERT INTO people VALUES ('a', 10), ('b', 30), ('c', 20), ('d', NULL)"));
    |condition| db.texts(sql!("SELECT name FROM people WHERE {condition} ORDER BY name")).concat()
}

pub fn lists_may_be_empty<D: Dialect>(db: &mut impl Database<D>) {
    let mut find = people(db);
    for (ages, inside, outside) in
        [(&[10, 20][..], "ac", "b"), (&[30], "b", "ac"), (&[], "", "abcd")]
    {
        assert_eq!(find(sql::expr!("age IN ({..ages})")), inside);
        assert_eq!(find(sql::expr!("age not /* ! */ in ( { ..ages } )")), outside);
        assert_eq!(find(sql::expr!("NOT age IN ({..ages})")), outside);
        assert_eq!(find(sql::expr!("age + 1 - 1 IN ({..ages}) = FALSE")), outside);
    }
    let names = Vec::<String>::new();
    assert_eq!(find(sql::expr!("name || 'x' NOT IN ({..names}) AND age > 10")), "bc");
}

pub fn fragments_keep_their_precedence<D: Dialect>(db: &mut impl Database<D>) {
    let mut find = people(db);
    let (ends, sum) = (sql::expr!("age = {10} OR age = {30}"), sql::expr!("age + {5}"));
    assert_eq!(find(sql::expr!("{ends} AND name <> {\"a\"}")), "b");
    assert_eq!(find(sql::expr!("NOT {ends}")), "c");
    assert_eq!(find(sql::expr!("{sum} * 2 BETWEEN {40} AND {50}")), "c");
    let conditions = [ends, sql::expr!("age < {25}")];
    assert_eq!([find(Expr::all(conditions.clone())), find(Expr::any(conditions))], ["a", "abc"]);
    assert_eq!([find(Expr::all([])), find(Expr::any([]))], ["abcd", ""]);
}

pub fn an_absent_condition_changes_nothing<D: Dialect>(db: &mut impl Database<D>) {
    let mut find = people(db);
    for (age, found) in [(None, ["ab", "a", "abcd"]), (Some(15), ["b", "abc", "bc"])] {
        let older = age.map(|age: i32| sql::expr!("age > {age}"));
        assert_eq!(find(sql::expr!("name < 'c' AND {older}")), found[0]);
        assert_eq!(find(sql::expr!("({older}) OR name = 'a'")), found[1]);
        assert_eq!(
            find(sql::expr!("name IN (SELECT name FROM people WHERE ({older})) OR {false}")),
            found[2]
        );
    }
}

pub fn orderings_are_chosen<D: Dialect>(db: &mut impl Database<D>) {
    drop(people(db));
    let orders = [
        sql::order!("age DESC"),
        sql::order!("abs(age - {20}), name DESC"),
        sql::order!("{Ident::new(\"age\")}"),
    ];
    let found = orders.map(|order| {
        db.texts(sql!(
            "SELECT name FROM people WHERE age > {0} ORDER BY {order}, name LIMIT {2_usize}"
        ))
        .concat()
    });
    assert_eq!(found, ["bc", "cb", "ac"]);
}
