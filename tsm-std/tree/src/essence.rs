//! What a match looks at. The pattern and the subject both go through it.

use syn::{Attribute, Expr, Lit, Pat, Type};

use crate::{Node, Shape};

/// The node inside any parentheses and invisible groups, which the tree's shape makes redundant.
pub fn essence(mut node: &dyn Node) -> &dyn Node {
    loop {
        node = match (node.cast(), node.cast(), node.cast()) {
            (Some(Expr::Paren(paren)), ..) if paren.attrs.is_empty() => &*paren.expr,
            (Some(Expr::Group(group)), ..) if group.attrs.is_empty() => &*group.expr,
            (_, Some(Type::Paren(paren)), _) if paren.attrs.is_empty() => &*paren.elem,
            (_, Some(Type::Group(group)), _) if group.attrs.is_empty() => &*group.elem,
            (.., Some(Pat::Paren(paren))) if paren.attrs.is_empty() => &*paren.pat,
            _ => return node,
        };
    }
}

/// The attributes that a node opens with, if it can have any.
pub fn attributes(mut node: &dyn Node) -> Option<&Vec<Attribute>> {
    while let Shape::Branch { minor, .. } = node.shape() {
        node = node.child(minor)?;
    }
    node.cast()
}

/// Text that two literals share if they have the same kind, value and suffix.
pub fn literal_key(lit: &Lit) -> String {
    let value = match lit {
        Lit::Str(lit) => format!("\"{}\"", lit.value()),
        Lit::ByteStr(lit) => format!("b{:?}", lit.value()),
        Lit::CStr(lit) => format!("c{:?}", lit.value()),
        Lit::Byte(lit) => format!("b{}", lit.value()),
        Lit::Char(lit) => format!("'{}'", lit.value()),
        Lit::Int(lit) => lit.base10_digits().to_owned(),
        Lit::Float(lit) => lit.base10_digits().to_owned(),
        Lit::Bool(lit) => lit.value.to_string(),
        Lit::Verbatim(token) => token.to_string(),
        _ => format!("{:?}", std::mem::discriminant(lit)),
    };
    value + lit.suffix()
}
