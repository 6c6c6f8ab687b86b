//! The notations, and how syn parses the body of each.

use syn::parse::ParseStream;
use syn::{Attribute, Block, Field, Pat, Token};
use tsm_tree::Node;

/// What a whole body is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Root {
    Expr,
    Type,
    Pat,
    Stmt,
    Block,
    Item,
    File,
    Arm,
    Attribute,
    Field,
    FieldValue,
    FnArg,
    ImplItem,
    Path,
    TraitItem,
    Variant,
    WherePredicate,
}

impl Root {
    pub(super) fn parse(self, input: ParseStream) -> syn::Result<Box<dyn Node>> {
        let node: Box<dyn Node> = match self {
            Root::Expr => Box::new(input.parse::<syn::Expr>()?),
            Root::Type => Box::new(input.parse::<syn::Type>()?),
            Root::Pat => Box::new(Pat::parse_multi_with_leading_vert(input)?),
            Root::Stmt => Box::new(only(input, "statement", Block::parse_within)?),
            Root::Block => Box::new(input.parse::<Block>()?),
            Root::Item => Box::new(input.parse::<syn::Item>()?),
            Root::File => Box::new(input.parse::<syn::File>()?),
            Root::Arm => Box::new(input.parse::<syn::Arm>()?),
            Root::Attribute => Box::new(only(input, "attribute", attributes)?),
            Root::Field => Box::new(field(input)?),
            Root::FieldValue => Box::new(input.parse::<syn::FieldValue>()?),
            Root::FnArg => Box::new(input.parse::<syn::FnArg>()?),
            Root::ImplItem => Box::new(input.parse::<syn::ImplItem>()?),
            Root::Path => Box::new(input.parse::<syn::Path>()?),
            Root::TraitItem => Box::new(input.parse::<syn::TraitItem>()?),
            Root::Variant => Box::new(input.parse::<syn::Variant>()?),
            Root::WherePredicate => Box::new(input.parse::<syn::WherePredicate>()?),
        };
        Ok(node)
    }

    /// Whether round or square brackets around the body are a part of the code, as in `ty!([u8])`.
    pub(super) fn keeps_brackets(self) -> bool {
        matches!(self, Root::Expr | Root::Type | Root::Pat)
    }

    /// What to write if the body goes on after one whole node.
    pub(super) fn help_for_more(self) -> Option<&'static str> {
        match self {
            Root::Expr => Some("put statements in braces of their own, or use `quasi::block`"),
            Root::Item => Some("`quasi::file` takes any number of items"),
            _ => None,
        }
    }
}

fn only<T: quote::ToTokens>(
    input: ParseStream,
    noun: &str,
    parse: fn(ParseStream) -> syn::Result<Vec<T>>,
) -> syn::Result<T> {
    let mut nodes = parse(input)?.into_iter();
    match (nodes.next(), nodes.next()) {
        (Some(node), None) => Ok(node),
        (None, _) => Err(input.error(format!("expected one {noun}"))),
        (_, Some(second)) => Err(syn::Error::new_spanned(
            second,
            format!("expected one {noun}, but a second starts here"),
        )),
    }
}

fn attributes(input: ParseStream) -> syn::Result<Vec<Attribute>> {
    let mut attributes = Attribute::parse_inner(input)?;
    attributes.extend(Attribute::parse_outer(input)?);
    Ok(attributes)
}

fn field(input: ParseStream) -> syn::Result<Field> {
    let ahead = input.fork();
    Attribute::parse_outer(&ahead)?;
    ahead.parse::<syn::Visibility>()?;
    if ahead.peek2(Token![:]) && !ahead.peek2(Token![::]) {
        Field::parse_named(input)
    } else {
        Field::parse_unnamed(input)
    }
}
