//! Makes the paths of a definition mean, wherever the notation is used, what they mean here.
//!
//! `crate::` becomes `$crate::`, and a standard name goes through the run-time support. Any other
//! path is imported under a unique name beside the definition, which the macro then uses.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Path, PathSegment, QSelf, Type, Visibility};

use super::parse::Definition;
use crate::hygiene::{self, Hygiene};
use crate::print;
use crate::signature::Parameter;
use crate::validate::standard;

pub(super) struct Resolver<'a> {
    pub(super) hygiene: Hygiene,
    definition: &'a Definition,
    /// Tells this definition from all others.
    pub(super) key: u64,
    /// What each parameter is called in the signature.
    names: Vec<Ident>,
    aliases: Vec<(Path, Ident)>,
    error: Option<syn::Error>,
}

impl<'a> Resolver<'a> {
    pub(super) fn new(hygiene: Hygiene, definition: &'a Definition) -> Resolver<'a> {
        let names = definition.parameters.iter().map(|parameter| parameter.ident.clone()).collect();
        Resolver {
            hygiene,
            definition,
            key: key(&definition.name),
            names,
            aliases: Vec::new(),
            error: None,
        }
    }

    pub(super) fn rename_parameters(&mut self, rename: impl Fn(&Ident) -> Ident) {
        self.names = self.names.iter().map(rename).collect();
    }

    pub(super) fn parameters(&mut self) -> syn::Result<Vec<Parameter>> {
        let mut parameters = Vec::new();
        for (parameter, name) in self.definition.parameters.iter().zip(self.names.clone()) {
            let mut bounds = parameter.bounds.clone();
            bounds.iter_mut().for_each(|bound| self.visit_type_param_bound_mut(bound));
            parameters.push(Parameter {
                name,
                bounds: self.finish(bounds)?,
                value: TokenStream::new(),
            });
        }
        Ok(parameters)
    }

    pub(super) fn ty(&mut self, ty: &Type) -> syn::Result<TokenStream> {
        let mut ty = ty.clone();
        self.visit_type_mut(&mut ty);
        self.finish(ty)
    }

    pub(super) fn used(&mut self, path: &Path) -> syn::Result<TokenStream> {
        let mut path = path.clone();
        self.resolve(&mut None, &mut path);
        self.finish(path)
    }

    fn finish(&mut self, resolved: impl ToTokens) -> syn::Result<TokenStream> {
        self.error.take().map_or(Ok(resolved.into_token_stream()), Err)
    }

    fn resolve(&mut self, qself: &mut Option<QSelf>, path: &mut Path) {
        let length = qself.as_ref().map_or(path.segments.len(), |qself| qself.position);
        if length == 0 {
            return;
        }
        let (head, is_relative) = (path.segments[0].ident.clone(), path.leading_colon.is_none());
        let name = head.to_string();
        let parameter = self
            .definition
            .parameters
            .iter()
            .position(|parameter| is_relative && parameter.ident == head);
        let (mut resolved, replaced) = match name.as_str() {
            _ if let Some(index) = parameter => (self.names[index].clone().into(), 1),
            "$crate" => return,
            "crate" => (self.own_crate(&head).into(), 1),
            "Self" => {
                return self.refuse(
                    head,
                    "`Self` would be the client's\nhelp: write the name of the type",
                );
            }
            _ if standard::CRATES.contains(&name.as_str()) => {
                (self.hygiene.at(head.span()).support(&name), 1)
            }
            _ if is_relative && (standard::is_type(&name) || standard::is_value(&name)) => {
                (self.hygiene.at(head.span()).standard(&name), 1)
            }
            _ => {
                let with_arguments =
                    path.segments.iter().position(|segment| !segment.arguments.is_none());
                let count = with_arguments.map_or(length, |index| length.min(index + 1));
                let segments = path
                    .segments
                    .iter()
                    .take(count)
                    .map(|segment| PathSegment::from(segment.ident.clone()));
                (
                    self.alias(Path {
                        leading_colon: path.leading_colon,
                        segments: segments.collect(),
                    }),
                    count,
                )
            }
        };
        if let Some(last) = resolved.segments.last_mut() {
            last.arguments = path.segments[replaced - 1].arguments.clone();
        }
        if let Some(qself) = qself {
            qself.position = qself.position + resolved.segments.len() - replaced;
        }
        self.hygiene
            .at(head.span())
            .extend(&mut resolved, path.segments.iter().skip(replaced).cloned());
        *path = resolved;
    }

    /// `crate`, with the span that makes it the `$crate` of the definition.
    fn own_crate(&self, place: &Ident) -> Ident {
        Ident::new("crate", self.definition.name.span().located_at(place.span()))
    }

    fn alias(&mut self, path: Path) -> Path {
        let last = path.segments[path.segments.len() - 1].ident.clone();
        let known =
            self.aliases.iter().position(|(known, _)| print::tidy(known) == print::tidy(&path));
        let index = known.unwrap_or(self.aliases.len());
        let alias = hygiene::unique(
            &last,
            self.key.wrapping_add(index as u64 + 1),
            self.hygiene.at(last.span()).span,
        );
        if known.is_none() {
            self.aliases.push((path, alias.clone()));
        }
        if matches!(self.definition.vis, Visibility::Inherited) {
            return alias.into();
        }
        let mut path = Path::from(self.own_crate(&last));
        self.hygiene.at(last.span()).extend(&mut path, [alias.into()]);
        path
    }

    /// The imports behind the aliases. Only in the root of a crate does a macro know where they are.
    pub(super) fn imports(&self) -> TokenStream {
        let vis = &self.definition.vis;
        let imports = self.aliases.iter().map(
            |(path, alias)| quote_spanned!(alias.span()=> #[doc(hidden)] #vis use #path as #alias;),
        );
        let at_root = self.aliases.first().filter(|_| !matches!(vis, Visibility::Inherited)).map(|(path, alias)| {
            let hygiene = self.hygiene.at(alias.span());
            let (check, module) = (hygiene.support("require_root"), hygiene.standard("module_path"));
            let message = format!(
                "other modules cannot find `{}` from this definition: write a path that starts with `crate::`, \
                 or define the notation in the root of the crate",
                print::tidy(path)
            );
            quote_spanned!(hygiene.span=> const _: () = #check(#module!(), #message);)
        });
        quote!(#(#imports)* #at_root)
    }

    fn refuse(&mut self, tokens: impl ToTokens, message: &str) {
        self.error.get_or_insert_with(|| syn::Error::new_spanned(tokens, message));
    }
}

impl VisitMut for Resolver<'_> {
    fn visit_type_path_mut(&mut self, node: &mut syn::TypePath) {
        visit_mut::visit_type_path_mut(self, node);
        self.resolve(&mut node.qself, &mut node.path);
    }

    fn visit_expr_path_mut(&mut self, node: &mut syn::ExprPath) {
        visit_mut::visit_expr_path_mut(self, node);
        self.resolve(&mut node.qself, &mut node.path);
    }

    fn visit_trait_bound_mut(&mut self, node: &mut syn::TraitBound) {
        visit_mut::visit_trait_bound_mut(self, node);
        self.resolve(&mut None, &mut node.path);
    }

    fn visit_macro_mut(&mut self, node: &mut syn::Macro) {
        self.refuse(node, "a macro here would be expanded in the client's scope\nhelp: give the type a name with `type`");
    }
}

/// Exported macros share the root of their crate, and a `macro_rules!` may repeat a definition in
/// several modules. So the key is the place of the name, and how often that place has been seen.
fn key(name: &Ident) -> u64 {
    static SEEN: LazyLock<Mutex<HashMap<u64, u64>>> = LazyLock::new(Mutex::default);
    let (span, mut hasher) = (name.span(), DefaultHasher::new());
    (
        std::env::var("CARGO_CRATE_NAME").ok(),
        name.to_string(),
        span.start().line,
        span.start().column,
    )
        .hash(&mut hasher);
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let count = seen.entry(hasher.finish()).or_default();
    *count += 1;
    count.hash(&mut hasher);
    hasher.finish() >> 24
}
