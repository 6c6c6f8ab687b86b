//! The data notations in a demanding client: strict lints, names like the expansions', and control flow.

#![forbid(warnings, unsafe_code, clippy::pedantic)]

use std::num::ParseIntError;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use tsm::prelude::*;

struct Builder;

async fn all(text: &str) -> Result<[String; 3], ParseIntError> {
    let (json, sql, url, Builder) = (1, 2, 3, Builder);
    let later = || std::future::ready(4);
    let statement: Sql<Sqlite> = sql!("SELECT {sql}, {text.parse::<u8>()?}, {later().await}");
    Ok([
        json!("[json, (text.parse::<u8>()?), (later().await), (text.to_uppercase().trim()) if !text.is_empty()]").to_string(),
        format!("{:?}", statement.values()),
        url!("https://example.com/{url}/{text.parse::<u8>()?}/{later().await}").to_string(),
    ])
}

fn run<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
    pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}

#[test]
fn splices_keep_their_names_their_control_flow_and_send() {
    let expected =
        [r#"[1,5,4,"5"]"#, "[Integer(2), Integer(5), Integer(4)]", "https://example.com/3/5/4"];
    assert_eq!(run(all("5")), Poll::Ready(Ok(expected.map(String::from))));
    assert!(matches!(run(all("x")), Poll::Ready(Err(_))));
}

#[test]
#[tsm::literals]
fn a_view_binds_only_the_clients_names() {
    let (part1, view) = (1, json!([1, {"a": 2, "b": 3}]));
    let json!([(part1), {"a": part2: u8, ..part3}]) = &view else { panic!("no match") };
    assert_eq!((part2, part3.len()), (2, 1));
}
