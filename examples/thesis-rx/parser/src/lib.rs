//! The parsers of `thesis_rx::rx`.

mod expression;
mod tree;
mod view;

tsm_core::export!(
    /// Builds a regex.
    expression = expression::parse
);
tsm_core::export!(
    /// Takes a regex apart.
    view = view::parse
);
