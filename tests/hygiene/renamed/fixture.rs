// The one fixture that `settings.rs` compiles in every hostile setting. Its own code relies on no
// name that it does not import.

setting! {
    use ::tsm_test_notations as notations;
    use notations::{any, pair, text};

    use crate::facade::prelude::*;
    use crate::real::assert_eq;
    use crate::real::{primitive::u8 as Byte, primitive::u16 as Year, vec::Vec as RealVec};

    crate::facade::syntax! {
        syntax bytes = list<RealVec<Byte>>;

        syntax total at Byte {
            grammar {
                sum = first:term "+" rest:sum => { u8::saturating_add(#first, #rest) } | term;
                term = [digit]+ as u8 | "{" @expr(u8) "}";
                skip = [space];
            }
        }
    }

    pub(super) fn run() {
        every_form();
        patterns_and_types();
        standard_notations();
        views_and_implicits();
    }

    fn every_form() {
        let (name, numbers) = ("a", [1, 2]);
        assert_eq!(tsm!(text, "{name}{numbers[1]}"), "a2");
        assert_eq!(text!({ {name} {text!("{name}")} }), "a a");
        assert_eq!(any!("{ let tmp = $[u8](1); double(tmp) + LIMIT }"), 12);
        assert_eq!(any!("match Some(1u8) { Some(value) => u32::from(value), None => 0 }"), 1);
        assert_eq!(any!("Result::unwrap(Ok::<_, ()>(::core::mem::size_of::<u8>()))"), 1);
        assert_eq!(any!("::alloc::vec![::std::primitive::u8::MAX; 1]"), [255]);
        assert_eq!(any!(r#"{ let f = 1; assert!(f > 0); format!("{f}{}", concat!(2)) }"#), "12");
        crate::real::assert!(any!("matches!(vec![1][..], [_])"));
        assert_eq!(any!("{ #[derive(Clone, PartialEq)] struct Vec(u8); Clone::clone(&Vec(1)).0 }"), 1);
        assert_eq!(any!("(|| $.deferred[impl Copy](name))()"), "a");
        let sum = any!(
            "{ let (mut out, all) = (0, $(numbers));
               for $binder[u8](n) in all { out += $.repeated(n); } out }"
        );
        assert_eq!(total!("4 + {sum}"), 7);
    }

    fn patterns_and_types() {
        let tsm_pat!(pair<Byte>, "Pair($pat[T](a), $pat[T](b))") = pair!("Pair(1, $[T](2))");
        let tsm_pat!(slice, "first, ..rest") = [a, b];
        let all: tsm_type!(any, "Vec<u8>") = bytes!("first, ..rest");
        assert_eq!(all, [1, 2]);
        assert_eq!(tsm!(map<RealVec<_>>, { 'a' => 1, ..[('b', 2)] }), [('b', 2), ('a', 1)]);
    }

    #[crate::facade::literals(implicit(rx, html))]
    fn views_and_implicits() {
        let digits: Rx = tsm!(r"\d+");
        crate::real::assert!(digits.is_match("1"));
        let year = match "2026-02" {
            tsm!(rx, r"(?<year: Year>\d{4})-\d\d") => year,
            _ => 0,
        };
        assert_eq!(year, 2026);
        let quasi::expr!({ #left + #_ }) = &quasi::expr!(1 + 2) else { crate::real::panic!() };
        crate::real::assert!(crate::real::matches!(left, quasi::syn::Expr::Lit(_)));
    }

    fn standard_notations() {
        static DIGITS: Rx = rx!(r"\d+");
        let (name, numbers) = ("a", [1, 2]);
        crate::real::assert!(rx!("^{name}{DIGITS}$").is_match("a12"));
        let page = html!(
            r#"<a href="/{name}" {..[("id", name)]}>{#for n in numbers}{#if n > 1}{n}{/if}{/for}</a>"#
        );
        assert_eq!(page.as_str(), r#"<a href="/a" id="a">2</a>"#);
        assert_eq!(json!({ "a": [name, ..numbers] }), json!(r#"{"a": ["a", 1, 2]}"#));
        assert_eq!(tsm!(sql<Postgres>, "SELECT {name} IN ({..numbers})").text(), "SELECT $1 IN ($2, $3)");
        assert_eq!(url!("https://example.com/{name}").as_str(), "https://example.com/a");
        assert_eq!(date!("2026-02-28").day(), 28);
        let zip: tsm_type!(rstr, "[0-9]+") = rstr!("12" as "[0-9]+");
        assert_eq!(&*zip, "12");
        let call = quasi::expr!(g(#name, #..numbers));
        crate::real::assert!(crate::real::matches!(call, quasi::syn::Expr::Call(_)));
    }
}
