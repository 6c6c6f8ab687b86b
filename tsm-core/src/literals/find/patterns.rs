//! The literals in a pattern, and the types of its variables.

use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Pat, Token, Type};

use super::Finder;
use crate::literals::known::{part, unknown};
use crate::literals::site::{Kind, Site};
use crate::{fallback, print};

impl Finder {
    /// A pattern on a value of type `ty`. It has a `site` if it may fail to match.
    pub(super) fn pattern(&mut self, pat: &mut Pat, ty: &Type, mut site: Option<&mut Site>) {
        let parts: Vec<(&mut Pat, Type)> = match pat {
            Pat::Macro(node) => {
                let Some(literal) = self.recognizer.literal(&node.mac, &self.levels) else {
                    return;
                };
                let text = literal.body.to_string();
                self.known
                    .locals
                    .extend(fallback::words(&text).map(|word| (word.to_owned(), unknown())));
                *pat = Pat::Verbatim(match site {
                    Some(site) => self.add(site, &node.mac, literal, ty),
                    None => self.lone(Kind::Pat, &node.mac, literal, ty),
                });
                return;
            }
            Pat::Guard(node) => {
                self.pattern(&mut node.pat, ty, site.as_deref_mut());
                if let Some(site) = site {
                    self.condition(&mut node.guard, site);
                }
                return;
            }
            Pat::Type(node) => {
                let ty = self.known.context.erase(&node.ty);
                self.visit_type_mut(&mut node.ty);
                vec![(&mut *node.pat, ty)]
            }
            Pat::Ident(node) => {
                self.known.locals.push((node.ident.to_string(), ty.clone()));
                node.subpat.iter_mut().map(|(_, inner)| (&mut **inner, ty.clone())).collect()
            }
            Pat::Paren(syn::PatParen { pat, .. })
            | Pat::Reference(syn::PatReference { pat, .. }) => vec![(&mut **pat, ty.clone())],
            Pat::Or(node) => node.cases.iter_mut().map(|case| (case, ty.clone())).collect(),
            Pat::Slice(node) => {
                node.elems.iter_mut().map(|element| (element, part(ty, 0))).collect()
            }
            Pat::Tuple(node) => positional(&mut node.elems, |index| part(ty, index)),
            Pat::TupleStruct(node) => positional(&mut node.elems, |index| {
                self.known.input(&node.path, &index.to_string(), ty)
            }),
            Pat::Struct(node) => {
                let fields = node.fields.iter_mut();
                fields
                    .map(|field| {
                        (
                            &mut *field.pat,
                            self.known.input(&node.path, &print::tidy(&field.member), ty),
                        )
                    })
                    .collect()
            }
            _ => Vec::new(),
        };
        for (part, ty) in parts {
            self.pattern(part, &ty, site.as_deref_mut());
        }
    }
}

/// Pairs the parts before any `..` with their types.
fn positional(
    parts: &mut Punctuated<Pat, Token![,]>,
    ty: impl Fn(usize) -> Type,
) -> Vec<(&mut Pat, Type)> {
    let rest = parts.iter().position(|part| matches!(part, Pat::Rest(_))).unwrap_or(usize::MAX);
    parts
        .iter_mut()
        .enumerate()
        .map(|(index, part)| (part, if index < rest { ty(index) } else { unknown() }))
        .collect()
}
