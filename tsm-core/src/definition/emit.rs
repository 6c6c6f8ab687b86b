//! The items that a definition becomes: a hidden macro, an import that names it, and checks.

use proc_macro2::{Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Visibility;

use super::parse::{Definition, Form};
use super::resolve::Resolver;
use crate::hygiene::{self, Hygiene};
use crate::print;
use crate::signature::{Description, Parameter, Signature, Sort};

pub(super) fn notation(
    definition: &Definition,
    resolver: Resolver<'_>,
    description: &Description,
) -> TokenStream {
    let Definition { attrs, vis, name, .. } = definition;
    let hygiene = &resolver.hygiene;
    let (hidden, dispatch) =
        (hygiene::unique(name, resolver.key, hygiene.span), hygiene.support("dispatch"));
    let export = matches!(vis, Visibility::Public(_))
        .then(|| quote_spanned!(hygiene.span=> #[macro_export]));
    let (docs, imports, checks) =
        (docs(&description.signature), resolver.imports(), checks(hygiene, definition));
    let description = dollar_crates(description.to_token_stream());
    // A crate that re-exports the notation sees only the attributes of the macro. So the docs are
    // there, and it is hidden only while its own crate is being documented.
    let listings =
        attrs.iter().filter(|attr| attr.path().is_ident("doc") && attr.meta.require_list().is_ok());
    quote_spanned! {hygiene.span=>
        #(#attrs)*
        #[doc = ""]
        #[doc = #docs]
        #[cfg_attr(doc, doc(hidden))]
        #export
        macro_rules! #hidden {
            ($($body:tt)*) => { #dispatch! { #description $($body)* } };
        }
        #(#listings)*
        #[doc(inline)]
        #vis use #hidden as #name;
        #imports
        #checks
    }
}

/// Writes `$` before each `crate`.
fn dollar_crates(tokens: TokenStream) -> TokenStream {
    let rewrite = |token: TokenTree| match &token {
        TokenTree::Group(group) => {
            vec![hygiene::group(group.delimiter(), dollar_crates(group.stream()), group.span())]
        }
        TokenTree::Ident(ident) if ident == "crate" => {
            let mut dollar = Punct::new('$', Spacing::Alone);
            dollar.set_span(ident.span());
            vec![dollar.into(), token]
        }
        _ => vec![token],
    };
    tokens.into_iter().flat_map(rewrite).collect()
}

/// Has the compiler resolve every path now, so that a mistake is reported at the definition.
fn checks(hygiene: &Hygiene, definition: &Definition) -> TokenStream {
    let (mut paths, mut types) = (Vec::new(), Vec::new());
    match &definition.form {
        Form::Notation { uses, parsers, grammar } => {
            let is_imported =
                |path: &syn::Path| path.segments.len() == 1 || path.segments[0].ident != "crate";
            for (_, path) in uses.iter().filter(|(_, path)| !is_imported(path)) {
                let span = hygiene.at(path.segments[path.segments.len() - 1].ident.span()).span;
                // With a span of the provider's, the import would be reported as unused.
                let segments = path.segments.iter().map(|part| hygiene.redeclare(&part.ident));
                paths.push(quote_spanned!(span=> use #(#segments)::* as _;));
            }
            types.extend(parsers.iter().map(|parser| parser.ty.to_token_stream()));
            types.extend(grammar.iter().map(|grammar| grammar.ty.to_token_stream()));
        }
        Form::Abbreviation(target) => types.extend(target.arguments.iter().cloned()),
    }
    types.retain(|ty| !hygiene::mentions(ty, &|word| word == "_"));
    let (function, parameters) = (hygiene.own("check"), &definition.parameters);
    let types = types.iter().map(|ty| quote_spanned!(hygiene.span=> _: &(#ty)));
    let function = quote_spanned!(hygiene.span=> fn #function<#(#parameters),*>(#(#types),*) {});
    quote!(const _: () = { #(#paths)* #function };)
}

fn docs(signature: &Signature) -> String {
    let mut lines = Vec::new();
    for sort in Sort::ALL {
        let relation = match sort {
            Sort::Expr => "An expression of type",
            Sort::Pat => "A pattern of type",
            Sort::View => "A view of",
            Sort::Type => "A type of the form",
        };
        lines.extend(
            signature.declared(sort).map(|ty| format!("- {relation} `{}`.", print::short(ty))),
        );
    }
    for Parameter { name, bounds, value } in &signature.parameters {
        lines.push(match (value.is_empty(), bounds.is_empty()) {
            (false, _) => format!("- `{}` is `{}`.", print::short(name), print::short(value)),
            (true, false) => {
                format!("- A parameter `{}: {}`.", print::short(name), print::short(bounds))
            }
            (true, true) => format!("- A parameter `{}`.", print::short(name)),
        });
    }
    format!("# Notation\n\n{}", lines.join("\n"))
}
