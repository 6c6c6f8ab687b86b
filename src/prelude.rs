//! The macros that apply a notation, the standard notations, and their types.

pub use crate::{tsm, tsm_pat, tsm_type};

#[cfg(feature = "collections")]
pub use crate::collections::{list, map, slice};

#[cfg(feature = "html")]
pub use crate::html::{Displayed, Html, Render, Trusted, html};

#[cfg(feature = "rx")]
pub use crate::rx::{Rx, rx, try_rx};
