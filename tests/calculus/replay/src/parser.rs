//! A parser that gives whatever proto-expansion its body spells out.
//!
//! The body is `PROTO¶TEXT`. In `PROTO`, `@(expr 3 7 i64)` splices bytes 3..7 of `TEXT` as an `i64`,
//! and so do `@(pat ..)` and `@(ty ..)`.

use std::collections::HashMap;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;
use tsm_core::{Body, Error, Splice};

pub fn replay(body: &Body) -> Result<TokenStream, Error> {
    let (proto, _) = body.text().split_once('¶').expect("a body has a `¶`");
    let mut splices = Splices { body, base: proto.len() + '¶'.len_utf8(), asked: HashMap::new() };
    Ok(splices.fill(proto.parse().expect("a proto-expansion is made of tokens")))
}

struct Splices<'a> {
    body: &'a Body,
    base: usize,
    asked: HashMap<[usize; 2], Splice>,
}

impl Splices<'_> {
    fn fill(&mut self, proto: TokenStream) -> TokenStream {
        let (mut trees, mut filled) = (proto.into_iter(), TokenStream::new());
        while let Some(tree) = trees.next() {
            match tree {
                TokenTree::Punct(punct) if punct.as_char() == '@' => match trees.next() {
                    Some(TokenTree::Group(group)) => self.splice(&group).to_tokens(&mut filled),
                    _ => panic!("a reference follows `@`"),
                },
                TokenTree::Group(group) => {
                    Group::new(group.delimiter(), self.fill(group.stream())).to_tokens(&mut filled);
                }
                _ => tree.to_tokens(&mut filled),
            }
        }
        filled
    }

    fn splice(&mut self, reference: &Group) -> Splice {
        let mut trees = reference.stream().into_iter();
        let [sort, start, end] = [(); 3].map(|()| trees.next().expect("three words").to_string());
        let [start, end] = [start, end].map(|n| self.base + n.parse::<usize>().expect("an offset"));
        // The calculus has no effects, so it lets any splice be copied or put under a lambda.
        if let Some(earlier) = self.asked.get(&[start, end]) {
            return earlier.clone().duplicated();
        }
        let ty: TokenStream = trees.collect();
        let splice = match sort.as_str() {
            "expr" => self.body.expr(start..end, ty).deferred(),
            "pat" => self.body.pat(start..end, ty),
            _ => self.body.ty(start..end),
        };
        self.asked.insert([start, end], splice.clone());
        splice
    }
}
