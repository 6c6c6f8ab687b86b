//! Quotes without holes, and spans.

use syn::spanned::Spanned;
use syn::{Expr, Stmt};
use tsm::prelude::*;
use tsm::quasi::ToTokens;
use tsm::quasi::proc_macro2::{Span, TokenStream, TokenTree};

use crate::{equals, parse, prints};

#[test]
fn each_notation_gives_what_syn_parses() {
    equals(tsm!(quasi::expr, { f(a)? + 1 }), "f(a)? + 1");
    equals(tsm!(quasi::ty, { &'a mut [Vec<u8>] }), "&'a mut [Vec<u8>]");
    equals(
        tsm!(quasi::stmt, {
            let Some(x) = y else { return };
        }),
        "let Some(x) = y else { return };",
    );
    equals(
        tsm!(quasi::block, {
            a();
            b
        }),
        "{ a(); b }",
    );
    equals(
        tsm!(quasi::item, {
            pub struct S<T = u8>(T);
        }),
        "pub struct S<T = u8>(T);",
    );
    equals(
        tsm!(
            quasi::file,
            {
                #![no_std]
                mod a;
                mod b;
            }
        ),
        "#![no_std] mod a; mod b;",
    );
    equals(quasi::arm!(Some(x) if x > 0 => x,), "Some(x) if x > 0 => x,");
    equals(quasi::field_value!(x: 1), "x: 1");
    equals(quasi::fn_arg!(&'a mut self), "&'a mut self");
    equals(
        quasi::impl_item!(
            const N: u8 = 1;
        ),
        "const N: u8 = 1;",
    );
    equals(quasi::path!(::a::B<C>), "::a::B<C>");
    equals(quasi::predicate!(for<'a> &'a T: Copy), "for<'a> &'a T: Copy");
    equals(
        quasi::trait_item!(
            fn f(&self);
        ),
        "fn f(&self);",
    );
    equals(quasi::variant!(A { x: u8 } = 1), "A { x: u8 } = 1");
    assert_eq!(quasi::pat!(A | B(_, ..)), syn::parse_quote!(A | B(_, ..)));
    assert_eq!(quasi::attribute!(#![allow(x)]), syn::parse_quote!(#![allow(x)]));
    assert_eq!(quasi::field!(pub x: u8), syn::parse_quote!(pub x: u8));
    assert_eq!(quasi::field!(a::B), syn::parse_quote!(a::B));
    assert_eq!(quasi::stmt!(a + b), Stmt::Expr(parse("a + b"), None));
}

#[test]
fn a_string_body_is_code_too() {
    let x = 7;
    equals(tsm!(quasi::expr, r#"f("é", #x) // a comment"#), r#"f("é", 7)"#);
    equals(
        quasi::expr!(
            "\u{e9} + \
        #{x + 1}"
        ),
        "é + 8",
    );
    equals(quasi::block!("{ a; b }"), "{ a; b }");
    equals(quasi::file!(""), "");
}

#[test]
fn round_and_square_brackets_belong_to_the_code() {
    equals(quasi::ty!([u8]), "[u8]");
    equals(quasi::ty!(()), "()");
    equals(quasi::expr!((a, b)), "(a, b)");
    prints(quasi::pat!([a, ..]), "[a, ..]");
    equals(quasi::expr!({ { a } }), "{ a }");
}

#[test]
fn a_doc_comment_is_what_syn_makes_of_it() {
    let item = quasi::item! {
        /// A "b".
        struct S;
    };
    equals(item, "/// A \"b\".\nstruct S;");
}

#[test]
fn a_doubled_pound_is_a_plain_one() {
    equals(quasi::expr!(quote!(# #x # #(# #y),*)), "quote!(#x #(#y),*)");
}

#[test]
fn fragments_of_macro_rules_keep_their_precedence() {
    macro_rules! twice {
        ($e:expr, $t:ty, $hole:expr) => {
            quasi::expr!(2 * $e as $t * #$hole)
        };
    }
    macro_rules! forwarded {
        ($body:literal) => {
            quasi::expr!($body)
        };
    }
    prints(twice!(1 + 1, u8, 1 + 2), "2 * (1 + 1) as u8 * 3");
    prints(forwarded!("a + b"), "a + b");
}

/// The column of each token, brackets by their opening one.
fn columns(tokens: TokenStream) -> Vec<usize> {
    let with_inner = |tree: TokenTree| {
        let inner =
            if let TokenTree::Group(group) = &tree { columns(group.stream()) } else { vec![] };
        [vec![tree.span().start().column], inner].concat()
    };
    tokens.into_iter().flat_map(with_inner).collect()
}

#[test]
fn fillings_keep_their_spans_and_the_rest_takes_the_chosen_one() {
    let filling: Expr = parse("   a + b");
    let span: Span = parse::<Expr>("         here").span();
    let quoted = quasi::expr!(span => f::<'x>(#filling, #{1}, m!["s", #filling]));
    let (own, kept) = ([9], [3, 5, 7]);
    let expected = [&own.repeat(8)[..], &kept, &own.repeat(8), &kept].concat();
    assert_eq!(columns(quoted.to_token_stream()), expected);

    let arm = tsm!(quasi::arm, "filling.span() => _ => 0");
    assert_eq!(columns(arm.to_token_stream()), [3; 4]);
    assert_eq!(columns(quasi::expr!(-#filling).to_token_stream()), [0, 0, 3, 5, 7]);
}
