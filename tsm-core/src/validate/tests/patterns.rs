//! Literals that are patterns, views and types.

use super::{Notation, ident};
use crate::signature::Sort;

fn pattern(declared: &str) -> Notation {
    Notation::new(Sort::Pat, declared)
}

#[test]
fn only_a_splice_binds_for_the_client() {
    accepts! { pattern("_");
        "[$pat(A | B), $pat(rest) @ ..]" => "| [(A | B), rest @ ..]",
        "Some(_) | None" => "| standard::Some(_) | standard::None",
    }
    refuses! { pattern("_");
        "a" => "its pattern binds `a` outside a splice",
        "Some(ref A)" => "binds `A` outside a splice",
        "Used { a }" => "binds `a` outside a splice",
        "[a @ ..]" => "binds `a` outside a splice",
        "$pat(a) @ Some(b)" => "binds `b` outside a splice",
        "$binder(a)" => "its pattern holds a binder",
        "Free" => "names `Free`",
        "1 +" => "is not a pattern",
    }
}

#[test]
fn a_pattern_gets_its_numbers_and_constructors_from_the_declared_type() {
    accepts! { pattern("u8"); "1 | (2..=0x10) | 3u8 | b'a' | _" => "| 1u8 | (2u8..=16u8) | 3u8 | b'a' | _" }
    accepts! { pattern("u8");
        "LIMIT | used::MAX | <u8 as Used>::MAX" => "provider::LIMIT | provider::used::MAX | <standard::u8 as",
        "u8::MAX" => "true }>::MAX",
    }
    accepts! { pattern("&(u8, u8)"); "LIMIT" => "| provider::LIMIT" }
    accepts! { pattern("f32"); "1.5" => "| 1.5f32" }
    accepts! { pattern("&[i8]"); "&[-1, .., $pat(a) @ 2]" => "&[-1i8, .., a @ 2i8]", "[1]" => "[1i8]" }
    accepts! { pattern("[u8; 1]"); "[1]" => "[1u8]", r#"b"a""# => r#"b"a""# }
    accepts! { pattern("(&str, char, bool)"); r#"("a", 'b', true)"# => "'b', true" }
    accepts! { pattern("(u8, u16, u32)");
        "(1, 2, 3)" => "(1u8, 2u16, 3u32)",
        "(1, .., 3)" => "(1u8, .., 3u32)",
        "(.., 3)" => "(.., 3u32)",
        "(1, 2, .., 3)" => "(1u8, 2u16, .., 3u32)",
    }
    accepts! { pattern("provider::Used<_>");
        "Used::A($pat(_))" => "| Held::<provider::Used<_>>::A(",
        "Used::Used" => "| Held::<provider::Used<_>>::Used",
        "Used { a: _ }" => "| Held::<provider::Used<_>> { a: _ }",
        "Used(1, _, ..)" => "| Held::<provider::Used<_>> { 0: 1, 1: _, .. }",
        "Used" => "| Held::<provider::Used<_>> {}",
    }
    accepts! { pattern("provider::Used");
        "Used::A($pat[u8](a)) | Used::B($pat(a))"
            => "Held::<provider::Used, { fn own_check(own_value: provider::Used) { match own_value {
                provider::Used::A(own_part_0) => { let ref own_part_0: standard::u8 = own_part_0; }
                provider::Used::B(own_part_0) => {} _ => {} } } true }>::A",
        "Used::<$ty(T)>::A" => "| Held::<provider::Used>::A",
    }
    accepts! { pattern("[provider::Used]"); "[Used::A]" => "(own_value: &[provider::Used])" }
}

