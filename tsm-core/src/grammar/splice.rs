//! Splice terminals: `@expr(T).borrowed()`, `@ty`, `@pat(T)` and `@binder(T) in label`.

use std::ops::Range;

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token};

use super::template::Template;
use crate::{Body, Splice};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SpliceKind {
    Expr,
    Type,
    Pattern,
    Binder,
}

pub(super) struct SpliceSpec {
    pub kind: SpliceKind,
    /// Empty for a spliced type.
    pub ty: Template,
    /// The label of the part in which a binder is visible.
    pub scope: Option<Ident>,
    declarations: Vec<Declaration>,
}

type Declaration = fn(Splice) -> Splice;

impl SpliceKind {
    /// What the terminal reads. Where an expression grammar serves as a pattern, so do its splices.
    pub fn within(self, pattern: bool) -> Self {
        if pattern && self == Self::Expr { Self::Pattern } else { self }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Expr => "a Rust expression",
            Self::Type => "a Rust type",
            Self::Pattern | Self::Binder => "a Rust pattern",
        }
    }
}

impl SpliceSpec {
    /// Asks `body` for the segment.
    pub fn ask(
        &self,
        body: &Body,
        pattern: bool,
        range: Range<usize>,
        ty: TokenStream,
        visible: Range<usize>,
    ) -> Splice {
        let splice = match self.kind.within(pattern) {
            SpliceKind::Expr => body.expr(range, ty),
            SpliceKind::Type => body.ty(range),
            SpliceKind::Pattern => body.pat(range, ty),
            SpliceKind::Binder => body.binder(range, ty, visible),
        };
        self.declarations.iter().fold(splice, |splice, declare| declare(splice))
    }
}

impl Parse for SpliceSpec {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        input.parse::<Token![@]>()?;
        let name = input.call(Ident::parse_any)?;
        let kind = match name.to_string().as_str() {
            "expr" => SpliceKind::Expr,
            "ty" => SpliceKind::Type,
            "pat" => SpliceKind::Pattern,
            "binder" => SpliceKind::Binder,
            _ => {
                let message = format!(
                    "unknown splice `@{name}`: expected `@expr(T)`, `@ty`, `@pat(T)` or `@binder(T)`"
                );
                return Err(syn::Error::new(name.span(), message));
            }
        };
        let ty =
            if kind == SpliceKind::Type { TokenStream::new() } else { parse_type(input, &name)? };
        let mut declarations = Vec::new();
        while input.parse::<Option<Token![.]>>()?.is_some() {
            declarations.push(parse_declaration(input)?);
        }
        let scope = (kind == SpliceKind::Binder).then(|| parse_scope(input, &name)).transpose()?;
        Ok(Self { kind, ty: Template::new(ty)?, scope, declarations })
    }
}

fn parse_type(input: ParseStream, name: &Ident) -> syn::Result<TokenStream> {
    if input.peek(syn::token::Paren) {
        let content;
        syn::parenthesized!(content in input);
        if !content.is_empty() {
            return content.parse();
        }
    }
    let message =
        format!("a splice states its type\nhelp: write `@{name}(T)`, or `@{name}(_)` for any");
    Err(syn::Error::new(name.span(), message))
}

fn parse_declaration(input: ParseStream) -> syn::Result<Declaration> {
    let name: Ident = input.parse()?;
    let declaration: Declaration = match name.to_string().as_str() {
        "borrowed" => Splice::borrowed,
        "repeated" => Splice::repeated,
        "deferred" => Splice::deferred,
        "duplicated" => Splice::duplicated,
        "optional" => Splice::optional,
        _ => {
            let message = "expected `borrowed`, `repeated`, `deferred`, `duplicated` or `optional`";
            return Err(syn::Error::new(name.span(), message));
        }
    };
    let _no_arguments;
    syn::parenthesized!(_no_arguments in input);
    Ok(declaration)
}

fn parse_scope(input: ParseStream, name: &Ident) -> syn::Result<Ident> {
    if input.parse::<Option<Token![in]>>()?.is_none() {
        let message = "a binder states where it is visible\nhelp: \
                       write `@binder(T) in label`, with the label of that part";
        return Err(syn::Error::new(name.span(), message));
    }
    input.call(Ident::parse_any)
}
