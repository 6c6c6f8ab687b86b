//! Validation: checks a proto-expansion, and turns it into the final expansion as it goes.
//!
//! One pass visits the whole tree with the provider's scope in hand. It resolves each name or
//! refuses it, and puts the client's Rust in place of each marker. It fails closed: an identifier,
//! a path or a piece of syntax that no rule here claims is an error. What only the compiler can
//! judge, the types, it leaves to the compiler in a form that cannot be dodged.

mod blocks;
mod client;
mod compose;
mod control;
mod hold;
mod items;
mod macros;
mod parameters;
mod paths;
mod patterns;
mod scope;
mod splices;
pub(crate) mod standard;
#[cfg(test)]
mod tests;
mod typing;
mod visit;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{Parse, ParseStream, Parser};
use syn::visit_mut::VisitMut;
use syn::{Expr, Pat, Token, Type};

use self::control::Frame;
use self::parameters::Parameters;
use self::scope::{Binding, Scope};
use self::splices::Splices;
use self::typing::Preamble;
use crate::application::Application;
use crate::hygiene::{self, Hygiene};
use crate::signature::{Signature, Sort};
use crate::{Body, Error, print};

type Checked<T = ()> = Result<T, Error>;

pub(crate) fn validate(
    application: &Application,
    body: &Body,
    declared: &TokenStream,
    proto_expansion: TokenStream,
) -> Checked<TokenStream> {
    let Application { root, signature, request } = application;
    let level = request.within.as_ref().map_or(0, |outer| outer.level + 1);
    let mut validator =
        Validator::new(signature, &request.arguments, Hygiene::new(root, body.span(), level))?;
    validator.splices = Splices::of(body)?;
    if let Some(outer) = &request.within {
        compose::validate_splices(
            outer,
            Hygiene::resume(root, body.span(), outer.level),
            &mut validator.splices,
        )?;
    }
    let proto_expansion = validator.hygiene.adopt(proto_expansion)?;
    let expansion = match request.sort {
        Sort::Expr => validator.expression_sort(declared, proto_expansion),
        Sort::Pat => validator.pattern_sort(declared, proto_expansion, body.span()),
        Sort::View => validator.view_sort(declared, request.mode.subject(), proto_expansion),
        Sort::Type => validator.type_sort(declared, proto_expansion),
    }?;
    validator.splices.check_all_used()?;
    Ok(expansion)
}

/// The type of one sort of a notation, given its arguments.
pub(crate) fn declared_type(
    signature: &Signature,
    sort: Sort,
    arguments: &[TokenStream],
) -> Option<Type> {
    let parameters = Parameters::new(signature, arguments, Span::mixed_site());
    let parameters = parameters.or_else(|_| Parameters::new(signature, &[], Span::mixed_site()));
    parameters.ok()?.apply(signature.declared(sort)?).ok()
}

struct Validator<'a> {
    signature: &'a Signature,
    parameters: Parameters<'a>,
    hygiene: Hygiene,
    splices: Splices,
    scope: Scope,
    /// The loops, closures and items around the current node, innermost last.
    frames: Vec<Frame>,
    /// Whether the current pattern is the one that the client gets.
    in_clients_pattern: bool,
    /// How many `let` statements around the current node have become `match`es.
    open_matches: usize,
    preamble: Preamble,
    /// The first error, kept here while syn's visitor, which cannot fail, is on the stack.
    error: Option<Error>,
}

