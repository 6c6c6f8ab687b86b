//! Calls of standard macros, whose arguments are validated like any other code.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Expr, Macro, Token};

use super::scope::Space;
use super::standard::{self, Arguments};
use super::{Checked, Validator, read};
use crate::signature::Sort;
use crate::{Error, hygiene, order, print};

type Expressions = Punctuated<Expr, Token![,]>;

impl Validator<'_> {
    pub(super) fn expr_macro(&mut self, call: &Macro) -> Checked<Expr> {
        let span = self.hygiene.span;
        if let Some(literal) = self.literal(call, Sort::Expr)? {
            let open = self.hygiene.support("open");
            return Ok(Expr::Verbatim(quote_spanned!(span=> #open(#literal))));
        }
        let name = standard::name_of(&call.path).ok_or_else(|| unknown_macro(call))?;
        let (tokens, what) = (call.tokens.clone(), format!("an argument list for `{name}!`"));
        let arguments = match standard::macro_arguments(&name).ok_or_else(|| unknown_macro(call))? {
            Arguments::Format(position) => self
                .format_arguments(read(&what, Expressions::parse_terminated, tokens)?, position)?,
            Arguments::Expressions => {
                let mut arguments = read(&what, Expressions::parse_terminated, tokens)?;
                arguments.iter_mut().try_for_each(|argument| self.expr(argument))?;
                arguments.into_token_stream()
            }
            Arguments::Array => {
                let mut array = read(&what, Expr::parse, quote_spanned!(span=> [#tokens]))?;
                self.expr(&mut array)?;
                let path = self.hygiene.standard(&name);
                return Ok(Expr::Verbatim(quote_spanned!(span=> #path! #array)));
            }
            Arguments::Matches => {
                let (value, arm) = read(&what, value_and_arm, tokens)?;
                let test = quote_spanned!(span=> (match (#value) { #arm => true, _ => false }));
                let mut test = read(&what, Expr::parse, test)?;
                return self.expr(&mut test).and(Ok(test));
            }
            Arguments::Unevaluated => refuse_splices(call).and(Ok(tokens))?,
        };
        let path = self.hygiene.standard(&name);
        Ok(Expr::Verbatim(quote_spanned!(span=> #path!(#arguments))))
    }

    pub(super) fn pattern_macro(&mut self, call: &Macro) -> Checked<TokenStream> {
        self.literal(call, Sort::Pat)?.ok_or_else(|| unknown_macro(call))
    }

    pub(super) fn type_macro(&mut self, call: &Macro) -> Checked<TokenStream> {
        self.literal(call, Sort::Type)?.ok_or_else(|| unknown_macro(call))
    }

    /// The variables that a format string captures become named arguments, so that they are resolved.
    fn format_arguments(
        &mut self,
        mut arguments: Expressions,
        position: usize,
    ) -> Checked<TokenStream> {
        let mut captured = match arguments.get(position) {
            Some(Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(format), .. })) => {
                captures(&format.value())
            }
            // A literal in invisible brackets would capture too.
            Some(Expr::Group(_)) => return Err(super::unknown(&arguments)),
            _ => Vec::new(),
        };
        for (index, argument) in arguments.iter_mut().enumerate() {
            match argument {
                Expr::Assign(named) if index > position && named.attrs.is_empty() => {
                    let name = read(
                        "the name of an argument",
                        Ident::parse,
                        named.left.to_token_stream(),
                    )?;
                    captured.retain(|captured| name.unraw() != captured);
                    self.expr(&mut named.right)?;
                }
                argument => self.expr(argument)?,
            }
        }
        let mut arguments: Vec<_> =
            arguments.into_iter().map(ToTokens::into_token_stream).collect();
        for name in captured {
            let mut name: Ident = syn::parse_str(&name)
                .map_err(|_| Error::provider(format!("its format string captures `{name}`")))?;
            name.set_span(self.hygiene.span);
            let mut value = name.clone().into();
            self.path(&mut None, &mut value, Space::Value)?;
            arguments.push(quote_spanned!(self.hygiene.span=> #name = #value));
        }
        Ok(quote_spanned!(self.hygiene.span=> #(#arguments),*))
    }
}

/// The names in the `{name}` and `{:name$}` of a format string, each once.
fn captures(mut format: &str) -> Vec<String> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut names = Vec::new();
    while let Some((_, hole)) = format.split_once('{') {
        if let Some(after) = hole.strip_prefix('{') {
            format = after;
            continue;
        }
        let (argument, rest) = hole.split_at(hole.find([':', '}']).unwrap_or(hole.len()));
        // A fill character may be anything, even a brace.
        let spec = rest.strip_prefix(':').map_or(rest, |spec| {
            spec[spec.ceil_char_boundary(1)..].strip_prefix(['<', '^', '>']).unwrap_or(spec)
        });
        let (spec, after) = spec.split_once('}').unwrap_or((spec, ""));
        let counts = spec.split_inclusive('$').filter_map(|part| part.strip_suffix('$'));
        let counts = counts.filter_map(|part| part.rsplit(|c| !is_word(c)).next());
        names.extend(counts.map(|count| count.trim_start_matches('0')).chain([argument.trim()]));
        format = after;
    }
    names.retain(|name| name.starts_with(|c: char| !c.is_ascii_digit()));
    order::distinct(names.into_iter().map(str::to_owned).collect())
}

fn value_and_arm(input: ParseStream<'_>) -> syn::Result<(Expr, TokenStream)> {
    let value = input.parse()?;
    input.parse::<Token![,]>()?;
    let mut arm = syn::Pat::parse_multi_with_leading_vert(input)?.into_token_stream();
    if let Some(keyword) = input.parse::<Option<Token![if]>>()? {
        keyword.to_tokens(&mut arm);
        input.parse::<Expr>()?.to_tokens(&mut arm);
    }
    input.parse::<Option<Token![,]>>()?;
    Ok((value, arm))
}

pub(super) fn refuse_splices(call: &Macro) -> Checked {
    if hygiene::mentions(&call.tokens, &|word| hygiene::marker_index(word).is_some()) {
        let name = print::brief(&call.path);
        return Err(Error::provider(format!(
            "its expansion puts a splice in the arguments of `{name}!`"
        ))
        .help("bind its value to a variable first, and name that"));
    }
    Ok(())
}

fn unknown_macro(call: &Macro) -> Error {
    let name = print::brief(&call.path);
    Error::provider(format!("its expansion calls `{name}!`, whose result the validator cannot see"))
        .help("call a function from `uses`, a notation from `uses`, or a standard macro such as `vec!` or `format!`")
}

#[test]
fn a_format_string_captures_its_names_and_counts() {
    let format = "{{a}} {{{b}}} {0} {} {c :>d$.e$} {:0f$} {:1$} {b:?} {:}<g$} {:{^4} {h}>";
    assert_eq!(Vec::from_iter(captures(format)), ["b", "d", "e", "c", "f", "g", "h"]);
}
