//! The macros that apply a notation, the standard notations, and their types.

pub use crate::{tsm, tsm_pat, tsm_type};

#[cfg(feature = "collections")]
pub use crate::collections::{list, map, slice};

#[cfg(feature = "html")]
pub use crate::html::{Displayed, Html, Render, Trusted, html};

#[cfg(feature = "quasi")]
pub use crate::quasi;

#[cfg(feature = "rx")]
pub use crate::rx::{Rx, rx, try_rx};

#[cfg(feature = "date")]
pub use crate::date::{Date, Time, Timestamp, date, time, timestamp};
#[cfg(feature = "json")]
pub use crate::json::{json, try_json};
#[cfg(feature = "rusqlite")]
pub use crate::sql::RusqliteExt;
#[cfg(feature = "sql")]
pub use crate::sql::{self, Postgres, Sql, Sqlite, sql};
#[cfg(feature = "postgres")]
pub use crate::sql::{PostgresExt, TokioPostgresExt};
// Not the module `url`, which would hide the crate of that name.
#[cfg(feature = "url")]
pub use crate::url::{Url, try_url, url};

#[cfg(feature = "quasi")]
pub use crate::code::{Code, Lift, code};

#[cfg(feature = "rstr")]
pub use crate::rstr::{RStr, rstr};
