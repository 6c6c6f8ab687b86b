//! The parameters of a notation, and the types that one application gives them.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{
    GenericArgument, Path, PathArguments, QSelf, Token, Type, TypeParamBound, TypePath,
    parse_quote_spanned,
};

use super::Checked;
use crate::Error;
use crate::hygiene::{self, Hygiene};
use crate::signature::{Parameter, Signature};

pub(super) struct Parameters<'a> {
    signature: &'a Signature,
    values: Vec<Type>,
    /// Whether any of the values leaves something to inference.
    pub(super) inferred: bool,
    span: Span,
}

impl<'a> Parameters<'a> {
    /// The arguments go to the open parameters in order, and those that are left get `_`.
    pub(super) fn new(
        signature: &'a Signature,
        arguments: &[TokenStream],
        span: Span,
    ) -> Checked<Parameters<'a>> {
        if let Some(message) = signature.excess(arguments.len()) {
            return Err(Error::literal(message));
        }
        let mut parameters = Parameters { signature, values: Vec::new(), inferred: false, span };
        let mut arguments = arguments.iter().cloned();
        for Parameter { value, .. } in &signature.parameters {
            let value = if value.is_empty() {
                parse(&arguments.next().unwrap_or_else(|| quote_spanned!(span=> _)))?
            } else {
                parameters.apply(value)?
            };
            parameters.inferred |= hygiene::mentions(&value.to_token_stream(), &|word| word == "_");
            parameters.values.push(match value {
                Type::TraitObject(_) | Type::Group(_) => parse_quote_spanned!(span=> (#value)),
                value => value,
            });
        }
        Ok(parameters)
    }

    /// Each parameter as its own value.
    pub(super) fn generic(signature: &'a Signature) -> Parameters<'a> {
        let itself = |parameter: &Parameter| TypePath {
            attrs: Vec::new(),
            qself: None,
            path: parameter.name.clone().into(),
        };
        let values = signature.parameters.iter().map(itself).map(Type::Path).collect();
        Parameters { signature, values, inferred: false, span: Span::mixed_site() }
    }

    pub(super) fn values(&self) -> &[Type] {
        &self.values
    }

    pub(super) fn value(&self, index: usize) -> Type {
        self.values.get(index).cloned().unwrap_or_else(|| parse_quote_spanned!(self.span=> _))
    }

    /// The parameters as a function would declare them.
    pub(super) fn declarations(&self, hygiene: &Hygiene) -> Vec<TokenStream> {
        let declare = |Parameter { name, bounds, value }: &Parameter| {
            // An abbreviation may have tied it to its own parameters, which inference must see.
            let tie = self.are_mentioned_in(value).then(|| {
                let same = hygiene.support("Same");
                quote_spanned!(hygiene.span=> #same<#value> +)
            });
            let name = hygiene.redeclare(name);
            quote_spanned!(hygiene.span=> #name: #tie #bounds)
        };
        self.signature.parameters.iter().map(declare).collect()
    }

    pub(super) fn are_mentioned_in(&self, tokens: &TokenStream) -> bool {
        !self.signature.parameters.is_empty()
            && hygiene::mentions(tokens, &|word| self.signature.parameter(word).is_some())
    }

    /// A type of the signature, with the values in place of the parameters.
    pub(super) fn apply(&self, ty: &TokenStream) -> Checked<Type> {
        let mut ty = parse(ty)?;
        self.substitute(|visitor| visitor.visit_type_mut(&mut ty));
        Ok(ty)
    }

    pub(super) fn substitute(&self, traversal: impl FnOnce(&mut Substitution<'_>)) {
        if !self.signature.parameters.is_empty() {
            traversal(&mut Substitution { parameters: self, in_bound: false });
        }
    }

    /// Turns `<T>::name` into `<T as Bound>::name`, if the parameter has exactly one bound.
    pub(super) fn qualify(&self, index: usize, qself: &mut QSelf, path: &mut Path) -> bool {
        let Some(mut bound) = only_trait(&self.signature.parameters[index].bounds) else {
            return false;
        };
        Substitution { parameters: self, in_bound: true }.visit_path_mut(&mut bound);
        (qself.position, qself.as_token) = (bound.segments.len(), Some(Token![as](self.span)));
        bound.segments.extend(std::mem::take(&mut path.segments));
        *path = bound;
        true
    }
}

pub(super) fn parse(ty: &TokenStream) -> Checked<Type> {
    syn::parse2(ty.clone())
        .map_err(|error| Error::provider(format!("its signature is malformed: {error}")))
}

/// Turns `T::name` into `<T>::name`.
pub(super) fn split_head(path: &mut Path) -> QSelf {
    let mut segments = std::mem::take(&mut path.segments).into_iter();
    let head = Path { leading_colon: None, segments: segments.by_ref().take(1).collect() };
    let span = head.segments[0].ident.span();
    *path = Path { leading_colon: Some(Token![::](span)), segments: segments.collect() };
    let ty = Box::new(Type::Path(TypePath { attrs: Vec::new(), qself: None, path: head }));
    QSelf { lt_token: Token![<](span), ty, position: 0, as_token: None, gt_token: Token![>](span) }
}

/// The one trait among `bounds`, without its associated types.
fn only_trait(bounds: &TokenStream) -> Option<Path> {
    let bounds =
        Punctuated::<TypeParamBound, Token![+]>::parse_terminated.parse2(bounds.clone()).ok()?;
    let mut traits = bounds.into_iter().filter_map(|bound| match bound {
        TypeParamBound::Trait(bound) if bound.maybe.is_none() => Some(bound.path),
        _ => None,
    });
    let mut path = traits.next().filter(|_| traits.next().is_none())?;
    match &mut path.segments.last_mut()?.arguments {
        PathArguments::AngleBracketed(list) => {
            let is_own = |a: &GenericArgument| {
                !matches!(a, GenericArgument::AssocType(_) | GenericArgument::Constraint(_))
            };
            list.args = std::mem::take(&mut list.args).into_iter().filter(is_own).collect();
        }
        PathArguments::Parenthesized(_) => return None,
        PathArguments::None => {}
    }
    Some(path)
}

pub(super) struct Substitution<'a> {
    parameters: &'a Parameters<'a>,
    /// A bound may mention the types of its own parameter, so inside one they stay unqualified.
    in_bound: bool,
}

impl VisitMut for Substitution<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let index = match &*ty {
            Type::Path(TypePath { qself: None, path, .. }) if path.leading_colon.is_none() => {
                self.parameters.signature.parameter(&path.segments[0].ident.unraw().to_string())
            }
            _ => None,
        };
        visit_mut::visit_type_mut(self, ty);
        match (index, &mut *ty) {
            (Some(index), Type::Path(node)) if node.path.segments.len() > 1 => {
                let qself = node.qself.insert(split_head(&mut node.path));
                *qself.ty = self.parameters.value(index);
                if !self.in_bound {
                    self.parameters.qualify(index, qself, &mut node.path);
                }
            }
            (Some(index), _) => *ty = self.parameters.value(index),
            (None, _) => {}
        }
    }
}
