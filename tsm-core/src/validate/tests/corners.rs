//! Checks that only rare syntax reaches. `tests/mutants` finds those that have no test.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;

use super::{Notation, expression, template};
use crate::signature::Sort;

/// `tokens` as `macro_rules!` passes a fragment on.
fn fragment(tokens: TokenStream) -> Group {
    Group::new(Delimiter::None, tokens)
}

#[test]
fn generics_are_checked_and_end_with_their_item() {
    let items = [
        "type A<free> = free; const B: free = 0;",
        "struct S; impl Used for S { type A<T: free> = T; }",
        "struct S; impl Used for S { type A<free> = free; type B = free; }",
    ];
    for item in items {
        refuses! { expression(); &format!("{{ {item} }}") => "names `free`, which it neither" }
    }
    refuses! { expression();
        "{ fn f() where for<'a> &'a u8: Copy, &'a u8: Copy {} }" => "names the lifetime `'a`",
        "{ fn f<T: for<'a> Used<'a> + Used<'a>>() {} }" => "names the lifetime `'a`",
    }
}

#[test]
fn an_attribute_is_checked_on_members_and_conditions() {
    refuses! { expression();
        "{ struct S; impl S { #[a] fn f() {} } }" => "the attribute `#[a]`",
        "{ struct S; impl S { #[a] const A: u8 = 0; } }" => "the attribute `#[a]`",
        "{ struct S; impl Used for S { #[a] type A = u8; } }" => "the attribute `#[a]`",
        "if #[a] let _ = 0 {}" => "the attribute `#[a]`",
        "|#[a] b| 0" => "does not know",
        r#"|#[a] inner!("a")| 0"# => "does not know",
    }
}

#[test]
fn odd_syntax_is_unknown() {
    refuses! { expression();
        "0 as dyn* Used" => "does not know",
        "{ const A<T>: u8 = 0; }" => "does not know",
        "{ struct S; impl S { const A<T>: u8 = 0; } }" => "does not know",
        "loop { enum E { A = break } }" => "`break` that would act",
    }
}

#[test]
fn invisible_brackets_hide_nothing() {
    let refusal =
        |proto: TokenStream| expression().apply(quote!(""), &|_| Ok(proto.clone())).unwrap_err();
    let (free, sum) = (fragment(quote!(free + 1)), fragment(quote!(1 + 1)));
    assert!(refusal(quote!(2 * #free)).contains("names `free`"));
    assert!(refusal(quote!(2 * #[a] #sum)).contains("does not know"));
}

#[test]
fn a_clients_fragment_gets_parentheses_only_if_it_needs_them() {
    let (name, sum) = (fragment(quote!(a)), fragment(quote!(b + c)));
    let expansion = expression().apply(quote!({ $(#name * #sum) }), &template::parse);
    assert_eq!(expansion.unwrap(), "identity::<_>((a*(b+c)))");
}

#[test]
fn a_path_that_only_looks_like_another_is_told_apart() {
    refuses! { Notation::new(Sort::Type, "<u8 as provider::Used>::A");
        "<u16 as Used>::A" => "is declared",
    }
    let parameter = || expression().parameter("T", "provider::Used", "").argument("Mine");
    accepts! { parameter(); "<T::A>::new()" => "<<Mine as provider::Used>::A>::new()" }
    accepts! { Notation::new(Sort::Expr, "::T").parameter("T", "", "").argument("Mine");
        "0" => "identity::<::T>(0)",
    }
}

/// Either syn does not read these, or the validator does not know them.
#[test]
fn unstable_syntax_is_refused() {
    let templates = [
        "{ default fn f() {} }",
        "{ default unsafe fn f() {} }",
        "{ default const A: u8 = 0; }",
        "{ default type A = u8; }",
        "{ struct S { a: u8 = 1 } }",
        "{ struct S { unsafe a: u8 } }",
        "{ super let a = 1; }",
        "{ fn f<T: const Used>() {} }",
        "static || 0",
        "0 as #[a] u8",
    ];
    for template in templates {
        refuses! { expression(); template => "the provider of `n` is at fault" }
    }
}
