//! `rx` as a pattern, with typed captures.

#[tsm::literals]
mod tests {
    use std::net::Ipv4Addr;
    use std::str::FromStr;

    use tsm::prelude::*;

    #[test]
    fn the_whole_string_must_match() {
        let kind = |text: &str| match text {
            rx!("a|ab") => "either",
            tsm!(rx, "(?m)^b$") => "line",
            rx!("(?x) c+? # a comment to the end") => "lazy",
            rx!("") => "empty",
            _ => "other",
        };
        let kinds = ["a", "ab", "abc", "xa", "b", "b\n", "ccc", ""].map(kind);
        let expected = ["either", "either", "other", "other", "line", "other", "lazy", "empty"];
        assert_eq!(kinds, expected);
    }

    #[test]
    fn a_group_borrows_from_the_subject() {
        fn key(line: &str) -> Option<&str> {
            let rx!(r"(\s*)(?<key>\w+)=.*") = line else {
                return None;
            };
            Some(key)
        }
        assert_eq!([key("  é=1"), key("=1")], [Some("é"), None]);
    }

    #[test]
    fn a_group_that_may_take_no_part_is_an_option() {
        type Groups<'a> = (&'a str, [Option<&'a str>; 4], &'a str);
        fn groups(text: &str) -> Groups<'_> {
            match text {
                rx!("(?<a>a)+(?<b>b)?(?:(?<c>c)|x)(?:(?<d>d)-)*(?<e>e){0}(?<f>f?)") => {
                    (a, [b, c, d, e], f)
                }
                _ => panic!("{text} does not match"),
            }
        }
        assert_eq!(groups("ax"), ("a", [None; 4], ""));
        assert_eq!(groups("aabcd-f"), ("a", [Some("b"), Some("c"), Some("d"), None], "f"));
    }

    #[test]
    fn an_arm_fails_if_a_type_refuses_its_text() {
        let describe = |text: &str| match text {
            rx!(r"(?<n: u8>\d+)") => format!("byte {}", n + 1),
            rx!(r"(?<n: u32>\d+)") if n % 2 == 0 => format!("even {n}"),
            rx!(r"(?<ip: Ipv4Addr>[^:]+)(?::(?<port: u16>\d+))?") => {
                format!("{:?} {port:?}", ip.octets())
            }
            _ => "other".to_owned(),
        };
        assert_eq!(describe("254"), "byte 255");
        assert_eq!(describe("256"), "even 256");
        assert_eq!(describe("257"), "other");
        assert_eq!(describe("٣"), "other");
        assert_eq!(describe("10.0.0.1"), "[10, 0, 0, 1] None");
        assert_eq!(describe("10.0.0.1:80"), "[10, 0, 0, 1] Some(80)");
        assert_eq!(describe("10.0.0.1:65536"), "other");
    }

    #[test]
    fn any_type_of_the_client() {
        fn pair<T: FromStr>(text: &str) -> Option<(T, u8)> {
            match text {
                rx!("(?<a: T>.*),(?P<b : std::num::NonZero<u8>>.*)") => Some((a, b.get())),
                _ => None,
            }
        }
        assert_eq!(pair("true,1"), Some((true, 1)));
        assert_eq!(pair::<bool>("true,0"), None);
    }

    #[test]
    fn names_are_rust_names() {
        let rx!("(?<r#type>.)(?<_: u8>.)(?<_: u8>.)(?<_>.)(?<größe: char>.)(?<subject>.)") =
            "a12bcd"
        else {
            panic!("no match");
        };
        assert_eq!((r#type, größe, subject), ("a", 'c', "d"));
    }

    #[test]
    fn splices() {
        let unit = rx!("(?<n>k)?m");
        let length = |prefix: &str, text: &str| match text {
            rx!(r"{prefix}(?<n: u32>\d+)(?<unit>{unit})") => Some((n, unit.len())),
            _ => None,
        };
        assert_eq!(length(".", ".12km"), Some((12, 2)));
        assert_eq!(length(".", "x12km"), None);
        assert_eq!(length("x", "x12m"), Some((12, 1)));
        assert_eq!(length("x", "x12m!"), None);
    }

    #[test]
    fn subjects_and_positions() {
        let owned = String::from("7");
        if let rx!(r"(?<n: u8>\d)") = owned {
            assert_eq!(n, 7);
        } else {
            panic!("no match");
        }
        assert_eq!(owned, "7", "it was only borrowed");

        let (mut words, mut sum) = ("1 -2 x 4".split(' '), 0);
        while let Some(rx!(r"(?<n: i32>\d)") | rx!(r"-(?<n: i32>\d)")) = words.next() {
            sum += n;
        }
        assert_eq!(sum, 3);
    }

    /// On the first the generated matcher runs out of fuel; the second has none.
    #[test]
    fn the_general_engine_binds_the_same() {
        let text = format!("{}b", "a".repeat(1000));
        let rx!("(?:(?<c>a+)+c|(?<a>a+)b)") = text else {
            panic!("no match");
        };
        assert_eq!((c, a.map(str::len)), (None, Some(1000)));
        let rx!("(?:a*)*(?<b>b)(?<never>x){0}") = text else {
            panic!("no match");
        };
        assert_eq!((b, never), ("b", None));
    }
}
