//! Turns the text of an item into the body of a quote.

use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};

const MOST_HOLES: usize = 12;

type Edits = Vec<(Range<usize>, String)>;

/// The item as it is, with each `#` doubled that would open a hole.
pub fn escape(text: &str) -> String {
    apply(text, pounds(text.parse().unwrap()))
}

/// The item with holes in place of some of its parts, none of which states its sort.
pub fn punch(text: &str, rng: &mut fastrand::Rng) -> String {
    let mut parts = Parts(Vec::new());
    parts.visit_item_mut(&mut syn::parse_str(text).unwrap());
    // As `#hole (a, b)`, an arm or a statement before a tuple would read as a call.
    let could_go_on = |part: &Range<usize>| {
        let next = without_comments(&text[part.end..]);
        text[part.clone()].ends_with(['}', ','])
            && next.starts_with(['(', '[', '{', '*', '&', '-', '|', '<', ':'])
    };
    parts.0.retain(|part| !could_go_on(part));
    let mut edits = pounds(text.parse().unwrap());
    for (index, part) in rng.choose_multiple(parts.0, MOST_HOLES).into_iter().enumerate() {
        if edits.iter().all(|(other, _)| other.end <= part.start || part.end <= other.start) {
            edits.push((part, format!(" #{{h{index}}}")));
        }
    }
    // In `A => #a #b #c`, the second hole would read as an operator.
    edits.sort_by_key(|(range, _)| range.start);
    let (mut end, mut in_a_row) = (0, 0);
    edits.retain(|(range, edit)| {
        in_a_row =
            if without_comments(&text[end..range.start]).is_empty() { in_a_row + 1 } else { 1 };
        end = range.end;
        in_a_row < 3 || edit == "# #"
    });
    apply(text, edits)
}

fn without_comments(text: &str) -> &str {
    let mut lines = text.lines().map(str::trim_start);
    lines.find(|line| !line.is_empty() && !line.starts_with("//")).unwrap_or_default()
}

fn pounds(tokens: TokenStream) -> Edits {
    let trees: Vec<_> = tokens.into_iter().collect();
    let edits = trees.iter().enumerate().flat_map(|(at, tree)| match (tree, trees.get(at + 1)) {
        (TokenTree::Group(group), _) => pounds(group.stream()),
        (_, Some(TokenTree::Group(next))) if next.delimiter() == Delimiter::Bracket => vec![],
        (_, Some(TokenTree::Punct(next))) if next.as_char() == '!' => vec![],
        (TokenTree::Punct(punct), _) if punct.as_char() == '#' => {
            vec![(tree.span().byte_range(), "# #".to_owned())]
        }
        _ => vec![],
    });
    edits.collect()
}

fn apply(text: &str, mut edits: Edits) -> String {
    let mut text = text.to_owned();
    edits.sort_by_key(|(range, _)| range.start);
    for (range, replacement) in edits.into_iter().rev() {
        text.replace_range(range, &replacement);
    }
    text
}

/// The ranges of the nodes that a hole could replace.
struct Parts(Vec<Range<usize>>);

macro_rules! collect {
    ($($visit:ident $node:ident)*) => {$(
        fn $visit(&mut self, node: &mut syn::$node) {
            self.0.push(node.span().byte_range());
            visit_mut::$visit(self, node);
        }
    )*};
}

impl VisitMut for Parts {
    collect! {
        visit_expr_mut Expr visit_type_mut Type visit_pat_mut Pat visit_block_mut Block
        visit_fn_arg_mut FnArg visit_arm_mut Arm visit_variant_mut Variant
    }

    /// A hole there would be read as a type.
    fn visit_generic_argument_mut(&mut self, argument: &mut syn::GenericArgument) {
        if !matches!(argument, syn::GenericArgument::Const(_) | syn::GenericArgument::AssocConst(_))
        {
            visit_mut::visit_generic_argument_mut(self, argument);
        }
    }

    /// The tokens of a doc comment have no text of their own to replace.
    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
}
