//! Implicits: the expected type picks one of the designated notations.
//!
//! If the attribute could read that type and it fits one of them, that one is applied. Otherwise
//! every one is applied tentatively, and a trait with an impl for each type has the compiler pick.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Type, parse_quote};

use super::known::{self, referent};
use super::site::{self, Candidate, Notation};
use crate::application::Mode;
use crate::hygiene::Hygiene;
use crate::signature::Sort;
use crate::{print, validate};

const FIX: &str = "name the notation, as in `tsm!(notation, ...)`, or annotate the type";

pub(super) fn undecided(span: Span) -> syn::Error {
    syn::Error::new(span, format!("nothing here says which type this literal has\nhelp: {FIX}"))
}

fn none_designated(span: Span, sort: Sort) -> syn::Error {
    let help = "write `tsm!(notation, ...)`, or list one in `#[tsm::literals(implicit(notation))]`";
    syn::Error::new(span, format!("no implicit notation can be {}\nhelp: {help}", sort.noun()))
}

/// A designated notation, with the type that it is designated at.
struct Choice<'a> {
    notation: &'a Notation<'a>,
    level: usize,
    ty: Type,
}

/// The candidates that have one of `sorts`, without those that an inner one shadows.
fn choices<'a>(candidates: &'a [Candidate<'a>], sorts: &[Sort]) -> Vec<Choice<'a>> {
    let choice = |Candidate { notation, level, erased }: &'a Candidate<'a>| {
        let ty = sorts
            .iter()
            .find_map(|&sort| validate::declared_type(notation.signature, sort, erased))?;
        Some(Choice { notation, level: *level, ty })
    };
    let mut choices: Vec<_> = candidates.iter().filter_map(choice).collect();
    let types: Vec<_> = choices.iter().map(|choice| (choice.level, choice.ty.clone())).collect();
    choices.retain(|choice| {
        !types.iter().any(|(level, ty)| *level > choice.level && fits(ty, &choice.ty))
    });
    choices
}

/// Whether two types may be the same, to judge by their names.
fn fits(a: &Type, b: &Type) -> bool {
    let same_head = match (referent(a), referent(b)) {
        (Type::Infer(_), _) | (_, Type::Infer(_)) => return true,
        (Type::Path(a), Type::Path(b)) => known::last_name(&a.path) == known::last_name(&b.path),
        (Type::Tuple(a), Type::Tuple(b)) => a.elems.len() == b.elems.len(),
        (Type::Slice(_) | Type::Array(_), Type::Slice(_) | Type::Array(_)) => true,
        _ => false,
    };
    same_head && known::parts(a).into_iter().zip(known::parts(b)).all(|(a, b)| fits(a, b))
}

/// A pattern cannot be left to the compiler, since each notation would bind other names.
pub(super) fn pattern<'a>(
    candidates: &'a [Candidate<'a>],
    expected: &Type,
    span: Span,
) -> syn::Result<Notation<'a>> {
    let choices = choices(candidates, &[Sort::Pat, Sort::View]);
    let pointee = known::pointee(expected);
    let target = match known::name_of(pointee).as_str() {
        "String" => parse_quote!(str),
        "Vec" => parse_quote!([_]),
        _ => pointee.clone(),
    };
    let mut fitting = [expected, &target]
        .into_iter()
        .map(|ty| choices.iter().filter(|choice| fits(ty, &choice.ty)).collect());
    let fitting: Vec<_> = fitting
        .find(|found: &Vec<_>| !found.is_empty())
        .unwrap_or_else(|| choices.iter().collect());
    match fitting.as_slice() {
        [] => Err(none_designated(span, Sort::Pat)),
        [only] => Ok(only.notation.clone()),
        [first, second] if fits(&first.ty, &second.ty) => {
            let (ty, first, second) = (
                print::short(&first.ty),
                &first.notation.signature.name,
                &second.notation.signature.name,
            );
            Err(syn::Error::new(
                span,
                format!(
                    "`{first}` and `{second}` are both implicit at the type `{ty}`\nhelp: designate only one"
                ),
            ))
        }
        _ => Err(undecided(span)),
    }
}

