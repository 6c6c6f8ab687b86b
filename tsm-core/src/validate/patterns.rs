//! Patterns: what they bind, and the splices in them.
//!
//! A pattern has no place for a type, so the types of its segments are checked by a *probe*: a copy
//! of it with a variable for each splice, in a closure that is never called.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Expr, Pat, PatIdent, Path};

use super::client::Shape;
use super::scope::{Binding, Space};
use super::{Checked, Validator, marker, unknown};
use crate::segment::Kind;
use crate::walk::subpatterns;
use crate::{Error, hygiene};

/// The arms of a `match` that hold splices to their types.
pub(super) type Probe = Vec<TokenStream>;

impl Validator<'_> {
    /// A whole pattern of the expansion, with its type or its guard.
    pub(super) fn pattern(&mut self, pat: &mut Pat) -> Checked<Probe> {
        match pat {
            Pat::Type(node) => {
                self.attributes(&mut node.attrs)?;
                self.ty(&mut node.ty)?;
                self.pattern(&mut node.pat)
            }
            Pat::Guard(node) => {
                self.attributes(&mut node.attrs)?;
                let probe = self.pattern(&mut node.pat)?;
                self.expr(&mut node.guard).and(Ok(probe))
            }
            _ => {
                let placed = self.splices.placed;
                self.subpattern(pat)?;
                if self.splices.placed == placed {
                    return Ok(Probe::new());
                }
                let probe = self.probe(pat, false)?;
                self.fill(pat);
                Ok(probe)
            }
        }
    }

    /// The pattern that the literal stands for. Its markers stay until it is [`fill`](Self::fill)ed.
    pub(super) fn clients_pattern(&mut self, pat: &mut Pat) -> Checked {
        self.in_clients_pattern = true;
        let result = self.subpattern(pat);
        self.in_clients_pattern = false;
        result
    }

    /// Validates the pattern of a pattern notation, and gives a function that checks all its types.
    pub(super) fn check_pattern(
        &mut self,
        declared: &TokenStream,
        pat: &mut Pat,
    ) -> Checked<Option<TokenStream>> {
        self.clients_pattern(pat)?;
        let arms = self.probe(pat, true)?;
        // A function can hold neither a type to infer nor the client's generics.
        let has_types = self.splices.fragments.iter().any(|fragment| fragment.kind == Kind::Type);
        if has_types || hygiene::mentions(declared, &|word| word == "_") {
            return Ok(None);
        }
        let (span, value) = (self.hygiene.span, self.hygiene.own("value"));
        let is_unsized = matches!(super::parameters::parse(declared)?, syn::Type::Slice(_));
        let reference = is_unsized.then(|| quote_spanned!(span=> &));
        let (name, generics) =
            (self.hygiene.own("check"), self.parameters.declarations(&self.hygiene));
        let body = self.with_preamble(quote_spanned!(span=> match #value { #(#arms)* _ => {} }));
        Ok(Some(
            quote_spanned!(span=> fn #name<#(#generics),*>(#value: #reference #declared) { #body }),
        ))
    }

    fn subpattern(&mut self, pat: &mut Pat) -> Checked {
        let (attrs, parts): (_, Vec<&mut Pat>) = match pat {
            Pat::Ident(node) if node.attrs.is_empty() => {
                if let Some(mut path) = self.name_pattern(node)? {
                    self.path(&mut None, &mut path, Space::Value)?;
                    *pat = Pat::Path(syn::PatPath { attrs: Vec::new(), qself: None, path });
                }
                return Ok(());
            }
            Pat::Macro(node) if node.attrs.is_empty() => {
                *pat = Pat::Verbatim(self.pattern_macro(&node.mac)?);
                return Ok(());
            }
            Pat::Path(node) => {
                self.path(&mut node.qself, &mut node.path, Space::Value)?;
                (&mut node.attrs, Vec::new())
            }
            Pat::TupleStruct(node) => {
                self.path(&mut node.qself, &mut node.path, Space::Value)?;
                (&mut node.attrs, node.elems.iter_mut().collect())
            }
            Pat::Struct(node) if node.rest.as_ref().is_none_or(|rest| rest.attrs.is_empty()) => {
                self.path(&mut node.qself, &mut node.path, Space::Type)?;
                for field in &mut node.fields {
                    // The variable of a shorthand is renamed, and its field is not.
                    field.colon_token = Some(syn::Token![:](self.hygiene.span));
                    self.attributes(&mut field.attrs)?;
                }
                (&mut node.attrs, node.fields.iter_mut().map(|field| &mut *field.pat).collect())
            }
            Pat::Range(node) => {
                for end in node.start.iter_mut().chain(&mut node.end) {
                    match &mut **end {
                        Expr::Path(end) if marker(&end.qself, &end.path).is_none() => {
                            self.path(&mut end.qself, &mut end.path, Space::Value)?;
                        }
                        Expr::Lit(_) => {}
                        end => return Err(unknown(end)),
                    }
                }
                (&mut node.attrs, Vec::new())
            }
            Pat::Or(node) => (&mut node.attrs, node.cases.iter_mut().collect()),
            Pat::Slice(node) => (&mut node.attrs, node.elems.iter_mut().collect()),
            Pat::Tuple(node) => (&mut node.attrs, node.elems.iter_mut().collect()),
            Pat::Paren(node) => (&mut node.attrs, vec![&mut *node.pat]),
            Pat::Reference(node) => (&mut node.attrs, vec![&mut *node.pat]),
            Pat::Lit(node) => (&mut node.attrs, Vec::new()),
            Pat::Rest(node) => (&mut node.attrs, Vec::new()),
            Pat::Wild(node) => (&mut node.attrs, Vec::new()),
            _ => return Err(unknown(pat)),
        };
        self.attributes(attrs)?;
        parts.into_iter().try_for_each(|part| self.subpattern(part))
    }

    /// A lone name is a splice or a new variable, or else the result is the path that it is.
    fn name_pattern(&mut self, node: &mut PatIdent) -> Checked<Option<Path>> {
        let name = node.ident.unraw().to_string();
        let is_plain = node.by_ref.is_none() && node.mutability.is_none();
        let is_path = name.starts_with(char::is_uppercase)
            || self.scope.find(Space::Value, &name) == Some(Binding::Constant);
        if let Some(index) = hygiene::marker_index(&name) {
            self.pattern_splice(index, is_plain, node.subpat.is_some())?;
        } else if is_path && is_plain && node.subpat.is_none() {
            return Ok(Some(node.ident.clone().into()));
        } else if self.in_clients_pattern {
            return Err(Error::provider(format!("its pattern binds `{name}` outside a splice"))
                .help("write `_`, or let the client name it in a pattern segment"));
        } else if name == "self" {
            return Err(unknown(node));
        } else {
            self.scope.bind(&node.ident, Binding::Local);
            node.ident = self.hygiene.local(&node.ident);
        }
        node.subpat.as_mut().map_or(Ok(()), |(_, inner)| self.subpattern(inner)).and(Ok(None))
    }

    fn pattern_splice(&mut self, index: usize, is_plain: bool, names_a_part: bool) -> Checked {
        self.splices.take(index, "a pattern")?;
        let fragment = &self.splices.fragments[index];
        self.check_safe(fragment)?;
        self.check_self_is_the_clients(&fragment.rust.tokens)?;
        match (&fragment.kind, self.in_clients_pattern) {
            _ if !is_plain => {
                return Err(fragment.fault("its expansion puts `ref` or `mut` before this splice"));
            }
            (Kind::Binder { visible }, false) => self.scope.enter_binder(index, visible),
            (Kind::Pat, true) => {}
            (Kind::Pat, false) => {
                let error = fragment
                    .fault("its expansion binds this pattern without stating where it is visible");
                return Err(error.help("ask for it with `Body::binder`"));
            }
            _ => {
                return Err(fragment
                    .fault("its pattern holds a binder")
                    .help("ask for it with `Body::pat`"));
            }
        }
        if names_a_part && fragment.rust.shape == Shape::Loose {
            return Err(Error::new(fragment.range.clone(), "expected a name or `_`"));
        }
        Ok(())
    }

    /// Puts the client's patterns in place of their markers.
    pub(super) fn fill(&self, pat: &mut Pat) {
        each_marker(pat, &mut |index, pat| {
            let fragment = &self.splices.fragments[index];
            let name = &fragment.rust.tokens;
            *pat = Pat::Verbatim(match &*pat {
                Pat::Ident(PatIdent { subpat: Some((_, part)), .. })
                    if fragment.rust.shape == Shape::Wildcard =>
                {
                    quote!(#part)
                }
                Pat::Ident(PatIdent { subpat: Some((at, part)), .. }) => quote!(#name #at #part),
                _ => fragment.enclosed(self.hygiene.span),
            });
        });
    }

    /// The arms for a pattern that still has its markers. There are none if no segment in it states
    /// a type, unless the pattern itself is to be checked.
    pub(super) fn probe(&mut self, pat: &Pat, always: bool) -> Checked<Probe> {
        let mut arms = Probe::new();
        // The cases of an or-pattern have different markers, so each gets an arm.
        for mut pat in cases(pat.clone()) {
            let mut typed = Vec::new();
            each_marker(&mut pat, &mut |index, pat| {
                let fragment = &self.splices.fragments[index];
                if let Pat::Ident(node) = pat {
                    node.ident = self.hygiene.own(&format!("part_{}", typed.len()));
                    typed.push((node.ident.clone(), fragment.ty.clone(), fragment.span));
                }
            });
            let mut checks = Vec::new();
            for (mut part, ty, place) in typed {
                let Some(ty) = ty else { continue };
                part.set_span(self.hygiene.at(place).span);
                checks.push(self.ascribe_variable(&ty, &part, always)?);
            }
            if always || !checks.is_empty() {
                arms.push(quote_spanned!(self.hygiene.span=> #pat => { #(#checks)* }));
            }
        }
        Ok(arms)
    }

    /// Has the compiler check `probe` against the type of `value`.
    pub(super) fn apply_probe(&self, value: &mut Expr, probe: Probe) {
        if !probe.is_empty() {
            let (function, subject) = (self.hygiene.support("probe"), self.hygiene.own("value"));
            *value = Expr::Verbatim(quote_spanned! {self.hygiene.span=>
                #function(#value, |#subject| match #subject { #(#probe)* _ => {} })
            });
        }
    }
}

/// Calls `action` on each marker of a validated pattern, inner ones first.
fn each_marker(pat: &mut Pat, action: &mut dyn FnMut(usize, &mut Pat)) {
    for part in subpatterns(pat) {
        each_marker(part, action);
    }
    if let Pat::Ident(node) = pat
        && let Some(index) = hygiene::marker_index(&node.ident.to_string())
    {
        action(index, pat);
    }
}

/// Patterns without a `|`, which between them hold every case of every or-pattern in `pat`.
fn cases(mut pat: Pat) -> Vec<Pat> {
    let mut choices = Vec::new();
    each_or(&mut pat, &mut |or| {
        if let Pat::Or(or) = or {
            choices.push(
                std::mem::take(&mut or.cases).into_iter().flat_map(cases).collect::<Vec<_>>(),
            );
        }
    });
    let case = |index: usize| {
        let (mut pat, mut choices) = (pat.clone(), choices.iter());
        each_or(&mut pat, &mut |or| {
            if let Some(choice) = choices.next() {
                *or = choice.get(index).unwrap_or(&choice[0]).clone();
            }
        });
        pat
    };
    (0..choices.iter().map(Vec::len).max().unwrap_or(1)).map(case).collect()
}

/// Calls `action` on each or-pattern that is in no other.
fn each_or(pat: &mut Pat, action: &mut dyn FnMut(&mut Pat)) {
    match pat {
        Pat::Or(_) => action(pat),
        _ => subpatterns(pat).into_iter().for_each(|part| each_or(part, action)),
    }
}
