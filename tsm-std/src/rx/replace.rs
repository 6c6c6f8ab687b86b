//! Replacing matches.

use std::borrow::Cow;

use super::{Captures, Match, Rx};

/// What a match can be replaced by.
///
/// A string is a template, as in [`Captures::expand`]. [`NoExpand`] is text taken as it is. A
/// closure computes the text from the groups.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::rx::{rx, Captures, NoExpand};
///
/// let price = rx!(r"(\d+) USD");
/// assert_eq!(price.replace("5 USD", "$$$1"), "$5");
/// assert_eq!(price.replace("5 USD", NoExpand("$1")), "$1");
/// assert_eq!(price.replace("5 USD", |groups: &Captures| groups[1].repeat(2)), "55");
/// ```
pub trait Replacer {
    /// Appends the replacement for one match.
    fn replace_append(&mut self, groups: &Captures<'_>, output: &mut String);

    /// The replacement, if it is the same for every match. Groups are then not looked for.
    #[inline]
    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        None
    }
}

macro_rules! templates {
    ($($string:ty),*) => {$(
        impl Replacer for $string {
            #[inline]
            fn replace_append(&mut self, groups: &Captures<'_>, output: &mut String) {
                groups.expand(self, output);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
                (!self.contains('$')).then_some(Cow::Borrowed(self))
            }
        }
    )*};
}

templates!(&str, String, &String, Cow<'_, str>, &Cow<'_, str>);

impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<str>> Replacer for F {
    #[inline]
    fn replace_append(&mut self, groups: &Captures<'_>, output: &mut String) {
        output.push_str(self(groups).as_ref());
    }
}

/// A replacement in which `$` means nothing special. See [`Replacer`].
#[derive(Clone, Debug)]
pub struct NoExpand<'s>(pub &'s str);

impl Replacer for NoExpand<'_> {
    #[inline]
    fn replace_append(&mut self, _: &Captures<'_>, output: &mut String) {
        output.push_str(self.0);
    }

    #[inline]
    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        Some(Cow::Borrowed(self.0))
    }
}

pub(super) fn replace<'h>(
    rx: &Rx,
    haystack: &'h str,
    limit: usize,
    mut replacement: impl Replacer,
) -> Cow<'h, str> {
    if let Some(text) = replacement.no_expansion() {
        let matches = rx.find_iter(haystack).take(limit);
        let append = |_: &Match<'h>, output: &mut String| output.push_str(&text);
        return rewrite(haystack, matches, |found| *found, append);
    }
    let matches = rx.captures_iter(haystack).take(limit);
    rewrite(haystack, matches, Captures::get_match, |groups, output| {
        replacement.replace_append(groups, output);
    })
}

fn rewrite<'h, T>(
    haystack: &'h str,
    matches: impl Iterator<Item = T>,
    whole: impl Fn(&T) -> Match<'h>,
    mut append: impl FnMut(&T, &mut String),
) -> Cow<'h, str> {
    let mut output = None;
    let mut copied = 0;
    for found in matches {
        let output = output.get_or_insert_with(|| String::with_capacity(haystack.len()));
        let range = whole(&found).range();
        output.push_str(&haystack[copied..range.start]);
        append(&found, output);
        copied = range.end;
    }
    match output {
        Some(output) => Cow::Owned(output + &haystack[copied..]),
        None => Cow::Borrowed(haystack),
    }
}
