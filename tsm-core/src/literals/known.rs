//! The types that the attribute can read off its item. `_` stands for whatever it cannot.
//!
//! All of this goes by names, so it is a guess. The compiler checks each literal against the type
//! that it really must have, so a wrong guess is an error and not a wrong program.

use std::collections::HashMap;

use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, Fields, FnArg, GenericArgument, Generics, Path, PathArguments, ReturnType, Type,
    parse_quote,
};

use crate::hygiene;

pub(super) fn unknown() -> Type {
    parse_quote!(_)
}

/// A function, a constructor or a constant.
#[derive(Clone)]
pub(super) struct Callable {
    /// By name or by position. A receiver is the first.
    inputs: Vec<(String, Type)>,
    pub(super) output: Type,
}

impl Callable {
    pub(super) fn input(&self, member: &str) -> Type {
        self.inputs
            .iter()
            .find(|(name, _)| name == member)
            .map_or_else(unknown, |(_, ty)| ty.clone())
    }

    pub(super) fn arity(&self) -> usize {
        self.inputs.len()
    }
}

/// The names that stand for other types at a point of the item.
#[derive(Clone, Default)]
pub(super) struct Context {
    self_type: Option<Type>,
    generics: Vec<String>,
}

impl Context {
    pub(super) fn with_generics(&self, generics: &Generics) -> Context {
        let types = generics.type_params().map(|parameter| parameter.ident.to_string());
        let constants = generics.const_params().map(|parameter| parameter.ident.to_string());
        Context {
            generics: self.generics.iter().cloned().chain(types).chain(constants).collect(),
            ..self.clone()
        }
    }

    pub(super) fn with_impl(&self, node: &syn::ItemImpl) -> Context {
        let context = Context::default().with_generics(&node.generics);
        Context { self_type: Some(context.erase(&node.self_ty)), ..context }
    }

    /// The type as an item of its own could write it.
    pub(super) fn erase(&self, ty: &Type) -> Type {
        struct Erase<'a>(&'a Context);
        impl VisitMut for Erase<'_> {
            fn visit_expr_mut(&mut self, _: &mut Expr) {}

            fn visit_type_mut(&mut self, ty: &mut Type) {
                match ty {
                    Type::Path(node) if node.path.is_ident("Self") => *ty = self.0.self_type(),
                    Type::Path(node) if self.0.is_generic(&node.path) => *ty = unknown(),
                    Type::ImplTrait(_) | Type::Macro(_) => *ty = unknown(),
                    _ => visit_mut::visit_type_mut(self, ty),
                }
            }

            fn visit_lifetime_mut(&mut self, lifetime: &mut syn::Lifetime) {
                if lifetime.ident != "static" {
                    *lifetime = syn::Lifetime::new("'_", lifetime.span());
                }
            }
        }
        let mut ty = ty.clone();
        Erase(self).visit_type_mut(&mut ty);
        ty
    }

    pub(super) fn output(&self, output: &ReturnType) -> Type {
        match output {
            ReturnType::Type(_, ty) => self.erase(ty),
            ReturnType::Default => unknown(),
        }
    }

    pub(super) fn self_type(&self) -> Type {
        self.self_type.clone().unwrap_or_else(unknown)
    }

    fn is_generic(&self, path: &Path) -> bool {
        let head = path.segments[0].ident.to_string();
        head == "Self" || self.generics.contains(&head)
    }
}

/// What the item declares, and the variables in scope.
#[derive(Default)]
pub(super) struct Known {
    /// By `name` or `Type::name`. It is `None` for a name that is declared twice.
    items: HashMap<String, Option<Callable>>,
    pub(super) macros: Vec<String>,
    pub(super) context: Context,
    pub(super) locals: Vec<(String, Type)>,
}

impl Known {
    pub(super) fn callable(&self, path: &Path) -> Option<&Callable> {
        let name = |segment: &syn::PathSegment| match segment.ident.to_string() {
            name if name == "Self" => name_of(&self.context.self_type()),
            name => name,
        };
        let mut names = path.segments.iter().rev().map(name);
        let key = match (names.next()?, names.next()) {
            (last, Some(owner)) if owner.starts_with(char::is_uppercase) => {
                format!("{owner}::{last}")
            }
            (last, None) if self.local(&last).is_some() => return None,
            (last, _) => last,
        };
        self.items.get(&key)?.as_ref()
    }

