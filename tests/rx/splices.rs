//! Splices: text stays text, and a spliced regex keeps to itself.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::LazyLock;

use tsm::prelude::*;
use tsm::rx::Error;

use crate::haystacks::haystacks;

#[test]
fn text_is_matched_literally_under_any_flags() {
    let every_ascii: String = ('\0'..='\x7f').collect();
    for text in [&every_ascii, "", ".*", r"\", "a b\u{a0}\n# c", "(?i)", "{x}", "é)"] {
        for rx in [rx!("^{text}$"), rx!("(?x) ^ {text} $"), rx!("(?-u)^{text}$")] {
            assert!(rx.is_match(text), "{rx:?}");
            assert!(!rx.is_match("other"), "{rx:?}");
        }
    }
}

#[test]
fn every_kind_of_text() {
    static LAZY: LazyLock<Rx> = LazyLock::new(|| rx!("[0-9]"));
    let (owned, boxed) = (String::from("."), Box::<str>::from("+"));
    let (cow, shared) = (Cow::Borrowed("*"), Rc::<str>::from("?"));
    let rx = rx!("^{owned}{&&owned}{owned[..]}{boxed}{cow}{shared}{'$'}{&'é'}{LAZY}{&*LAZY}$");
    assert!(rx.is_match("...+*?$é12"));
    assert_eq!((owned, boxed), (".".into(), "+".into()), "they were only borrowed");
}

#[test]
fn any_expression() {
    struct User(&'static str);
    impl User {
        fn rx(&self, shout: bool) -> Result<Rx, std::num::ParseIntError> {
            Ok(rx!(
                r#"^{self.0}{if shout { "!" } else { "}" }}{'}'}{"7".parse::<u8>()?.to_string()}{1.to_string()}{rx!("[{self.0}]")}$"#
            ))
        }
    }
    assert!(User("me").rx(false).unwrap().is_match("me}}71s"));
}

#[test]
fn each_splice_runs_once_in_order() {
    let mut calls = String::new();
    let mut call = |c: char| {
        calls.push(c);
        c
    };
    assert!(rx!("^{call('a')}{3}|{call('b')}*$").is_match("aaa"));
    assert_eq!(calls, "ab");
}

#[test]
fn a_splice_is_one_atom() {
    let (text, either, empty) = ("ab", rx!("a|b"), "");
    assert_eq!(rx!("{text}+").find("ababb").unwrap().as_str(), "abab");
    assert_eq!(rx!("x{either}{2}y").find("b xbay").unwrap().as_str(), "xbay");
    assert!(!rx!("^a{empty}+$").is_match("aa"));
}

#[test]
fn flags_do_not_enter_a_spliced_regex() {
    let (letter, dot, line, spaced) = (rx!("a"), rx!("."), rx!("^b$"), rx!("a b#"));
    let (run, word, lines) = (rx!("a+"), rx!(r"\w"), rx!("(?m)a$"));
    assert!(!rx!("(?i){letter}").is_match("A"));
    assert!(!rx!("(?s){dot}").is_match("\n"));
    assert!(!rx!("(?m){line}").is_match("a\nb"));
    assert!(rx!("(?x) {spaced}").is_match("a b#"));
    assert_eq!(rx!("(?U){run}").find("aa").unwrap().len(), 2);
    assert!(rx!("(?-u){word}").is_match("é"));
    assert!(!rx!("(?R){lines}").is_match("a\r\n"));
}

#[test]
fn flags_do_not_leave_a_spliced_regex() {
    let (folded, commented) = (rx!("(?i)a"), rx!("(?x) a # to the end"));
    assert!(rx!("{folded}b").is_match("Ab"));
    assert!(!rx!("{folded}b").is_match("AB"));
    assert!(rx!("^{commented} b$").is_match("a b"));
}

#[test]
fn spliced_text_follows_the_flag_i() {
    let name = "é.";
    assert!(rx!("(?i){name}").is_match("É."));
    assert!(!rx!("{name}").is_match("É."));
}

#[test]
fn the_groups_of_a_spliced_regex_are_private() {
    let pair = rx!(r"(?<n>\d)[(]\((?P<m>\d)(x)?");
    let rx = rx!("{pair}(?<n>[a-z]){pair}(!)");
    let groups = rx.captures("1((2k3((4!").unwrap();
    assert_eq!((groups.len(), &groups[1], &groups[2]), (3, "k", "!"));
    assert_eq!((&groups["n"], groups.name("m")), ("k", None));
}

#[test]
fn a_random_regex_means_the_same_when_spliced() {
    for inner in crate::differential::LITERALS.iter().step_by(3) {
        let outer = rx!("(?imsxRU-u) {inner}");
        for text in haystacks(inner.as_str(), 10) {
            assert_eq!(outer.find(&text), inner.find(&text), "{inner:?} on {text:?}");
        }
    }
}

#[test]
fn a_new_value_gives_a_new_regex() {
    fn whole<R>(part: &(impl tsm::rx::Splice<R> + ?Sized)) -> Rx {
        rx!("^{*part}$")
    }
    assert!(!whole(".").is_match("x"));
    assert!(whole(&rx!(".")).is_match("x"));
    assert!(whole("x").is_match("x"));
}

#[test]
fn too_big_is_an_error_from_try_rx() {
    let (huge, block) = ("x".repeat(50 << 20), rx!("x{1000}"));
    assert!(matches!(try_rx!("{huge}"), Err(Error::TooBig(_))));
    assert!(matches!(try_rx!("{block}{1000}"), Err(Error::TooBig(_))));
    assert!(try_rx!("{block}").is_ok() && try_rx!("plain").is_ok());

    let deep = (0..300).try_fold(rx!("x"), |inner, _| try_rx!("{inner}"));
    assert!(matches!(deep, Err(Error::Syntax(_))));
}

#[test]
#[should_panic = "`try_rx!` returns this"]
fn too_big_is_a_panic_from_rx() {
    let huge = "x".repeat(50 << 20);
    let _ = rx!("{huge}");
}
