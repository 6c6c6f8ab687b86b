//! Attributes that are decided at run time: `name={value}`, and the pairs of a spread.

use std::collections::HashSet;

use tsm_html_policy::{self as policy, Rule};

use super::output::{Origin, Output, Place};
use super::render::Presence;
use super::{url, Render};

/// Writes `head`, which is a space and a name, with its value; or nothing, if the value says so.
#[inline(always)]
pub(super) fn write<T: Render + ?Sized>(
    out: &mut Output,
    head: &str,
    rule: Rule,
    toggles: bool,
    value: &T,
) {
    match value.presence() {
        Presence::Absent => return,
        Presence::Flag(false) if toggles => return,
        Presence::Flag(true) if toggles => return out.buffer.push(head),
        Presence::Flag(_) | Presence::Value => {}
    }
    let start = out.buffer.len();
    out.buffer.push(head);
    out.buffer.push("=\"");
    out.set_mark();
    out.write(if rule == Rule::Text { Place::Escaped } else { Place::Checked }, value);
    match rule {
        Rule::Text => {}
        Rule::Url => out.check(url::check),
        Rule::Srcset => out.check(url::check_srcset),
        // What would not compile if it were written out is left out.
        Rule::Resource | Rule::Style | Rule::Script | Rule::Code => {
            if out.origin != Origin::Trusted {
                out.buffer.truncate(start);
                // The mark must not lie ahead, where later text would take it for its own.
                out.mark = usize::MAX;
                return;
            }
        }
    }
    out.buffer.push("\"");
}

/// A tag that takes a spread.
pub struct Spread<'a> {
    pub(super) out: &'a mut Output,
    pub(super) element: &'a str,
    pub(super) armed: bool,
    /// The attributes that the literal writes out.
    pub(super) written: &'a [&'a str],
    pub(super) seen: HashSet<String>,
}

impl Spread<'_> {
    fn pair(&mut self, name: &str, value: &dyn Render) {
        let lowercase = name.to_ascii_lowercase();
        // It would change the rule for `content`, which may be written already.
        let rearms = lowercase == "http-equiv";
        if !is_name(name)
            || rearms
            || self.written.contains(&&*lowercase)
            || self.seen.contains(&lowercase)
        {
            return;
        }
        let rule = policy::rule(self.element, &lowercase, self.armed);
        let start = self.out.buffer.len();
        write(self.out, &format!(" {name}"), rule, policy::toggles(&lowercase), value);
        if self.out.buffer.len() > start {
            self.seen.insert(lowercase);
        }
    }
}

fn is_name(name: &str) -> bool {
    let unfit = |c: char| c.is_control() || c.is_whitespace() || "\"'<>/=&`".contains(c);
    !name.is_empty() && !name.contains(unfit)
}

/// What `{..pairs}` takes. `Via` is inferred, and only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spread as attributes",
    label = "a spread in this literal has that type",
    note = "it takes a collection of pairs, or an iterator of them that is `Clone`; a name is a string, and a value implements `Render`"
)]
pub trait Pairs<Via> {
    fn spread(&self, tag: &mut Spread<'_>);
}

pub enum Collection {}
pub enum Cloned {}
pub struct Reference<Via>(Via);

impl<T: ?Sized> Pairs<Collection> for T
where
    for<'a> &'a T: IntoIterator<Item: Pair>,
{
    fn spread(&self, tag: &mut Spread<'_>) {
        self.into_iter().for_each(|pair| pair.write(tag));
    }
}

impl<T: Iterator<Item: Pair> + Clone> Pairs<Cloned> for T {
    fn spread(&self, tag: &mut Spread<'_>) {
        self.clone().for_each(|pair| pair.write(tag));
    }
}

#[diagnostic::do_not_recommend]
impl<Via, T: Pairs<Via> + ?Sized> Pairs<Reference<Via>> for &T {
    fn spread(&self, tag: &mut Spread<'_>) {
        T::spread(self, tag);
    }
}

#[diagnostic::do_not_recommend]
impl<Via, T: Pairs<Via> + ?Sized> Pairs<Reference<Via>> for &mut T {
    fn spread(&self, tag: &mut Spread<'_>) {
        T::spread(self, tag);
    }
}

pub trait Pair {
    fn write(&self, tag: &mut Spread<'_>);
}

impl<N: AsRef<str>, V: Render> Pair for (N, V) {
    fn write(&self, tag: &mut Spread<'_>) {
        tag.pair(self.0.as_ref(), &self.1);
    }
}

impl<P: Pair> Pair for &P {
    fn write(&self, tag: &mut Spread<'_>) {
        P::write(self, tag);
    }
}
