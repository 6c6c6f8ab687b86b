//! The macros that quoted code may call.
//!
//! Renaming a variable means finding all its uses, so only macros with known syntax are allowed.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprLit, Lit, Macro, Pat, Token, parse_quote};

pub(super) enum Call {
    /// Arguments, each with what precedes it: a separator, and perhaps `name =`.
    Arguments(Vec<(TokenStream, Expr)>),
    /// An expression that means the same.
    Rewritten(Box<Expr>),
}

/// Takes a call apart. A variable that a format string names becomes an argument of its own.
pub(super) fn parse(mac: &Macro, is_variable: impl Fn(&str) -> bool) -> Option<Call> {
    let format_at = match mac.path.segments.last()?.ident.to_string().as_str() {
        "format" | "format_args" | "print" | "println" | "eprint" | "eprintln" => 0,
        "panic" | "todo" | "unimplemented" | "unreachable" => 0,
        "write" | "writeln" | "assert" | "debug_assert" => 1,
        "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" => 2,
        "vec" | "concat" | "dbg" => usize::MAX,
        "matches" => return mac.parse_body_with(matches).ok().map(Box::new).map(Call::Rewritten),
        _ => return None,
    };
    if let Ok((element, len)) = mac.parse_body_with(repeat) {
        return Some(Call::Arguments(vec![(quote!(), element), (quote!(;), len)]));
    }

    let mut arguments = Vec::new();
    let mut captured = Vec::new();
    let list = mac.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated).ok()?;
    for (index, argument) in list.into_iter().enumerate() {
        let comma = (index > 0).then(|| quote!(,));
        if index == format_at
            && let Expr::Lit(ExprLit { lit: Lit::Str(format), .. }) = &argument
        {
            captured = named_in(&format.value());
        }
        arguments.push(match argument {
            Expr::Assign(named) if index > format_at => {
                let name = named.left.into_token_stream();
                captured.retain(|captured| *captured != name.to_string());
                (quote!(#comma #name =), *named.right)
            }
            argument => (quote!(#comma), argument),
        });
    }
    for name in captured.iter().filter(|name| is_variable(name)) {
        let name: syn::Ident =
            syn::parse_str(name).or_else(|_| syn::parse_str(&format!("r#{name}"))).ok()?;
        arguments.push((quote!(, #name =), parse_quote!(#name)));
    }
    Some(Call::Arguments(arguments))
}

fn repeat(input: ParseStream) -> syn::Result<(Expr, Expr)> {
    let element = input.parse()?;
    input.parse::<Token![;]>()?;
    Ok((element, input.parse()?))
}

fn matches(input: ParseStream) -> syn::Result<Expr> {
    let subject: Expr = input.parse()?;
    input.parse::<Token![,]>()?;
    let pattern = Pat::parse_multi_with_leading_vert(input)?;
    let guard = input.parse::<Option<Token![if]>>()?.map(|_| input.parse::<Expr>()).transpose()?;
    input.parse::<Option<Token![,]>>()?;
    let guard = guard.map(|guard| quote!(if #guard));
    syn::parse2(quote!(match (#subject) { #pattern #guard => true, _ => false }))
}

/// The names in a format string, each once: `a`, `b` and `c` in `{a:b$.c$}`.
fn named_in(format: &str) -> Vec<String> {
    let is_name_part = |c: char| c == '_' || c.is_alphanumeric();
    let mut names: Vec<String> = Vec::new();
    for placeholder in format.replace("{{", "").split('{').skip(1) {
        let placeholder = placeholder.split('}').next().unwrap_or_default();
        let (argument, spec) = placeholder.split_once(':').unwrap_or((placeholder, ""));
        let counts = spec
            .rsplit('$')
            .skip(1)
            .filter_map(|before| before.rsplit(|c| !is_name_part(c)).next());
        for name in counts.map(|count| count.trim_start_matches('0')).chain([argument.trim()]) {
            if !names.iter().any(|known| known == name) {
                names.push(name.to_owned());
            }
        }
    }
    names
}
