//! Regular expressions as a tree, with a notation to build and to match them.
//!
//! This is the running example of Cyrus Omar's thesis, *Modularly Programmable Syntax* (section
//! 2.2.1), written the way any library would define a notation. `docs/defining.md` walks through it.

/// A regular expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rx {
    /// The empty string.
    Empty,
    /// Exactly this text.
    Str(String),
    /// One, then the other.
    Seq(Box<Rx>, Box<Rx>),
    /// One or the other.
    Or(Box<Rx>, Box<Rx>),
    /// Any number of repetitions.
    Star(Box<Rx>),
}

tsm::syntax! {
    /// A regex of text, `a|b`, `a*`, `(a)` and `\d`.
    ///
    /// `@name` splices a string and `%name` a regex. More than a name goes in parentheses, as in
    /// `@(name.trim())`. In a pattern the two bind a `&str` and a `&Rx`.
    ///
    /// ```
    /// use thesis_rx::{Rx, rx};
    ///
    /// let base = rx!("A|T|G|C");
    /// assert_eq!(rx!("%base*"), Rx::Star(Box::new(base)));
    /// ```
    pub syntax rx at crate::Rx {
        uses { Rx = crate::Rx }
        parser = thesis_rx_parser::expression;
        view at crate::Rx = thesis_rx_parser::view;
    }
}

impl Rx {
    /// Each of `parts` in turn, nested to the right.
    pub fn seq<const N: usize>(parts: [Rx; N]) -> Rx {
        Rx::nest(parts, Rx::Seq)
    }

    /// Any one of `parts`, nested to the right. No parts give [`Rx::Empty`].
    pub fn or<const N: usize>(parts: [Rx; N]) -> Rx {
        Rx::nest(parts, Rx::Or)
    }

    /// Any one of the ten digits.
    pub fn digit() -> Rx {
        Rx::or([0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map(|digit| Rx::Str(digit.to_string())))
    }

    fn nest<const N: usize>(parts: [Rx; N], join: fn(Box<Rx>, Box<Rx>) -> Rx) -> Rx {
        let pair = |right, left| join(Box::new(left), Box::new(right));
        parts.into_iter().rev().reduce(pair).unwrap_or(Rx::Empty)
    }
}
