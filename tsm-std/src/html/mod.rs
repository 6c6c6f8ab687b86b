//! Real HTML, checked at compile time and escaped by context.
//!
//! The [`html!`](macro@html) notation gives an [`Html`]. A splice takes anything that implements
//! [`Render`]; [`Displayed`] adapts any `Display`, and [`Trusted`] vouches for a value that a
//! browser would run.

mod attribute;
mod buffer;
mod css;
#[cfg(feature = "html-json")]
mod json;
mod markup;
mod output;
mod render;
mod response;
pub(crate) mod runtime;
mod url;

pub use self::markup::Html;
pub use self::output::Output;
pub use self::render::{Displayed, Render, Trusted};

crate::syntax! {
    /// HTML as people write it, with Rust in braces.
    ///
    /// Tags must match, and each splice is escaped for the place where it stands.
    ///
    /// ```
    /// # use tsm_std::html;
    /// let users = [("a/b", "Tom & Jerry")];
    /// let list = html!(r#"<ul>{#for (id, name) in users}<li><a href="/u/{id}">{name}</a>{/for}</ul>"#);
    /// assert_eq!(list.as_str(), r#"<ul><li><a href="/u/a%2Fb">Tom &amp; Jerry</a></ul>"#);
    /// ```
    pub syntax html at crate::html::Html {
        uses { rt = crate::__private::html }
        parser = tsm_std_parsers::html;
    }
}
