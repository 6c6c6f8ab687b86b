//! The items that an expansion may declare, their generics, and their attributes.

use proc_macro2::Ident;
use quote::quote_spanned;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{
    Attribute, Block, Expr, Fields, FnArg, GenericParam, Generics, ImplItem, Item, Meta, Path,
    Token, Type, Visibility,
};

use super::control::Frame;
use super::scope::{Binding, Space};
use super::{Checked, Validator, standard, unknown};
use crate::{Error, print};

impl Validator<'_> {
    /// Brings the name of an item into scope.
    pub(super) fn declare(&mut self, item: &Item) {
        let (name, bindings): (_, &[Binding]) = match item {
            Item::Fn(node) => (&node.sig.ident, &[Binding::Function]),
            Item::Const(node) => (&node.ident, &[Binding::Constant]),
            Item::Static(node) => (&node.ident, &[Binding::Constant]),
            Item::Type(node) => (&node.ident, &[Binding::Type]),
            Item::Enum(node) => (&node.ident, &[Binding::Nominal]),
            Item::Struct(node) => match node.fields {
                Fields::Named(_) => (&node.ident, &[Binding::Nominal]),
                Fields::Unnamed(_) => (&node.ident, &[Binding::Nominal, Binding::Function]),
                Fields::Unit => (&node.ident, &[Binding::Nominal, Binding::Constant]),
            },
            _ => return,
        };
        for &binding in bindings {
            self.scope.bind(name, binding);
        }
    }

    pub(super) fn item(&mut self, item: &mut Item) -> Checked {
        match item {
            Item::Fn(node) if node.modifiers.require_empty().is_ok() => {
                self.header(&mut node.attrs, &node.vis, Some(&mut node.sig.ident))?;
                self.function(&mut node.sig, &mut node.block)
            }
            Item::Const(node) if node.modifiers.require_empty().is_ok() => {
                self.header(&mut node.attrs, &node.vis, Some(&mut node.ident))?;
                self.constant(&mut node.generics, &mut node.ty, &mut node.expr)
            }
            Item::Static(node) => {
                self.header(&mut node.attrs, &node.vis, Some(&mut node.ident))?;
                self.constant(&mut Generics::default(), &mut node.ty, &mut node.expr)
            }
            Item::Type(node) if node.modifiers.require_empty().is_ok() => {
                self.header(&mut node.attrs, &node.vis, Some(&mut node.ident))?;
                self.scoped(|this| {
                    this.generics(&mut node.generics).and_then(|()| this.ty(&mut node.ty))
                })
            }
            Item::Struct(node) => {
                self.header(&mut node.attrs, &node.vis, Some(&mut node.ident))?;
                self.with_own_self(&mut node.generics, |this| this.fields(&mut node.fields))
            }
            Item::Enum(node) => {
                self.header(&mut node.attrs, &node.vis, Some(&mut node.ident))?;
                self.with_own_self(&mut node.generics, |this| {
                    node.variants.iter_mut().try_for_each(|v| this.variant(v))
                })
            }
            Item::Impl(node) if node.modifiers.require_empty().is_ok() => self.impl_block(node),
            Item::Use(_) => Err(forbidden("`use`", "list the path in `uses`")),
            Item::Mod(_) => Err(forbidden(
                "`mod`",
                "declare the module in the provider's crate, and list it in `uses`",
            )),
            Item::ExternCrate(_) | Item::ForeignMod(_) => {
                Err(forbidden("`extern`", "declare it in the provider's crate"))
            }
            Item::Macro(node) if node.ident.is_some() => {
                Err(forbidden("`macro_rules!`", "have the parser write the code out"))
            }
            Item::Trait(_) => Err(forbidden(
                "a trait, whose methods would be in scope in the splices",
                "declare it in the provider's crate, and list it in `uses`",
            )),
            _ => Err(unknown(item)),
        }
    }

    /// The members of a type keep their names, so they pass none.
    fn header(
        &mut self,
        attrs: &mut [Attribute],
        vis: &Visibility,
        name: Option<&mut Ident>,
    ) -> Checked {
        if let Visibility::Restricted(_) = vis {
            return Err(unknown(vis));
        }
        if let Some(name) = name.filter(|name| *name != "_") {
            *name = self.hygiene.item(name);
        }
        self.attributes(attrs)
    }

    fn constant(&mut self, generics: &mut Generics, ty: &mut Type, value: &mut Expr) -> Checked {
        self.framed(Frame::Constant, |this| {
            this.generics(generics)?;
            this.ty(ty)?;
            this.expr(value)
        })
    }

    fn function(&mut self, sig: &mut syn::Signature, body: &mut Block) -> Checked {
        if sig.abi.is_some() {
            return Err(forbidden("`extern`", "declare it in the provider's crate"));
        }
        if sig.variadic.is_some() {
            return Err(unknown(sig));
        }
        let is_unsafe = !matches!(sig.safety, syn::Safety::Default);
        self.framed(Frame::Function { is_async: sig.asyncness.is_some() }, |this| {
            this.generics(&mut sig.generics)?;
            let mut bindings = Vec::new();
            for (position, input) in sig.inputs.iter_mut().enumerate() {
                match input {
                    FnArg::Receiver(receiver) => {
                        this.walk(|this| this.visit_receiver_mut(receiver))?;
                        this.scope.bind(&receiver.self_token.into(), Binding::Local);
                    }
                    FnArg::Typed(input) => {
                        this.attributes(&mut input.attrs)?;
                        this.ty(&mut input.ty)?;
                        bindings.extend(this.parameter_pattern(&mut input.pat, position)?);
                    }
                }
            }
            this.walk(|this| this.visit_return_type_mut(&mut sig.output))?;
            if is_unsafe {
                this.framed(Frame::Unsafe, |this| this.block(body))
            } else {
                this.block(body)
            }?;
            body.stmts.splice(..0, bindings);
            Ok(())
        })
    }

    fn with_own_self(
        &mut self,
        generics: &mut Generics,
        rule: impl FnOnce(&mut Self) -> Checked,
    ) -> Checked {
        self.framed(Frame::OwnSelf, |this| {
            let name = Ident::new("Self", this.hygiene.span);
            this.scope.bind(&name, Binding::Type);
            this.scope.bind(&name, Binding::Constant);
            this.generics(generics)?;
            rule(this)
        })
    }

    fn variant(&mut self, variant: &mut syn::Variant) -> Checked {
        self.attributes(&mut variant.attrs)?;
        self.fields(&mut variant.fields)?;
        variant
            .discriminant
            .as_mut()
            .map_or(Ok(()), |(_, value)| self.framed(Frame::Constant, |this| this.expr(value)))
    }

    fn fields(&mut self, fields: &mut Fields) -> Checked {
        fields.iter_mut().try_for_each(|field| {
            if field.modifiers.require_empty().is_err() || field.default.is_some() {
                return Err(unknown(field));
            }
            self.header(&mut field.attrs, &field.vis, None)?;
            self.ty(&mut field.ty)
        })
    }

    /// An `impl` holds everywhere, so one for another's type would change the client's code.
    fn impl_block(&mut self, node: &mut syn::ItemImpl) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.with_own_self(&mut node.generics, |this| {
            let is_own = matches!(&*node.self_ty, Type::Path(syn::TypePath { qself: None, path, .. })
                if path.segments.len() == 1
                    && this.scope.find(Space::Type, &path.segments[0].ident.unraw().to_string()) == Some(Binding::Nominal));
            if !is_own {
                let what = "an `impl` for a type that it does not declare";
                return Err(forbidden(what, "put the `impl` in the provider's crate"));
            }
            this.ty(&mut node.self_ty)?;
            node.trait_.as_mut().map_or(Ok(()), |(path, _)| this.path(&mut None, path, Space::Type))?;
            node.items.iter_mut().try_for_each(|member| this.member(member))
        })
    }

    fn member(&mut self, member: &mut ImplItem) -> Checked {
        match member {
            ImplItem::Fn(node) if node.modifiers.require_empty().is_ok() => {
                self.header(&mut node.attrs, &node.vis, None)?;
                self.function(&mut node.sig, &mut node.block)
            }
            ImplItem::Const(node) if node.modifiers.require_empty().is_ok() => {
                self.header(&mut node.attrs, &node.vis, None)?;
                self.constant(&mut node.generics, &mut node.ty, &mut node.expr)
            }
            ImplItem::Type(node) if node.modifiers.require_empty().is_ok() => {
                self.header(&mut node.attrs, &node.vis, None)?;
                self.scoped(|this| {
                    this.generics(&mut node.generics).and_then(|()| this.ty(&mut node.ty))
                })
            }
            _ => Err(unknown(member)),
        }
    }

    fn generics(&mut self, generics: &mut Generics) -> Checked {
        self.generic_parameters(&mut generics.params)?;
        let mut predicates =
            generics.where_clause.iter_mut().flat_map(|clause| &mut clause.predicates);
        predicates.try_for_each(|predicate| {
            self.scoped(|this| this.walk(|this| this.visit_where_predicate_mut(predicate)))
        })
    }

    pub(super) fn generic_parameters(
        &mut self,
        parameters: &mut Punctuated<GenericParam, Token![,]>,
    ) -> Checked {
        for parameter in parameters.iter() {
            match parameter {
                GenericParam::Lifetime(node) => {
                    self.scope.bind(&node.lifetime.ident, Binding::Lifetime)
                }
                GenericParam::Type(node) => self.scope.bind(&node.ident, Binding::Type),
                GenericParam::Const(node) => self.scope.bind(&node.ident, Binding::Constant),
            }
        }
        parameters.iter_mut().try_for_each(|parameter| match parameter {
            GenericParam::Lifetime(node) => self.walk(|this| this.visit_lifetime_param_mut(node)),
            GenericParam::Type(node) => {
                self.header(&mut node.attrs, &Visibility::Inherited, Some(&mut node.ident))?;
                self.walk(|this| {
                    node.bounds.iter_mut().for_each(|bound| this.visit_type_param_bound_mut(bound))
                })?;
                node.default.as_mut().map_or(Ok(()), |(_, ty)| self.ty(ty))
            }
            GenericParam::Const(node) => {
                self.header(&mut node.attrs, &Visibility::Inherited, Some(&mut node.ident))?;
                self.ty(&mut node.ty)?;
                node.default.as_mut().map_or(Ok(()), |(_, value)| self.expr(value))
            }
        })
    }

    pub(super) fn attributes(&mut self, attrs: &mut [Attribute]) -> Checked {
        attrs.iter_mut().try_for_each(|attr| self.attribute(attr))
    }

    /// Any other attribute is a macro, reads the client's configuration, or sets a lint level that
    /// the client may have forbidden.
    pub(super) fn attribute(&mut self, attr: &mut Attribute) -> Checked {
        let name = attr.path().get_ident().map(Ident::to_string).unwrap_or_default();
        let refused = |attr: &Attribute| {
            forbidden(
                &format!("the attribute `{}`", print::brief(attr)),
                "the known attributes are `cold`, `doc`, `inline`, `repr`, and `derive` of standard traits",
            )
        };
        match (name.as_str(), &attr.meta) {
            ("cold" | "inline" | "repr" | "default", Meta::Path(_) | Meta::List(_)) => Ok(()),
            ("doc", Meta::NameValue(doc)) if matches!(doc.value, Expr::Lit(_)) => Ok(()),
            ("derive", Meta::List(list)) => {
                let traits = list
                    .parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated)
                    .map_err(|_| refused(attr))?;
                let names = traits
                    .iter()
                    .map(|path| standard::name_of(path).filter(|name| standard::is_derive(name)));
                let traits = names
                    .map(|name| Some(self.hygiene.standard(&name?)))
                    .collect::<Option<Vec<_>>>();
                let traits = traits.ok_or_else(|| refused(attr))?;
                let tokens = quote_spanned!(self.hygiene.span=> #(#traits),*);
                attr.meta = Meta::List(syn::MetaList {
                    path: self.hygiene.standard("derive"),
                    tokens,
                    ..list.clone()
                });
                Ok(())
            }
            _ => Err(refused(attr)),
        }
    }
}

fn forbidden(what: &str, help: &str) -> Error {
    Error::provider(format!("its expansion has {what}")).help(help)
}
