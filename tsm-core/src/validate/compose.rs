//! Composition: an expansion that applies a notation from its `uses`.
//!
//! Only the inner parser knows where the splices of that literal are. So the outer validator sends
//! its scope along, and the inner one validates them as the outer provider's code.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::Parse;
use syn::visit_mut::VisitMut;
use syn::{Expr, Macro, Pat, Type};

use super::splices::{Fragment, Splices};
use super::{Checked, Validator, macros, read};
use crate::application::{Request, Within};
use crate::error::{Error, Fault};
use crate::front::{self, Literal, Notation};
use crate::hygiene::Hygiene;
use crate::segment::Kind;
use crate::signature::Sort;

impl Validator<'_> {
    /// The request for `name!(body)` or `tsm!(name<Arguments>, body)`, if `name` is in `uses`.
    pub(super) fn literal(&mut self, call: &Macro, sort: Sort) -> Checked<Option<TokenStream>> {
        let is_front = ["tsm", "tsm_pat", "tsm_type"].iter().any(|front| call.path.is_ident(front));
        let (Notation { mut path, arguments }, body) = match is_front
            .then(|| Literal::read(call.tokens.clone()))
        {
            Some(Ok(Literal { notation: Some(notation), body })) => (notation, body.into()),
            _ => (Notation { path: call.path.clone(), arguments: Vec::new() }, call.tokens.clone()),
        };
        let head = path.segments[0].ident.unraw().to_string();
        let (None, Some(used)) = (path.leading_colon, self.signature.used(&head)) else {
            return Ok(None);
        };
        macros::refuse_splices(call)?;
        let rest =
            std::mem::replace(&mut path, self.hygiene.relocate(&used)).segments.into_iter().skip(1);
        self.hygiene.extend(&mut path, rest);

        let argument = |tokens: TokenStream| {
            let mut ty = read("a type", Type::parse, tokens)?;
            self.ty(&mut ty).map(|()| ty.into_token_stream())
        };
        let arguments = arguments.into_iter().map(argument).collect::<Checked<_>>()?;
        let open = self.signature.parameters.iter().zip(self.parameters.values());
        let within = Within {
            signature: self.signature.clone(),
            arguments: open
                .filter(|(parameter, _)| parameter.value.is_empty())
                .map(|(_, ty)| ty.to_token_stream())
                .collect(),
            level: self.hygiene.level,
            scope: self.scope.save(),
        };
        let request = Request { within: Some(within), ..Request::new(sort, arguments, body) };
        Ok(Some(front::send(&self.hygiene, &path, &request)))
    }

    /// Validates one splice of an inner literal.
    fn inner_splice(&mut self, kind: &Kind, tokens: TokenStream) -> Checked<TokenStream> {
        let tokens = self.hygiene.adopt(tokens)?;
        match kind {
            Kind::Expr => {
                let mut expr = read(kind.noun(), Expr::parse, tokens)?;
                self.expr(&mut expr)?;
                let traits = std::mem::take(&mut self.preamble.traits);
                if traits.is_empty() {
                    return Ok(expr.into_token_stream());
                }
                let traits = traits.into_iter().map(|name| self.hygiene.standard(name));
                Ok(self
                    .hygiene
                    .lenient_block(quote_spanned!(self.hygiene.span=> #(use #traits as _;)* #expr)))
            }
            Kind::Type => {
                let mut ty = read(kind.noun(), Type::parse, tokens)?;
                self.walk(|this| this.visit_type_mut(&mut ty)).map(|()| ty.into_token_stream())
            }
            Kind::Pat | Kind::Binder { .. } => {
                let mut pat = read(kind.noun(), Pat::parse_multi_with_leading_vert, tokens)?;
                if *kind == Kind::Pat {
                    self.clients_pattern(&mut pat)?
                } else {
                    drop(self.pattern(&mut pat)?)
                }
                Ok(pat.into_token_stream())
            }
        }
    }
}

/// Replaces the Rust in each segment with its validated form.
pub(super) fn validate_splices(outer: &Within, hygiene: Hygiene, splices: &mut Splices) -> Checked {
    let mut validator = Validator::new(&outer.signature, &outer.arguments, hygiene)?;
    validator.scope.load(&outer.scope);
    let binders: Vec<_> = splices
        .fragments
        .iter()
        .filter(|fragment| matches!(fragment.kind, Kind::Binder { .. }))
        .collect();
    let validate = |fragment: &Fragment| {
        let tokens = validator.scoped(|this| {
            for binder in binders.iter().filter(|binder| binder.is_visible_in(&fragment.range)) {
                this.inner_splice(&binder.kind, binder.rust.tokens.clone())?;
            }
            this.inner_splice(&fragment.kind, fragment.rust.tokens.clone())
        });
        // The literal is the outer provider's.
        tokens.map_err(|error| Error { fault: Fault::Literal, ..error }.at(fragment.range.clone()))
    };
    let validated = splices.fragments.iter().map(validate).collect::<Checked<Vec<_>>>()?;
    for (fragment, tokens) in splices.fragments.iter_mut().zip(validated) {
        fragment.rust.tokens = tokens;
    }
    Ok(())
}
