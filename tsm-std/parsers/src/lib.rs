//! The parsers of the standard notations, one module each, on the public API of `tsm-core`.

#[cfg(feature = "collections")]
mod collections;

tsm_core::export!(
    /// Parses `list`.
    #[cfg(feature = "collections")]
    list = collections::list
);
tsm_core::export!(
    /// Parses `map`.
    #[cfg(feature = "collections")]
    map = collections::map
);
tsm_core::export!(
    /// Parses `slice`.
    #[cfg(feature = "collections")]
    slice = collections::slice
);
