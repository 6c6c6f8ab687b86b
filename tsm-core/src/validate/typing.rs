//! Expansion typing and segment typing: wraps a value so that the compiler holds it to a type.
//!
//! That is `identity::<Type>(value)` where the type can be written so. One with `impl Trait`, or
//! with a parameter that is being inferred, becomes the argument type of a generic function in the
//! preamble, and `conform` unifies the value's type with it. For `&impl Trait`, of which a page may
//! have thousands, the value goes through the function itself, which costs the compiler less.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::parse::Parse;
use syn::visit_mut::{self, VisitMut};
use syn::{Token, Type, TypeParamBound, parse_quote_spanned};

use super::paths::bare;
use super::{Checked, Validator, read};
use crate::hygiene::{self, Hygiene};

/// What goes before the expansion, in a block with it.
#[derive(Default)]
pub(super) struct Preamble {
    /// Traits of the prelude to import.
    pub(super) traits: Vec<&'static str>,
    functions: Vec<TokenStream>,
    /// The function for each type, by the type's spelling.
    shapes: HashMap<String, Shape>,
}

#[derive(Clone)]
struct Shape {
    function: Ident,
    arguments: Vec<Type>,
    /// Whether the function takes and returns the value.
    is_direct: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Author {
    /// Its paths are absolute already.
    Definition,
    Parser,
}

impl Validator<'_> {
    pub(super) fn ascribe_declared(
        &mut self,
        ty: &TokenStream,
        value: TokenStream,
    ) -> Checked<TokenStream> {
        self.ascribe(Author::Definition, ty, value, self.hygiene.span, true)
    }

    /// Holds `value` to the type of a segment, and blames a mismatch on `place`. It is `in_place` if
    /// it will not stand in a closure or an item.
    pub(super) fn ascribe_segment(
        &mut self,
        ty: &TokenStream,
        value: TokenStream,
        place: Span,
        in_place: bool,
    ) -> Checked<TokenStream> {
        self.ascribe(Author::Parser, ty, value, place, in_place)
    }