#[test]
fn a_pattern_of_another_shape_is_refused() {
    refuses! { pattern("u8");
        "1u16" => "its pattern matches `u16`, where `u8` is declared",
        "0..=1u16" => "matches `u16`",
        "1.0" => "matches `{float}`",
        "'a'" => "matches `char`",
        "true" => "matches `bool`",
        r#""a""# => "matches `str`",
        "(1, 2)" => "matches a tuple,",
        "[1]" => "matches a slice,",
        "&1" => "matches a reference,",
    }
    refuses! { pattern("f32"); "1" => "matches `{integer}`", "1.0f64" => "matches `f64`" }
    refuses! { pattern("(u8, u8)");
        "(1,)" => "matches a tuple of 1",
        "(1, 2, 3, ..)" => "matches a tuple of",
        "None" => "matches a struct or an enum",
    }
    refuses! { pattern("provider::Used"); "Used(.., 1)" => "`..` before a field of a tuple struct" }
}

#[test]
fn a_view_is_a_pattern_and_a_value() {
    let template = "s if let Some($pat[u8](a | a)) = used(s)";
    let mut view = Notation::new(Sort::View, "str");
    accepts! { view; template => "(standard::Some((a | a)))" }
    view.0.request.mode = crate::application::Mode::Value(ident("subject"));
    accepts! { view;
        template => "{ let local_s = identity::<&(str)>(subject); probe(provider::used(local_s), |own_value|",
    }
    refuses! { view;
        "s if let a = s" => "binds `a` outside a splice",
        "s if let _ = free" => "names `free`",
        "used(s)" => "is not of the form `subject if let PATTERN = EXPRESSION`",
    }
}

#[test]
fn a_type_has_the_shape_of_the_declared_one() {
    let cases = [
        ("_", "$ty(A)", "1"),
        ("provider::Used<_>", "Used<$ty(A)>", "Vec<u8>"),
        ("provider::Used<_>", "(Used<1>)", "Used<u8, u8>"),
        ("provider::Used<1>", "Used<1>", "Used<2>"),
        ("provider::Used<()>", "Used<()>", "Used<u8>"),
        ("&[()]", "&[()]", "&mut [()]"),
        ("&[()]", "&[()]", "&[u8]"),
        ("[(); _]", "[(); 2]", "[u8; 2]"),
        ("[_; 2]", "[u8; 2]", "[u8; 3]"),
        ("(_, ())", "(u8, ())", "(u8, (), ())"),
        ("(_, ())", "(u8, ())", "(u8, u8)"),
        ("fn()", "fn()", "$ty(fn())"),
        ("fn()", "fn()", "fn(u8)"),
        ("tsm::__private::standard::Vec<_>", "::std::vec::Vec<u8>", "Box<u8>"),
        ("tsm::__private::std::vec::Vec<_>", "Vec<u8>", "used::Vec<u8>"),
        ("tsm::__private::std::io::Error", "std::io::Error", "std::fmt::Error"),
    ];
    for (declared, conforming, other) in cases {
        let problem = if other == "1" { "is not a type" } else { "is declared" };
        Notation::new(Sort::Type, declared).check(&[(conforming, Ok("")), (other, Err(problem))]);
    }
    let generic = Notation::new(Sort::Type, "[T]").parameter("T", "", "").argument("Client");
    accepts! { generic; "[T]" => "[Client]" }
    refuses! { generic; "[u8]" => "its expansion is the type `[u8]`, where `[T]` is declared" }
}

#[test]
fn a_sort_that_the_notation_lacks_is_refused() {
    let asked = |has: Sort, sort: Sort| {
        let mut notation = Notation::new(has, "_");
        notation.0.request.sort = sort;
        notation
    };
    refuses! { asked(Sort::Pat, Sort::Expr); "" => "cannot be an expression\nhelp: it is a pattern with" }
    refuses! { asked(Sort::Type, Sort::Pat); "" => "cannot be a pattern\nhelp: it is a type with" }
    refuses! { asked(Sort::View, Sort::Pat); "" => "is a view, which is not a real pattern" }
    refuses! { asked(Sort::View, Sort::Type); "" => "cannot be a type\nhelp: it is a view under" }
}
