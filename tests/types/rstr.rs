//! Regular strings, as a client uses them.

use std::any::{TypeId, type_name};
use std::collections::HashSet;

use tsm::prelude::*;

type Zip = tsm_type!(rstr, r"[0-9]{5}");

fn same<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

#[test]
fn the_same_pattern_is_the_same_type() {
    assert!(same::<Zip, tsm_type!(rstr, "[0-9]{\u{35}}")>());
    assert!(same::<tsm_type!(rstr, "a|b"), tsm_type!(rstr, "(?:a|b)")>());
    assert!(!same::<Zip, tsm_type!(rstr, "[0-9]{4}")>());
    assert_eq!(type_name::<Zip>(), tsm_test_types_macros::zip_type_name!());
}

#[test]
fn parsing_checks_the_whole_string() {
    assert_eq!("15213".parse::<Zip>().unwrap(), "15213");
    for bad in ["", "1521", "152134", "15213\n", " 15213", "１５２１３"] {
        assert_eq!(Zip::try_from(bad.to_owned()).unwrap_err().into_string(), bad);
    }
    assert!("ab".parse::<tsm_type!(rstr, "a|ab")>().is_ok());
    assert!("aa".parse::<tsm_type!(rstr, "a+?")>().is_ok());
    assert!("".parse::<tsm_type!(rstr, "")>().is_ok());
    assert!("É".parse::<tsm_type!(rstr, "(?ix) é # a comment")>().is_ok());
}

#[test]
fn an_error_shows_the_pattern() {
    assert_eq!(
        "1521".parse::<Zip>().unwrap_err().to_string(),
        r#""1521" does not match `[0-9]{5}`"#
    );
    assert_eq!(<tsm_type!(rstr, r"[а-я]\\x{2}\n")>::pattern(), r"[а-я]\\x{2}\n");
    assert!("é".repeat(10_000).parse::<Zip>().unwrap_err().to_string().len() < 200);
}

#[test]
fn serde_checks_too() {
    let zips: Vec<Zip> = serde_json::from_str(r#"["15213"]"#).unwrap();
    assert_eq!(serde_json::to_string(&zips).unwrap(), r#"["15213"]"#);
    let error = serde_json::from_str::<Zip>(r#""x""#).unwrap_err();
    assert!(error.to_string().contains("does not match `[0-9]{5}`"));
}

#[test]
fn it_is_a_string() {
    let zip: Zip = tsm!(rstr, { "15213" as "[0-9]{5}" });
    assert_eq!((zip.len(), format!("{zip:>6} {zip:?}")), (5, r#" 15213 "15213""#.to_owned()));
    assert!(HashSet::from([zip]).contains("15213"));
    assert_eq!(size_of::<Option<Zip>>(), size_of::<String>());
}

#[test]
#[tsm::literals]
fn concatenation_has_the_concatenated_type() {
    let zip: Zip = "15213".parse().unwrap();
    let long: rstr!("[0-9]{5}-[0-9]{4}") = zip.clone() + rstr!("-") + rstr!("3890" as "[0-9]{4}");
    assert_eq!(long, "15213-3890");
    let grouped: rstr!(r"a\.[0-9]{5}") = rstr!("a") + (rstr!(".") + &zip);
    assert_eq!(grouped, "a.15213");
}

#[test]
fn alternatives_and_flags_stay_on_their_side() {
    fn accepts<P: tsm::rstr::Pattern>(_: &RStr<P>, text: &str) -> bool {
        text.parse::<RStr<P>>().is_ok()
    }
    let joined = rstr!("A" as "(?i)a|b") + rstr!("c" as "c|d");
    assert!(accepts(&joined, "Ac") && accepts(&joined, "bd"));
    assert!(!accepts(&joined, "a") && !accepts(&joined, "aC"));
}

#[test]
fn coercion_follows_the_language() {
    let zip: Zip = "15213".parse().unwrap();
    let digits: tsm_type!(rstr, r"\d+") = rstr!(zip as "[0-9]{5}" => r"\d+");
    assert_eq!(digits, "15213");
    assert_eq!(rstr!(rstr!("aba" as "(ab)*a") as "(ab)*a" => "a(ba)*"), "aba");
}

#[test]
fn a_long_pattern_works() {
    type Uuid = tsm_type!(
        rstr,
        "urn:uuid:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}"
    );
    let id: Uuid = "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6".parse().unwrap();
    let twice: tsm_type!(
        rstr,
        "urn:uuid:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}\
         urn:uuid:[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}"
    ) = id.clone() + &id;
    let four = twice.clone() + twice;
    let mut again = id.clone() + (id.clone() + &id) + id;
    assert_eq!(again, four);
    again = four.parse().unwrap();
    assert_eq!(again.len(), 180);
}

#[test]
#[should_panic(expected = "does not match `[0-9]{5}`")]
fn what_expansions_call_cannot_forge_a_value() {
    let _: Zip = tsm::__private::rstr::literal("oops");
}

#[test]
fn a_pattern_spelled_by_hand_cannot_spill_into_a_concatenation() {
    use tsm::rstr::Re;
    assert!("a".parse::<RStr<Re<'a', '?'>>>().is_ok());
    assert!("a".parse::<RStr<Re<'a', '|', 'b'>>>().is_err());
    assert!("a".parse::<RStr<Re<'a', '$'>>>().is_err());
    assert!("".parse::<RStr<Re<'*'>>>().is_err());
}
