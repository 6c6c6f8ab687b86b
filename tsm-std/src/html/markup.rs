//! The type of a literal.

use std::borrow::Cow;
use std::fmt::{self, Display};

use super::output::{Output, Place};
use super::Render;

/// Markup in which all data is escaped. Spliced among elements, it is written as it is.
///
/// ```
/// # use tsm_std::html::{html, Html};
/// fn item(text: &str) -> Html {
///     html!("<li>{text}</li>")
/// }
/// let items: Html = ["a", "<b>"].into_iter().map(item).collect();
/// assert_eq!(html!("<ul>{items}</ul>").as_str(), "<ul><li>a</li><li>&lt;b&gt;</li></ul>");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Html(pub(super) Cow<'static, str>);

impl Html {
    /// Takes `markup` as it is, unchecked and unescaped. It must come from you or from a sanitizer,
    /// and close what it opens.
    ///
    /// ```
    /// # use tsm_std::html::{html, Html};
    /// let icon = Html::trusted("<i class=star></i>");
    /// assert_eq!(html!("<p>{icon}</p>").as_str(), "<p><i class=star></i></p>");
    /// ```
    pub fn trusted(markup: impl Into<String>) -> Html {
        Html(Cow::Owned(markup.into()))
    }

    /// The markup.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The markup, in the buffer where it was written.
    #[inline]
    #[must_use]
    pub fn into_string(self) -> String {
        self.0.into_owned()
    }
}

impl Display for Html {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl AsRef<str> for Html {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl From<Html> for String {
    #[inline]
    fn from(html: Html) -> String {
        html.into_string()
    }
}

/// Joins the items as splices would: markup stays markup, and text is escaped.
impl<T: Render> FromIterator<T> for Html {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Html {
        let mut html = Html::default();
        html.extend(items);
        html
    }
}

/// Appends the items as splices would.
impl<T: Render> Extend<T> for Html {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let mut out = Output::new(std::mem::take(self).into_string());
        for item in items {
            out.write(Place::Content, &item);
        }
        *self = out.into_html();
    }
}
