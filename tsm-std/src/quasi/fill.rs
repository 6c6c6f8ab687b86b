//! Which values may fill a hole of each sort.
//!
//! The `How` parameters let blanket impls stand side by side. rustc infers them.

use std::borrow::Cow;
use std::marker::PhantomData;
use std::rc::Rc;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{
    token, Expr, GenericArgument, Generics, Ident, Lifetime, Member, Pat, Path, PathArguments,
    Stmt, Type,
};

/// The sorts by name.
pub mod sort {
    pub use syn::*;

    /// As `Generics` holds it: it may be absent.
    pub type WhereClause = Option<syn::WhereClause>;

    /// A field without a name, which a type may stand for.
    pub struct TupleField(pub(super) Field);

    /// A literal as an expression, where a minus sign is an operator.
    pub struct LitExpr(pub(super) Lit);
}

/// Makes the slots of holes of sort `S`. With `S` here, rustc blames a wrong value on the argument.
pub struct Hole<S>(PhantomData<S>);

impl<S: Sort> Hole<S> {
    /// The slot of `#value`.
    pub fn one<How>(value: &(impl Fill<S, How> + ?Sized), span: Span) -> Option<S::Node> {
        Some(value.fill(span).settle())
    }

    /// The slot of `#..values`.
    pub fn many<How, I>(values: I, span: Span) -> Vec<S::Node>
    where
        I: IntoIterator,
        I::Item: Fill<S, How>,
    {
        values.into_iter().map(|value| value.fill(span).settle()).collect()
    }
}

/// What a hole can stand for.
pub trait Sort {
    type Node;

    /// The node that goes into the tree.
    fn settle(self) -> Self::Node;
}

/// A value that may fill a hole of sort `S`, behind any pointers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot fill a hole of sort `{S}`",
    label = "the position of this hole takes `{S}`",
    note = "a list or an `Option` needs a sequence hole, `#..values`",
    note = "where a position allows two sorts, `#{{value: Sort}}` chooses one"
)]
pub trait Fill<S, How> {
    fn fill(&self, span: Span) -> S;
}

/// A value that may fill a hole of sort `S`.
pub trait Lift<S, How = ()> {
    fn lift(&self, span: Span) -> S;
}

pub struct Direct<How>(PhantomData<How>);
pub struct Behind<How>(PhantomData<How>);
pub struct Via<S, How>(PhantomData<(S, How)>);
pub struct Converted;

#[diagnostic::do_not_recommend]
impl<S, How, T: Lift<S, How> + ?Sized> Fill<S, Direct<How>> for T {
    fn fill(&self, span: Span) -> S {
        self.lift(span)
    }
}

