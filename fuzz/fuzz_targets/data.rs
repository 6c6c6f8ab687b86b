//! The parsers of the collections and of the data notations.

#![no_main]

#[path = "../../tsm-std/parsers/src/collections.rs"]
mod collections;
#[path = "../../tsm-std/parsers/src/date.rs"]
mod date;
#[allow(unused_imports)]
#[path = "../../tsm-std/parsers/src/json/mod.rs"]
mod json;
#[path = "../../tsm-std/parsers/src/sql/mod.rs"]
mod sql;
#[path = "../../tsm-std/parsers/src/text.rs"]
mod text;
#[path = "../../tsm-std/parsers/src/url/mod.rs"]
mod url;

use tsm_core::kit::{Notation, Sort};

thread_local! {
    static NOTATIONS: Vec<Notation> = tsm_fuzz::notations(
        concat!(include_str!("../../tsm-std/src/collections.rs"), include_str!("../../tsm-std/src/date.rs"), include_str!("../../tsm-std/src/json/mod.rs"), include_str!("../../tsm-std/src/sql/mod.rs"), include_str!("../../tsm-std/src/url/mod.rs")),
        &[("list", Sort::Expr, collections::list), ("map", Sort::Expr, collections::map), ("slice", Sort::Pat, collections::slice), ("date", Sort::Expr, date::date), ("time", Sort::Expr, date::time), ("timestamp", Sort::Expr, date::timestamp), ("json", Sort::Expr, json::infallible), ("json", Sort::View, json::view), ("sql", Sort::Expr, sql::statement), ("expr", Sort::Expr, sql::expr), ("order", Sort::Expr, sql::order), ("url", Sort::Expr, url::infallible)],
    );
}

libfuzzer_sys::fuzz_target!(|text: &str| NOTATIONS.with(|all| tsm_fuzz::never_at_fault(all, text)));