    pub(super) fn method(&self, call: &syn::ExprMethodCall) -> Option<&Callable> {
        self.items
            .get(&format!("{}::{}", name_of(&self.type_of(&call.receiver)), call.method))?
            .as_ref()
    }

    fn local(&self, name: &str) -> Option<&Type> {
        self.locals.iter().rev().find(|(local, _)| local == name).map(|(_, ty)| ty)
    }

    /// The type of an expression, give or take references.
    pub(super) fn type_of(&self, expr: &Expr) -> Type {
        let output = |callable: Option<&Callable>| {
            callable.map_or_else(unknown, |callable| callable.output.clone())
        };
        match expr {
            Expr::Path(node) => {
                match node.path.get_ident().and_then(|name| self.local(&name.to_string())) {
                    Some(ty) => ty.clone(),
                    None => {
                        output(self.callable(&node.path).filter(|constant| constant.arity() == 0))
                    }
                }
            }
            Expr::Call(call) if let Expr::Path(function) = &*call.func => {
                output(self.callable(&function.path))
            }
            Expr::Struct(node) => output(self.callable(&node.path)),
            Expr::MethodCall(call) if call.method == "as_str" => parse_quote!(str),
            Expr::MethodCall(call) if call.method == "as_slice" => parse_quote!([_]),
            Expr::MethodCall(call) => output(self.method(call)),
            Expr::Field(node) => {
                let (base, member) =
                    (self.type_of(&node.base), node.member.to_token_stream().to_string());
                match (pointee(&base), self.items.get(&name_of(&base))) {
                    (Type::Tuple(_), _) => {
                        member.parse().map_or_else(|_| unknown(), |index| part(&base, index))
                    }
                    (_, Some(Some(fields))) => fields.input(&member),
                    _ => unknown(),
                }
            }
            Expr::Tuple(node) => {
                let types = node.elems.iter().map(|element| self.type_of(element));
                parse_quote!((#(#types,)*))
            }
            Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(_), .. }) => parse_quote!(str),
            Expr::Cast(node) => self.context.erase(&node.ty),
            Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr, .. })
            | Expr::Reference(syn::ExprReference { expr, .. })
            | Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::Group(syn::ExprGroup { expr, .. }) => self.type_of(expr),
            _ => unknown(),
        }
    }

    /// The type of the field or argument `member` of `path`, where the whole has the type `whole`.
    pub(super) fn input(&self, path: &Path, member: &str, whole: &Type) -> Type {
        let names: Vec<_> = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        match (self.callable(path), names.iter().map(String::as_str).collect::<Vec<_>>().as_slice())
        {
            (Some(callable), _) => callable.input(member),
            (None, [.., "Some" | "Ok"]) => part(whole, 0),
            (None, [.., "Err"]) => part(whole, 1),
            (None, [.., "Box" | "Rc" | "Arc", "new"]) => pointee(whole).clone(),
            _ => unknown(),
        }
    }

    fn declare(&mut self, name: String, inputs: Vec<(String, Type)>, output: Type) {
        self.items
            .entry(name)
            .and_modify(|entry| *entry = None)
            .or_insert(Some(Callable { inputs, output }));
    }

    fn declare_function(&mut self, owner: &str, signature: &syn::Signature) {
        let context = self.context.with_generics(&signature.generics);
        let inputs = signature.inputs.iter().enumerate().map(|(index, input)| match input {
            FnArg::Typed(input) => (index.to_string(), context.erase(&input.ty)),
            FnArg::Receiver(_) => (index.to_string(), context.self_type()),
        });
        let output = if signature.asyncness.is_some() {
            unknown()
        } else {
            context.output(&signature.output)
        };
        self.declare(format!("{owner}{}", signature.ident), inputs.collect(), output);
    }

    fn declare_constructor(
        &mut self,
        name: String,
        ty: &syn::Ident,
        generics: &Generics,
        fields: &Fields,
    ) {
        let context = Context { self_type: Some(parse_quote!(#ty)), ..Context::default() }
            .with_generics(generics);
        let members = fields.members().map(|member| member.to_token_stream().to_string());
        let inputs = members.zip(fields).map(|(member, field)| (member, context.erase(&field.ty)));
        self.declare(name, inputs.collect(), context.self_type());
    }
}

/// Collects the declarations.
impl VisitMut for Known {
    fn visit_item_mut(&mut self, item: &mut syn::Item) {
        let outer = std::mem::take(&mut self.context);
        match &*item {
            syn::Item::Fn(node) => self.declare_function("", &node.sig),
            syn::Item::Impl(node) => self.context = outer.with_impl(node),
            syn::Item::Struct(node) => self.declare_constructor(
                node.ident.to_string(),
                &node.ident,
                &node.generics,
                &node.fields,
            ),
            syn::Item::Enum(node) => {
                for variant in &node.variants {
                    let name = format!("{}::{}", node.ident, variant.ident);
                    self.declare_constructor(name, &node.ident, &node.generics, &variant.fields);
                }
            }
            syn::Item::Const(syn::ItemConst { ident, ty, .. })
            | syn::Item::Static(syn::ItemStatic { ident, ty, .. }) => {
                self.declare(ident.to_string(), Vec::new(), (**ty).clone());
            }
            syn::Item::Macro(node) => {
                self.macros.extend(node.ident.as_ref().map(ToString::to_string))
            }
            _ => {}
        }
        visit_mut::visit_item_mut(self, item);
        self.context = outer;
    }

    fn visit_impl_item_fn_mut(&mut self, node: &mut syn::ImplItemFn) {
        self.declare_function(&format!("{}::", name_of(&self.context.self_type())), &node.sig);
        visit_mut::visit_impl_item_fn_mut(self, node);
    }
}

/// The type without references and brackets.
pub(super) fn referent(ty: &Type) -> &Type {
    match ty {
        Type::Reference(syn::TypeReference { elem, .. })
        | Type::Paren(syn::TypeParen { elem, .. })
        | Type::Group(syn::TypeGroup { elem, .. }) => referent(elem),
        ty => ty,
    }
}

/// The type behind references and the standard smart pointers.
pub(super) fn pointee(ty: &Type) -> &Type {
    match (referent(ty), parts(ty).as_slice()) {
        (Type::Path(node), [inner])
            if matches!(last_name(&node.path).as_str(), "Box" | "Rc" | "Arc" | "Cow") =>
        {
            pointee(inner)
        }
        (ty, _) => ty,
    }
}

/// The elements of a tuple or a sequence, or the type arguments of a path.
pub(super) fn parts(ty: &Type) -> Vec<&Type> {
    match referent(ty) {
        Type::Tuple(node) => node.elems.iter().collect(),
        Type::Array(syn::TypeArray { elem, .. }) | Type::Slice(syn::TypeSlice { elem, .. }) => {
            vec![elem]
        }
        Type::Path(node)
            if let Some(PathArguments::AngleBracketed(list)) =
                node.path.segments.last().map(|last| &last.arguments) =>
        {
            let types = list.args.iter().filter_map(|argument| match argument {
                GenericArgument::Type(ty) => Some(ty),
                _ => None,
            });
            types.collect()
        }
        _ => Vec::new(),
    }
}

pub(super) fn part(ty: &Type, index: usize) -> Type {
    parts(ty).get(index).map_or_else(unknown, |&part| part.clone())
}

pub(super) fn last_name(path: &Path) -> String {
    path.segments
        .last()
        .map(|last| hygiene::original(&last.ident.to_string()).to_owned())
        .unwrap_or_default()
}

/// The name of the struct or enum that has the fields and methods of `ty`.
pub(super) fn name_of(ty: &Type) -> String {
    match pointee(ty) {
        Type::Path(node) => last_name(&node.path),
        _ => String::new(),
    }
}
