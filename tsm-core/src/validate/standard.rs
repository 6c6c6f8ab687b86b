//! The names that every expansion has from the standard library.

pub(crate) const CRATES: [&str; 3] = ["alloc", "core", "std"];

pub(crate) const INTEGERS: [&str; 12] =
    ["i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

#[rustfmt::skip]
const OTHER_TYPES: &[&str] = &[
    "bool", "char", "f32", "f64", "str", "AsMut", "AsRef", "AsyncFn", "AsyncFnMut", "AsyncFnOnce", "Box", "Clone",
    "Copy", "Default", "DoubleEndedIterator", "Drop", "Eq", "ExactSizeIterator", "Extend", "Fn", "FnMut", "FnOnce",
    "From", "FromIterator", "Future", "Into", "IntoFuture", "IntoIterator", "Iterator", "Option", "Ord", "PartialEq",
    "PartialOrd", "Result", "Send", "Sized", "String", "Sync", "ToOwned", "ToString", "TryFrom", "TryInto", "Unpin", "Vec",
];

pub(crate) fn is_type(name: &str) -> bool {
    INTEGERS.contains(&name) || OTHER_TYPES.contains(&name)
}

pub(crate) fn is_value(name: &str) -> bool {
    matches!(
        name,
        "Err"
            | "None"
            | "Ok"
            | "Some"
            | "align_of"
            | "align_of_val"
            | "drop"
            | "size_of"
            | "size_of_val"
    )
}

pub(super) fn is_derive(name: &str) -> bool {
    matches!(
        name,
        "Clone" | "Copy" | "Debug" | "Default" | "Eq" | "Hash" | "Ord" | "PartialEq" | "PartialOrd"
    )
}

/// The trait of the prelude that `Type::function` may need in scope. The client need not have it.
pub(super) fn trait_of(function: &str) -> Option<&'static str> {
    Some(match function {
        "as_mut" => "AsMut",
        "as_ref" => "AsRef",
        "clone" | "clone_from" => "Clone",
        "cmp" | "max" | "min" | "clamp" => "Ord",
        "default" => "Default",
        "eq" | "ne" => "PartialEq",
        "extend" => "Extend",
        "from" => "From",
        "from_iter" => "FromIterator",
        "ge" | "gt" | "le" | "lt" | "partial_cmp" => "PartialOrd",
        "into" => "Into",
        "into_iter" => "IntoIterator",
        "next" => "Iterator",
        "to_owned" => "ToOwned",
        "to_string" => "ToString",
        "try_from" => "TryFrom",
        "try_into" => "TryInto",
        _ => return None,
    })
}

/// How the arguments of a standard macro are read.
#[derive(Clone, Copy)]
pub(super) enum Arguments {
    /// So many expressions, and then a format string with its arguments.
    Format(usize),
    Expressions,
    Array,
    Matches,
    Unevaluated,
}

pub(super) fn macro_arguments(name: &str) -> Option<Arguments> {
    Some(match name {
        "eprint" | "eprintln" | "format" | "format_args" | "panic" | "print" | "println"
        | "todo" | "unimplemented" | "unreachable" => Arguments::Format(0),
        "assert" | "debug_assert" => Arguments::Format(1),
        "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" => Arguments::Format(2),
        "concat" => Arguments::Expressions,
        "vec" => Arguments::Array,
        "matches" => Arguments::Matches,
        "stringify" => Arguments::Unevaluated,
        _ => return None,
    })
}

/// The name of a macro that is written alone, or by a path into the standard library.
pub(super) fn name_of(path: &syn::Path) -> Option<String> {
    let is_standard =
        path.get_ident().is_some() || CRATES.iter().any(|name| path.segments[0].ident == name);
    path.segments.last().filter(|_| is_standard).map(|last| last.ident.to_string())
}
