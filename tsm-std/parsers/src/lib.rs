//! The parsers of the standard notations, one module each, on the public API of `tsm-core`.

#[cfg(feature = "collections")]
mod collections;
#[cfg(feature = "html")]
mod html;
#[cfg(feature = "rx")]
mod rx;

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

tsm_core::export!(
    /// Parses `html`.
    #[cfg(feature = "html")]
    html = html::expression
);

tsm_core::export!(
    /// Parses `rx`.
    #[cfg(feature = "rx")]
    rx = rx::parse
);
tsm_core::export!(
    /// Parses `rx` as a view.
    #[cfg(feature = "rx")]
    rx_view = rx::parse_view
);
tsm_core::export!(
    /// Parses `try_rx`.
    #[cfg(feature = "rx")]
    try_rx = rx::parse_try
);
