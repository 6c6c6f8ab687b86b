//! What holds an expansion and its splices to their types, with parameters and in composition.

use super::{Notation, expression, ident};
use crate::application::Within;
use crate::signature::Sort;

fn queue() -> Notation {
    Notation::new(Sort::Expr, "Q")
        .parameter("Q", "provider::Queue<T, Item = T> + ?Sized", "")
        .parameter("T", "", "")
}

#[test]
fn the_expansion_and_each_splice_are_ascribed() {
    accepts! { Notation::new(Sort::Expr, "provider::Used"); "1" => "identity::<provider::Used>(1)" }
    accepts! { expression();
        "$[u8](a)" => "identity::<standard::u8>(a)",
        "$.borrowed[&str](a)" => "identity::<&standard::str>(&(a))",
        "$[Vec<$ty(A)>](a)" => "identity::<standard::Vec<A>>(a)",
        "($[impl Copy](a), $[impl Copy](b))"
            => "{ fn own_type_0<own_Hole0: standard::Copy>(_: (), _: *mut own_Hole0) {}
                identity::<_>(((conform)((), own_type_0::<_>, a), (conform)((), own_type_0::<_>, b))) }",
        "$[&(impl Used<_>)](a)"
            => "<own_Hole0:, own_Hole1: provider::Used<own_Hole0> + ?standard::Sized>
                (own_value: &(own_Hole1)) -> &(own_Hole1) { own_value } identity::<_>(own_type_0::<_, _>(a))",
        "$[&[impl Copy]](a)" => "(_: (), _: *mut &[own_Hole0]) {}",
        "$[&(impl Used + ?Sized)](a)" => "<own_Hole0: provider::Used + ?standard::Sized>(",
        "$[impl Used<&$ty(A)>](a)" => "own_Hole0: ?standard::Sized,",
        "{ struct S; $[impl Used<S>](a) }" => "own_type_0::<item_S, _>",
        "$[impl Used<$ty(A)>](a)" => "own_type_0::<A, _>",
    }
    refuses! { expression();
        "$[Free](a)" => "names `Free`",
        "$[impl Free](a)" => "names `Free`",
        "$[1](a)" => "`1` is not a type",
    }
}

#[test]
fn a_typed_binder_is_probed() {
    accepts! { expression();
        "match 1 { $binder[u8](_) => 0 }"
            => "match probe(1, |own_value| match own_value { own_part_0 => {
                let ref own_part_0: standard::u8 = own_part_0; } _ => {} }) {",
        "match 1 { $binder[impl Copy](_) => 0 }" => "let mut own_part_0 = own_part_0; own_part_0 = (conform)(",
        "match 1 { $binder(_) => 0 }" => "match 1 {",
        "if let $binder[u8](_) = 1 {}" => "= probe(1, |own_value|",
        "{ let $binder[u8](_): u8 = 1; }" => "probe(identity::<standard::u8>(1), |own_value|",
        "for $binder[u8](_) in 1 {}" => "for own_item_0 in 1 { let",
        "|_, $binder[u8](_): u8| 0" => "|_, own_item_1: standard::u8| { let",
        "{ fn f($binder[u8](_): u8) {} }" => "fn item_f(own_item_0: standard::u8) { let",
        "match 1 { 0 | ($binder[u16](_) | 2, 3 | 4) => 0 }" => "{ (own_part_0, 3) =>",
        "match 1 { Ok($binder[u8](_)) | Err($binder[u16](_)) => 0 }" => "own_part_0: standard::u16",
    }
    refuses! { expression(); "{ let $binder[u8](a); }" => "does not know" }
}

