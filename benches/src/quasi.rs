//! Quasiquotes beside `syn::parse_quote!`.

use std::hint::black_box;

use syn::{Expr, Ident, Item, Type, parse_quote};
use tsm::quasi;
use tsm_benches::Suite;

pub fn run(suite: &Suite) {
    let (list, name, ty): (Expr, Ident, Type) =
        (parse_quote!(self.items), parse_quote!(limit), parse_quote!(u64));
    let holes = || black_box((&list, &name, &ty));

    // 30 tokens, counting each hole, each bracket and each character of punctuation as one.
    suite
        .race::<Expr>("expression of 30 tokens with three holes")
        .entry("tsm", || {
            let (list, name, ty) = holes();
            quasi::expr!(#list.iter().map(|x| x.weight * 2 + #name).sum::<#ty>() + 1)
        })
        .entry("parse_quote", || {
            let (list, name, ty) = holes();
            parse_quote!(#list.iter().map(|x| x.weight * 2 + #name).sum::<#ty>() + 1)
        })
        .target("parse_quote", 5.0)
        .run();

    suite
        .race::<Item>("impl with one method")
        .entry("tsm", || {
            let (list, name, ty) = holes();
            quasi::item! {
                impl<T: Clone> Table<T> {
                    pub fn #name(&self, index: usize) -> Option<#ty> {
                        match #list.get(index) {
                            Some(row) if row.is_valid() => Some(row.total()),
                            _ => None,
                        }
                    }
                }
            }
        })
        .entry("parse_quote", || {
            let (list, name, ty) = holes();
            parse_quote! {
                impl<T: Clone> Table<T> {
                    pub fn #name(&self, index: usize) -> Option<#ty> {
                        match #list.get(index) {
                            Some(row) if row.is_valid() => Some(row.total()),
                            _ => None,
                        }
                    }
                }
            }
        })
        .run();
}
