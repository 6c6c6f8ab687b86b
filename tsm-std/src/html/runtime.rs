//! What expansions call. Each function first writes the markup that comes before its splice.

#![allow(missing_docs, reason = "reached only through `__private`")]

use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering};

pub use tsm_html_policy::Rule;

use super::attribute::{self, Pairs, Spread};
use super::buffer::SLACK;
use super::output::{Origin, Place};
pub use super::render::{Code, Render};
use super::{css, url, Html, Output};
#[cfg(feature = "html-json")]
pub use crate::json::ToJson;

/// How long a literal's output has lately been, so that its buffer is allocated once.
#[derive(Default)]
pub struct Hint(AtomicUsize);

impl Hint {
    pub const fn new() -> Hint {
        Hint(AtomicUsize::new(0))
    }
}

pub const fn fixed(markup: &'static str) -> Html {
    Html(Cow::Borrowed(markup))
}

#[inline]
pub fn begin(hint: &Hint) -> Output {
    Output::new(String::with_capacity(hint.0.load(Ordering::Relaxed) + SLACK))
}

#[inline(always)]
pub fn finish(mut out: Output, before: &str, hint: &Hint) -> Html {
    out.buffer.push(before);
    let mut markup = out.buffer.into_string();
    let (len, expected) = (markup.len(), hint.0.load(Ordering::Relaxed));
    // Stores are rare, so that threads share the hint's cache line; and one huge page is forgotten.
    if len > expected {
        hint.0.store(len, Ordering::Relaxed);
    } else if len + SLACK < expected / 2 {
        hint.0.store(expected / 2, Ordering::Relaxed);
        markup.shrink_to_fit();
    }
    Html(Cow::Owned(markup))
}

#[inline(always)]
pub fn markup(out: &mut Output, before: &str) {
    out.buffer.push(before);
}

#[inline(always)]
pub fn content<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    out.buffer.push(before);
    out.write(Place::Content, value);
}

#[inline(always)]
pub fn escaped<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    out.buffer.push(before);
    out.write(Place::Escaped, value);
}

#[inline(always)]
pub fn url<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    out.buffer.push(before);
    out.write(Place::Checked, value);
}

#[inline(always)]
pub fn component<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    out.buffer.push(before);
    out.write(Place::Component, value);
}

#[inline(always)]
pub fn code<T: Code + ?Sized>(out: &mut Output, before: &str, value: &T) {
    out.buffer.push(before);
    out.write(Place::Checked, value);
}

#[inline(always)]
pub fn attribute<T: Render + ?Sized>(
    out: &mut Output,
    before: &str,
    head: &str,
    rule: Rule,
    toggles: bool,
    value: &T,
) {
    out.buffer.push(before);
    attribute::write(out, head, rule, toggles, value);
}

pub fn code_attribute<T: Code + ?Sized>(
    out: &mut Output,
    before: &str,
    head: &str,
    toggles: bool,
    value: &T,
) {
    attribute(out, before, head, Rule::Code, toggles, value);
}

pub fn style<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    mark(out, before);
    out.write(Place::Checked, value);
    out.check(css::check);
}

pub fn leading_content<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    leading(out, before, Place::Content, value);
}

pub fn leading_escaped<T: Render + ?Sized>(out: &mut Output, before: &str, value: &T) {
    leading(out, before, Place::Escaped, value);
}

/// Writes a value that may come first in a `<pre>` or a `<textarea>`, where a browser drops a newline.
fn leading<T: Render + ?Sized>(out: &mut Output, before: &str, place: Place, value: &T) {
    out.buffer.push(before);
    let start = out.buffer.len();
    out.write(place, value);
    if start == out.mark {
        out.check(|text| text.starts_with('\n').then(|| format!("\n{text}")));
    }
}

#[inline(always)]
pub fn mark(out: &mut Output, before: &str) {
    out.buffer.push(before);
    out.set_mark();
}

/// Comes before a lone slash in a URL.
#[inline]
pub fn root(out: &mut Output, before: &str) {
    out.buffer.push(before);
    out.rooted |= out.marked().trim_ascii_start().is_empty();
}

/// Comes before a scheme that the literal spells out.
#[inline]
pub fn static_scheme(out: &mut Output, before: &str) {
    out.buffer.push(before);
    out.origin = Origin::Trusted;
}

#[inline]
pub fn check_path(out: &mut Output, before: &str) {
    out.buffer.push(before);
    if out.rooted {
        // A trusted value before the slash was empty, and vouches for nothing.
        out.origin = Origin::Unknown;
        out.check(url::check_path);
    }
}

#[inline]
pub fn check_url(out: &mut Output, before: &str) {
    check_path(out, before);
    out.check(url::check);
}

pub fn check_srcset(out: &mut Output, before: &str) {
    out.buffer.push(before);
    out.check(url::check_srcset);
}

pub fn spread<Via, T: Pairs<Via> + ?Sized>(
    out: &mut Output,
    before: &str,
    element: &str,
    armed: bool,
    written: &[&str],
    pairs: &T,
) {
    out.buffer.push(before);
    pairs.spread(&mut Spread { out, element, armed, written, seen: HashSet::new() });
}

#[cfg(feature = "html-json")]
pub fn json<T: ToJson + ?Sized>(out: &mut Output, before: &str, value: &T) {
    out.buffer.push(before);
    out.buffer.push(&super::json::script_safe(value));
}

#[cfg(feature = "html-json")]
pub fn escaped_json<T: ToJson + ?Sized>(out: &mut Output, before: &str, value: &T) {
    escaped(out, before, &super::json::script_safe(value));
}
