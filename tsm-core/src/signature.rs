//! The signature of a notation: all that its definition tells the validator.
//!
//! It travels as tokens inside the notation's macro. Every path in it is absolute by then.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

use crate::wire::Reader;

/// What a notation can stand for. Each sort has its own parser and its own declared type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "kit", derive(serde::Serialize))]
#[non_exhaustive]
pub enum Sort {
    /// An expression, for `tsm!`.
    Expr,
    /// A real pattern, for `tsm_pat!`.
    Pat,
    /// A view pattern, under `#[tsm::literals]`.
    View,
    /// A type, for `tsm_type!`.
    Type,
}

impl Sort {
    pub(crate) const ALL: [Sort; 4] = [Sort::Expr, Sort::Pat, Sort::View, Sort::Type];

    /// The word for it in a definition and in a request.
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Sort::Expr => "parser",
            Sort::Pat => "pattern",
            Sort::View => "view",
            Sort::Type => "type",
        }
    }

    pub(crate) fn from_keyword(keyword: &Ident) -> Option<Sort> {
        let keyword = keyword.to_string();
        Sort::ALL.into_iter().find(|sort| sort.keyword() == keyword)
    }

    pub(crate) fn noun(self) -> &'static str {
        match self {
            Sort::Expr => "an expression",
            Sort::Pat => "a pattern",
            Sort::View => "a view",
            Sort::Type => "a type",
        }
    }
}

#[derive(Clone)]
pub(crate) struct Signature {
    pub(crate) name: Ident,
    pub(crate) parameters: Vec<Parameter>,
    pub(crate) uses: Vec<Use>,
    /// The declared type of each of [`Sort::ALL`]. It is empty if the notation lacks that sort.
    pub(crate) types: [TokenStream; 4],
    /// The rules of its `grammar { … }`, if it has one.
    pub(crate) grammar: TokenStream,
}

#[derive(Clone)]
pub(crate) struct Parameter {
    pub(crate) name: Ident,
    pub(crate) bounds: TokenStream,
    /// The type that an abbreviation has given it, in terms of earlier parameters, or nothing.
    pub(crate) value: TokenStream,
}

#[derive(Clone)]
pub(crate) struct Use {
    pub(crate) name: Ident,
    pub(crate) path: TokenStream,
}

impl Signature {
    pub(crate) fn read(mut fields: Reader) -> Option<Signature> {
        let parameter = |r: &mut Reader| {
            Some(Parameter { name: r.ident()?, bounds: r.field()?, value: r.field()? })
        };
        Some(Signature {
            name: fields.ident()?,
            parameters: fields.list(parameter)?,
            uses: fields.list(|r| Some(Use { name: r.ident()?, path: r.field()? }))?,
            types: [fields.field()?, fields.field()?, fields.field()?, fields.field()?],
            grammar: fields.field()?,
        })
    }

    pub(crate) fn declared(&self, sort: Sort) -> Option<&TokenStream> {
        Some(&self.types[sort as usize]).filter(|ty| !ty.is_empty())
    }

    /// The segments of the path that `uses` gives this name.
    pub(crate) fn used(&self, name: &str) -> Option<Vec<Ident>> {
        let entry = self.uses.iter().find(|entry| entry.name.unraw() == name)?;
        let segments = entry.path.clone().into_iter().filter_map(|token| match token {
            TokenTree::Ident(segment) => Some(segment),
            _ => None,
        });
        Some(segments.collect::<Vec<_>>()).filter(|segments| !segments.is_empty())
    }

    pub(crate) fn parameter(&self, name: &str) -> Option<usize> {
        self.parameters.iter().position(|parameter| parameter.name.unraw() == name)
    }

    /// The complaint about `given` arguments, if fewer parameters are still open.
    pub(crate) fn excess(&self, given: usize) -> Option<String> {
        let open = self.parameters.iter().filter(|parameter| parameter.value.is_empty()).count();
        let takes = match open {
            0 => "no type arguments".to_owned(),
            1 => "at most 1 type argument".to_owned(),
            _ => format!("at most {open} type arguments"),
        };
        (given > open).then(|| format!("`{}` takes {takes}, but has {given}", self.name))
    }
}

impl ToTokens for Signature {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Signature { name, parameters, uses, types, grammar } = self;
        let parameters = parameters
            .iter()
            .map(|Parameter { name, bounds, value }| quote!(#name [#bounds] [#value]));
        let uses = uses.iter().map(|Use { name, path }| quote!(#name [#path]));
        tokens.extend(quote!([#name [#(#parameters)*] [#(#uses)*] #([#types])* [#grammar]]));
    }
}

/// All that the macro of a notation knows, as it tells another macro that asks.
pub(crate) struct Description {
    /// The path of the macro that parses each of [`Sort::ALL`].
    pub(crate) parsers: [TokenStream; 4],
    pub(crate) signature: Signature,
}

impl Description {
    pub(crate) fn read(mut fields: Reader) -> Option<Description> {
        let parsers = [fields.field()?, fields.field()?, fields.field()?, fields.field()?];
        Some(Description { parsers, signature: Signature::read(fields.record()?)? })
    }
}

impl ToTokens for Description {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Description { parsers, signature } = self;
        tokens.extend(quote!(#([#parsers])* #signature));
    }
}
