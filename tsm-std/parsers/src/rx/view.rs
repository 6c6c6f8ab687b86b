//! `rx` as a view: the regex matches the whole string, and its named groups bind variables.

use std::collections::HashMap;
use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Hir, Look};
use tsm_core::{Body, Error};

use super::check::{self, Regex};
use super::strategy::{self, Strategy};
use super::{pairs, spliced};

/// What goes around the pattern. If it ends in a comment, the newline ends that; if not, the flag
/// has the newline ignored.
const WHOLE: [&str; 2] = [r"\A(?:", "(?x)\n)\\z"];

pub(crate) fn parse_view(body: &Body) -> Result<TokenStream, Error> {
    let regex = check::check(body)?;
    let groups = named_groups(body, &regex)?;
    let slots = 2 + 2 * groups.last().map_or(0, |group| group.index);
    let (patterns, bindings): (Vec<_>, Vec<_>) = groups.iter().map(|g| g.bind(body)).unzip();
    let (pattern, bindings) = (pairs(&patterns), pairs(&bindings));

    let values = if regex.masked.splices.is_empty() {
        let text = [WHOLE[0], &regex.masked.text, WHOLE[1]].concat();
        let whole = vec![Hir::look(Look::Start), regex.hir, Hir::look(Look::End)];
        let Strategy { ty, data } = strategy::choose(&Hir::concat(whole));
        quote!({
            static LITERAL: rt::Literal = rt::Literal::new(#text, &[], #data);
            rt::view::<#ty, #bindings, #slots>(&LITERAL, subject)
        })
    } else {
        let rx = spliced(body, &regex, quote!(build), WHOLE);
        quote!(rt::view_spliced::<#bindings, #slots>(#rx, subject))
    };
    Ok(quote!(subject if let Some(#pattern) = #values))
}

struct NamedGroup {
    index: usize,
    name: Range<usize>,
    ty: Option<Range<usize>>,
    /// Whether the regex can match without it.
    optional: bool,
}

impl NamedGroup {
    /// The client's pattern, and the type that makes the value for it.
    fn bind(&self, body: &Body) -> (TokenStream, TokenStream) {
        let index = self.index;
        let (mut ty, mut binding) = match &self.ty {
            Some(range) => {
                let ty = body.ty(range.clone());
                (quote!(_), quote!(rt::Parsed<#index, #ty>))
            }
            None => (quote!(&str), quote!(rt::Borrowed<#index>)),
        };
        if self.optional {
            ty = quote!(Option<#ty>);
            binding = quote!(rt::Optional<#index, #binding>);
        }
        let pattern = body.pat(self.name.clone(), ty);
        (quote!(#pattern), binding)
    }
}

fn named_groups(body: &Body, regex: &Regex) -> Result<Vec<NamedGroup>, Error> {
    let mut groups = Vec::new();
    collect(&regex.ast, false, &mut groups);
    let mut rust_names = regex.masked.names.iter().peekable();
    let mut bound = HashMap::new();
    for group in &mut groups {
        if let Some(written) = rust_names.next_if(|rust| rust.name.start == group.name.start) {
            (group.name, group.ty) = (written.name.clone(), written.ty.clone());
        }
        let name = &body.text()[group.name.clone()];
        if name == "_" {
            continue;
        }
        if syn::parse_str::<syn::Ident>(name).is_err() {
            let message =
                format!("a group of a pattern binds a variable, and `{name}` cannot be one");
            let help = "rename the group; a keyword can be written like `r#type`";
            return Err(Error::new(group.name.clone(), message).help(help));
        }
        if let Some(first) = bound.insert(name.trim_start_matches("r#"), group.name.clone()) {
            let error = Error::new(group.name.clone(), format!("`{name}` is bound twice"));
            return Err(error.also(first, "first bound here").help("rename one of the groups"));
        }
    }
    Ok(groups)
}

fn collect(ast: &Ast, optional: bool, groups: &mut Vec<NamedGroup>) {
    match ast {
        Ast::Group(group) => {
            if let GroupKind::CaptureName { name, .. } = &group.kind {
                groups.push(NamedGroup {
                    index: name.index as usize,
                    name: check::range(&name.span),
                    ty: None,
                    optional,
                });
            }
            collect(&group.ast, optional, groups);
        }
        Ast::Repetition(repetition) => {
            collect(&repetition.ast, optional || can_skip(repetition), groups);
        }
        Ast::Concat(concat) => {
            for item in &concat.asts {
                collect(item, optional, groups);
            }
        }
        Ast::Alternation(alternation) => {
            for branch in &alternation.asts {
                collect(branch, true, groups);
            }
        }
        _ => {}
    }
}

fn can_skip(repetition: &ast::Repetition) -> bool {
    use RepetitionRange::{AtLeast, Bounded, Exactly};
    matches!(
        repetition.op.kind,
        RepetitionKind::ZeroOrOne
            | RepetitionKind::ZeroOrMore
            | RepetitionKind::Range(Exactly(0) | AtLeast(0) | Bounded(0, _))
    )
}
