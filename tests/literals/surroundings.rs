//! The code around a literal means under the attribute what it means without it.

#![forbid(warnings, clippy::pedantic)]

use std::hint::black_box;

use tsm::prelude::*;

#[test]
fn fragments_keep_their_precedence() {
    macro_rules! check {
        (#[$meta:meta] $sum:expr, $negative:expr, $both:expr, $low:literal, $either:pat, $ty:ty) => {
            #[tsm::literals]
            #[$meta]
            fn check(text: &str) -> Option<$ty> {
                assert_eq!(($sum * 2, $negative.pow(2), stringify!($sum)), (6, 9, "1 + 2"));
                assert!(if let false = $both { matches!(-1, $low..=0) } else { false });
                match (text, 2) {
                    (rx!("a"), n @ $either) => Some(10 - $sum + n),
                    _ => None,
                }
            }
        };
    }
    check!(
        #[doc = "text"]
        1 + 2,
        -3_i32,
        black_box(false) && black_box(0) == 1,
        -5,
        0 | 2,
        i32
    );
    assert_eq!(check("a"), Some(9));
}

#[test]
#[tsm::literals]
fn a_notation_in_code_that_is_left_out_need_not_exist() {
    let mut total = 0;
    for text in ["1", "a", "b"] {
        #[cfg(not(test))]
        let absent!("a") = text else { continue };
        #[cfg(not(test))]
        if let absent!("a") = text {}
        #[cfg(test)]
        let rx!("(?<one>.)") = text else { continue };
        #[rustfmt::skip]
        if let rx!("b") = one { total += 100 };
        total += match one {
            #[cfg(not(test))]
            absent!("a") => 1000,
            #[cfg(test)]
            rx!("(?<n: u32>[0-9])") | rx!("#(?<n: u32>[0-9])") => n,
            rx!("a") => 10,
            _ => 0,
        };
    }
    assert_eq!(total, 111);
}

#[test]
#[should_panic(expected = "assertion failed: matches!")]
#[tsm::literals]
fn an_assertion_quotes_what_was_written() {
    assert!(matches!("b", rx!("a{2}")));
}

#[test]
#[tsm::literals]
fn the_standard_macros_are_entered() {
    assert_eq!(vec![matches!("a", rx!("a")); 2], [true, true]);
    assert_eq!(std::fmt::format(format_args!("{}", matches!("b", rx!("a")))), "false");
}
