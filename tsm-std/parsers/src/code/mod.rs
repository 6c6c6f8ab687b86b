//! The parsers of `code`: a quote, and a pattern on code.

mod atoms;
mod flatten;
mod macros;
mod precedence;
mod read;
mod scope;

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error, Splice};

use self::flatten::Flattener;
use self::read::{Declaration, Quote, Signature};

/// The quoted code becomes data, and also the body of a function that only rustc looks at. That
/// function stands in a `const` block, where no local of the running program can be named.
pub(crate) fn parse(body: &Body) -> Result<TokenStream, Error> {
    let tokens = body.tokens()?;
    let quote = read::quote(body, &tokens)?;
    let visible = &quote.block.range();
    let mut steps = Vec::new();
    let mut imported = quote!(());
    for declaration in &quote.declarations {
        let Declaration { name, is_code, ty, value } = declaration;
        let Some(value) = value.clone() else {
            return Err(Error::new(name.range.clone(), format!("`{}` has no value", name.text))
                .help("write `= value`; only a pattern declares a name without one"));
        };
        let ty = ty.map(|ty| body.ty(read::range(ty)));
        let text = &name.text;
        steps.push(if *is_code {
            let code = body.expr(value, quote!(&Code<_, _>)).borrowed();
            match ty {
                Some(ty) => quote!(support::template_at::<#ty, _, _, _>(imports, #code, |f| f)),
                None => quote!(support::template(imports, #code)),
            }
        } else {
            let ty = ty.map_or_else(|| quote!(_), |ty| quote!(#ty));
            let value = body.expr(value, quote!(_)).borrowed();
            quote!(support::value::<_, #ty>(imports, #text, #value))
        });
        let binder = body.binder(name.range.clone(), quote!(_), visible.clone());
        imported = quote!((#imported, #binder));
    }

    let source = Flattener::quote(&quote)?;
    let types = lifted_types(body, &quote);
    let signature = type_arguments(body, &quote.signature);
    let variables = quote.signature.context.iter();
    let context = variables.map(|v| body.binder(v.pattern.clone(), quote!(_), visible.clone()));
    let code = body.expr(visible.clone(), quote!(_)).deferred();
    Ok(quote! {{
        const SOURCE: &support::Source = &#source;
        let imports = support::imports();
        #(let imports = #steps;)*
        support::quote::<#signature, _>(SOURCE, &#types, imports, const {
            |#imported, (#(#context,)*)| #code
        })
    }})
}

/// A pattern is only data: rustc checks its signature against the subject's, and the types of its
/// variables against their uses.
pub(crate) fn view(body: &Body) -> Result<TokenStream, Error> {
    let tokens = body.tokens()?;
    let quote = read::quote(body, &tokens)?;
    let holes: Vec<Signature> =
        quote.declarations.iter().map(read::hole).collect::<Result<_, _>>()?;
    let (pattern, signatures) = Flattener::pattern(&quote, &holes)?;
    let types = lifted_types(body, &quote);
    let signature = type_arguments(body, &quote.signature);
    let binders: Vec<Splice> = quote
        .declarations
        .iter()
        .map(|d| body.pat(d.name.range.clone(), quote!(Code<_, _>)))
        .collect();
    let parts = holes.iter().enumerate().map(|(index, hole)| {
        let signature = type_arguments(body, hole);
        quote!(support::part::<#signature>(&parts, #index, &HOLES[#index], &types))
    });
    Ok(quote! {
        subject if let Some((#(#binders,)*)) = {
            const PATTERN: &support::Source = &#pattern;
            const HOLES: &[support::Source] = &[#(#signatures),*];
            let types = #types;
            match support::view::<#signature>(subject, PATTERN, &types) {
                Some(parts) => Some((#(#parts,)*)),
                None => None,
            }
        }
    })
}

fn lifted_types(body: &Body, quote: &Quote) -> TokenStream {
    let types = quote.types.iter().map(|name| body.ty(name.range.clone()));
    quote!([#(support::type_text::<#types>()),*])
}

/// The two arguments of `Code`.
fn type_arguments(body: &Body, signature: &Signature) -> TokenStream {
    let context = signature.context.iter().map(|variable| body.ty(variable.ty.range.clone()));
    match &signature.result {
        Some(result) => {
            let result = body.ty(result.range.clone());
            quote!((#(#context,)*), #result)
        }
        None => quote!((#(#context,)*), ()),
    }
}