impl<'a> Validator<'a> {
    fn new(
        signature: &'a Signature,
        arguments: &[TokenStream],
        hygiene: Hygiene,
    ) -> Checked<Validator<'a>> {
        Ok(Validator {
            signature,
            parameters: Parameters::new(signature, arguments, hygiene.span)?,
            hygiene,
            splices: Splices::default(),
            scope: Scope::default(),
            frames: Vec::new(),
            in_clients_pattern: false,
            open_matches: 0,
            preamble: Preamble::default(),
            error: None,
        })
    }

    fn expression_sort(
        &mut self,
        declared: &TokenStream,
        tokens: TokenStream,
    ) -> Checked<TokenStream> {
        let mut expr = read(Sort::Expr.noun(), Expr::parse, tokens)?;
        self.expr(&mut expr)?;
        let value = self.ascribe_declared(declared, expr.into_token_stream())?;
        Ok(self.with_preamble(value))
    }

    fn pattern_sort(
        &mut self,
        declared: &TokenStream,
        tokens: TokenStream,
        client: Span,
    ) -> Checked<TokenStream> {
        let mut pat = read(Sort::Pat.noun(), Pat::parse_multi_with_leading_vert, tokens)?;
        let check = self.generically(|this| this.check_pattern(declared, &mut pat))?;
        self.parameters.substitute(|visitor| visitor.visit_pat_mut(&mut pat));
        let declared = self.parameters.apply(declared)?;
        hold::pattern(&self.hygiene, &mut pat, &declared, check)?;
        self.fill(&mut pat);
        Ok(hygiene::as_clients_pattern(pat, client))
    }

    fn view_sort(
        &mut self,
        declared: &TokenStream,
        subject: Option<&Ident>,
        tokens: TokenStream,
    ) -> Checked<TokenStream> {
        let form = "of the form `subject if let PATTERN = EXPRESSION`";
        let (name, mut pat, mut value) = read(form, view, tokens)?;
        self.scope.bind(&name, Binding::Local);
        self.expr(&mut value)?;
        self.clients_pattern(&mut pat)?;
        let probe = self.probe(&pat, false)?;
        self.fill(&mut pat);
        let Some(subject) = subject else { return Ok(quote_spanned!(self.hygiene.span=> (#pat))) };

        self.apply_probe(&mut value, probe);
        let name = self.hygiene.local(&name);
        let subject = self.ascribe_declared(&quote!(&(#declared)), subject.into_token_stream())?;
        let block = self
            .hygiene
            .lenient_block(quote_spanned!(self.hygiene.span=> let #name = #subject; #value));
        Ok(self.with_preamble(block))
    }

    fn type_sort(&mut self, declared: &TokenStream, tokens: TokenStream) -> Checked<TokenStream> {
        let mut ty = read(Sort::Type.noun(), Type::parse, tokens)?;
        self.generically(|this| this.ty(&mut ty))?;
        hold::ty(&ty, &parameters::parse(declared)?)?;
        self.parameters.substitute(|visitor| visitor.visit_type_mut(&mut ty));
        Ok(ty.into_token_stream())
    }

    /// Runs one of syn's traversals, and gives the first error that a rule met on the way.
    fn walk(&mut self, traversal: impl FnOnce(&mut Self)) -> Checked {
        traversal(self);
        self.error.take().map_or(Ok(()), Err)
    }

    /// Runs `rule`, and forgets the names that it binds.
    fn scoped<T>(&mut self, rule: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let mark = self.scope.mark();
        let result = rule(self);
        self.scope.restore(mark);
        result
    }

    /// Runs `rule` with the parameters standing for themselves, as in a generic function.
    fn generically<T>(&mut self, rule: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let given = std::mem::replace(&mut self.parameters, Parameters::generic(self.signature));
        let result = rule(self);
        self.parameters = given;
        result
    }
}

fn view(input: ParseStream<'_>) -> syn::Result<(Ident, Pat, Expr)> {
    let subject = input.parse()?;
    input.parse::<Token![if]>()?;
    input.parse::<Token![let]>()?;
    let pat = Pat::parse_multi_with_leading_vert(input)?;
    input.parse::<Token![=]>()?;
    Ok((subject, pat, input.parse()?))
}

/// Parses tokens that a provider wrote.
fn read<T>(
    what: &str,
    parser: impl FnOnce(ParseStream<'_>) -> syn::Result<T>,
    tokens: TokenStream,
) -> Checked<T> {
    parser.parse2(tokens.clone()).map_err(|error| {
        Error::provider(format!("`{}` is not {what}: {error}", print::brief(&tokens)))
    })
}

fn unknown(syntax: impl ToTokens) -> Error {
    Error::provider(format!(
        "its expansion has syntax that the validator does not know: `{}`",
        print::brief(syntax)
    ))
    .help("move that code into a function, and list the function in `uses`")
}

/// The index of the segment that `path` is the marker of.
fn marker(qself: &Option<syn::QSelf>, path: &syn::Path) -> Option<usize> {
    hygiene::marker_index(&path.get_ident().filter(|_| qself.is_none())?.to_string())
}