macro_rules! pointers {
    ($($pointer:ty $(where $bound:ident)?),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S, How, T: Fill<S, How> + ?Sized $(+ $bound)?> Fill<S, Behind<How>> for $pointer {
            fn fill(&self, span: Span) -> S {
                T::fill(self, span)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>, Cow<'_, T> where ToOwned);

/// A sort that takes itself, and whatever converts into it, such as a provider's `Splice`.
pub trait Converts {}

impl<S: Converts, T: Clone + Into<S>> Lift<S, Converted> for T {
    fn lift(&self, _: Span) -> S {
        self.clone().into()
    }
}

macro_rules! sorts {
    (converting { $($converts:ident)* } plain { $($plain:ident)* }) => {
        $(impl Converts for sort::$converts {})*
        $(impl Sort for sort::$plain {
            type Node = Self;

            fn settle(self) -> Self {
                self
            }
        })*
    };
    ($($both:ident)*) => {
        sorts!(converting { $($both)* } plain { $($both)* });
    };
}

sorts! {
    Arm Attribute BinOp Block CapturedParam Field FieldPat FieldValue Fields FnArg ForeignItem
    GenericArgument GenericParam Generics Ident ImplItem Item Lifetime LitStr Meta NamedArg Pat Path
    PathArguments PathSegment ReturnType Signature Stmt TraitItem TypeParamBound UseTree Variant
    Visibility WhereClause WherePredicate
}

// syn's conversion of a `usize` to a `Member` can panic, and a `Lit` comes by `Literal`.
sorts!(converting { Expr Type } plain { Lit Member });

/// Invisible groups and verbatim tokens would hide an operand's precedence from syn's printer.
impl Sort for Expr {
    type Node = Expr;

    #[inline]
    fn settle(self) -> Expr {
        match self {
            Expr::Group(group) if group.attrs.is_empty() => group.expr.settle(),
            Expr::Verbatim(tokens) => match syn::parse2(tokens.clone()) {
                Ok(Expr::Verbatim(_)) | Err(_) => Expr::Verbatim(tokens),
                Ok(expr) => expr.settle(),
            },
            Expr::Lit(lit) => super::literal::unsign(lit),
            expr => expr,
        }
    }
}

impl Sort for Type {
    type Node = Type;

    #[inline]
    fn settle(self) -> Type {
        match self {
            Type::Group(group) => group.elem.settle(),
            ty => ty,
        }
    }
}

impl Sort for sort::TupleField {
    type Node = syn::Field;

    fn settle(self) -> syn::Field {
        syn::Field { ident: None, colon_token: None, ..self.0 }
    }
}

impl Sort for sort::LitExpr {
    type Node = Expr;

    fn settle(self) -> Expr {
        super::literal::unsign(syn::ExprLit { attrs: Vec::new(), lit: self.0 })
    }
}

/// A sort that takes what another sort takes.
macro_rules! via {
    ($($sort:ty: $inner:ty = |$node:ident| $wrap:expr;)*) => {$(
        impl<How, T: Lift<$inner, How> + ?Sized> Lift<$sort, Via<$inner, How>> for T {
            fn lift(&self, span: Span) -> $sort {
                let $node = T::lift(self, span).settle();
                $wrap
            }
        }
    )*};
}

via! {
    Stmt: Expr = |expr| Stmt::Expr(expr, None);
    Stmt: syn::Item = |item| Stmt::Item(item);
    GenericArgument: Type = |ty| GenericArgument::Type(ty);
    syn::NamedArg: Type = |ty| syn::NamedArg { attrs: Vec::new(), name: None, ty };
    sort::LitExpr: syn::Lit = |lit| sort::LitExpr(lit);
    sort::TupleField: Type = |ty| sort::TupleField(syn::Field {
        attrs: Vec::new(),
        vis: syn::Visibility::Inherited,
        modifiers: Default::default(),
        ident: None,
        colon_token: None,
        ty,
        default: None,
    });
}

/// A sort that takes one more type.
macro_rules! lifts {
    ($($sort:ty { $($from:ty = |$value:ident $(, $span:ident)?| $lift:expr;)* })*) => {$($(
        impl Lift<$sort> for $from {
            #[inline]
            fn lift(&self, _span: Span) -> $sort {
                let $value = self.clone();
                $(let $span = _span;)?
                $lift
            }
        }
    )*)*};
}

lifts! {
    Expr {
        Ident = |name| name_expr(name);
        Path = |path| Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path });
        syn::Block = |block| Expr::Block(syn::ExprBlock { attrs: Vec::new(), label: None, block });
    }
    Type {
        Ident = |name| path_type(name.into());
        Path = |path| path_type(path);
    }
    Pat {
        Ident = |name| binding(name);
        Path = |path| match path.get_ident() {
            Some(name) => binding(name.clone()),
            None => Pat::Path(syn::PatPath { attrs: Vec::new(), qself: None, path }),
        };
    }
    Member {
        Member = |member| member;
        Ident = |name| Member::Named(name);
        syn::Index = |index| Member::Unnamed(index);
        usize = |index, span| {
            Member::Unnamed(syn::Index { index: index.try_into().unwrap_or(u32::MAX), span })
        };
    }
    GenericArgument {
        Lifetime = |lifetime| GenericArgument::Lifetime(lifetime);
        Expr = |expr| GenericArgument::Const(expr.settle());
    }
    syn::GenericParam {
        Ident = |name| syn::GenericParam::Type(name.into());
        Lifetime = |lifetime| syn::GenericParam::Lifetime(syn::LifetimeParam::new(lifetime));
    }
    syn::TypeParamBound {
        Ident = |name| bound(name.into());
        Path = |path| bound(path);
        Lifetime = |lifetime| syn::TypeParamBound::Lifetime(lifetime);
    }
    syn::CapturedParam {
        Ident = |name| syn::CapturedParam::Ident(name);
        Lifetime = |lifetime| syn::CapturedParam::Lifetime(lifetime);
    }
    syn::FieldValue {
        Ident = |name| {
            let (member, expr) = (name.clone().into(), name_expr(name));
            syn::FieldValue { attrs: Vec::new(), member, colon_token: None, expr }
        };
    }
    syn::FieldPat {
        Ident = |name| {
            let (member, pat) = (name.clone().into(), Box::new(binding(name)));
            syn::FieldPat { attrs: Vec::new(), member, colon_token: None, pat }
        };
    }
    syn::Variant {
        Ident = |ident| {
            syn::Variant { attrs: Vec::new(), ident, fields: syn::Fields::Unit, discriminant: None }
        };
    }
    syn::UseTree {
        Ident = |ident| syn::UseTree::Name(syn::UseName { ident });
    }
    syn::Meta {
        Ident = |name| syn::Meta::Path(name.into());
    }
    sort::TupleField {
        syn::Field = |field| sort::TupleField(field);
    }
    sort::WhereClause {
        Option<&syn::WhereClause> = |clause| clause.cloned();
        Generics = |generics| generics.where_clause;
    }
    Generics {
        syn::ImplGenerics<'_> = |generics, span| impl_generics(generics.into_token_stream(), span);
    }
    PathArguments {
        Generics = |generics, span| generics.split_for_impl().1.lift(span);
        syn::TypeGenerics<'_> = |generics, span| arguments(generics.into_token_stream(), span);
        syn::AngleBracketedGenericArguments = |arguments| PathArguments::AngleBracketed(arguments);
    }
}

/// A sort that takes the payloads of its variants, which macros often hold on their own.
macro_rules! payloads {
    ($($sort:ident { $($variant:ident($payload:ident))* })*) => {
        lifts! { $(syn::$sort { $(syn::$payload = |node| syn::$sort::$variant(node);)* })* }
    };
}

payloads! {
    Item {
        Const(ItemConst) Enum(ItemEnum) ExternCrate(ItemExternCrate) Fn(ItemFn)
        ForeignMod(ItemForeignMod) Impl(ItemImpl) Macro(ItemMacro) Mod(ItemMod) Static(ItemStatic)
        Struct(ItemStruct) Trait(ItemTrait) TraitAlias(ItemTraitAlias) Type(ItemType)
        Union(ItemUnion) Use(ItemUse)
    }
    ImplItem { Const(ImplItemConst) Fn(ImplItemFn) Type(ImplItemType) Macro(ImplItemMacro) }
    TraitItem { Const(TraitItemConst) Fn(TraitItemFn) Type(TraitItemType) Macro(TraitItemMacro) }
    GenericParam { Lifetime(LifetimeParam) Type(TypeParam) Const(ConstParam) }
    Fields { Named(FieldsNamed) Unnamed(FieldsUnnamed) }
    FnArg { Receiver(Receiver) Typed(PatType) }
    Stmt { Local(Local) Macro(StmtMacro) }
}

fn name_expr(name: Ident) -> Expr {
    Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path: name.into() })
}

