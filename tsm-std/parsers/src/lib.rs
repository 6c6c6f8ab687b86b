//! The parsers of the standard notations, one module each, on the public API of `tsm-core`.

#[cfg(feature = "quasi")]
mod code;
#[cfg(feature = "collections")]
mod collections;
#[cfg(feature = "html")]
mod html;
#[cfg(test)]
mod mutations;
#[cfg(feature = "quasi")]
mod quasi;
#[cfg(feature = "rstr")]
mod rstr;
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

#[cfg(feature = "quasi")]
quasi::export_parsers!();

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

#[cfg(feature = "date")]
mod date;
#[cfg(feature = "json")]
mod json;
#[cfg(feature = "sql")]
mod sql;
#[cfg(any(feature = "date", feature = "sql", feature = "url"))]
mod text;
#[cfg(feature = "url")]
mod url;

tsm_core::export!(
    /// Parses `date`.
    #[cfg(feature = "date")]
    date = date::date
);
tsm_core::export!(
    /// Parses `time`.
    #[cfg(feature = "date")]
    time = date::time
);
tsm_core::export!(
    /// Parses `timestamp`.
    #[cfg(feature = "date")]
    timestamp = date::timestamp
);
tsm_core::export!(
    /// Parses `json`.
    #[cfg(feature = "json")]
    json = json::infallible
);
tsm_core::export!(
    /// Parses `try_json`.
    #[cfg(feature = "json")]
    try_json = json::fallible
);
tsm_core::export!(
    /// Parses `json` as a view.
    #[cfg(feature = "json")]
    json_view = json::view
);
tsm_core::export!(
    /// Parses `sql`.
    #[cfg(feature = "sql")]
    sql = sql::statement
);
tsm_core::export!(
    /// Parses `sql::expr`.
    #[cfg(feature = "sql")]
    sql_expr = sql::expr
);
tsm_core::export!(
    /// Parses `sql::order`.
    #[cfg(feature = "sql")]
    sql_order = sql::order
);
tsm_core::export!(
    /// Parses `url`.
    #[cfg(feature = "url")]
    url = url::infallible
);
tsm_core::export!(
    /// Parses `try_url`.
    #[cfg(feature = "url")]
    try_url = url::fallible
);

tsm_core::export!(
    /// Parses `code`.
    #[cfg(feature = "quasi")]
    code = code::parse
);
tsm_core::export!(
    /// Parses `code` as a view.
    #[cfg(feature = "quasi")]
    code_view = code::view
);
tsm_core::export!(
    /// Parses `rstr`.
    #[cfg(feature = "rstr")]
    rstr = rstr::parse
);
tsm_core::export!(
    /// Parses `rstr` as a type.
    #[cfg(feature = "rstr")]
    rstr_type = rstr::parse_type
);
