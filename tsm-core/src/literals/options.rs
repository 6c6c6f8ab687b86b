//! The arguments of the attribute, and which macro calls are literals.

use std::cell::OnceCell;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Macro, Path, Token, parenthesized};

use crate::front::{Literal, Notation};

/// The standard macros that take a string and can be a pattern.
const STANDARD: [&str; 6] =
    ["compile_error", "concat", "env", "include", "include_str", "include_bytes"];

/// `implicit(notation, ...), except(name, ...)`
#[derive(Default)]
pub(super) struct Options {
    pub(super) implicit: Vec<Notation>,
    except: Vec<Ident>,
}

impl Options {
    pub(super) fn read(tokens: TokenStream) -> syn::Result<Options> {
        let mut options = Options::default();
        let parser = |input: ParseStream<'_>| {
            while !input.is_empty() {
                let span = input.span();
                let expected = || {
                    syn::Error::new(
                        span,
                        "expected `implicit(notation, ...)` or `except(macro, ...)`",
                    )
                };
                let name = input
                    .parse::<Ident>()
                    .ok()
                    .filter(|_| input.peek(syn::token::Paren))
                    .ok_or_else(expected)?;
                let list;
                parenthesized!(list in input);
                match name.to_string().as_str() {
                    "implicit" => options
                        .implicit
                        .extend(list.parse_terminated(|list| list.parse::<Notation>(), Token![,])?),
                    "except" => options
                        .except
                        .extend(list.parse_terminated(|list| list.parse::<Ident>(), Token![,])?),
                    _ => return Err(expected()),
                }
                if !input.is_empty() {
                    input.parse::<Token![,]>()?;
                }
            }
            Ok(())
        };
        parser.parse2(tokens).and(Ok(options))
    }
}

/// Tells literals from other macro calls in patterns and types.
///
/// No macro can be asked whether it is a notation without an error if it is not. So a call is taken
/// for a literal by its form, one string or one group, unless its macro is known to be something else.
#[derive(Default)]
pub(super) struct Recognizer {
    /// The macros that the file of the attribute defines with `macro_rules!`.
    local_macros: OnceCell<Vec<String>>,
    /// The macros that the annotated item defines so, which an editor knows even without the file.
    pub(super) item_macros: Vec<String>,
}

impl Recognizer {
    pub(super) fn literal(&self, call: &Macro, levels: &[Options]) -> Option<Literal> {
        if is_front(&call.path) {
            return Literal::read(call.tokens.clone()).ok();
        }
        let Literal { notation: None, body } = Literal::read(call.tokens.clone()).ok()? else {
            return None;
        };
        let name = call.path.segments.last()?.ident.to_string();
        let is_other = STANDARD.contains(&name.as_str())
            || matches!(name.as_str(), "stringify" | "tsm_pat" | "tsm_type")
            || levels.iter().flat_map(|options| &options.except).any(|except| *except == name)
            || (call.path.get_ident().is_some() && self.is_local(&name));
        let notation = Notation { path: call.path.clone(), arguments: Vec::new() };
        (!is_other).then_some(Literal { notation: Some(notation), body })
    }

    fn is_local(&self, name: &str) -> bool {
        let in_file = self.local_macros.get_or_init(|| {
            let source =
                Span::call_site().local_file().and_then(|path| std::fs::read_to_string(path).ok());
            source.as_deref().map(defined_macros).unwrap_or_default()
        });
        self.item_macros.iter().chain(in_file).any(|local| local == name)
    }
}

pub(super) fn is_front(path: &Path) -> bool {
    path.segments.last().is_some_and(|last| last.ident == "tsm")
}

/// Whether `tokens` may hold a call of `tsm!`, or a `match` or `let` with another literal.
pub(super) fn has_macro(tokens: &TokenStream) -> bool {
    let mut after_name = false;
    tokens.clone().into_iter().any(|token| {
        let found = match &token {
            TokenTree::Punct(punct) => after_name && punct.as_char() == '!',
            TokenTree::Group(group) => has_macro(&group.stream()),
            _ => false,
        };
        after_name = matches!(token, TokenTree::Ident(_));
        found
    })
}

fn defined_macros(source: &str) -> Vec<String> {
    let name = |rest: &str| {
        rest.trim_start().chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect()
    };
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    code.flat_map(|line| line.split("macro_rules!").skip(1)).map(name).collect()
}
