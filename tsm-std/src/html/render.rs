//! What can be spliced.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::num::NonZero;
use std::rc::Rc;
use std::sync::Arc;

use super::{Html, Output};

/// A value that can be spliced into HTML.
///
/// An implementation hands [`Output`] on to values that already render. It cannot get the escaping
/// wrong, since that depends on the place of the splice alone.
///
/// ```
/// # use tsm_std::html::{html, Output, Render};
/// struct Handle(&'static str);
///
/// impl Render for Handle {
///     fn render(&self, out: &mut Output) {
///         '@'.render(out);
///         self.0.render(out);
///     }
/// }
///
/// let user = Handle("a&b");
/// let link = html!("<a href='/{user}'>{user}</a>");
/// assert_eq!(link.as_str(), "<a href='/%40a%26b'>@a&amp;b</a>");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spliced into HTML",
    label = "a splice in this literal has that type",
    note = "wrap a `Display` value in `Displayed(…)`, write a collection with `{{#for}}`, or implement `Render`"
)]
pub trait Render {
    /// Writes the value.
    fn render(&self, out: &mut Output);

    #[doc(hidden)]
    #[inline]
    fn presence(&self) -> Presence {
        Presence::Value
    }
}

/// What a value means as the whole of an attribute.
pub enum Presence {
    Value,
    Absent,
    Flag(bool),
}

/// Splices any `Display` value as text.
///
/// ```
/// # use tsm_std::html::{html, Displayed};
/// let host = std::net::Ipv4Addr::LOCALHOST;
/// assert_eq!(html!("<p>{Displayed(host)}</p>").as_str(), "<p>127.0.0.1</p>");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Displayed<T>(pub T);

/// Vouches for a value: as a script, a style, or a URL of any scheme.
///
/// It is neither filtered nor percent-encoded. It is still escaped, so it cannot leave its
/// attribute, and it is not markup: that takes [`Html::trusted`].
///
/// ```
/// # use tsm_std::html::{html, Trusted};
/// let action = Trusted("go('up')");
/// assert_eq!(html!("<p onclick={action}>").as_str(), r#"<p onclick="go(&#39;up&#39;)">"#);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trusted<T>(pub T);

/// A value that may stand where a browser would run it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is spliced into an attribute that can run code",
    label = "a splice in this literal needs the type `Trusted<_>`",
    note = "that is: event handlers, framework directives, whole `style` declarations, `srcdoc`, `<base>`, refresh, and the sources of scripts, frames and stylesheets",
    note = "pass data in a `data-*` attribute or with `{{#json value}}`; if no user can influence the value, write `Trusted(value)`"
)]
pub trait Code: Render {}

impl<T: Render> Code for Trusted<T> {}
#[diagnostic::do_not_recommend]
impl<T: Code> Code for Option<T> {}
#[diagnostic::do_not_recommend]
impl<T: Code + ?Sized> Code for &T {}

impl<T: Render> Render for Trusted<T> {
    fn render(&self, out: &mut Output) {
        out.trusted(&self.0);
    }

    fn presence(&self) -> Presence {
        self.0.presence()
    }
}

impl<T: Display> Render for Displayed<T> {
    fn render(&self, out: &mut Output) {
        out.format(format_args!("{}", self.0));
    }
}

impl Render for fmt::Arguments<'_> {
    fn render(&self, out: &mut Output) {
        out.format(*self);
    }
}

impl Render for Html {
    #[inline]
    fn render(&self, out: &mut Output) {
        out.html(self);
    }
}

impl Render for str {
    #[inline(always)]
    fn render(&self, out: &mut Output) {
        out.text(self);
    }
}

impl Render for String {
    #[inline(always)]
    fn render(&self, out: &mut Output) {
        out.text(self);
    }
}

impl Render for char {
    fn render(&self, out: &mut Output) {
        out.text(self.encode_utf8(&mut [0; 4]));
    }
}

impl Render for bool {
    #[inline]
    fn render(&self, out: &mut Output) {
        out.buffer.push(if *self { "true" } else { "false" });
    }

    #[inline]
    fn presence(&self) -> Presence {
        Presence::Flag(*self)
    }
}

/// Writes nothing, for a splice that is there for its effect.
impl Render for () {
    fn render(&self, _: &mut Output) {}

    fn presence(&self) -> Presence {
        Presence::Absent
    }
}

impl<T: Render> Render for Option<T> {
    #[inline]
    fn render(&self, out: &mut Output) {
        if let Some(value) = self {
            value.render(out);
        }
    }

    #[inline]
    fn presence(&self) -> Presence {
        self.as_ref().map_or(Presence::Absent, T::presence)
    }
}

macro_rules! pointers {
    ($($pointer:ty $(where $bound:path)?),*) => {$(
        impl<T: Render + ?Sized $(+ $bound)?> Render for $pointer {
            #[inline(always)]
            fn render(&self, out: &mut Output) {
                T::render(self, out);
            }

            #[inline]
            fn presence(&self) -> Presence {
                T::presence(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>, Arc<T>, Cow<'_, T> where ToOwned);

// Digits and a minus sign mean the same in every place, so integers bypass the escapes.
macro_rules! integers {
    ($($unsigned:ty, $signed:ty);*) => {$(
        impl Render for $unsigned {
            #[inline(always)]
            fn render(&self, out: &mut Output) {
                match u64::try_from(*self) {
                    Ok(number) => out.buffer.push_integer(number),
                    Err(_) => out.buffer.push(&self.to_string()),
                }
            }
        }

        impl Render for $signed {
            #[inline(always)]
            fn render(&self, out: &mut Output) {
                if *self < 0 {
                    out.buffer.push("-");
                }
                self.unsigned_abs().render(out);
            }
        }

        integers!(@nonzero $unsigned, $signed);
    )*};
    (@nonzero $($integer:ty),*) => {$(
        impl Render for NonZero<$integer> {
            #[inline]
            fn render(&self, out: &mut Output) {
                self.get().render(out);
            }
        }
    )*};
}

integers!(u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize);

impl Render for f32 {
    fn render(&self, out: &mut Output) {
        Displayed(self).render(out);
    }
}

impl Render for f64 {
    fn render(&self, out: &mut Output) {
        Displayed(self).render(out);
    }
}
