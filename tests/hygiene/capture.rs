//! Names: the provider's and the client's never meet, except through a binder.

use tsm::tsm_pat;
use tsm_test_notations::{Pair, any, byte};

#[test]
fn a_binding_leaves_the_clients_local_alone() {
    let tmp = 1;
    assert_eq!(any!("{ let tmp = 2; (tmp, $(tmp)) }"), (2, 1));
    // Here the provider's tokens come with the client's own spans.
    assert_eq!(any!({ { let tmp = 2; (tmp, $(tmp)) } }), (2, 1));
    assert_eq!(
        any!(r#"{ let tmp = 2; (format!("{tmp}"), $(format!("{tmp}"))) }"#),
        ("2".into(), "1".into())
    );
}

#[test]
#[allow(nonstandard_style)]
fn a_constant_or_a_unit_struct_captures_no_binding() {
    const buf: u8 = 1;
    static shared: u8 = 2;
    #[derive(Debug, PartialEq)]
    struct unit;
    assert_eq!(any!("match 7 { buf => (buf, $(buf)) }"), (7, 1));
    assert_eq!(any!("(|shared| (shared, $.deferred(shared)))(7)"), (7, 2));
    assert_eq!(any!("{ let unit = 7; (unit, $(unit)) }"), (7, unit));
}

#[test]
fn a_splice_sees_the_clients_items() {
    const N: u8 = 1;
    struct S(u8);
    fn f() -> u8 {
        1
    }
    assert_eq!(any!("{ fn f() -> u8 { 2 } (f(), $(f())) }"), (2, 1));
    assert_eq!(any!("{ const N: u8 = 2; (N, $(N)) }"), (2, 1));
    assert_eq!(any!("{ struct S(u16, u16); (size_of::<S>(), size_of::<$ty(S)>()) }"), (4, 1));
    assert_eq!(any!("{ fn S(n: u8) -> u8 { n + 1 } (S(1), $(S(1).0)) }"), (2, 1));
}

#[test]
fn a_splice_sees_the_clients_generics_and_lifetimes() {
    type T = u8;
    let sizes =
        any!("{ fn f<T>() -> [usize; 2] { [size_of::<T>(), size_of::<$ty(T)>()] } f::<u32>() }");
    assert_eq!(sizes, [4, 1]);

    fn first<'a>(text: &'a str, other: &str) -> &'a str {
        any!("{ let f: for<'a> fn($ty(&'a str), &'a str) -> $0 = |a, _| a; f($(text), $(other)) }")
    }
    assert_eq!(first("a", "b"), "a");
}

#[test]
fn a_splice_sees_the_clients_labels() {
    let found = 'a: {
        let _: u8 = any!("'a: loop { break 'a $.repeated(if true { break 'a 1 } else { 0 }) }");
        2
    };
    assert_eq!(found, 1);
}

#[test]
fn a_splice_sees_the_clients_self() {
    struct Counter(u8);
    impl Counter {
        const STEP: u8 = 1;
        fn next(&self) -> u8 {
            any!(
                "{ struct S(u8); impl S { fn get(self) -> u8 { self.0 } } S::get(S($(self.0 + Self::STEP))) }"
            )
        }
    }
    assert_eq!(Counter(1).next(), 2);
}

#[test]
fn names_from_the_definition_and_the_standard_library_are_the_real_ones() {
    #[allow(nonstandard_style)]
    fn Some(_: u8) -> &'static str {
        "mine"
    }
    let double = |_: u8| 0;
    assert_eq!(any!("(double(1), $(double(1)))"), (2, 0));
    assert_eq!(any!("(Some(1), $(Some(1)))"), (Option::Some(1), "mine"));
}

#[test]
fn a_constant_in_a_pattern_is_the_one_in_the_definition() {
    assert!(matches!(10, tsm_pat!(byte, "MAX")));
    assert!(!matches!(u8::MAX, tsm_pat!(byte, "MAX")));
}

#[test]
fn nested_literals_keep_their_names_apart() {
    let x = 1;
    assert_eq!(any!({ { let x = 2; (x, $(any!({ { let x = 3; (x, $(x)) } }))) } }), (2, (3, 1)));
    assert_eq!(any!(r#"{ let out = 2; (text!("{out}"), $(x)) }"#), ("2".to_owned(), 1));
}

#[test]
fn a_binder_reaches_its_stretch_and_no_other() {
    let x = 1;
    assert_eq!(any!("($(x), match 2 { $binder(x) => $(x) $end }, $(x))"), (1, 2, 1));
    assert_eq!(any!("{ let x = 5; let $binder(x) = 2; (x, $(x)) }"), (5, 2));
    assert_eq!(any!("match &1 { &$binder(mut x) => $({ x += 1; x }) }"), 2);
    assert_eq!(any!("match Pair(1, 2) { $binder[Pair<u8>](Pair(a, b)) => $(a + b) }"), 3);
}

#[test]
fn precedence_holds() {
    let (a, b) = (1, 2);
    assert_eq!(any!("3 * $(a + b)"), 9);
    assert_eq!(any!("3 * $[i32](a + b)"), 9);
    assert_eq!(3 * any!("1 + 2"), 9);
    assert_eq!(any!("$(a..b + 1).end"), 3);
    assert!(matches!(&2, tsm_pat!(any, "&$pat(1 | 2)")));
}

#[test]
fn a_closure_takes_its_signature_from_its_segment() {
    assert_eq!(any!("$[impl Fn(u8) -> u8](|n| n.pow(2))(3)"), 9);
    assert_eq!(any!(r#"$[impl Fn(&str) -> &str](|text| text.trim())(" a ")"#), "a");
}

#[test]
fn a_bound_may_name_a_type_that_the_expansion_declares() {
    assert_eq!(
        any!(
            "{ struct S(u8); impl From<u8> for S { fn from(n: u8) -> S { S(n) } } Into::<S>::into($[impl Into<S>](1u8)).0 }"
        ),
        1
    );
}
