//! A pattern of the `regex` crate keeps its meaning, alone and beside a splice.

use tsm::prelude::*;

/// Checks the pattern as it stands, and again in a body that also has a splice.
macro_rules! keeps {
    ($($plain:literal, $spliced:literal: $text:literal => $found:literal;)*) => {$(
        assert_eq!(rx!($plain).as_str(), $plain);
        for rx in [rx!($plain), rx!($spliced)] {
            assert_eq!(rx.find($text).map(|m| m.as_str()), Some($found), "{rx:?}");
        }
    )*};
}

const E: &str = "";

#[test]
fn braces_that_regex_already_uses() {
    keeps! {
        "a{2,3}", "a{2,3}{E}": "aaaa" => "aaa";
        "a{ 2 , 3 }?", "{E}a{ 2 , 3 }?": "aaaa" => "aa";
        "[{a}]+", "[{a}]+{E}": "x{a}x" => "{a}";
        "[]{a}]+", "[]{a}]+{E}": "x]{a}x" => "]{a}";
        "[^]{a}]+", "[^]{a}]+{E}": "]xy{" => "xy";
        "[[:digit:]{a}]+", "[[:digit:]{a}]+{E}": "x1{a}x" => "1{a}";
        "[A-[{a}]+", "[A-[{a}]+{E}": "xZ[{a}x" => "Z[{a}";
        r"[\]{a}]+", r"[\]{a}]+{E}": "x]{a}x" => "]{a}";
        r"\p{Greek}\P{Greek}", r"\p{Greek}{E}\P{Greek}": "aβc" => "βc";
        r"\pL", r"\pL{E}": "1β" => "β";
        r"\x{41}\u{e9}\U{a9}", r"\x{41}\u{e9}\U{a9}{E}": "Aé©" => "Aé©";
        r"\x41", r"\x41{E}": "A" => "A";
        r"\b{start}\w\b{end}", r"\b{start}\w\b{end}{E}": "ab c" => "c";
        r"\b{start-half}c", r"\b{E}\b{start-half}c": "ac c" => "c";
        r"\{a}", r"\{a}{E}": "{a}" => "{a}";
        r"\\", r"\\{E}": r"a\" => r"\";
    }
}

#[test]
fn punctuation_is_not_special() {
    keeps! {
        r"\w+@x\.org", r"\w+@x\.org{E}": "to me@x.org" => "me@x.org";
        "100%", "100%{E}": "100%" => "100%";
        r##"#a"'`~"##, r##"#a"'{E}`~"##: "#a\"'`~" => "#a\"'`~";
    }
}

#[test]
fn comments_hide_braces_only_under_the_flag_x() {
    keeps! {
        "(?x) a b # {unbound} (\n c", "(?x) a {E} b # {unbound} (\n c": "abc" => "abc";
        "(?x: a )#", "(?x: a )#{E}": "a#" => "a#";
        "((?x) a )#", "((?x) a )#{E}": "a#" => "a#";
        "(?x)(?-x)#", "(?x)(?-x)#{E}": "#" => "#";
        r"(?x) \p {Greek} {2}", r"(?x) \p {Greek} {2} {E}": "αβγ" => "αβ";
        "(?x)[a # ]{unbound}\n]", "(?x)[a # ]{unbound}\n]{E}": "a" => "a";
    }
}

#[test]
fn string_escapes_do_not_shift_a_splice() {
    let x = "x";
    assert!(rx!("^\u{e9}\t\\.{x}$").is_match("é\t.x"));
    assert!(
        rx!("^a\
             {x}$")
        .is_match("ax")
    );
}
