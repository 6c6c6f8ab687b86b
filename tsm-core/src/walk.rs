//! Walks over the parts of a pattern. A visitor of syn's would do, but each one is compiled for the
//! whole tree unless it stops at expressions, as some of our visitors of types do.

use syn::Pat;

/// The patterns directly inside `pat`.
pub(crate) fn subpatterns(pat: &mut Pat) -> Vec<&mut Pat> {
    match pat {
        Pat::Ident(node) => node.subpat.iter_mut().map(|(_, inner)| &mut **inner).collect(),
        Pat::Struct(node) => node.fields.iter_mut().map(|field| &mut *field.pat).collect(),
        Pat::Or(node) => node.cases.iter_mut().collect(),
        Pat::Slice(syn::PatSlice { elems: parts, .. })
        | Pat::Tuple(syn::PatTuple { elems: parts, .. })
        | Pat::TupleStruct(syn::PatTupleStruct { elems: parts, .. }) => parts.iter_mut().collect(),
        Pat::Guard(syn::PatGuard { pat, .. })
        | Pat::Paren(syn::PatParen { pat, .. })
        | Pat::Reference(syn::PatReference { pat, .. })
        | Pat::Type(syn::PatType { pat, .. }) => vec![pat],
        _ => Vec::new(),
    }
}

/// Calls `action` on a pattern and then on each of its parts.
pub(crate) fn each_pattern(pat: &mut Pat, action: &mut dyn FnMut(&mut Pat)) {
    action(pat);
    for part in subpatterns(pat) {
        each_pattern(part, action);
    }
}
