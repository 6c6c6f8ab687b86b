//! Patterns on code.

use syn::{Expr, Ident, Item, Lit, Type};
use tsm::prelude::*;
use tsm::quasi::ToTokens;
use tsm::quasi::proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use crate::{equals, parse, prints};

fn expr(code: &str) -> Expr {
    parse(code)
}

fn list(nodes: &[impl ToTokens]) -> String {
    let texts: Vec<_> =
        nodes.iter().map(|node| node.to_token_stream().to_string().replace(' ', "")).collect();
    texts.join(" ")
}

#[tsm::literals]
fn without_zero(sum: &Expr) -> Option<&Expr> {
    match sum {
        tsm!(quasi::expr, { #a + 0 }) => Some::<&Expr>(a),
        quasi::expr!("0 + #b") => Some(b),
        _ => None,
    }
}

#[test]
fn a_hole_binds_a_part_of_the_subject() {
    assert_eq!(without_zero(&expr("f(x) + 0")), Some(&expr("f(x)")));
    assert_eq!(without_zero(&expr("0 + a * b")), Some(&expr("a * b")));
    for other in ["x + 1", "x - 0", "x + 0u8", "x + 0.0", "x + \"0\"", "x * (y + 0)", "x"] {
        assert_eq!(without_zero(&expr(other)), None, "{other}");
    }
}

#[test]
#[tsm::literals]
fn spelling_does_not_matter() {
    for code in ["((x)) + (0)", "(x + 0)", "x + 0x0_0"] {
        assert_eq!(without_zero(&expr(code)), Some(&expr("x")), "{code}");
    }
    let grouped = TokenTree::from(Group::new(Delimiter::None, "x + 0".parse().unwrap()));
    let grouped: TokenStream = grouped.into();
    assert_eq!(without_zero(&syn::parse2(grouped.clone()).unwrap()), Some(&expr("x")));
    assert!(matches!(&syn::parse_quote!(m!(#grouped)) as &Expr, quasi::expr!({ m!(x + 0) })));

    assert!(matches!(&expr("f(a, [b,], r\"s\",)"), quasi::expr!({ f((a), [b], "s") })));
    assert!(matches!(&expr("f(a)"), quasi::expr!({ f(a,) })));
    assert!(matches!(&expr("vec![1, - 2,]"), quasi::expr!({ vec![1, -2] })));
    assert!(matches!(
        &expr("match x { (A) => S { a }, }"),
        quasi::expr!({
            match x {
                A => S { a: a },
            }
        })
    ));
    assert!(matches!(&parse::<Type>("&(dyn A<B,>)"), quasi::ty!({ &dyn A<(B)> })));
    assert!(matches!(
        &parse::<Item>("fn f<>() where {}"),
        quasi::item!({
            fn f() {}
        })
    ));

    assert!(!matches!(&expr("(a + b) * c"), quasi::expr!({ a + b * c })));
    assert!(!matches!(&expr("(a,)"), quasi::expr!({ a })));
    assert!(!matches!(&expr("(a.f)()"), quasi::expr!({ a.f() })));
    assert!(!matches!(&expr("{ a; }"), quasi::expr!({ { a } })));
}

#[test]
#[tsm::literals]
fn every_notation_is_a_view() {
    assert!(
        matches!(&parse::<Type>("Option<&'a u8>"), quasi::ty!({ Option<&#l #t> }) if l.ident == "a" && *t == parse::<Type>("u8"))
    );
    assert!(
        matches!(&quasi::pat!(A | B | C), quasi::pat!({ #_ | #..rest }) if list(&rest) == "B C")
    );
    assert!(
        matches!(&quasi::stmt!(let x: u8 = 1;), quasi::stmt!({ let #p: #t = #e; }) if list(&[p]) + &list(&[t]) + &list(&[e]) == "xu81")
    );
    assert!(matches!(&quasi::stmt!(f();), quasi::stmt!({ #e; }) if *e == expr("f()")));
    assert!(
        matches!(&quasi::block!(a; b; c), quasi::block!({ #..init #last }) if init.len() == 2 && *last == expr("c"))
    );
    assert!(
        matches!(&quasi::file!(mod a; mod b;), quasi::file!({ #.._ mod #name; }) if name == "b")
    );
    assert!(
        matches!(&quasi::arm!(x if c => 1), quasi::arm!({ #_ if #guard => #_ }) if *guard == expr("c"))
    );
    assert!(
        matches!(&quasi::attribute!(#[derive(A, b::C)]), quasi::attribute!({ #[derive(#..names)] }) if list(&names) == "A b::C")
    );
    assert!(matches!(&quasi::field!(pub x: u8), quasi::field!({ #_ #name: u8 }) if name == "x"));
    assert!(
        matches!(&quasi::path!(a::b::c), quasi::path!({ #..module::c }) if list(&module) == "a b")
    );
}

#[test]
#[tsm::literals]
fn an_item_is_taken_apart_and_put_together() {
    for code in ["#[a] pub fn f<T>(t: T) -> T where T: Eq { t }", "fn f() {}"] {
        let item: Item = parse(code);
        let quasi::item!({ #..attrs #vis fn #name #generics(#..inputs) #output #body }) = &item
        else {
            panic!("{code}");
        };
        equals(quasi::item!(#..attrs #vis fn #name #generics(#..inputs) #output #body), code);
    }
}

#[test]
#[tsm::literals]
fn what_is_not_written_must_be_absent() {
    let item: Item = parse("#[test] fn f() {}");
    assert!(!matches!(&item, quasi::item!({ fn #_() {} })));
    assert!(!matches!(&item, quasi::item!({ #[bench] #_ })));
    assert!(matches!(&item, quasi::item!({ #[test] #whole }) if *whole == item));
    assert!(matches!(&item, quasi::item!({ #.._ fn #_<#.._>() where #.._ {} })));
}

#[test]
#[tsm::literals]
fn any_function_fits_one_pattern() {
    for code in ["fn f() {}", "#[a] pub fn f<T>(a: T, b: u8) -> T where T: Eq { a }"] {
        let item: Item = parse(code);
        assert!(matches!(&item, quasi::item!({ #.._ #_ fn #name #_(#.._) #_ #_ }) if name == "f"));
    }
}

#[test]
#[tsm::literals]
fn sequences_share_a_list() {
    let split = |code| match &expr(code) {
        quasi::expr!({ f(#first, #..before, 0, #..after) }) => {
            Some([list(&[first]), list(&before), list(&after)].join("/"))
        }
        _ => None,
    };
    assert_eq!(split("f(a, b, c, 0, d, 0)").unwrap(), "a/b c/d 0");
    assert_eq!(split("f(0, 0)").unwrap(), "0//");
    assert_eq!([split("f(0)"), split("f()"), split("f(a, b)")], [None, None, None]);
    assert!(matches!(&expr("()"), quasi::expr!((#..none)) if none.is_empty()));
}

#[test]
#[tsm::literals]
fn many_sequences_do_not_multiply_the_search() {
    let zeros = quasi::expr!([#..{[0; 300]}]);
    assert!(!matches!(
        &zeros,
        quasi::expr!({ [#.._, 0, #.._, 0, #.._, 0, #.._, 0, #.._, 0, #.._, 1, #.._] })
    ));
    let zeros = quasi::expr!(m![#..{[0; 100]: Expr}]);
    assert!(!matches!(
        &zeros,
        quasi::expr!({ m![#.._, 0, #.._, 0, #.._, 0, #.._, 0, #.._, 0, #.._, 1, #.._] })
    ));
}

#[test]
#[tsm::literals]
fn a_repeated_name_matches_equal_code() {
    let is_vacuous = |code| matches!(&expr(code), quasi::expr!({ #_a == #_a }));
    assert!(is_vacuous("f(x, m!(1)) == (f((x), m!(0x1,),))"));
    for code in
        ["f(x) == f(y)", "f(x) == f(x, x)", "m!(1) == m!(2)", "a.0 == a.1", "1 == 2", "-a == !a"]
    {
        assert!(!is_vacuous(code), "{code}");
    }
    // The first choice in the brackets fails only after them.
    assert!(
        matches!(&expr("[a, b, c].contains(b)"), quasi::expr!({ [#.._, #x, #.._].contains(#x) }) if *x == expr("b"))
    );
    assert!(matches!(&expr("f(a, b) + g(a, b)"), quasi::expr!({ f(#.._xs) + g(#.._xs) })));
    assert!(!matches!(&expr("f(a, b) + g(a)"), quasi::expr!({ f(#.._xs) + g(#.._xs) })));
    assert!(matches!(&quasi::block!(let y = 1; y), quasi::block!({ let #{_y: Ident} = #_; #_y })));
    assert!(!matches!(&quasi::block!(let y = 1; z), quasi::block!({ let #{_y: Ident} = #_; #_y })));
}

#[test]
#[tsm::literals]
fn a_stated_sort_narrows_the_match() {
    let describe = |code| match &expr(code) {
        quasi::expr!({ #{Lit::Int(n): Lit} #op #_ }) => format!("{n} {}", op.to_token_stream()),
        quasi::expr!({ #{name: Ident}(#.._) }) => Ident::to_string(name),
        quasi::expr!({ #{path: Path}(#.._) }) => path.segments.len().to_string(),
        quasi::expr!({ -#{Expr::Tuple(tuple)} }) => format!("{} parts", tuple.elems.len()),
        _ => "other".to_owned(),
    };
    let codes = ["1 << x", "f(1)", "a::b::f()", "-(a, b)", "x + 1", "x.0()", "1.5 + 1"];
    assert_eq!(codes.map(describe), ["1 <<", "f", "3", "2 parts", "other", "other", "other"]);
}

#[test]
#[tsm::literals]
fn the_arguments_of_a_macro_are_tokens() {
    let call = expr("format!(\"{}\", f::<A, B>(), |a, b| a, x < y, z > w)");
    let quasi::expr!({ format!(#text, #..arguments) }) = &call else { panic!() };
    prints(text, "\"{}\"");
    assert_eq!(list(&arguments), "f::<A,B>() |a,b|a x<y z>w");
    assert!(matches!(&expr("m!(a)"), quasi::expr!({ m!(#_, #..rest) }) if rest.is_empty()));
    assert!(
        matches!(&expr("vec![a + 1; n]"), quasi::expr!({ vec![#x; #_] }) if list(&[&x]) == "a+1")
    );
    assert!(matches!(&expr("m!(f(a), f(a))"), quasi::expr!({ m!(#_x, #_x) })));
    assert!(!matches!(&expr("m!(a, b)"), quasi::expr!({ m!(#_) })));
    assert!(!matches!(&expr("m!()"), quasi::expr!({ m!(#_) })));
}

#[test]
#[tsm::literals]
#[deny(unused_braces)]
fn alternatives_in_an_if_let_draw_no_warning() {
    fn operand(code: &Expr) -> Option<&Expr> {
        if let quasi::expr!({ -#a }) | quasi::expr!({ !#a }) = code { Some(a) } else { None }
    }
    assert_eq!(operand(&expr("!x")), Some(&expr("x")));
    assert_eq!(operand(&expr("*x")), None);
}
