//! The items and attributes that an expansion may have.

use super::expression;

#[test]
fn items_and_generics_are_made_fresh() {
    accepts! { expression();
        "{ f(); fn f() {} }" => "{ fn item_f() {} item_f(); }",
        "{ const A: u8 = B; static B: u8 = A; }"
            => "const item_A: standard::u8 = item_B; static item_B: standard::u8 = item_A;",
        "{ const _: () = (); }" => "const _: () = ();",
        "{ type A<T> = Vec<T>; A::new() }" => "type item_A<item_T> = standard::Vec<item_T>; item_A::",
        "{ struct S { pub a: u8 } S { a: 1 } }" => "item_S { pub a: standard::u8 } item_S { a: 1 }",
        "{ struct S(u8); S(1) as S }" => "item_S(1) as item_S",
        "{ struct s; let s: s = s; }" => "let item_s: item_s = item_s;",
        "{ enum E { A(u8) = LIMIT } E::A }" => "item_E { A(standard::u8) = provider::LIMIT } item_E::A",
        "{ const a: u8 = 1; match 1 { a => 0 } }" => "match 1 { item_a => 0 }",
        "{ fn f() {} let f = 1; f }" => "let local_f = 1; local_f",
        "{ struct Vec; Vec::new() }" => "item_Vec::new()",
        "{ fn f<'a: 'a, T: Used = u8, const N: u8 = LIMIT>(a: &'a T) -> Used<N> where T: Copy { N } }"
            => "fn item_f<'local_a: 'local_a, item_T: provider::Used = standard::u8,
                const item_N: standard::u8 = { provider::LIMIT }>(local_a: &'local_a item_T)
                -> provider::Used<item_N> where item_T: standard::Copy { item_N }",
        "{ struct A {} const A: u8 = 1; const used: u8 = 1; Used::<A, used> }" => "<item_A, item_used>",
        "{ struct S; impl Used for S { type A = Self; const B: u8 = LIMIT; fn f(&self) { (self, Self) } } }"
            => "impl provider::Used for item_S { type A = Self;
                const B: standard::u8 = provider::LIMIT; fn f(&self) { (self, Self) } }",
    }
}

#[test]
fn a_free_name_is_refused_in_every_part_of_an_item() {
    let items = [
        "fn f() { free }",
        "unsafe fn f() { free }",
        "fn f(_: free) {}",
        "fn f() -> free {}",
        "fn f<T: free>() {}",
        "fn f<T>() where T: free {}",
        "fn f<const N: free>() {}",
        "fn f<free>() {} fn g(_: free) {}",
        "fn f(free: u8) {} free",
        "{ fn free() {} } free",
        "const A: free = 0;",
        "const A: u8 = free;",
        "static A: u8 = free;",
        "type A = free;",
        "type A<T = free> = T;",
        "struct S(free);",
        "struct S<const N: u8 = free>;",
        "enum E { A { a: free } }",
        "enum E { A = free }",
        "enum E { free } free",
        "struct S; impl free for S {}",
        "struct S<T>(T); impl S<free> {}",
        "struct S; impl S { fn f(self: free) {} }",
        "struct S; impl S { fn free() { free() } }",
        "struct S; impl S { const A: u8 = free; }",
        "struct S; impl Used for S { type A = free; }",
    ];
    for item in items {
        refuses! { expression(); &format!("{{ {item} }}") => "names `free`, which it neither" }
    }
}

#[test]
fn an_item_that_could_reach_the_client_is_refused() {
    refuses! { expression();
        "{ use std::mem::*; }" => "has `use`",
        "{ mod m {} }" => "has `mod`",
        "{ extern crate std; }" => "has `extern`",
        "{ unsafe extern {} }" => "has `extern`",
        "{ extern fn f() {} }" => "has `extern`",
        "{ macro_rules! m { () => {} } }" => "has `macro_rules!`",
        "{ trait T {} }" => "has a trait, whose methods would be in scope",
        "{ impl Used for u8 {} }" => "an `impl` for a type that it does not declare",
        "{ struct S; impl<S> Used for S {} }" => "an `impl` for a type that it does not declare",
        "{ type S = u8; impl Used for S {} }" => "an `impl` for a type that it does not declare",
        "{ struct S; impl Used for S::A {} }" => "an `impl` for a type that it does not declare",
        "{ struct S; impl S { free!(); } }" => "does not know",
        "{ struct S; impl S { default fn f() {} } }" => "does not know",
        "{ struct S; impl S { default const A: u8 = 0; } }" => "does not know",
        "{ struct S; impl S { default type A = u8; } }" => "does not know",
        "{ struct S; default impl Used for S {} }" => "does not know",
        "{ pub(in crate::m) struct S; }" => "does not know",
        "{ struct S(pub(super) u8); }" => "does not know",
        "{ fn f(...) {} }" => "does not know",
        "{ struct S; impl S { fn f() { self } } }" => "`self`, which it does not bind",
    }
}

#[test]
fn only_inert_attributes_are_known() {
    accepts! { expression();
        "{ #[inline(always)] #[cold] #[doc = \"a\"] fn f() {} }" => "#[inline(always)] #[cold] #[doc",
        "{ #[repr(u8)] #[derive(Clone, ::core::fmt::Debug)] enum E { #[default] A } }"
            => "#[repr(u8)] #[standard::derive(standard::Clone, standard::Debug)]",
    }
    let templates = [
        "{ #[allow(unused)] fn f() {} }",
        "{ #[cfg(test)] struct S; }",
        "{ #[derive(Serialize)] struct S; }",
        "{ #[derive(other::Clone)] struct S; }",
        "{ #[derive(1)] struct S; }",
        "{ #[doc = free!()] struct S; }",
        "{ #[inline = free!()] fn f() {} }",
        "{ struct S(#[a] u8); }",
        "{ enum E { #[a] A } }",
        "{ struct S; #[a] impl S {} }",
        "{ fn f<#[a] T>() {} }",
        "{ fn f(#[a] _: u8) {} }",
        "{ #![a] }",
        "[#[a] 1]",
        "[#[a] Used {}]",
        "Used { #[a] b: 1 }",
        "[#[a] if true {}]",
        "[#[a] match 0 {}]",
        "match 0 { #[a] _ => 0 }",
        "match 0 { Used { #[a] b: _ } => 0 }",
        "[#[a] loop {}]",
        "[#[a] while true {}]",
        "[#[a] for _ in 0 {}]",
        "[#[a] || 0]",
        "|#[a] _| 0",
        "|#[a] _: u8| 0",
        "[#[a] async {}]",
        "loop { [#[a] break] }",
        "0 as fn(#[a] u8)",
    ];
    expression().check(&templates.map(|template| (template, Err("has the attribute `#"))));
}
