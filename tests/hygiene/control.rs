//! Control flow, evaluation and temporaries: a splice behaves as a function's argument would.

use std::cell::RefCell;
use std::num::ParseIntError;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use tsm_test_notations::{any, text};

#[test]
fn a_question_mark_or_a_return_leaves_the_clients_function() {
    fn parsed(number: &str) -> Result<String, ParseIntError> {
        Ok(text!("<{number.parse::<u8>()?}>"))
    }
    fn first(numbers: &[u8]) -> u8 {
        any!(
            "{ let all = $(numbers); for $binder(&n) in all { $.repeated(if n > 0 { return n }) } }"
        );
        0
    }
    assert_eq!(parsed("1").unwrap(), "<1>");
    assert!(parsed("x").is_err());
    assert_eq!(first(&[0, 7, 8]), 7);
}

#[test]
fn a_break_or_a_continue_acts_on_the_clients_loop() {
    let mut seen = Vec::new();
    for n in 0..9 {
        seen.push(text!("{match n { 1 => continue, 3 => break, n => n }}"));
    }
    assert_eq!(seen, ["0", "2"]);

    let mut rounds = 0;
    'rounds: for _ in 0..2 {
        any!("for _ in 0..9 { $.repeated({ rounds += 1; if rounds > 0 { continue 'rounds } }) }");
    }
    assert_eq!(rounds, 2);
}

#[test]
fn an_await_suspends_the_clients_future_which_stays_send() {
    fn run<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let one = async || 1;
    assert_eq!(run(async { text!("{one().await}{one().await}") }), Poll::Ready("11".to_owned()));
    assert_eq!(
        run(async { any!("{ let a = $(one().await); a + $(one().await) }") }),
        Poll::Ready(2)
    );
    assert_eq!(run(async { text!("{std::future::pending::<u8>().await}") }), Poll::Pending);
}

#[test]
fn the_providers_own_jumps_stay_inside() {
    assert_eq!(any!("(|| Some(None::<u8>? + 1))()"), None);
    assert_eq!(any!("'a: loop { loop { break 'a 1 } }"), 1);
}

#[test]
fn a_splice_runs_as_often_as_it_is_declared_to() {
    let mut runs = 0;
    let mut run = || {
        runs += 1;
        runs
    };
    assert_eq!(text!("{run()}{run()}"), "12");
    assert_eq!(any!("[$.duplicated(run()), $0]"), [3, 4]);
    any!("for _ in 0..2 { $.repeated(run()); }");
    any!("{ let _never = || $.deferred(run()); $.unused.optional(run()) }");
    assert_eq!(runs, 6);
}

#[test]
fn a_borrowed_splice_is_not_moved() {
    let names = std::collections::HashMap::from([("1".to_owned(), "a".to_owned())]);
    assert_eq!(text!(r#"{names["1"]}"#), "a");
    assert_eq!(any!(r#"(|| str::len($.deferred.borrowed[&str](names[&format!("{}", 1)])))()"#), 1);
    assert_eq!(names.len(), 1);
}

#[test]
fn a_temporary_lives_as_long_as_in_an_argument() {
    let x = 12;
    assert_eq!(any!("$[&str](x.to_string().as_str())").len(), 2);
    assert_eq!(any!("{ $(x.to_string().as_str()) }").len(), 2);
    assert_eq!(any!("{ let a = $(x.to_string().as_str()); str::len(a) }"), 2);
    let length =
        any!("if let Some(s) = $(Some(x.to_string().as_str())) { str::len(s) } else { 0 }");
    assert_eq!(length, 2);
}

#[test]
fn a_temporary_is_gone_after_the_clients_statement() {
    let cell = RefCell::new(1);
    let copy = any!("{ let a = $(*cell.borrow()); a }");
    *cell.borrow_mut() += copy;
    assert_eq!(cell.into_inner(), 2);
}

#[test]
fn a_literal_can_be_a_constant() {
    const DOUBLED: u8 = any!("{ let a = $[impl Copy](2); double(a) }");
    assert_eq!(DOUBLED, 4);
}
