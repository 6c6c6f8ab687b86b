//! The page being written, and the one place that decides how text is escaped.

use std::borrow::Cow;
use std::fmt;

use super::buffer::Buffer;
use super::{url, Html, Render};

/// The page that a [`Render`] implementation writes to, which knows how to escape at this point.
///
/// It has no methods: pass it on to the `render` of a string, a number, an [`Html`] or a
/// [`Displayed`](super::Displayed).
pub struct Output {
    pub(super) buffer: Buffer,
    place: Place,
    /// Where the value that is to be checked begins.
    pub(super) mark: usize,
    /// Whose text has been written since the mark.
    pub(super) origin: Origin,
    /// Whether the value begins with a lone slash of the literal's.
    pub(super) rooted: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// Among elements, the only place where markup stays markup.
    Content,
    Escaped,
    /// Escaped, in a value that is checked once it is whole.
    Checked,
    /// Percent-encoded.
    Component,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Unknown,
    /// All of it was [`Trusted`](super::Trusted), or the literal's own.
    Trusted,
    Untrusted,
}

impl Output {
    #[inline]
    pub(super) fn new(start: String) -> Output {
        Output {
            buffer: Buffer::new(start),
            place: Place::Content,
            mark: usize::MAX,
            origin: Origin::Unknown,
            rooted: false,
        }
    }

    #[inline]
    pub(super) fn into_html(self) -> Html {
        Html(Cow::Owned(self.buffer.into_string()))
    }

    #[inline(always)]
    pub(super) fn write<T: Render + ?Sized>(&mut self, place: Place, value: &T) {
        self.place = place;
        value.render(self);
    }

    #[inline(always)]
    pub(super) fn text(&mut self, text: &str) {
        match self.place {
            Place::Content | Place::Escaped => {}
            Place::Checked => self.origin = Origin::Untrusted,
            Place::Component => return url::push_component(&mut self.buffer, text),
        }
        self.buffer.push_escaped(text);
    }

    #[inline]
    pub(super) fn html(&mut self, html: &Html) {
        match self.place {
            Place::Content => self.buffer.push(html.as_str()),
            _ => self.text(html.as_str()),
        }
    }

    /// Writes a value with no filter but the escapes that keep it in its place.
    pub(super) fn trusted<T: Render + ?Sized>(&mut self, value: &T) {
        let place = self.place;
        if place == Place::Checked && self.origin == Origin::Unknown {
            self.origin = Origin::Trusted;
        }
        self.write(if place == Place::Content { place } else { Place::Escaped }, value);
        self.place = place;
    }

    pub(super) fn format(&mut self, arguments: fmt::Arguments<'_>) {
        struct Text<'a>(&'a mut Output);

        impl fmt::Write for Text<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.text(text);
                Ok(())
            }
        }

        fmt::write(&mut Text(self), arguments)
            .expect("a `Display` implementation returned an error");
    }

    /// Begins a value that is to be checked.
    #[inline]
    pub(super) fn set_mark(&mut self) {
        self.mark = self.buffer.len();
        self.origin = Origin::Unknown;
        self.rooted = false;
    }

    /// The value since the mark.
    #[inline]
    pub(super) fn marked(&self) -> &str {
        &self.buffer.as_str()[self.mark..]
    }

    /// Gives `check` the value since the mark, unless that is trusted, and writes what it returns,
    /// if anything, in the value's stead.
    #[inline]
    pub(super) fn check<S: AsRef<str>>(&mut self, check: impl FnOnce(&str) -> Option<S>) {
        if self.origin == Origin::Trusted {
            return;
        }
        if let Some(replacement) = check(self.marked()) {
            self.buffer.truncate(self.mark);
            self.buffer.push(replacement.as_ref());
        }
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Output").field(&self.buffer.as_str()).finish()
    }
}
