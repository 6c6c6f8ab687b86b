//! Typed syntax macros: embedded notation that is parsed and validated at compile time.
//!
//! A *notation* turns the *body* of a literal into a value of its declared type. Whoever wrote its
//! parser, the result names only what the definition lists, and the Rust that you splice into the
//! body keeps the meaning that it has in your code.
//!
//! ```
//! # #[cfg(all(feature = "rx", feature = "html"))] {
//! use tsm::prelude::*;
//!
//! static SSN: Rx = tsm!(rx, r"\d{3}-\d{2}-\d{4}");
//!
//! let name = "A. <Other>";
//! assert!(tsm!(rx, "^{name}: {SSN}$").is_match("A. <Other>: 078-05-1120"));
//! assert_eq!(html!("<b>{name}</b>").as_str(), "<b>A. &lt;Other&gt;</b>");
//! # }
//! ```
//!
//! - [`tsm!`], [`tsm_pat!`] and [`tsm_type!`] apply a notation as an expression, a pattern and a type.
//!   Every notation is also a macro of its own name.
//! - [`#[literals]`](literals) adds view patterns, and literals that the expected type names.
//! - [`syntax!`] defines a notation, by a grammar or by a parser that is written with `tsm-core`.
//!
//! # Features
//!
//! Each notation pulls in only its own dependencies.
//!
//! | feature | notations |
//! |---|---|
//! | `rx` (default) | regular expressions |
//! | `html` (default) | HTML; `html-json`, `axum` and `actix-web` add to it |
//! | `quasi` (default) | Rust code as syn trees, and typed open `code` |
//! | `collections` | `list`, `map` and `slice` |
//! | `json`, `url`, `date` | values of serde_json, url and jiff |
//! | `sql` | queries; `rusqlite` and `postgres` run them |
//! | `rstr` | types of strings that match a pattern |
//!
//! The manual is in the `docs` directory of this package.

#[cfg(doctest)]
mod manual;
pub mod prelude;

/// Lets literals stand as patterns and types in a function, an `impl` or an inline module.
///
/// ```
/// # #[cfg(feature = "rx")] {
/// use tsm::prelude::*;
///
/// #[tsm::literals(implicit(rx))]
/// fn year(line: &str) -> Option<u16> {
///     let blank: Rx = tsm!(r"^\s*$");
///     match line {
///         _ if blank.is_match(line) => None,
///         rx!(r"(?<y: u16>\d{4})-\d\d-\d\d") => Some(y),
///         _ => None,
///     }
/// }
/// assert_eq!(year("2026-12-21"), Some(2026));
/// # }
/// ```
///
/// | option | meaning |
/// |---|---|
/// | `implicit(a, b)` | `tsm!("...")` takes whichever of these notations has the expected type |
/// | `except(m)` | `m!("...")` in a pattern or a type is some other macro, and is left alone |
pub use tsm_macros::literals;
#[doc(hidden)]
pub use tsm_std::__private;
#[doc(inline)]
pub use tsm_std::{explain, syntax, tsm, tsm_pat, tsm_type};

#[cfg(feature = "collections")]
#[doc(inline)]
pub use tsm_std::collections;

#[cfg(feature = "html")]
#[doc(inline)]
pub use tsm_std::html;

#[cfg(feature = "quasi")]
#[doc(inline)]
pub use tsm_std::quasi;

#[cfg(feature = "rx")]
#[doc(inline)]
pub use tsm_std::rx;

#[cfg(feature = "date")]
#[doc(inline)]
pub use tsm_std::date::{self, date, time, timestamp};
#[cfg(feature = "json")]
#[doc(inline)]
pub use tsm_std::json::{self, json, try_json};
#[cfg(feature = "sql")]
#[doc(inline)]
pub use tsm_std::sql::{self, sql};
#[cfg(feature = "url")]
#[doc(inline)]
pub use tsm_std::url::{self, try_url, url};

#[cfg(feature = "quasi")]
#[doc(inline)]
pub use tsm_std::code;

#[cfg(feature = "rstr")]
#[doc(inline)]
pub use tsm_std::rstr;
