//! Typed syntax macros.

#[cfg(doctest)]
mod manual;
pub mod prelude;

#[doc(hidden)]
pub use tsm_std::__private;
#[doc(inline)]
pub use tsm_std::{syntax, tsm, tsm_pat, tsm_type};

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
