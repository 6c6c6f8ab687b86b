//! Typed syntax macros.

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
