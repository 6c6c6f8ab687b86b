//! What a literal is refused for, where, and how quickly.

use tsm_core::kit::{Fault, Notation};

use crate::define;

/// Checks that `body` is refused with `message`, at the text between `«` and `»`.
#[track_caller]
fn refused(notation: &Notation, body: &str, message: &str) {
    let range = body.find('«').unwrap()..body.find('»').unwrap() - '«'.len_utf8();
    let error = notation.expand(&body.replace(['«', '»'], "")).unwrap_err();
    assert_eq!((error.fault, error.range, &*error.message), (Fault::Literal, Some(range), message));
}

fn lists() -> Notation {
    let rules = r#"
        list = "[" items:item ** "," "]" => { (#(#items,)*) };
        item = list | "nil" => { () } | number | "{" @expr(T) "}";
        number "a number" = ("-"? [digit]+) as i8;
        skip = [space];
    "#;
    define(rules).unwrap()
}

#[test]
fn an_error_is_at_the_furthest_position_and_lists_what_fits() {
    let lists = lists();
    refused(&lists, "«»", "expected `[`, found the end of the literal");
    refused(&lists, "[1, [2 «3»]]", "expected `,` or `]`, found `3`");
    refused(&lists, "[1, «nile»]", "expected `[`, `nil`, a number or `{`, found `nile`");
    refused(&lists, "[-«é»]", "expected a digit, found `é`");
    refused(&lists, "[]\n«\0»", "expected the end of the literal, found `\\0`");
}

#[test]
fn errors_in_splices_are_rusts() {
    let lists = lists();
    refused(&lists, "[{«}»]", "expected a Rust expression, found `}`");
    refused(&lists, "[{f«(»1", "`(` is never closed");
    let error = lists.expand("[{ 1 + }]").unwrap_err();
    assert_eq!(error.range, Some(3..6));
    assert!(error.message.starts_with("this splice is not an expression"), "{error}");
}

#[test]
fn conversions_check_their_range() {
    refused(&lists(), "[-128, «-129»]", "`-129` is out of range: expected -128 to 127");
    let any = |conversion: &str| define(&format!("a = [_]* as {conversion};")).unwrap();
    refused(&any("u8"), "«-1»", "`-1` is out of range: expected 0 to 255");
    refused(&any("u8 in 1..=12"), "«0»", "`0` is out of range: expected 1 to 12");
    refused(&any("i8 in -3..=3"), "«-4»", "`-4` is out of range: expected -3 to 3");
    refused(&any("u8 radix 16"), "«100»", "`100` is out of range: expected 0 to 255, in decimal");
    refused(&any("u8 radix 8"), "«9»", "`9` is not an integer in base 8");
    refused(
        &any("usize"),
        "«4294967296»",
        "`4294967296` is out of range: expected 0 to 4294967295",
    );
    refused(&any("f32 in 0..=1"), "«1e99»", "`1e99` is out of range: expected 0.0 to 1.0");
    refused(&any("f64"), "«NaN»", "`NaN` is not a number");
    refused(&any("char"), "«ab»", "expected one character, found `ab`");
    assert!(any("f64").expand("inf").is_err());
}

#[test]
fn lists_that_advance_together_have_one_length() {
    let zip = define("a = x:n* '/' y:n* => { [#((#x, #y)),*] }; n = [digit] as u8;").unwrap();
    assert!(zip.expand("12/34").is_ok());
    refused(&zip, "«12/3»", "expected as many `y` as `x`, found 1 and 2");
}

#[test]
fn depth_is_limited() {
    let nested = |depth| lists().expand(&("[".repeat(depth) + &"]".repeat(depth)));
    assert!(nested(100).is_ok());
    assert_eq!(nested(100_000).unwrap_err().message, "this nests too deeply");

    let sum =
        define("e = precedence { left a:e '+' b:e => { #a + #b }; [digit] as u8; };").unwrap();
    assert!(sum.expand(&["1"; 100].join("+")).is_ok());
    assert_eq!(sum.expand(&["1"; 5_000].join("+")).unwrap_err().message, "this nests too deeply");
}

#[test]
fn an_expansion_that_doubles_at_each_level_is_refused() {
    let twice = define("a = '(' a:a ')' => { (#a, #a) } | 'x' as char;").unwrap();
    let error = twice.expand(&format!("{}x{}", "(".repeat(60), ")".repeat(60))).unwrap_err();
    assert!(error.message.starts_with("this expands to more than"), "{error}");
}

/// Without the memo, the first of these takes 3^60 steps and the second 10^9.
#[test]
fn backtracking_does_not_repeat_work() {
    let nested = define("a = b as str; b = c '+' | c '-' | c; c = '(' b ')' | 'x';").unwrap();
    assert!(nested.expand(&format!("{}x{}", "(".repeat(60), ")".repeat(60))).is_ok());
    let runs = define("a = ('x'* 'y' | 'x')* as str;").unwrap();
    assert!(runs.expand(&"x".repeat(50_000)).is_ok());
}

#[test]
fn the_search_for_the_ends_of_splices_is_bounded() {
    let greedy = define("a = parts:(@expr(T) '!' | [_] as char)* => { [#(#parts),*] };").unwrap();
    let error = greedy.expand(&"x".repeat(50_000)).unwrap_err();
    assert_eq!(error.message, "too much of this literal could start a splice");
}
