//! Quasiquotes: from a body to a plan, and from the plan to a call of the run time.
//!
//! [`scan`] finds the holes. [`search`] gives each a stand-in, of some [`form`], with which syn can
//! parse the body. [`mod@write`] walks that tree, and [`place`] reads each hole's sort off its
//! position.

mod form;
mod place;
mod root;
mod scan;
mod search;
mod tokens;
mod write;

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use tsm_core::{Body, Error};

use self::place::Place;
pub(crate) use self::root::Root;
use self::scan::Hole;

/// Exports the two parsers of each notation.
macro_rules! export_parsers {
    () => {
        quasi::export_parsers! {
            Expr: quasi_expr, quasi_expr_view;
            Type: quasi_ty, quasi_ty_view;
            Pat: quasi_pat, quasi_pat_view;
            Stmt: quasi_stmt, quasi_stmt_view;
            Block: quasi_block, quasi_block_view;
            Item: quasi_item, quasi_item_view;
            File: quasi_file, quasi_file_view;
            Arm: quasi_arm, quasi_arm_view;
            Attribute: quasi_attribute, quasi_attribute_view;
            Field: quasi_field, quasi_field_view;
            FieldValue: quasi_field_value, quasi_field_value_view;
            FnArg: quasi_fn_arg, quasi_fn_arg_view;
            ImplItem: quasi_impl_item, quasi_impl_item_view;
            Path: quasi_path, quasi_path_view;
            WherePredicate: quasi_predicate, quasi_predicate_view;
            TraitItem: quasi_trait_item, quasi_trait_item_view;
            Variant: quasi_variant, quasi_variant_view;
        }
    };
    ($($root:ident: $quote:ident, $view:ident;)*) => {$(
        mod $quote {
            use crate::quasi::{self, Root};

            type Outcome = Result<proc_macro2::TokenStream, tsm_core::Error>;

            pub(crate) fn quote(body: &tsm_core::Body) -> Outcome {
                quasi::quote(body, Root::$root)
            }

            pub(crate) fn view(body: &tsm_core::Body) -> Outcome {
                quasi::view(body, Root::$root)
            }
        }

        tsm_core::export!(#[doc = "Parses a quote."] $quote = $quote::quote);
        tsm_core::export!(#[doc = "Parses a pattern on code."] $view = $quote::view);
    )*};
}

pub(crate) use export_parsers;

/// Whether code is built or matched.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Quote,
    View,
}

pub(crate) fn quote(body: &Body, root: Root) -> Result<TokenStream, Error> {
    let source = scan::scan(body, root, Mode::Quote)?;
    let plan = search::plan(&source, root, Mode::Quote)?;
    let span = match source.span {
        Some(range) => {
            let span = body.expr(range, quote!(quasi::Span));
            quote!(#span)
        }
        None => quote!(quasi::Span::call_site()),
    };
    let holes = source.holes.iter().zip(plan.places);
    let fillings = holes.map(|(hole, place)| filling(body, hole, place));
    let text = Literal::string(&plan.text);
    Ok(quote!({
        let span = #span;
        quasi::build(#text, span, &mut [#(&mut #fillings),*])
    }))
}

/// Converts the client's value to what the builder takes from the hole's slot.
fn filling(body: &Body, hole: &Hole, place: Place) -> TokenStream {
    let value = body.expr(hole.content.clone(), quote!(_));
    let value = if hole.is_sequence { value } else { value.borrowed() };
    let fill = |sort| {
        let sort = format_ident!("{sort}");
        if hole.is_sequence {
            quote!(quasi::Hole::<quasi::sort::#sort>::many(#value, span))
        } else {
            quote!(quasi::Hole::<quasi::sort::#sort>::one(#value, span))
        }
    };
    match place {
        Place::Node(sort) => fill(sort),
        Place::Terminated => {
            let statements = fill("Stmt");
            quote!(quasi::terminate(#statements, span))
        }
        Place::Tokens(Some(sort)) => {
            let nodes = fill(sort);
            quote!(quasi::print(#nodes))
        }
        Place::Tokens(None) if hole.is_sequence => quote!(quasi::print(#value)),
        Place::Tokens(None) => quote!(quasi::print_one(#value)),
    }
}

pub(crate) fn view(body: &Body, root: Root) -> Result<TokenStream, Error> {
    let source = scan::scan(body, root, Mode::View)?;
    let plan = search::plan(&source, root, Mode::View)?;
    let holes = source.holes.iter().zip(plan.places).enumerate();
    let (patterns, values): (Vec<_>, Vec<_>) = holes
        .filter(|(index, (hole, _))| hole.slot == *index && !hole.is_ignored)
        .map(|(_, (hole, place))| (body.pat(hole.content.clone(), quote!(_)), finding(hole, place)))
        .unzip();
    let text = Literal::string(&plan.text);
    let found = if values.is_empty() { quote!(_) } else { quote!(found) };
    Ok(quote! {
        subject if let Some((#(#patterns,)*)) = match quasi::find(#text, subject) {
            Some(#found) => Some((#(#values,)*)),
            None => None,
        }
    })
}

/// Takes what the matcher found for the hole, at its type.
fn finding(hole: &Hole, place: Place) -> TokenStream {
    let slot = Literal::usize_unsuffixed(hole.slot);
    let Place::Node(sort) = place else {
        return if hole.is_sequence {
            quote!(quasi::Found::arguments(&found, #slot))
        } else {
            quote!(quasi::Found::tokens(&found, #slot))
        };
    };
    let sort = format_ident!("{sort}");
    if hole.is_sequence {
        quote!(quasi::Found::nodes::<quasi::sort::#sort>(&found, #slot))
    } else {
        quote!(quasi::Found::node::<quasi::sort::#sort>(&found, #slot))
    }
}