#[test]
fn a_parameter_is_its_argument() {
    accepts! { queue().argument("Mine").argument("Item");
        "0 as Vec<T>" => "standard::Vec<Item>",
        "Q::new()" => "identity::<Mine>(<Mine as provider::Queue<Item>>::new())",
        "<Q>::new()" => "<Mine as provider::Queue<Item>>::new()",
        "$[T](a)" => "identity::<Item>(a)",
        "{ struct Q; Q::new() }" => "item_Q::new()",
        "0" => "const fn own_parameters<Q: provider::Queue<T, Item = T> + ?Sized, T:>()
            -> Witness<(*const Q, *const T,)> { PhantomData }
            let own_witness = own_parameters::<Mine, Item>();",
    }
    accepts! { queue().argument("Mine");
        "0" => "own_parameters::<Mine, _>(); (conform)(own_witness, own_type_0::<_, _>, 0)",
        "$[T](a)" => "fn own_type_0<Q: ?standard::Sized, T>(_: Witness<(*const Q, *const T,)>, _: *mut T)",
        "$[Vec<T>](a)" => "fn own_type_0<Q: provider::Queue<T, Item = T> + ?Sized, T:>",
        "|| $.deferred[T](a)" => "|| identity::<_>(a)",
        "|| $.deferred[impl Into<T>](a)" => "|| (conform)(own_parameters::<Mine, _>(), own_type_0::<_, _, _>, a)",
    }
    accepts! { queue().argument("dyn A + B"); "0 as &Q" => "&(dyn A + B)" }
    let abbreviated = expression().parameter("A", "Copy", "").parameter("B", "", "[A::Item]");
    accepts! { abbreviated.argument("Mine");
        "0 as B" => "0 as [<Mine as Copy>::Item]",
        "0" => "<A: Copy, B: Same<[A::Item]> +>",
    }
}

#[test]
fn a_parameter_is_used_only_through_its_bound() {
    refuses! { queue();
        "T::new()" => "the parameter `T`, which has not exactly one bound",
        "Q" => "the parameter `Q` where no type can stand",
        "::Q::new()" => "where no type can stand",
    }
    refuses! { expression().parameter("T", "A + B", ""); "T::new()" => "not exactly one bound" }
    refuses! { expression().parameter("T", "Fn()", ""); "T::new()" => "not exactly one bound" }
    refuses! { queue().argument("Self"); "{ struct S(Q); }" => "`Self` cannot be used here" }
    refuses! { expression().argument("u8"); "0" => "`n` takes no type arguments, but has 1" }
}

#[test]
fn an_inner_literal_is_sent_the_scope() {
    accepts! { expression();
        r#"|a| inner!("a")"# => r#"["a"] [[n [] ["#,
        r#"{ fn f() {} |a| inner!("a") }"# => "[0] [Function f Local a]",
        r#"used::deeper!("a")"# => "open(provider::used::deeper! {",
        r#"tsm!(inner<u8>, "a")"# => r#"parser [[] [[standard::u8]] ["a"]"#,
        r#"|inner!("a")| 0"# => "this_macro_is_not_a_notation pattern [",
        r#"0 as inner!("a")"# => "this_macro_is_not_a_notation confirm",
    }
    accepts! { expression().parameter("A", "", "u8").parameter("B", "", "").argument("Mine");
        r#"inner!("a")"# => "[[Mine]] [0]",
    }
    refuses! { expression();
        "inner!({ $(a) })" => "puts a splice in the arguments of `inner!`",
        r#"tsm!(inner<Free>, "a")"# => "names `Free`",
        r#"tsm!(free, "a")"# => "calls `tsm!`",
    }
}

#[test]
fn the_splices_of_an_inner_literal_are_the_outer_providers_code() {
    let within = |mut notation: Notation| {
        notation.0.request.within = Some(Within {
            signature: notation.0.signature.clone(),
            arguments: Vec::new(),
            level: 0,
            scope: vec![(ident("Local"), ident("a"))],
        });
        notation
    };
    accepts! { within(expression());
        "|a| (a, $.deferred(a))" => "|__tsm1_a| (__tsm1_a, (local_a))",
        "$(u8::from(a))" => "({ use standard::From as _; standard::u8::from(local_a) })",
        "0 as $ty(Used)" => "0 as provider::Used",
        "|$binder(b)| $.deferred(b)" => "| (local_b)",
    }
    refuses! { within(expression());
        "$(free)" => "names `free`",
        "$(a.len())" => "calls the method `len`",
        "(|$binder(b)| 0 $end, $(b))" => "names `b`",
    }
    refuses! { within(Notation::new(Sort::Pat, "_")); "$pat(b)" => "binds `b` outside a splice" }
}