    /// Statements that hold a variable to the type of a segment. They rule out a coercion, which the
    /// client's binding would not get either.
    pub(super) fn ascribe_variable(
        &mut self,
        ty: &TokenStream,
        variable: &Ident,
        in_place: bool,
    ) -> Checked<TokenStream> {
        let span = variable.span();
        if self.can_be_written(ty, in_place) {
            let ty = self.resolve_type(Author::Parser, ty)?;
            return Ok(quote_spanned!(span=> let ref #variable: #ty = #variable;));
        }
        let value = self.ascribe_segment(ty, variable.to_token_stream(), span, in_place)?;
        Ok(quote_spanned!(span=> let mut #variable = #variable; #variable = #value;))
    }

    fn can_be_written(&self, ty: &TokenStream, in_place: bool) -> bool {
        let shares_inference =
            in_place && self.parameters.inferred && self.parameters.are_mentioned_in(ty);
        !shares_inference && !hygiene::mentions(ty, &|word| word == "impl")
    }

    fn ascribe(
        &mut self,
        author: Author,
        ty: &TokenStream,
        value: TokenStream,
        place: Span,
        in_place: bool,
    ) -> Checked<TokenStream> {
        let hygiene = self.hygiene.at(place);
        if self.can_be_written(ty, in_place) {
            let (identity, ty) = (hygiene.support("identity"), self.resolve_type(author, ty)?);
            return Ok(quote_spanned!(hygiene.span=> #identity::<#ty>(#value)));
        }
        let is_generic = self.parameters.are_mentioned_in(ty);
        let Shape { function: mut shape, mut arguments, is_direct } =
            self.shape(author, ty, is_generic)?;
        // The provider's use of the value often needs the same bound. The compiler reports it once
        // if the hole and the call, which it blames for the two, have the very same span. The
        // parentheses keep the span of `$crate` out of the call's.
        shape.set_span(hygiene.span);
        for argument in &mut arguments {
            if let Type::Infer(hole) = argument {
                hole.underscore_token = Token![_](hygiene.span);
            }
        }
        if is_direct {
            return Ok(quote_spanned!(hygiene.span=> #shape::<#(#arguments),*>(#value)));
        }
        let witness = match (is_generic, in_place) {
            (true, true) => self.hygiene.own("witness").into_token_stream(),
            (true, false) => self.new_witness(),
            (false, _) => quote_spanned!(hygiene.span=> ()),
        };
        let conform = hygiene.support("conform");
        Ok(quote_spanned!(hygiene.span=> (#conform)(#witness, #shape::<#(#arguments),*>, #value)))
    }

    fn resolve_type(&mut self, author: Author, ty: &TokenStream) -> Checked<Type> {
        if author == Author::Definition {
            return self.parameters.apply(ty);
        }
        let mut ty = read("a type", Type::parse, self.hygiene.adopt(ty.clone())?)?;
        self.ty(&mut ty)?;
        Ok(ty)
    }

    /// A function that takes a witness of the parameters and a pointer to the type, or else the value.
    fn shape(&mut self, author: Author, ty: &TokenStream, is_generic: bool) -> Checked<Shape> {
        let mut ty = self.generically(|this| this.resolve_type(author, ty))?;
        let key = ty.to_token_stream().to_string();
        if let Some(shape) = self.preamble.shapes.get(&key) {
            return Ok(shape.clone());
        }
        let span = self.hygiene.span;
        let mut holes =
            Holes { hygiene: &self.hygiene, declarations: Vec::new(), arguments: Vec::new() };
        let mut witness = quote_spanned!(span=> ());
        if is_generic {
            // A lone parameter needs no bounds, and only the witness should report one as unmet.
            let is_lone = matches!(bare(&ty), Type::Path(node) if node.path.get_ident().is_some());
            let names = self
                .signature
                .parameters
                .iter()
                .map(|parameter| self.hygiene.redeclare(&parameter.name));
            let sized = self.hygiene.standard("Sized");
            let unbounded = names.map(|name| match bare(&ty) {
                Type::Path(node) if node.path.is_ident(&name) => name.into_token_stream(),
                _ => quote_spanned!(span=> #name: ?#sized),
            });
            holes.declarations = if is_lone {
                unbounded.collect()
            } else {
                self.parameters.declarations(&self.hygiene)
            };
            holes.arguments = vec![parse_quote_spanned!(span=> _); holes.declarations.len()];
            witness = self.witness_type();
        }
        let is_direct = !is_generic && is_borrowed_impl(&ty);
        holes.visit_type_mut(&mut ty);
        let Holes { declarations, arguments, .. } = holes;
        let function = self.hygiene.own(&format!("type_{}", self.preamble.shapes.len()));
        let head = quote_spanned!(span=> fn #function<#(#declarations),*>);
        self.preamble.functions.push(if is_direct {
            let value = self.hygiene.own("value");
            quote_spanned!(span=> const #head(#value: #ty) -> #ty { #value })
        } else {
            quote_spanned!(span=> #head(_: #witness, _: *mut #ty) {})
        });
        let shape = Shape { function, arguments, is_direct };
        self.preamble.shapes.insert(key, shape.clone());
        Ok(shape)
    }

    /// A value of no size whose type holds the parameters. Making one checks their bounds, and all
    /// that share one infer the same types.
    fn witness_type(&self) -> TokenStream {
        let witness = self.hygiene.support("Witness");
        let names = self.signature.parameters.iter().map(|parameter| &parameter.name);
        quote_spanned!(self.hygiene.span=> #witness<(#(*const #names,)*)>)
    }

    fn new_witness(&self) -> TokenStream {
        let (function, values) = (self.hygiene.own("parameters"), self.parameters.values());
        quote_spanned!(self.hygiene.span=> #function::<#(#values),*>())
    }

    pub(super) fn with_preamble(&mut self, value: TokenStream) -> TokenStream {
        let (hygiene, Preamble { traits, functions, .. }) =
            (&self.hygiene, std::mem::take(&mut self.preamble));
        let traits = traits.into_iter().map(|name| hygiene.standard(name));
        let mut preamble = quote_spanned!(hygiene.span=> #(use #traits as _;)* #(#functions)*);
        if !self.signature.parameters.is_empty() {
            let (function, witness) = (hygiene.own("parameters"), hygiene.own("witness"));
            let (declarations, phantom) =
                (self.parameters.declarations(hygiene), hygiene.support("PhantomData"));
            let (ty, new) = (self.witness_type(), self.new_witness());
            preamble.extend(quote_spanned! {hygiene.span=>
                const fn #function<#(#declarations),*>() -> #ty { #phantom }
                let #witness = #new;
            });
        }
        if preamble.is_empty() {
            return value;
        }
        preamble.extend(value);
        hygiene.lenient_block(preamble)
    }
}

/// Makes a type fit for a signature: a generic parameter for each `_`, and for each type that
/// the preamble cannot see, which is one of the client's or one that the expansion declares.
struct Holes<'a> {
    hygiene: &'a Hygiene,
    declarations: Vec<TokenStream>,
    arguments: Vec<Type>,
}

impl Holes<'_> {
    fn visit(&mut self, ty: &mut Type, may_be_unsized: bool) {
        let span = self.hygiene.span;
        let sized = self.hygiene.standard("Sized");
        let relaxed: TypeParamBound = parse_quote_spanned!(span=> ?#sized);
        match ty {
            Type::Paren(node) => self.visit(&mut node.elem, may_be_unsized),
            Type::Reference(node) => self.visit(&mut node.elem, true),
            _ if is_hole(ty) => {
                let name = self.hygiene.own(&format!("Hole{}", self.arguments.len()));
                let relaxed = may_be_unsized.then_some(relaxed);
                self.declarations.push(quote_spanned!(span=> #name: #relaxed));
                self.arguments.push(std::mem::replace(ty, parse_quote_spanned!(span=> #name)));
            }
            Type::ImplTrait(node) => {
                visit_mut::visit_type_impl_trait_mut(self, node);
                let is_relaxed =
                    |b: &TypeParamBound| matches!(b, TypeParamBound::Trait(b) if b.maybe.is_some());
                if may_be_unsized && !node.bounds.iter().any(is_relaxed) {
                    node.bounds.push(relaxed);
                }
                let (name, bounds) =
                    (self.hygiene.own(&format!("Hole{}", self.arguments.len())), &node.bounds);
                self.declarations.push(quote_spanned!(span=> #name: #bounds));
                self.arguments.push(parse_quote_spanned!(span=> _));
                *ty = parse_quote_spanned!(span=> #name);
            }
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }
}

impl VisitMut for Holes<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        self.visit(ty, false);
    }

    fn visit_expr_mut(&mut self, _: &mut syn::Expr) {}
}

/// Such a type has one lifetime, so a signature can elide it.
fn is_borrowed_impl(ty: &Type) -> bool {
    matches!(ty, Type::Reference(node) if matches!(bare(&node.elem), Type::ImplTrait(_)))
}

fn is_hole(ty: &Type) -> bool {
    match ty {
        Type::Path(node) => {
            node.path.segments.first().is_some_and(|head| hygiene::is_item(&head.ident.to_string()))
        }
        _ => matches!(ty, Type::Infer(_) | Type::Verbatim(_)),
    }
}
