//! A splice is the client's own code, wherever the literal stands.

#![forbid(unused, unsafe_code)]
#![deny(clippy::pedantic)]

use std::num::ParseIntError;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use tsm::prelude::*;

use crate::renders;

#[test]
fn question_marks_and_returns_leave_the_clients_function() {
    fn list(items: &[&str]) -> Result<Html, ParseIntError> {
        Ok(html!(
            "{#for item in items}{#if item.is_empty()}{return Ok(Html::default())}{/if}<li>{item.parse::<u8>()?}{/for}"
        ))
    }
    assert_eq!(list(&["1", "2"]).unwrap().as_str(), "<li>1<li>2");
    assert_eq!(list(&["1", "", "x"]).unwrap().as_str(), "");
    assert!(list(&["1", "x"]).is_err());
}

#[test]
fn a_splice_can_leave_the_clients_loop() {
    let mut page = Html::default();
    'items: for n in 0..9 {
        page.extend([html!(
            "{#match n}{:case 1}{continue}{:case 7}{unreachable!()}{:case _}{n}{/match}\
             {#for _ in 2..n}{break 'items}{/for}"
        )]);
    }
    assert_eq!(page.as_str(), "02");
}

#[test]
fn a_future_stays_send() {
    fn run(future: impl Future<Output = Html> + Send) -> Poll<Html> {
        pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let load = |n: u8| std::future::ready(n);
    let page =
        run(async { html!("<a href={load(1).await}>{#for n in 2..4}{load(n).await}{/for}</a>") });
    assert_eq!(page, Poll::Ready(html!(r#"<a href="1">23</a>"#)));
}

#[test]
fn temporaries_live_through_their_block() {
    let x = 1;
    renders!("{#if let Some(s) = Some(x.to_string().as_str())}{s}{/if}", "1");
    renders!(
        "{#let s = x.to_string().as_str()}{s}{#for c in x.to_string().chars()}{c}{/for}",
        "11"
    );
}

#[test]
#[expect(non_upper_case_globals, non_snake_case)]
fn the_clients_names_are_its_own() {
    const out: u8 = 1;
    mod rt {
        pub const fixed: u8 = 2;
    }
    let (HINT, taken) = (3, 4);
    renders!("{out}{rt::fixed}{HINT}{#if let 1 = out && true}{taken}{/if}", "1234");
}

#[test]
fn a_literal_of_bindings_alone_raises_no_warning() {
    renders!("{#let _x = 1}", "");
    renders!("{#if let Some(1) = Some(2) && true}{/if}{#for _ in 0..1}{/for}", "");
}
