//! Holds a pattern or a type to the declared type, where Rust has no ascription.
//!
//! A pattern gets its constructors from the declared type itself, through an alias, and its numbers
//! get that type's suffix. A type must have the shape of the declared one, in which `_` is anything.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};
use syn::{Expr, GenericArgument, Lit, Pat, Path, PathArguments, Type, parse_quote_spanned};

use super::paths::bare;
use super::{Checked, standard};
use crate::hygiene::{Hygiene, original};
use crate::{Error, print};

/// `check` is a function for the compiler to check, which rides along in the first alias.
pub(super) fn pattern(
    hygiene: &Hygiene,
    pat: &mut Pat,
    declared: &Type,
    check: Option<TokenStream>,
) -> Checked {
    Holder { hygiene, check }.pattern(pat, declared)
}

struct Holder<'a> {
    hygiene: &'a Hygiene,
    check: Option<TokenStream>,
}

impl Holder<'_> {
    fn pattern(&mut self, pat: &mut Pat, ty: &Type) -> Checked {
        match (&mut *pat, bare(ty)) {
            (_, Type::Infer(_)) | (Pat::Wild(_) | Pat::Rest(_) | Pat::Verbatim(_), _) => Ok(()),
            (Pat::Ident(node), _) => {
                node.subpat.as_mut().map_or(Ok(()), |(_, inner)| self.pattern(inner, ty))
            }
            (Pat::Paren(node), _) => self.pattern(&mut node.pat, ty),
            (Pat::Or(node), _) => node.cases.iter_mut().try_for_each(|case| self.pattern(case, ty)),
            (Pat::Path(node), _) if !is_member(node, ty) => Ok(()),
            (Pat::Reference(node), Type::Reference(ty)) => self.pattern(&mut node.pat, &ty.elem),
            (_, Type::Reference(ty)) => self.pattern(pat, &ty.elem),
            (
                Pat::Slice(node),
                Type::Slice(syn::TypeSlice { elem, .. }) | Type::Array(syn::TypeArray { elem, .. }),
            ) => node.elems.iter_mut().try_for_each(|part| self.pattern(part, elem)),
            (Pat::Tuple(node), Type::Tuple(tuple)) => self.tuple(node, tuple),
            (Pat::Lit(node), _) => literal(&mut node.lit, ty),
            (Pat::Range(node), _) => {
                node.start.iter_mut().chain(&mut node.end).try_for_each(|end| match &mut **end {
                    Expr::Lit(end) => literal(&mut end.lit, ty),
                    _ => Ok(()),
                })
            }
            (Pat::Path(_) | Pat::TupleStruct(_) | Pat::Struct(_), Type::Path(declared)) => {
                self.constructor(pat, declared)
            }
            (Pat::Tuple(_), _) => Err(mismatch("a tuple", ty)),
            (Pat::Slice(_), _) => Err(mismatch("a slice", ty)),
            (Pat::Reference(_), _) => Err(mismatch("a reference", ty)),
            _ => Err(mismatch("a struct or an enum", ty)),
        }
    }

    fn tuple(&mut self, pat: &mut syn::PatTuple, tuple: &syn::TypeTuple) -> Checked {
        let mut parts: Vec<_> = pat.elems.iter_mut().collect();
        let rest = parts.iter().position(|part| matches!(part, Pat::Rest(_)));
        let after = rest.map(|rest| parts.drain(rest..).skip(1).collect::<Vec<_>>());
        let count = parts.len() + after.as_ref().map_or(0, Vec::len);
        if count > tuple.elems.len() || (count < tuple.elems.len() && after.is_none()) {
            return Err(mismatch(&format!("a tuple of {count}"), &Type::Tuple(tuple.clone())));
        }
        let last = after.into_iter().flatten().rev().zip(tuple.elems.iter().rev());
        parts
            .into_iter()
            .zip(&tuple.elems)
            .chain(last)
            .try_for_each(|(part, ty)| self.pattern(part, ty))
    }

    fn constructor(&mut self, pat: &mut Pat, declared: &syn::TypePath) -> Checked {
        let (Pat::Path(syn::PatPath { qself, path, .. })
        | Pat::TupleStruct(syn::PatTupleStruct { qself, path, .. })
        | Pat::Struct(syn::PatStruct { qself, path, .. })) = pat
        else {
            return Ok(());
        };
        let (span, held) = (self.hygiene.span, self.hygiene.support("Held"));
        let check = self.check.take().map(|check| quote_spanned!(span=> , { #check true }));
        let alias: Path = parse_quote_spanned!(span=> #held::<#declared #check>);
        let mut names = path.segments.iter().rev().map(|segment| &segment.ident);
        let (last, before, type_name) =
            (names.next().cloned(), names.next(), last_name(&declared.path));
        let is_struct = last.as_ref().is_some_and(|last| *last == type_name)
            && before.is_none_or(|name| *name != type_name);
        (*qself, *path) = (None, alias.clone());
        if !is_struct {
            self.hygiene.extend(path, last.map(Into::into));
            return Ok(());
        }
        // An alias of a struct is no function or constant, so it takes braces.
        let (fields, rest) = match pat {
            Pat::TupleStruct(node) => {
                let mut parts: Vec<_> = node.elems.iter().cloned().collect();
                let rest = parts.pop_if(|last| matches!(last, Pat::Rest(_)));
                if parts.iter().any(|part| matches!(part, Pat::Rest(_))) {
                    return Err(Error::provider(
                        "its pattern has `..` before a field of a tuple struct",
                    )
                    .help("write `_` for each field"));
                }
                (parts, rest)
            }
            Pat::Path(_) => (Vec::new(), None),
            _ => return Ok(()),
        };
        let mut braced: syn::PatStruct = match parse_quote_spanned!(span=> Alias { #rest }) {
            Pat::Struct(braced) => braced,
            _ => return Ok(()),
        };
        braced.path = alias;
        for (index, part) in fields.into_iter().enumerate() {
            let (member, colon_token) = (
                syn::Member::Unnamed(syn::Index { span, ..index.into() }),
                Some(syn::Token![:](span)),
            );
            braced.fields.push_value(syn::FieldPat {
                attrs: Vec::new(),
                member,
                colon_token,
                pat: Box::new(part),
            });
            braced.fields.push_punct(syn::Token![,](span));
        }
        *pat = Pat::Struct(braced);
        Ok(())
    }
}

/// Whether a lone path is the declared type, or something in it. Any other may be a constant, and
/// taking its name from the declared type would turn `limits::MAX` into `u8::MAX`.
fn is_member(pat: &syn::PatPath, declared: &Type) -> bool {
    let declared = match bare(declared) {
        Type::Reference(node) => return is_member(pat, &node.elem),
        Type::Path(node) => last_name(&node.path),
        _ => String::new(),
    };
    let mut names = pat.path.segments.iter().rev().take(2).map(|segment| segment.ident.to_string());
    pat.qself.is_none()
        && names.any(|name| name == "standard" || original(&name) == original(&declared))
}

fn literal(literal: &mut Lit, ty: &Type) -> Checked {
    let name = match bare(ty) {
        Type::Path(node) => last_name(&node.path),
        Type::Slice(_) | Type::Array(_) => "[u8]".to_owned(),
        _ => String::new(),
    };
    let (span, suffix) = (literal.span(), literal.suffix().to_owned());
    let found = match &*literal {
        Lit::Int(number) if suffix.is_empty() && standard::INTEGERS.contains(&name.as_str()) => {
            *literal =
                Lit::Int(syn::LitInt::new(&format!("{}{name}", number.base10_digits()), span));
            return Ok(());
        }
        Lit::Float(number) if suffix.is_empty() && matches!(name.as_str(), "f32" | "f64") => {
            *literal =
                Lit::Float(syn::LitFloat::new(&format!("{}{name}", number.base10_digits()), span));
            return Ok(());
        }
        Lit::Int(_) if suffix.is_empty() => "{integer}",
        Lit::Float(_) if suffix.is_empty() => "{float}",
        Lit::Str(_) => "str",
        Lit::ByteStr(_) => "[u8]",
        Lit::Byte(_) => "u8",
        Lit::Char(_) => "char",
        Lit::Bool(_) => "bool",
        _ => &suffix,
    };
    if found == name { Ok(()) } else { Err(mismatch(&format!("`{found}`"), ty)) }
}

fn mismatch(found: &str, declared: &Type) -> Error {
    Error::provider(format!(
        "its pattern matches {found}, where `{}` is declared",
        print::short(declared)
    ))
}

fn last_name(path: &Path) -> String {
    path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default()
}

pub(super) fn ty(ty: &Type, declared: &Type) -> Checked {
    if conforms(ty, declared) {
        return Ok(());
    }
    let (found, declared) = (print::cut(print::short(ty)), print::short(declared));
    Err(Error::provider(format!(
        "its expansion is the type `{found}`, where `{declared}` is declared"
    ))
    .help("spell both with the same path, and write `_` for the parts that vary"))
}

fn conforms(ty: &Type, declared: &Type) -> bool {
    match (bare(ty), bare(declared)) {
        (_, Type::Infer(_)) => true,
        (Type::Reference(a), Type::Reference(b)) => {
            a.mutability.is_some() == b.mutability.is_some() && conforms(&a.elem, &b.elem)
        }
        (Type::Slice(a), Type::Slice(b)) => conforms(&a.elem, &b.elem),
        (Type::Array(a), Type::Array(b)) => {
            conforms(&a.elem, &b.elem) && (matches!(b.len, Expr::Infer(_)) || same(&a.len, &b.len))
        }
        (Type::Tuple(a), Type::Tuple(b)) => {
            a.elems.len() == b.elems.len()
                && a.elems.iter().zip(&b.elems).all(|(a, b)| conforms(a, b))
        }
        (Type::Path(a), Type::Path(b)) if a.qself.is_none() && b.qself.is_none() => {
            let (ours, theirs) = (arguments(&a.path), arguments(&b.path));
            same_item(&a.path, &b.path)
                && ours.len() == theirs.len()
                && ours.into_iter().zip(theirs).all(|pair| match pair {
                    (_, GenericArgument::Type(Type::Infer(_))) => true,
                    (GenericArgument::Type(a), GenericArgument::Type(b)) => conforms(a, b),
                    (a, b) => same(a, b),
                })
        }
        // A splice is whatever the client makes it.
        (Type::Verbatim(_), _) => false,
        (a, b) => same(a, b),
    }
}

/// The standard library has several paths to one item.
fn same_item(a: &Path, b: &Path) -> bool {
    let names = |path: &Path| {
        path.segments.iter().map(|segment| segment.ident.to_string()).collect::<Vec<_>>()
    };
    let is_standard = |names: &[String]| matches!(names, [_, private, library, ..] if private == "__private" && (library == "standard" || standard::CRATES.contains(&library.as_str())));
    let (a, b) = (names(a), names(b));
    a == b
        || (is_standard(&a)
            && is_standard(&b)
            && a.last() == b.last()
            && (a[2] == "standard" || b[2] == "standard"))
}

fn arguments(path: &Path) -> Vec<&GenericArgument> {
    let lists = path.segments.iter().filter_map(|segment| match &segment.arguments {
        PathArguments::AngleBracketed(list) => Some(&list.args),
        _ => None,
    });
    lists.flatten().collect()
}

fn same(a: impl ToTokens, b: impl ToTokens) -> bool {
    print::tidy(a) == print::tidy(b)
}
