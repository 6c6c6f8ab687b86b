//! Segmentation, the uses of a marker, binders, and the temporaries of a splice.

use std::ops::Range;

use proc_macro2::{Delimiter, Group};
use quote::quote;

use super::{expression, template};
use crate::{Body, Error};

#[test]
fn a_splice_is_the_clients_rust_in_one_piece() {
    accepts! { expression();
        "2 * $(a + b)" => "2 * (a + b)",
        "{ let x = 1; $(x.len() + Some(self)) }" => "(x.len() + Some(self))",
        "$.borrowed(a + b)" => "(&(a + b))",
        "0 as &$ty(dyn A + B)" => "&(dyn A + B)",
        "0 as Vec<$ty(T)>" => "standard::Vec<T>",
        "<$ty(T) as Used>::f" => "<T as provider::Used>::f",
        "|a @ $binder(A | B)| 0" => "local_a @ (A | B)",
        "|[$binder(a) @ ..]| 0" => "[a @ ..]",
        "|[$binder(mut a) @ ..]| 0" => "[mut a @ ..]",
        "|&$binder(mut a)| 0" => "&(mut a)",
        "|[$binder(_) @ ..]| 0" => "|[..]|",
    }
}

#[test]
fn invisible_brackets_become_visible() {
    let sum = Group::new(Delimiter::None, quote!(1 + 1));
    let expand = |body| expression().apply(body, &template::parse).unwrap();
    assert_eq!(expand(quote!({ 2 * #sum })), "identity::<_>(2*(1+1))");
    assert_eq!(expand(quote!({ $(2 * #sum) })), "identity::<_>((2*(1+1)))");
}

#[test]
fn a_segment_is_a_part_of_the_body_that_no_other_has() {
    let segments = |ranges: &[Range<usize>]| {
        expression().apply(quote!("aé b"), &|body: &Body| {
            let splices = ranges.iter().map(|range| body.expr(range.clone(), quote!(_)));
            Ok(quote!([#(#splices),*]))
        })
    };
    assert_eq!(segments(&[1..3, 0..1, 3..5]).unwrap(), "identity::<_>([(é),(a),(b)])");
    let cases = [
        ([0..1, 4..6], "the range 4..6 is out of bounds in a body of 5 bytes"),
        ([0..1, Range { start: 5, end: 4 }], "ends before it starts"),
        ([0..2, 4..5], "cuts a character in two"),
        ([0..1, 4..4], "the segment 4..4 is empty"),
        ([1..5, 0..3], "the segments 0..3 and 1..5 overlap"),
        ([0..1, 0..1], "overlap"),
        ([0..1, 3..4], "invalid `n` literal: expected an expression"),
    ];
    for (ranges, expected) in cases {
        let message = segments(&ranges).unwrap_err();
        assert!(message.contains(expected), "{message}");
    }
    let stretch = expression().apply(quote!("a"), &|body: &Body| {
        let binder = body.binder(0..1, quote!(_), 1..2);
        Ok(quote!(|#binder| 0))
    });
    assert!(stretch.unwrap_err().contains("out of bounds"));
}

#[test]
fn a_segment_holds_rust_of_its_sort() {
    refuses! { expression();
        "$(a +)" => "invalid `n` literal: this splice is not an expression",
        "$(a; b)" => "this splice is not an expression",
        "$(let a = b)" => "`let` is not allowed here",
        "$(/* a */)" => "expected an expression",
        "0 as $ty(1)" => "this splice is not a type",
        "|$binder(a + b)| 0" => "this splice is not a pattern",
        "|[$binder(..)]| 0" => "`..` stands for any number of patterns",
        "|[$binder(a @ ..)]| 0" => "`..` stands for any number of patterns",
        "|[$binder((a, b)) @ ..]| 0" => "expected a name or `_`",
        "|[$binder(a @ _) @ ..]| 0" => "expected a name or `_`",
    }
}

#[test]
fn a_marker_is_used_once_and_as_its_sort() {
    refuses! { expression();
        "$(a) + $0" => "uses this splice more than once",
        "0 $.unused(a)" => "never uses this splice",
        "0 $ty.unused(A)" => "never uses this splice",
        "0 as $(a)" => "splices this as an expression, but uses it as a type",
        "$ty(A)" => "splices this as a type, but uses it as an expression",
        "|$(a)| 0" => "but uses it as a pattern",
        "0 as $ty.borrowed(A)" => "declares a type `.borrowed()`",
        "|ref $binder(a)| 0" => "puts `ref` or `mut` before this splice",
        "|mut $binder(a)| 0" => "puts `ref` or `mut` before this splice",
        "|$pat(a)| 0" => "without stating where it is visible",
        "__tsm_splice_7" => "a marker that the body did not give it",
        "{ struct S($ty(Box<Self>)); }" => "`Self` cannot be used here",
        "{ struct S; impl S { fn f($binder(Self(a)): u8) {} } }" => "`Self` cannot be used here",
    }
    accepts! { expression();
        "$.duplicated(a) + $0" => "(a) + (a)",
        "0 $.unused.optional(a)" => "identity::<_>(0)",
        "0 as ($ty(Self), $0)" => "(Self, Self)",
        "{ struct S($ty(A)); }" => "struct item_S(A);",
    }
}

#[test]
fn a_binder_reaches_its_stretch_and_nothing_else() {
    accepts! { expression();
        "(|$binder(a)| $.deferred(b) $end, $(c))" => "(b), (c))",
        "match $(a) { $binder(b) if $(c) => $(d) $end, $binder(e) => $(f) }" => "=> (f)",
        "|$binder(a)| (|$binder(b)| $.deferred(c) $end, $.deferred(d))" => "(c), (d))",
        "match 0 { Ok($binder.duplicated(a)) | Err($0) => $(b) }" => "=> (b)",
    }
    refuses! { expression();
        "|$binder(a)| $end $.deferred(b)" => "a binder reaches this splice, which is outside",
        "|$binder(a)| |$binder(b)| $end $.deferred(c)" => "a binder reaches this splice",
        "($.duplicated.deferred(a), |$binder(b)| $0)" => "a binder reaches this splice",
        "(|$binder(a)| 0, $(b))" => "a binder does not reach this splice, which is inside",
        "(|$binder(a)| 0, |(Ok($binder.duplicated(b)) | Err($1))| $.deferred(c))" => "does not reach",
        "{ let $binder(a) = $(b); }" => "a binder does not reach this splice",
        "if let $binder(a) = 0 {} else { $(b) }" => "a binder does not reach this splice",
    }
}

#[test]
fn a_let_of_a_splice_keeps_its_temporaries() {
    accepts! { expression();
        "{ let a = $(x); a }" => "{ match ((x)) { local_a => { local_a }, } }",
        "{ let a: u8 = $(x); }" => "match (identity::<standard::u8>((x))) { local_a => {}, }",
        "{ let 1 = $(x) else { loop {} }; 2 }" => "{ 1 => { 2 }, _ => { loop {} } }",
        "{ let a = $(x); let b = 1; let c = $(y); f(); fn f() {} }"
            => "{ fn item_f() {} match ((x)) { local_a => { let local_b = 1;
                match ((y)) { local_c => { item_f(); }, } }, } }",
        "{ let a: $ty(A) = 1; ;; }" => "{ let local_a: A = 1; }",
    }
    let lets = "let a = $(x);".repeat(33);
    accepts! { expression();
        &format!("{{ {lets} }}") => "local_a => { let local_a = (x); },",
        &format!("({{ {lets} }}, {{ let b = $(y); }})") => "{ match ((y)) { local_b",
    }
}

#[test]
fn a_parser_that_fails_gives_its_error() {
    let run = |parser| expression().apply(quote!("a"), parser).unwrap_err();
    assert!(run(&|_| Err(Error::new(0..1, "no"))).starts_with("invalid `n` literal: no\n"));
    assert!(run(&|_| panic!("plain")).contains("is at fault: its parser panicked: plain"));
    assert!(run(&|body| panic!("at {}", body.text())).contains("its parser panicked: at a"));
    let deep = |_: &Body| Ok(format!("{}1", "- ".repeat(200)).parse().unwrap());
    assert!(run(&deep).contains("its expansion nests too deeply"));
}
