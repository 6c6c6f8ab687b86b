//! Holes in quotes: their sorts, their values, sequences, and precedence.

use std::rc::Rc;

use syn::{Block, DeriveInput, Expr, Ident, Lifetime, Path, Stmt, Type, Visibility};
use tsm::prelude::*;
use tsm::quasi::proc_macro2::{Delimiter, Group, TokenStream};

use crate::{equals, parse, prints};

fn names<const N: usize>(names: [&str; N]) -> [Ident; N] {
    names.map(parse)
}

#[test]
fn the_position_fixes_the_sort() {
    let ([f, x], ty, pat) = (names(["f", "x"]), quasi::ty!(Vec<u8>), quasi::pat!((a, b)));
    let (vis, lt): (Visibility, Lifetime) = (parse("pub(crate)"), parse("'a"));
    let (body, statement) = (quasi::block!(go()), quasi::stmt!(let y = 1;));
    equals(
        quasi::item!(#vis fn #f<#lt>(#pat: &#lt #ty) -> #ty #body),
        "pub(crate) fn f<'a>((a, b): &'a Vec<u8>) -> Vec<u8> { go() }",
    );
    equals(quasi::block!(#statement #statement #x.#f(#x.#x)), "{ let y = 1; let y = 1; x.f(x.x) }");
    equals(quasi::expr!(if #x #body else #body), "if x { go() } else { go() }");
    equals(
        quasi::expr!(#lt: loop { continue #lt; break #lt #x }),
        "'a: loop { continue 'a; break 'a x }",
    );
    equals(quasi::expr!(|S { ref #x, #f }| S { #x, #f: 1 }), "|S { ref x, f }| S { x, f: 1 }");
    equals(quasi::item!(extern #{"C"} {}), "extern \"C\" {}");
    equals(quasi::item!(use #x::{#f, #f as #x};), "use x::{f, f as x};");
    equals(
        quasi::item!(#[doc = #{"d"}] #[#f] enum E { #x, #f(#ty) }),
        "#[doc = \"d\"] #[f] enum E { x, f(Vec<u8>) }",
    );
    equals(
        quasi::item!(struct S(#vis #ty, #[a] #vis #ty);),
        "struct S(pub(crate) Vec<u8>, #[a] pub(crate) Vec<u8>);",
    );
    let op: syn::BinOp = parse("<<");
    equals(quasi::expr!(#x #op #f), "x << f");
    equals(quasi::block!(let y = #x #op 1;), "{ let y = x << 1; }");
}

#[test]
fn a_function_is_put_together_from_its_parts() {
    let function: syn::ItemFn = parse("#[a] #[b] pub fn f<T>(t: T) -> T where T: Copy { t }");
    let syn::ItemFn { attrs, vis, sig, block, .. } = &function;
    let syn::Signature { ident, generics, inputs, output, .. } = sig;
    let whole = syn::Item::Fn(function.clone());
    assert_eq!(quasi::item!(#..attrs #vis #sig #block), whole);
    assert_eq!(quasi::item!(#..attrs #vis #sig { t }), whole);
    assert_eq!(quasi::item!(#..attrs #vis fn #ident #generics(#..inputs) #output #block), whole);
    assert_eq!(quasi::file!(#function #..attrs #vis #sig { t }).items, [whole.clone(), whole]);
    prints(
        quasi::item!(impl S { #..attrs #vis fn g() #output #block }),
        "impl S { #[a] #[b] pub fn g() -> T { t } }",
    );
}

#[test]
fn the_header_of_a_derived_impl() {
    let input: DeriveInput =
        parse("struct S<'a, T: Copy = u8, const N: usize> where T: Send { a: T }");
    let DeriveInput { ident, generics, .. } = &input;
    let (params, arguments, clause) = generics.split_for_impl();
    let expected = "impl<'a, T: Copy, const N: usize> ::a::Tr for S<'a, T, N> where T: Send {}";
    let bound: Path = parse("::a::Tr");
    equals(quasi::item!(impl #params ::a::Tr for #ident #arguments #clause {}), expected);
    equals(quasi::item!(impl #params #bound for #ident #arguments #clause {}), expected);
    equals(quasi::item!(impl #generics #bound for #ident #generics {}), expected);
    equals(quasi::item!(impl #generics #bound for #ident #generics #generics {}), expected);
    prints(
        quasi::item!(fn f #generics() where T: Sync {}),
        "fn f<'a, T: Copy = u8, const N: usize>() where T: Send, T: Sync {}",
    );

    let none = syn::Generics::default();
    let (params, arguments, clause) = none.split_for_impl();
    equals(quasi::item!(impl #params #ident #arguments #clause {}), "impl S {}");
    let fields = syn::Fields::Unnamed(parse("(u8)"));
    equals(quasi::item!(struct #ident #fields), "struct S(u8);");
}

#[test]
fn headers_of_holes_alone_may_follow_each_other() {
    let input: syn::ItemStruct = parse("#[a] pub struct S<T> where T: A { x: T }");
    let syn::ItemStruct { attrs, vis, ident: name, generics, fields, .. } = &input;
    let (params, args, bounds) = generics.split_for_impl();
    let (method, trait_name) = (quasi::impl_item!("fn f() {}"), quasi::path!(B));
    equals(
        quasi::file! {
            #..attrs #vis struct #name #generics #bounds { #..fields }
            impl #params #name #args #bounds { #method }
            enum #name #generics #bounds { A }
            impl #params #trait_name for #name #args #bounds {}
            trait #name #generics #bounds {}
            impl #params #name #args where T: B {}
        },
        "#[a] pub struct S<T> where T: A { x: T }
        impl<T> S<T> where T: A { fn f() {} }
        enum S<T> where T: A { A }
        impl<T> B for S<T> where T: A {}
        trait S<T> where T: A {}
        impl<T> S<T> where T: B {}",
    );
}

#[test]
fn a_path_or_a_type_may_head_a_path() {
    let (path, vec, slice): (Path, Type, Type) = (parse("::a::B"), parse("Vec<u8>"), parse("[u8]"));
    prints(
        quasi::expr!(#vec::new(#slice::len, #path::C)),
        "Vec::<u8>::new(<[u8]>::len, ::a::B::C)",
    );
    equals(quasi::ty!(<#slice as #path<#vec>>::Out), "<[u8] as ::a::B<Vec<u8>>>::Out");
    equals(quasi::expr!(#path { x: #path!() }), "::a::B { x: ::a::B!() }");
    let segments = names(["m", "n"]);
    equals(quasi::ty!(<T as a::#..{&segments}>::#..{&segments}), "<T as a::m::n>::m::n");
}

#[test]
fn attributes_go_before_those_of_the_filling() {
    let item = quasi::item!(
        #[b]
        struct S;
    );
    equals(quasi::item!(#[a] #item), "#[a] #[b] struct S;");
    let (call, sum) = (quasi::expr!(f()), quasi::expr!(x += 1));
    prints(
        quasi::block!(#[a] #call; #[a] #item #[a] #sum;),
        "{ #[a] f(); #[a] #[b] struct S; #[a] (x += 1); }",
    );
}

#[test]
fn a_stated_sort_settles_a_tie() {
    let (attrs, item) = (
        [quasi::attribute!(#[a])],
        quasi::item!(
            struct S;
        ),
    );
    equals(quasi::file!(#..{&attrs: Attribute} fn f() {}), "#[a] fn f() {}");
    equals(quasi::file!(#{item: Item} fn f() {}), "struct S; fn f() {}");
    equals(
        quasi::file!(#item impl S {} #item unsafe impl T for S {}),
        "struct S; impl S {} struct S; unsafe impl T for S {}",
    );
    let lt: Lifetime = parse("'a");
    equals(quasi::predicate!(#{lt: Lifetime}: 'b), "'a: 'b");
    equals(quasi::block!(#{item: Stmt} (1, 2)), "{ struct S; (1, 2) }");
    equals(quasi::block!(#item ::f()), "{ struct S; ::f() }");
}

#[test]
fn a_reading_that_fails_much_later_is_taken_back() {
    let (body, arm, signature) =
        (quasi::block!(), quasi::arm!(B => 1,), parse::<syn::Signature>("fn f()"));
    equals(
        quasi::expr!(match x { A => #body (a, b) => #body #arm a::b::C(d, e) => 2 }),
        "match x { A => {} (a, b) => {} B => 1, a::b::C(d, e) => 2 }",
    );
    equals(
        quasi::block!(#{signature: Signature} { let a = 1; } #body { let b = 2; }),
        "{ fn f() { let a = 1; } {} { let b = 2; } }",
    );
}

#[test]
fn values_are_borrowed_through_any_pointer() {
    struct Holder {
        name: Ident,
    }
    let (owned, holder) = (quasi::expr!(a), Holder { name: parse("b") });
    let (shared, boxed, counted) = (&&owned, Box::new(owned.clone()), Rc::new(owned.clone()));
    equals(
        quasi::expr!(f(#owned, #owned, #shared, #boxed, #counted, #{holder.name})),
        "f(a, a, a, a, a, b)",
    );
    equals(quasi::expr!(#{quasi::expr!(#owned.b)}.c), "a.b.c");
    drop((owned, boxed, holder));
}

#[test]
fn numbers_text_and_booleans_lift() {
    let (n, big, text, owned) = (3_usize, u128::MAX, "a\"\n", String::from("é"));
    equals(
        quasi::expr!(f([0; #n], #big, #text, #owned, #{true}, #{'\''}, #{1.5_f64}, #{2.0_f32})),
        r#"f([0; 3], 340282366920938463463374607431768211455, "a\"\n", "é", true, '\'', 1.5, 2.0)"#,
    );
    prints(quasi::expr!(#{-1}.abs() - #{i64::MIN}), "(-1).abs() - -9223372036854775808");
    prints(
        quasi::expr!(#{f64::NAN} + #{f32::NEG_INFINITY}),
        "::core::primitive::f64::NAN + ::core::primitive::f32::NEG_INFINITY",
    );
    prints(quasi::pat!((#{-1}..=#n, #text)), r#"(-1..=3, "a\"\n")"#);
    prints(quasi::expr!(#{-1: Lit}.abs()), "(-1).abs()");
    equals(quasi::ty!(Array<#n, #{true}>), "Array<3, true>");
}

#[test]
fn an_index_is_a_member_without_a_suffix() {
    let fields: Vec<Expr> = (0..2).map(|i| quasi::expr!(self.#i)).collect();
    equals(quasi::expr!((#..fields)), "(self.0, self.1)");
    let i = 0_usize;
    equals(quasi::expr!(S { #i: dbg!(self.#i) }), "S { 0: dbg!(self.0) }");
    prints(quasi::expr!(self.#{usize::MAX}), "self.4294967295");
}

#[test]
fn sequences_stand_in_every_list() {
    let xs = &names(["a", "b"]);
    let lts: &[Lifetime; 2] = &["'a", "'b"].map(parse);
    equals(
        quasi::expr!(f(0, #..xs, [#..xs], x.m::<#..xs>(#..xs,))),
        "f(0, a, b, [a, b], x.m::<a, b>(a, b,))",
    );
    equals(quasi::expr!(|#..xs| S { #..xs, ..rest }), "|a, b| S { a, b, ..rest }");
    prints(
        quasi::pat!((#..xs, [#..xs], S { #..xs, .. }, T(#..xs), | #..xs)),
        "(a, b, [a, b], S { a, b, .. }, T(a, b), | a | b)",
    );
    equals(
        quasi::ty!((fn(#..xs), (#..xs), Box<dyn #..xs + Fn(#..xs)>)),
        "(fn(a, b), (a, b), Box<dyn a + b + Fn(a, b)>)",
    );
    equals(
        quasi::item!(fn f<'c: #..lts, #..xs>() -> impl A + use<#..lts> where for<#..lts> T: #..xs {}),
        "fn f<'c: 'a + 'b, a, b>() -> impl A + use<'a, 'b> where for<'a, 'b> T: a + b {}",
    );
    equals(
        quasi::file!(use m::{#..xs}; enum E { #..xs } struct S(#..xs);),
        "use m::{a, b}; enum E { a, b } struct S(a, b);",
    );

    let each = || xs.iter();
    let arms = each().map(|x| quasi::arm!(#x => 1));
    prints(quasi::expr!(match x { #..arms _ => 0 }), "match x { a => 1, b => 1, _ => 0 }");
    let fields = each().map(|x| quasi::field!(#x: u8));
    equals(quasi::item!(struct S { #..fields, c: u8 }), "struct S { a: u8, b: u8, c: u8 }");
    let (inputs, predicates) =
        (each().map(|x| quasi::fn_arg!(#x: u8)), each().map(|x| quasi::predicate!(#x: Eq)));
    let declaration = quasi::trait_item!(fn f(self, #..inputs) where #..predicates;);
    equals(
        quasi::item!(trait T { #..{[declaration]} }),
        "trait T { fn f(self, a: u8, b: u8) where a: Eq, b: Eq; }",
    );
    let methods = each().map(|x| quasi::impl_item!(fn #x() {}));
    equals(
        quasi::item!(impl S { #..methods fn c() {} }),
        "impl S { fn a() {} fn b() {} fn c() {} }",
    );
    let items = each().map(|x| quasi::item!(mod #x;));
    equals(quasi::item!(mod m { #..items }), "mod m { mod a; mod b; }");
}

#[test]
fn a_sequence_takes_any_iterator() {
    fn call(arguments: impl Iterator<Item = u8>, last: Option<&Expr>) -> Expr {
        quasi::expr!(f(#..arguments, #..last))
    }
    equals(call(1..3, Some(&parse("x"))), "f(1, 2, x)");
    equals(call(0..0, None), "f()");
    prints(quasi::expr!((#..{Some(1)})), "(1,)");
    equals(quasi::item!(fn f() where #..{None::<syn::WherePredicate>} {}), "fn f() {}");
}

#[test]
fn statements_get_the_semicolons_that_they_need() {
    let steps = &[quasi::expr!(a()), quasi::expr!(m!()), quasi::expr!(loop {}), quasi::expr!(b())];
    equals(quasi::block!(#..steps), "{ a(); m!(); loop {} b() }");
    equals(quasi::block!(#..steps;), "{ a(); m!(); loop {}; b(); }");
    let (first, local): (_, Stmt) = (&steps[0], parse("let x;"));
    equals::<Block>(quasi::block!(#local; #first #first #first), "{ let x; a(); a(); a() }");
}

#[test]
fn precedence_survives_printing() {
    let sum = quasi::expr!(1 + 1);
    prints(quasi::expr!(2 * #sum), "2 * (1 + 1)");
    prints(quasi::expr!(#sum + -#sum.f() - #sum), "1 + 1 + -(1 + 1).f() - (1 + 1)");
    prints(quasi::expr!(if #{quasi::expr!(S {})} {}), "if (S {}) {}");

    let tokens: TokenStream = "1 + 1".parse().unwrap();
    let grouped: Expr =
        syn::parse2(TokenStream::from_iter([tsm::quasi::proc_macro2::TokenTree::from(
            Group::new(Delimiter::None, tokens.clone()),
        )]))
        .unwrap();
    prints(quasi::expr!(#grouped * #{Expr::Verbatim(tokens)}), "(1 + 1) * (1 + 1)");

    let object = quasi::ty!(dyn A + B);
    equals(
        quasi::ty!((&#object, *mut #object, fn() -> #object, Box<#object>)),
        "(&(dyn A + B), *mut (dyn A + B), fn() -> (dyn A + B), Box<dyn A + B>)",
    );
    equals(quasi::ty!(impl Fn() -> #object + C), "impl Fn() -> (dyn A + B) + C");
    let cases = quasi::pat!(| #..{names(["A", "B"])});
    prints(quasi::pat!(#cases | C | #cases), "A | B | C | A | B");
    let (or, mutable, open) = (quasi::pat!(A | B), quasi::pat!(mut x), quasi::pat!(1..));
    prints(
        quasi::pat!((&#or, x @ #or, &#mutable, [#open], #or)),
        "(&(A | B), x @ (A | B), &(mut x), [(1..)], A | B)",
    );
    equals(quasi::stmt!(let #or = |#or, #or: T| 0;), "let (A | B) = |(A | B), (A | B): T| 0;");
}

#[test]
fn holes_stand_among_the_arguments_of_macros() {
    let (sum, negated, object) = (quasi::expr!(1 + 1), quasi::expr!(-x), quasi::ty!(dyn A + B));
    prints(
        quasi::expr!(m!(#sum, 2 * #sum, #sum as u8, a = #sum; #sum)),
        "m!(1 + 1, 2 * (1 + 1), (1 + 1) as u8, a = 1 + 1; 1 + 1)",
    );
    prints(
        quasi::expr!(m!(2 * #negated, #negated.f(), &#object)),
        "m!(2 * -x, (-x).f(), &(dyn A + B))",
    );
    prints(
        quasi::expr!(m!(&mut #sum, &raw const #sum, &'a #object, &'a mut #object, break 'a #sum)),
        "m!(&mut (1 + 1), &raw const (1 + 1), &'a (dyn A + B), &'a mut (dyn A + B), break 'a 1 + 1)",
    );
    prints(quasi::expr!(vec![#{1_u8}; #{2: Expr}]), "vec![1u8; 2]");

    let (xs, none) = (&names(["a", "b"]), None::<u8>);
    equals(
        quasi::item!(
            #[derive(#..xs)]
            struct S;
        ),
        "#[derive(a, b)] struct S;",
    );
    equals(quasi::expr!(m!(#..xs, #..none, c, { #..xs })), "m!(a, b, c, { a b })");
}

#[test]
fn holes_run_once_in_source_order_and_may_leave() {
    fn build(log: &mut Vec<u8>, last: Option<u8>) -> Option<syn::Item> {
        let mut note = |n| {
            log.push(n);
            n
        };
        // syn keeps the `where` clause before the parameters.
        Some(quasi::item!(fn f(_: [u8; #{note(1)}]) where [u8; #{note(2)}]: Eq { #{last?} }))
    }
    let mut log = Vec::new();
    assert_eq!(build(&mut log, None), None);
    equals(build(&mut log, Some(3)).unwrap(), "fn f(_: [u8; 1]) where [u8; 2]: Eq { 3 }");
    assert_eq!(log, [1, 2, 1, 2]);
}

#[test]
#[allow(non_upper_case_globals, dead_code)]
fn the_names_of_the_client_are_its_own() {
    mod core {}
    mod syn {}
    struct Some;
    const span: u8 = 1;
    let quasi = 2;
    equals(quasi::expr!(#span + #quasi), "1 + 2");
}
