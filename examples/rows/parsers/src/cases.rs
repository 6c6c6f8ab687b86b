//! `cases!`: a real `match`, on a value that has been sorted into local enums and structs.
//!
//! Only rustc knows where a label is in a row, so traits move the value into types that have just
//! the labels of the arms. rustc then checks the match for exhaustiveness, in those same words.

use std::ops::Range;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::Lifetime;
use tsm_core::{Body, Error};

use crate::input::Input;
use crate::pattern::{self, Arm, Kind, Pattern};
use crate::shape::Shape;

pub fn expression(body: &Body) -> Result<TokenStream, Error> {
    let (subject, arms) = Input::whole(body, read)?;
    let subject = body.expr(subject, quote!(_));
    if arms.is_empty() {
        return Ok(quote!(support::no_cases(support::cases(#subject))));
    }
    let mut shape = Shape::Plain;
    arms.iter().try_for_each(|arm| shape.learn(&arm.pattern))?;
    arms.iter()
        .filter(|arm| arm.guard.is_none())
        .for_each(|arm| shape.open_under(Some(&arm.pattern)));

    let mut types = TokenStream::new();
    let sorted = sort(&shape, "", &mut types);
    let arms =
        arms.iter().map(|arm| write_arm(body, arm, &shape)).collect::<Result<TokenStream, _>>()?;
    Ok(quote! {{
        #types
        match #subject {
            value => match (#sorted) { #arms },
        }
    }})
}

fn read(input: &mut Input) -> Result<(Range<usize>, Vec<Arm>), Error> {
    if let [_, .., last] = input.tokens
        && matches!(last.tree(), TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
    {
        let subject = input.advance(input.tokens.len() - 1);
        input.advance(1);
        return Ok((subject, pattern::arms(&mut Input::inside(last))?));
    }
    Err(input
        .expected("a value, then its arms in braces")
        .help("write `shape { .Dot => 0, _ => 1 }`"))
}

/// The type for one place in the value. `path` has the index of each step down to it.
fn type_at(path: &str) -> Ident {
    format_ident!("Row{path}")
}

/// An expression that moves `value` into local types, which it adds to `types`.
fn sort(shape: &Shape, path: &str, types: &mut TokenStream) -> TokenStream {
    let parts: Vec<&Shape> = match shape {
        Shape::Plain => return quote!(value),
        Shape::Variant { cases: row, .. } | Shape::Record { fields: row, .. } => {
            row.sorted().iter().map(|entry| &entry.1).collect()
        }
        Shape::Tuple(parts) => parts.iter().collect(),
    };
    let sorted: Vec<_> =
        parts.iter().enumerate().map(|(i, part)| sort(part, &step(path, i), types)).collect();
    let variables: Vec<_> = (0..parts.len()).map(|index| format_ident!("part{index}")).collect();
    let parameters: Vec<_> = (0..parts.len()).map(|index| format_ident!("T{index}")).collect();
    let (Shape::Variant { cases: row, open } | Shape::Record { fields: row, open }) = shape else {
        return quote!({
            let (#(#variables,)*) = value;
            (#({ let value = #variables; #sorted },)*)
        });
    };
    let labels: Vec<_> = row.sorted().iter().map(|entry| &entry.0).collect();
    let idents: Vec<_> = labels.iter().map(|label| &label.ident).collect();
    let name = type_at(path);

    if let Shape::Record { .. } = shape {
        let check = (!open).then(|| quote!(let rest = support::no_fields(rest);));
        types.extend(
            quote!(struct #name<#(#parameters,)* Rest> { #(#idents: #parameters,)* _rest: Rest }),
        );
        return quote!({
            let rest = support::fields(value);
            #(let (#variables, rest) = support::take(rest, #labels);)*
            #check
            #name { #(#idents: { let value = #variables; #sorted },)* _rest: rest }
        });
    }
    let last = if *open {
        types.extend(
            quote!(enum #name<#(#parameters,)* Rest> { #(#idents(#parameters),)* _Others(Rest) }),
        );
        quote!(support::others(rest, #name::_Others))
    } else {
        types.extend(quote!(enum #name<#(#parameters),*> { #(#idents(#parameters)),* }));
        let holes = parameters.iter().map(|_| quote!(_));
        quote!(support::no_cases::<#name<#(#holes),*>, _>(rest))
    };
    let done = Lifetime::new(&format!("'sorted{path}"), Span::call_site());
    quote!(#done: {
        let rest = support::cases(value);
        #(let rest = match support::split(rest, #labels) {
            Ok(value) => break #done #name::#idents(#sorted),
            Err(rest) => rest,
        };)*
        #last
    })
}

fn step(path: &str, index: usize) -> String {
    format!("{path}_{index}")
}

fn write_arm(
    body: &Body,
    Arm { pattern, guard, value }: &Arm,
    shape: &Shape,
) -> Result<TokenStream, Error> {
    let visible = guard.as_ref().unwrap_or(value).start..value.end;
    let pattern = Writer { body, visible }.pattern(pattern, shape, "")?;
    let guard = guard.iter().map(|guard| body.expr(guard.clone(), quote!(bool)));
    let value = body.expr(value.clone(), quote!(_));
    Ok(quote!(#pattern #(if #guard)* => #value,))
}

/// Writes the pattern of an arm over the local types.
struct Writer<'a> {
    body: &'a Body,
    visible: Range<usize>,
}

impl Writer<'_> {
    fn pattern(&self, pattern: &Pattern, shape: &Shape, path: &str) -> Result<TokenStream, Error> {
        let name = type_at(path);
        Ok(match (&pattern.kind, shape) {
            (Kind::Any, _) => quote!(_),
            (Kind::Rust, Shape::Plain) => self.binder(&pattern.range),
            (Kind::Or(choices), _) => {
                let choices = choices.iter().map(|choice| self.pattern(choice, shape, path));
                let choices = choices.collect::<Result<Vec<_>, _>>()?;
                quote!(#(#choices)|*)
            }
            (Kind::Others(binder), _) => {
                let binder = self.binder(binder);
                quote!(#name::_Others(#binder))
            }
            (Kind::Case(label, payload), Shape::Variant { cases, .. }) => {
                let shape = cases.get(label).unwrap_or(&Shape::Plain);
                let (ident, payload) = (
                    &label.ident,
                    self.pattern(payload, shape, &step(path, cases.position(label)))?,
                );
                quote!(#name::#ident(#payload))
            }
            (Kind::Record { fields: patterns, open }, Shape::Record { fields, .. }) => {
                let mut written = Vec::new();
                for (label, shape) in &fields.0 {
                    if let Some(field) = patterns.get(label) {
                        let (ident, field) = (
                            &label.ident,
                            self.pattern(field, shape, &step(path, fields.position(label)))?,
                        );
                        written.push(quote!(#ident: #field));
                    } else if !open {
                        let message =
                            format!("the pattern does not mention the field `{}`", label.name);
                        let error = Error::new(pattern.range.clone(), message)
                            .also(label.range.clone(), "this one does");
                        return Err(error.help("add it, or end the pattern with `..`"));
                    }
                }
                quote!(#name { #(#written,)* .. })
            }
            (Kind::Tuple(patterns), Shape::Plain | Shape::Tuple(_)) => {
                let mut written = Vec::new();
                for (index, part) in patterns.iter().enumerate() {
                    written.push(match (&part.kind, shape) {
                        (Kind::Gap, Shape::Plain) => quote!(..),
                        (_, Shape::Tuple(parts)) if parts.len() == patterns.len() => {
                            self.pattern(part, &parts[index], &step(path, index))?
                        }
                        (_, Shape::Plain) => self.pattern(part, shape, path)?,
                        _ => return Err(shape.mismatch(pattern)),
                    });
                }
                quote!((#(#written,)*))
            }
            (Kind::Gap, _) => {
                return Err(Error::new(pattern.range.clone(), "`..` cannot stand here")
                    .help("write `_` for each part"));
            }
            _ => return Err(shape.mismatch(pattern)),
        })
    }

    fn binder(&self, range: &Range<usize>) -> TokenStream {
        self.body.binder(range.clone(), quote!(_), self.visible.clone()).into_token_stream()
    }
}