pub(super) fn expression(
    hygiene: &Hygiene,
    candidates: &[Candidate<'_>],
    expected: &Type,
    body: &TokenStream,
) -> TokenStream {
    let choices = choices(candidates, &[Sort::Expr]);
    let is_known = !matches!(referent(expected), Type::Infer(_));
    let mut fitting: Vec<_> = choices.iter().filter(|choice| fits(expected, &choice.ty)).collect();
    if fitting.is_empty() {
        fitting.extend(&choices);
    }
    match fitting.as_slice() {
        [] => none_designated(site::span_of(body), Sort::Expr).into_compile_error(),
        [only] if is_known => {
            let (open, call) = (
                hygiene.support("open"),
                only.notation.request(hygiene, Sort::Expr, Mode::Plain, body),
            );
            let check = one_per_type(hygiene, &choices);
            hygiene.lenient_block(quote_spanned!(hygiene.span=> #check #open(#call)))
        }
        _ => by_trait(hygiene, &choices, body),
    }
}

/// Has the compiler refuse two notations at one type, however they spell it.
fn one_per_type(hygiene: &Hygiene, choices: &[Choice<'_>]) -> Option<TokenStream> {
    let impls = choices.get(1).map(|_| choices)?.iter().map(|choice| {
        let (span, (holes, ty)) = (choice.span(hygiene), choice.generic_type(hygiene));
        quote_spanned!(span=> impl<#(#holes),*> OneImplicitNotationPerType for #ty {})
    });
    Some(
        quote_spanned!(hygiene.span=> const _: () = { trait OneImplicitNotationPerType {} #(#impls)* };),
    )
}

/// Only the chosen expansion runs, but all are compiled.
fn by_trait(hygiene: &Hygiene, choices: &[Choice<'_>], body: &TokenStream) -> TokenStream {
    let span = hygiene.span;
    let [choose, index, take] = ["choose", "INDEX", "take"].map(|name| hygiene.own(name));
    let [option, some, none, sized, usize] =
        ["Option", "Some", "None", "Sized", "usize"].map(|name| hygiene.standard(name));
    let (yields, open) = (hygiene.support("Yields"), hygiene.support("open"));
    let values: Vec<_> =
        (0..choices.len()).map(|position| format_ident!("V{position}", span = span)).collect();
    let tuple = quote_spanned!(span=> (#(#option<#values>,)*));

    let impls = choices.iter().zip(&values).enumerate().map(|(position, (choice, value))| {
        let (span, (holes, ty)) = (choice.span(hygiene), choice.generic_type(hygiene));
        let (field, all) = (syn::Index { span, ..position.into() }, hygiene.own("values"));
        quote_spanned! {span=>
            impl<#(#holes,)* #(#values),*> OneImplicitNotationPerType<#tuple> for #ty where #value: #yields<Self> {
                const #index: #usize = #position;
                fn #take(#all: #tuple) -> Self { #yields::take(#all.#field) }
            }
        }
    });
    let arms = choices.iter().enumerate().map(|(position, choice)| {
        let call = choice.notation.request(hygiene, Sort::Expr, Mode::Tentative, body);
        let value = |slot| {
            if slot == position {
                quote_spanned!(span=> #some(#open(#call)))
            } else {
                quote!(#none)
            }
        };
        let (slots, pat) = (
            (0..choices.len()).map(value),
            if position + 1 < choices.len() { quote!(#position) } else { quote!(_) },
        );
        quote_spanned!(span=> #pat => (#(#slots,)*),)
    });
    let types: Vec<_> =
        choices.iter().map(|choice| format!("`{}`", print::short(&choice.ty))).collect();
    let message = format!(
        "nothing says that this literal has the type of an implicit notation: {}",
        types.join(" or ")
    );
    let message = message.replace('{', "{{").replace('}', "}}");
    // The first branch makes a type that nothing constrains fall back to one without an impl.
    hygiene.lenient_block(quote_spanned! {span=>
        #[diagnostic::on_unimplemented(message = #message, label = #FIX)]
        trait OneImplicitNotationPerType<V>: #sized {
            const #index: #usize;
            fn #take(_: V) -> Self;
        }
        #(#impls)*
        fn #choose<T: OneImplicitNotationPerType<V>, V>() -> (#usize, fn(V) -> T) { (T::#index, T::#take) }
        match #choose() {
            _ if false => loop {},
            #choose => (#choose.1)(match #choose.0 { #(#arms)* }),
        }
    })
}

impl Choice<'_> {
    fn span(&self, hygiene: &Hygiene) -> Span {
        hygiene.at(site::span_of(&self.notation.path.to_token_stream())).span
    }

    /// Its type for the header of an `impl`, with a generic parameter for each `_`.
    fn generic_type(&self, hygiene: &Hygiene) -> (Vec<Ident>, Type) {
        struct Holes<'a>(&'a Hygiene, Vec<Ident>);
        impl VisitMut for Holes<'_> {
            fn visit_expr_mut(&mut self, _: &mut syn::Expr) {}

            fn visit_type_mut(&mut self, ty: &mut Type) {
                if let Type::Infer(_) = ty {
                    let name = self.0.own(&format!("Hole{}", self.1.len()));
                    *ty = parse_quote!(#name);
                    self.1.push(name);
                }
                visit_mut::visit_type_mut(self, ty);
            }
        }
        let (mut holes, mut ty) = (Holes(hygiene, Vec::new()), self.ty.clone());
        holes.visit_type_mut(&mut ty);
        let span = self.span(hygiene);
        (holes.1, Type::Verbatim(quote_spanned!(span=> (#ty))))
    }
}
