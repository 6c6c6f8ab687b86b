//! `json` and `try_json` as expressions.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::Serialize;
use tsm::json::Value;
use tsm::prelude::*;

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// Compares as text too, since `-0.0 == 0.0`.
fn assert_all_parse_alike(documents: Vec<(&str, Value)>) {
    for (text, value) in documents {
        assert_eq!(
            (&value, value.to_string()),
            (&parsed(text), parsed(text).to_string()),
            "{text}"
        );
    }
}

#[test]
fn pasted_documents_mean_what_serde_json_says() {
    macro_rules! documents {
        ($($text:literal),*) => { vec![$(($text, json!($text))),*] };
    }
    assert_all_parse_alike(documents![
        "null",
        " true ",
        "\"\"",
        "-0",
        "[0, -0.0, 1E+2, 1e-400, 0.1, 2.2250738585072011e-308]",
        "[9223372036854775807, 9223372036854775808, -9223372036854775808, -9223372036854775809, 18446744073709551616]",
        r#""\"\\\/\b\f\n\r\t\u0000\u00e9\ud83d\ude00 é {x} (y) ..z \u202e""#,
        "{\r\n\t\"a\": {\"b\": [[], {}, [{\"c\": null}]], \"d\": 1},\r\n\t\"\": false\r\n}",
        r#"{"a": 1, "b": 2, "a": [3]}"#
    ]);
}

#[test]
fn the_conformance_documents_do_too() {
    let documents: Vec<(&str, Value)> = include!(concat!(env!("OUT_DIR"), "/conformance.rs"));
    if documents.is_empty() {
        crate::skipped("TSM_CONFORMANCE");
    }
    assert_all_parse_alike(documents);
}

#[test]
fn five_thousand_keys_and_the_deepest_document_compile() {
    let documents: Vec<(&str, Value)> = include!(concat!(env!("OUT_DIR"), "/large.rs"));
    assert_eq!(documents[0].1["key4999"], 4999);
    assert_all_parse_alike(documents);
}

#[test]
fn names_and_expressions_are_borrowed() {
    struct User {
        name: String,
        home: (f64, f64),
    }
    let user = User { name: "\"}, \\".to_owned(), home: (0.5, 2.0) };
    let (r#type, nullable, key) = ('x', 1, String::from("k"));
    let value = json!(
        r#"{"name": user.name, "x": user.home.0, (key): r#type, ("a)"): [nullable, u8::MAX, (1 + 1), (1, "b"), (),],}"#
    );
    let expected = serde_json::json!({"name": user.name, "x": 0.5, key: "x", "a)": [1, 255, 2, [1, "b"], null]});
    assert_eq!(value, expected);
    assert_eq!(json!(r#"[(json!("[nullable]"))]"#), parsed("[[1]]"));
}

#[test]
fn spliced_values_agree_with_serde() {
    macro_rules! agree {
        ($($value:expr),*) => {$( assert_eq!(json!([$value])[0], serde_json::to_value($value).unwrap()); )*};
    }
    agree!(
        f64::NAN,
        f32::INFINITY,
        0.1_f32,
        u64::MAX,
        i64::MIN,
        'é',
        "a",
        None::<u8>,
        Some(Some(1)),
        (1, "a"),
        [[1]]
    );
    agree!(
        Cow::from("a"),
        Box::new(1),
        BTreeSet::from([2, 1]),
        HashMap::from([("a", vec![()])]),
        &b"ab"[..]
    );
    let (day, link) = (date!("2026-02-28"), url!("https://example.com"));
    assert_eq!(json!([day, link]), parsed(r#"["2026-02-28", "https://example.com/"]"#));
}

#[test]
fn a_written_member_wins_over_a_spread_and_a_later_spread_over_an_earlier() {
    let (base, map) =
        (json!({"a": 0, "b": 0, "c": 0, "d": 0}), BTreeMap::from([("b", 3), ("c", 3)]));
    assert_eq!(
        json!(r#"{"a": 1, ..base, "b": 2, ..map}"#),
        parsed(r#"{"a": 1, "b": 2, "c": 3, "d": 0}"#)
    );
    let (list, array, nothing) = (vec![1, 2], json!([3]), None::<Value>);
    assert_eq!(json!("[0,..list, ..array, ..(list[1..]), ..nothing]"), parsed("[0, 1, 2, 3, 2]"));
    assert_eq!(json!([{ ..array }, [..base]]), parsed("[{}, []]"));
}

#[test]
fn members_and_elements_can_be_conditional() {
    let build = |nick: Option<&str>, n: usize| {
        json!(
            r#"{"nick"?: nick, "last": (n - 1) if n > 0, "list": [1 if n < 1, {"two": 2 if n == 2} if n > 1, ..([3]) if n > 1]}"#
        )
    };
    assert_eq!(build(None, 0), parsed(r#"{"list": [1]}"#));
    assert_eq!(build(Some("a"), 2), parsed(r#"{"nick": "a", "last": 1, "list": [{"two": 2}, 3]}"#));
    let absent = &None::<u8>;
    assert_eq!(json!({"a": 1, "a"?: absent, "b": [2]}), parsed(r#"{"a": 1, "b": [2]}"#));
}

#[test]
fn splices_run_once_in_order() {
    let log = RefCell::new(String::new());
    let note = |text: &'static str| {
        log.borrow_mut().push_str(text);
        text
    };
    json!({(note("a")): [(note("b"))], (note("d")): (note("e")) if note("c") == "c", "x": (note("never")) if false});
    assert_eq!(*log.borrow(), "abcde");
}

#[test]
fn a_token_body_has_rusts_strings_and_comments() {
    let id = 7;
    let value = tsm!(json, {
        "id": id, // a comment
        "text": ["\u{e9}\x41", r"\n"],
        "numbers": [-1, -2.5e3],
    });
    assert_eq!(value, parsed(r#"{"id": 7, "text": ["éA", "\\n"], "numbers": [-1, -2500.0]}"#));
    assert_eq!(
        [json!({}), json!([]), json!(null), json!(id), json!((id + 1))],
        parsed("[{}, [], null, 7, 8]").as_array().unwrap()[..]
    );
    assert_eq!(tsm!(json, { [id] }), parsed("[7]"));
    macro_rules! member {
        ($key:expr, $value:expr) => { json!({$key: $value, "n": -1}) };
    }
    assert_eq!(member!(["k"][0], 1 + id), parsed(r#"{"k": 8, "n": -1}"#));
}

#[test]
fn try_json_serializes_or_returns_the_first_error() {
    #[derive(Serialize)]
    struct Point {
        x: i32,
    }
    let (point, grid) = (Point { x: 1 }, BTreeMap::from([((0, 0), 1)]));
    let value = try_json!({"at": point, ..point, "maybe"?: (Some(&point)), "ids": (BTreeMap::from([(1, 2)]))});
    assert_eq!(
        value.unwrap(),
        parsed(r#"{"at": {"x": 1}, "x": 1, "maybe": {"x": 1}, "ids": {"1": 2}}"#)
    );
    assert_eq!(try_json!([grid, ..point]).unwrap_err().to_string(), "key must be a string");
    assert_eq!(
        try_json!([..point, grid]).unwrap_err().to_string(),
        "cannot spread an object into an array"
    );
}
