//! The type `Rx`: its methods beside those of `regex::Regex`, and its traits.

use std::borrow::Cow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::thread;

use regex::Regex;
use tsm::prelude::*;
use tsm::rx::{Captures, Error, NoExpand};

#[test]
fn replace_and_split_agree_with_regex() {
    let literals =
        [rx!(r"(?<key>\w+)=(\d)?"), rx!("(=)"), rx!(""), rx!(r"\b"), rx!("^a*"), rx!("(?:é*|=)*")];
    let long = "é=1 ".repeat(300);
    let templates =
        ["", "-", "$0$0", "[$key|$2]", "${1}x $1x", "$$ $ $9 ${", "$$$1$é${}${+1}${a b}$_$"];
    for literal in literals {
        let regex = Regex::new(literal.as_str()).unwrap();
        for rx in [literal.as_str().parse().unwrap(), literal] {
            for text in ["", "=", "a=1 é= b", "aa==", "none", &long] {
                assert!(rx.split(text).eq(regex.split(text)), "{rx:?} on {text:?}");
                assert_eq!(rx.find(text).map(|m| m.range()), regex.find(text).map(|m| m.range()));
                assert_eq!(
                    rx.captures(text).map(|c| c.len()),
                    regex.captures(text).map(|c| c.len())
                );
                for to in templates {
                    assert_eq!(rx.replace(text, to), regex.replace(text, to));
                    assert_eq!(rx.replacen(text, 2, to), regex.replacen(text, 2, to));
                    assert_eq!(rx.replace_all(text, to), regex.replace_all(text, to));
                }
            }
        }
    }
}

#[test]
fn replacements() {
    let number = rx!(r"\d+");
    let doubled = |groups: &Captures| (2 * groups[0].parse::<u32>().unwrap()).to_string();
    assert_eq!(number.replace_all("1 and 21", doubled), "2 and 42");
    assert_eq!(number.replace("1", NoExpand("$0")), "$0");
    assert_eq!(number.replace("1", String::from("<$0>")), "<1>");
    assert!(matches!(number.replace_all("none", "x"), Cow::Borrowed("none")));
}

#[test]
fn an_absent_group_is_none_and_an_empty_one_is_not() {
    let groups = rx!("a(b)?(?<rest>c*)").captures("a").unwrap();
    assert_eq!(groups.get(1), None);
    assert_eq!(groups.name("rest").unwrap().range(), 1..1);
    assert_eq!((groups.get(3), groups.name("other")), (None, None));
    assert_eq!(groups.extract(), ("a", [""]));
}

#[test]
#[should_panic = "no group 1 took part"]
fn indexing_an_absent_group_panics() {
    let _ = &rx!("a(b)?").captures("a").unwrap()[1];
}

#[test]
fn statics_and_consts() {
    static STATIC: Rx = tsm!(rx, r"\d+");
    const CONST: Rx = rx!(r"\d+");
    const fn made() -> Rx {
        rx!(r"\d+")
    }
    struct Generic<T>(T);
    impl<T> Generic<T> {
        const RX: Rx = rx!(r"\d+");
    }
    let outlives_the_temporary = CONST.find_iter("1 22");
    assert_eq!(outlives_the_temporary.count(), 2);
    for rx in [&STATIC, &made(), &Generic::<u8>::RX] {
        assert_eq!(rx.find("a12").unwrap().as_str(), "12");
    }
}

#[test]
fn traits() {
    fn shareable(rx: impl Clone + Send + Sync + UnwindSafe + RefUnwindSafe + 'static) {
        drop(rx);
    }
    let rx = rx!(r"\d+");
    assert_eq!(format!("{rx} {rx:?} {rx:>4}"), r#"\d+ Rx("\\d+")  \d+"#);
    shareable(rx);
}

#[test]
fn threads_share_a_literal_and_a_template() {
    static WORDS: Rx = rx!(r"\w+");
    thread::scope(|scope| {
        for name in ["a", "b", "c", "d"] {
            scope.spawn(move || {
                let text = format!("{name} ").repeat(600);
                for _ in 0..10 {
                    assert_eq!(WORDS.find_iter(&text).count(), 600);
                    assert_eq!(rx!("{name}").find_iter(&text).count(), 600);
                }
            });
        }
    });
}

#[test]
fn parsing_at_run_time() {
    assert!("^a+$".parse::<Rx>().unwrap().is_match("aa"));
    let error = "(a".parse::<Rx>().unwrap_err();
    assert!(error.to_string().contains("unclosed group"), "{error}");
    assert!(matches!(Rx::new("{name}"), Err(Error::Syntax(_))));
    assert!(matches!(Rx::new(&"(".repeat(100_000)), Err(Error::Syntax(_))));
    assert!(matches!(Rx::new("a{1000}{1000}"), Err(Error::TooBig(_))));
}
