//! Notations for the hygiene tests. Most expand to their own body, so each literal is a provider of
//! its own, as right or as wrong as the test needs.

use std::fmt::{Display, Write};

tsm::syntax! {
    /// Any expression, pattern or type.
    pub syntax any at _ {
        uses { double = crate::double, Pair = crate::Pair, LIMIT = crate::LIMIT, text = crate::text }
        parser = tsm_test_parsers::template;
        pattern = tsm_test_parsers::template;
        type = tsm_test_parsers::template;
    }

    /// Any expression, pattern or type that is a byte.
    pub syntax byte at u8 {
        uses { Pair = crate::Pair, MAX = crate::LIMIT }
        parser = tsm_test_parsers::template;
        pattern = tsm_test_parsers::template;
        type = tsm_test_parsers::template;
    }

    /// Any expression or pattern that is a [`Pair`].
    pub syntax pair<T: Copy> at crate::Pair<T> {
        uses { Pair = crate::Pair }
        parser = tsm_test_parsers::template;
        pattern = tsm_test_parsers::template;
    }

    /// Text with `{expr}` splices.
    pub syntax text at String {
        uses { push = crate::push }
        parser = tsm_test_parsers::text;
    }

    /// Of no use to another crate.
    pub(crate) syntax private at u8 { parser = tsm_test_parsers::template; }

    /// The ranges that the body lists after a `|`.
    pub syntax ranges at _ { parser = tsm_test_parsers::ranges; }

    /// The body as a name with the span of the call.
    pub syntax call_site at _ { parser = tsm_test_parsers::call_site; }

    /// Nothing: its parser panics.
    pub syntax panics at u8 {
        parser = tsm_test_parsers::panics;
        pattern = tsm_test_parsers::panics;
        type = tsm_test_parsers::panics;
    }
}

/// Two of a kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair<T>(pub T, pub T);

/// A constant for expansions to name.
pub const LIMIT: u8 = 10;

/// A function for expansions to name.
pub const fn double(number: u8) -> u8 {
    2 * number
}

/// Appends `text` and then `value`.
pub fn push(out: &mut String, text: &str, value: &(impl Display + ?Sized)) {
    write!(out, "{text}{value}").expect("a string takes any text");
}