fn path_type(path: Path) -> Type {
    Type::Path(syn::TypePath { attrs: Vec::new(), qself: None, path })
}

fn binding(ident: Ident) -> Pat {
    Pat::Ident(syn::PatIdent {
        attrs: Vec::new(),
        by_ref: None,
        mutability: None,
        ident,
        subpat: None,
    })
}

fn bound(path: Path) -> syn::TypeParamBound {
    let modifiers = Default::default();
    syn::TypeParamBound::Trait(syn::TraitBound {
        paren_token: None,
        lifetimes: None,
        modifiers,
        maybe: None,
        path,
    })
}

// The halves of `Generics::split_for_impl` can only be printed, so they are parsed back. That fails
// only for generics that are no Rust, and the code then reports it where it is compiled.

fn impl_generics(tokens: TokenStream, span: Span) -> Generics {
    syn::parse2(tokens).unwrap_or_else(|error| {
        let mut param = syn::TypeParam::from(Ident::new("Malformed", span));
        let mut arguments = syn::PathSegment::from(Ident::new("From", span));
        arguments.arguments = malformed(&error, span);
        param.bounds.push(bound(arguments.into()));
        Generics {
            params: Punctuated::from_iter([syn::GenericParam::Type(param)]),
            ..Generics::default()
        }
    })
}

fn arguments(tokens: TokenStream, span: Span) -> PathArguments {
    if tokens.is_empty() {
        return PathArguments::None;
    }
    syn::parse2(tokens).map_or_else(|error| malformed(&error, span), PathArguments::AngleBracketed)
}

fn malformed(error: &syn::Error, span: Span) -> PathArguments {
    PathArguments::AngleBracketed(syn::AngleBracketedGenericArguments {
        colon2_token: None,
        lt_token: token::Lt(span),
        args: Punctuated::from_iter([GenericArgument::Type(Type::Verbatim(
            error.to_compile_error(),
        ))]),
        gt_token: token::Gt(span),
    })
}
