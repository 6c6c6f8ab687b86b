//! JSON literals at [`serde_json::Value`], and views that take one apart.
//!
//! ```
//! # use tsm_std as tsm;
//! use tsm::{json::json, tsm};
//!
//! let (id, tags) = (7, ["new", "urgent"]);
//! let ticket = tsm!(json, r#"{"id": id, "tags": ["open", ..tags]}"#);
//! assert_eq!(ticket.to_string(), r#"{"id":7,"tags":["open","new","urgent"]}"#);
//! ```

#[doc(hidden)]
pub(crate) mod build;
mod convert;
#[doc(hidden)]
pub(crate) mod view;

pub use convert::{ToArray, ToJson, ToObject};
pub use serde_json::{Error, Map, Value};

crate::syntax! {
    /// A JSON document, in which a value may be a Rust name or a parenthesised expression.
    ///
    /// Splices implement [`ToJson`], so building the value cannot fail.
    /// As a view, the literal matches a `&Value` and binds its parts.
    pub syntax json at crate::json::Value {
        uses {
            Builder = crate::__private::json::Builder,
            Step = crate::__private::json::Step,
            ToArray = crate::json::ToArray,
            ToJson = crate::json::ToJson,
            ToObject = crate::json::ToObject,
            view = crate::__private::json::view,
        }
        parser = tsm_std_parsers::json;
        view = tsm_std_parsers::json_view;
    }

    /// A `json` literal whose splices are any [`serde::Serialize`], with the first error if one fails.
    pub syntax try_json at Result<crate::json::Value, crate::json::Error> {
        uses {
            Builder = crate::__private::json::TryBuilder,
            Serialize = crate::__private::json::Serialize,
            Step = crate::__private::json::Step,
        }
        parser = tsm_std_parsers::try_json;
    }
}
