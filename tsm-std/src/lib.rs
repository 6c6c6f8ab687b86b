//! The standard notations: their run-time types and definitions, one module each.
//!
//! Use them through the `tsm` crate.

mod macros;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "collections")]
pub mod collections;

#[cfg(feature = "html")]
pub mod html;
#[cfg(feature = "html")]
pub use self::html::html;

#[cfg(feature = "quasi")]
pub mod quasi;

#[cfg(feature = "rx")]
pub mod rx;
#[cfg(feature = "rx")]
pub use self::rx::rx;

#[cfg(feature = "date")]
pub mod date;

#[cfg(feature = "json")]
pub mod json;

#[cfg(feature = "sql")]
pub mod sql;

#[cfg(feature = "url")]
pub mod url;

#[cfg(feature = "quasi")]
pub mod code;
#[cfg(feature = "quasi")]
pub use code::code;

#[cfg(feature = "rstr")]
pub mod rstr;
#[cfg(feature = "rstr")]
pub use rstr::rstr;
