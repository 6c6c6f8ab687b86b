//! Quasiquotes: Rust code as [`syn`] trees, with holes, checked where it is written.
//!
//! Each notation builds code in an expression, and matches code in a pattern.
//!
//! ```
//! # use tsm_std as tsm;
//! use tsm::quasi::{self, syn::Expr, ToTokens};
//!
//! let sum = quasi::expr!(1 + 1);
//! let args = ["a", "b"];
//! let call: Expr = quasi::expr!(f(2 * #sum, #..args));
//! assert_eq!(call.to_token_stream().to_string(), r#"f (2 * (1 + 1) , "a" , "b")"#);
//! ```
//!
//! | hole | in a quote | in a pattern |
//! |---|---|---|
//! | `#name`, `#{…}` | borrows a value of its position's sort | binds a reference to one node |
//! | `#..name`, `#..{…}` | takes any iterator of them, in a list | binds a `Vec` of references |
//! | `#{name: Sort}` | chooses the sort, where two would parse | matches only that sort |
//! | `#_`, `#.._` | | match anything |
//!
//! A quote that begins with `span =>` gives that span to its own tokens. `docs/quasi.md` is the
//! reference.

mod arguments;
mod build;
mod fill;
mod find;
mod literal;
mod mend;
mod print;

pub(crate) mod support {
    pub use proc_macro2::Span;

    pub use super::build::build;
    pub use super::fill::{sort, Hole};
    pub use super::find::{find, Found};
    pub use super::mend::terminate;
    pub use super::print::{print, print_one};
}

#[doc(no_inline)]
pub use {proc_macro2, quote::ToTokens, syn};

crate::syntax! {
    /// An expression.
    pub syntax expr at crate::quasi::syn::Expr {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_expr;
        view = tsm_std_parsers::quasi_expr_view;
    }

    /// A type.
    pub syntax ty at crate::quasi::syn::Type {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_ty;
        view = tsm_std_parsers::quasi_ty_view;
    }

    /// A pattern.
    pub syntax pat at crate::quasi::syn::Pat {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_pat;
        view = tsm_std_parsers::quasi_pat_view;
    }

    /// One statement. An expression needs no `;`.
    pub syntax stmt at crate::quasi::syn::Stmt {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_stmt;
        view = tsm_std_parsers::quasi_stmt_view;
    }

    /// A block: its statements, or one pair of braces around them.
    pub syntax block at crate::quasi::syn::Block {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_block;
        view = tsm_std_parsers::quasi_block_view;
    }

    /// One item.
    pub syntax item at crate::quasi::syn::Item {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_item;
        view = tsm_std_parsers::quasi_item_view;
    }

    /// A source file: inner attributes, and any number of items.
    pub syntax file at crate::quasi::syn::File {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_file;
        view = tsm_std_parsers::quasi_file_view;
    }

    /// An arm of a `match`.
    pub syntax arm at crate::quasi::syn::Arm {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_arm;
        view = tsm_std_parsers::quasi_arm_view;
    }

    /// One attribute, outer or inner, or one line of documentation.
    pub syntax attribute at crate::quasi::syn::Attribute {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_attribute;
        view = tsm_std_parsers::quasi_attribute_view;
    }

    /// A field in the definition of a struct or a variant: `pub x: u8`, or a type alone.
    pub syntax field at crate::quasi::syn::Field {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_field;
        view = tsm_std_parsers::quasi_field_view;
    }

    /// A field in a struct expression: `x: 1`.
    pub syntax field_value at crate::quasi::syn::FieldValue {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_field_value;
        view = tsm_std_parsers::quasi_field_value_view;
    }

    /// A parameter of a function: `x: u8`, or `&self`.
    pub syntax fn_arg at crate::quasi::syn::FnArg {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_fn_arg;
        view = tsm_std_parsers::quasi_fn_arg_view;
    }

    /// An item in an `impl`.
    pub syntax impl_item at crate::quasi::syn::ImplItem {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_impl_item;
        view = tsm_std_parsers::quasi_impl_item_view;
    }

    /// A path, as a type or a bound spells it.
    pub syntax path at crate::quasi::syn::Path {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_path;
        view = tsm_std_parsers::quasi_path_view;
    }

    /// A predicate of a `where` clause: `T: Clone`.
    pub syntax predicate at crate::quasi::syn::WherePredicate {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_predicate;
        view = tsm_std_parsers::quasi_predicate_view;
    }

    /// An item in a trait.
    pub syntax trait_item at crate::quasi::syn::TraitItem {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_trait_item;
        view = tsm_std_parsers::quasi_trait_item_view;
    }

    /// A variant of an enum.
    pub syntax variant at crate::quasi::syn::Variant {
        uses { quasi = crate::__private::quasi }
        parser = tsm_std_parsers::quasi_variant;
        view = tsm_std_parsers::quasi_variant_view;
    }
}
