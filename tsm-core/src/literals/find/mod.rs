//! Finds the sites in an item, and pushes what it knows of the expected types down to them.

mod cfg;
mod expressions;
mod patterns;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, Expr, Item, Macro, Meta, Pat, Type};

use super::known::{self, Known, unknown};
use super::options::{self, Options, Recognizer};
use super::site::{Kind, Site};
use crate::front::Literal;

pub(super) struct Finder {
    known: Known,
    recognizer: Recognizer,
    /// The options of each attribute around the current node, innermost last.
    levels: Vec<Options>,
    returns: Type,
    /// How many sites have been marked.
    marked: usize,
    errors: Vec<syn::Error>,
}

impl Finder {
    pub(super) fn new(item: &mut Item, options: TokenStream) -> Finder {
        let mut known = Known::default();
        known.visit_item_mut(item);
        let mut recognizer = Recognizer::default();
        recognizer.item_macros = std::mem::take(&mut known.macros);
        let mut finder = Finder {
            known,
            recognizer,
            levels: Vec::new(),
            returns: unknown(),
            marked: 0,
            errors: Vec::new(),
        };
        finder.enter(options);
        finder
    }

    pub(super) fn errors(self) -> TokenStream {
        self.errors.into_iter().map(syn::Error::into_compile_error).collect()
    }

    fn enter(&mut self, options: TokenStream) {
        let options = Options::read(options).map_err(|error| self.errors.push(error));
        self.levels.push(options.unwrap_or_default());
    }

    /// Takes over the options of an inner attribute, which will find nothing left to do.
    fn enter_attributes(&mut self, attrs: &mut [Attribute]) {
        for attr in attrs {
            if let Meta::List(list) = &mut attr.meta
                && known::last_name(&list.path) == "literals"
            {
                self.enter(std::mem::take(&mut list.tokens));
            }
        }
    }

    /// Runs `visit`, and forgets the variables, generics and options that it meets.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let (locals, levels, context) =
            (self.known.locals.len(), self.levels.len(), self.known.context.clone());
        visit(self);
        self.known.locals.truncate(locals);
        self.levels.truncate(levels);
        self.known.context = context;
    }

    fn returning(&mut self, ty: Type, visit: impl FnOnce(&mut Self, &Type)) {
        let outer = std::mem::replace(&mut self.returns, ty.clone());
        self.scoped(|this| visit(this, &ty));
        self.returns = outer;
    }

    /// Enters a literal in `site`, and gives what stands in its place until the site is rewritten.
    fn add(&self, site: &mut Site, call: &Macro, literal: Literal, expected: &Type) -> TokenStream {
        if options::is_front(&call.path) {
            site.keep_in_use(&call.path);
        }
        if literal.notation.is_none() {
            site.designate(&self.levels, &self.known.context);
        }
        site.add(literal, expected)
    }

    /// The call that stands for the site, unless it has no literal.
    fn close(&mut self, site: Site, code: impl ToTokens) -> Option<TokenStream> {
        let call = site.start(code)?;
        self.marked += 1;
        Some(call)
    }

    fn lone(&mut self, kind: Kind, call: &Macro, literal: Literal, expected: &Type) -> TokenStream {
        let mut site = Site::new(kind);
        let placeholder = self.add(&mut site, call, literal, expected);
        self.close(site, placeholder).unwrap_or_default()
    }

    fn function(
        &mut self,
        attrs: &mut [Attribute],
        signature: &mut syn::Signature,
        body: Option<&mut Block>,
    ) {
        self.scoped(|this| {
            this.enter_attributes(attrs);
            this.known.context = this.known.context.with_generics(&signature.generics);
            this.known.locals.push(("self".to_owned(), this.known.context.self_type()));
            this.returning(this.known.context.output(&signature.output), |this, ty| {
                this.visit_signature_mut(signature);
                if let Some(body) = body {
                    this.block(body, ty);
                }
            });
        });
    }

    fn constant(&mut self, attrs: &mut [Attribute], ty: &mut Type, value: &mut Expr) {
        self.scoped(|this| {
            this.enter_attributes(attrs);
            this.expr(value, &this.known.context.erase(ty));
            this.visit_type_mut(ty);
        });
    }
}

impl VisitMut for Finder {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.expr(expr, &unknown());
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        self.block(block, &unknown());
    }

    fn visit_pat_mut(&mut self, pat: &mut Pat) {
        self.pattern(pat, &unknown(), None);
    }

    fn visit_pat_type_mut(&mut self, node: &mut syn::PatType) {
        self.pattern(&mut node.pat, &self.known.context.erase(&node.ty), None);
        self.visit_type_mut(&mut node.ty);
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Macro(node)
                if let Some(literal) = self.recognizer.literal(&node.mac, &self.levels) =>
            {
                *ty = Type::Verbatim(self.lone(Kind::Type, &node.mac, literal, &unknown()));
            }
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }

    fn visit_item_mut(&mut self, item: &mut Item) {
        match item {
            Item::Fn(node) => self.function(&mut node.attrs, &mut node.sig, Some(&mut node.block)),
            Item::Const(node) => self.constant(&mut node.attrs, &mut node.ty, &mut node.expr),
            Item::Static(node) => self.constant(&mut node.attrs, &mut node.ty, &mut node.expr),
            _ => self.scoped(|this| {
                match item {
                    Item::Impl(node) => {
                        this.enter_attributes(&mut node.attrs);
                        this.known.context = this.known.context.with_impl(node);
                    }
                    Item::Mod(syn::ItemMod { attrs, .. })
                    | Item::Trait(syn::ItemTrait { attrs, .. }) => this.enter_attributes(attrs),
                    _ => {}
                }
                visit_mut::visit_item_mut(this, item);
            }),
        }
    }

    fn visit_impl_item_fn_mut(&mut self, node: &mut syn::ImplItemFn) {
        self.function(&mut node.attrs, &mut node.sig, Some(&mut node.block));
    }

    fn visit_trait_item_fn_mut(&mut self, node: &mut syn::TraitItemFn) {
        self.function(&mut node.attrs, &mut node.sig, node.default.as_mut());
    }

    fn visit_impl_item_const_mut(&mut self, node: &mut syn::ImplItemConst) {
        self.constant(&mut node.attrs, &mut node.ty, &mut node.expr);
    }

    fn visit_trait_item_const_mut(&mut self, node: &mut syn::TraitItemConst) {
        match &mut node.default {
            Some((_, value)) => self.constant(&mut node.attrs, &mut node.ty, value),
            None => self.visit_type_mut(&mut node.ty),
        }
    }

    fn visit_attribute_mut(&mut self, _: &mut Attribute) {}
}
