//! What the kit says of a body that is refused, and of a run of mutations.

use std::fmt::{self, Display};
use std::ops::Range;

use proc_macro2::Ident;
use serde::Serialize;

use crate::diagnostic;
use crate::error::{Error, Fault};

/// After so many different faults, more would only bury the first.
const MAX_FAULTS: usize = 10;

/// Why a literal is refused. It displays as the compiler would show it, with carets.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The text of the body.
    pub body: String,
    /// Whether that was a token body, and not a string.
    pub tokens: bool,
    /// Who has to fix it.
    pub fault: Fault,
    /// The bytes of the body that it points at, if any.
    pub range: Option<Range<usize>>,
    /// What is wrong.
    pub message: String,
    /// How to fix it.
    pub help: Option<String>,
    #[serde(skip)]
    rendered: Box<str>,
}

/// The outcome of [`Notation::mutate`](super::Notation::mutate).
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[must_use = "assert that it has no `faults`"]
#[non_exhaustive]
pub struct Report {
    /// How many bodies were valid. If few were, the samples have tested little.
    pub accepted: usize,
    /// How many were not.
    pub refused: usize,
    /// Up to ten different faults of the provider, each with its body cut down to what shows it.
    pub faults: Vec<Diagnostic>,
}

impl Diagnostic {
    pub(super) fn new(notation: &Ident, body: &str, tokens: bool, error: Error) -> Diagnostic {
        let rendered = diagnostic::render(&notation.to_string(), body, &error).into();
        let Error { fault, range, message, help, .. } = error;
        Diagnostic { body: body.to_owned(), tokens, fault, range, message, help, rendered }
    }

    /// Whether the two are probably one mistake: they differ only in numbers and in what they quote.
    pub(super) fn is_like(&self, other: &Diagnostic) -> bool {
        let gist = |message: &str| -> String {
            let unquoted = message.split(['`', '"', '\'']).step_by(2).take(2).flat_map(str::chars);
            unquoted.filter(|c| c.is_alphabetic()).collect()
        };
        self.fault == other.fault && gist(&self.message) == gist(&other.message)
    }
}

impl Report {
    /// Whether `found` is a fault that should be added.
    pub(super) fn lacks(&self, found: &Diagnostic) -> bool {
        found.fault == Fault::Provider
            && self.faults.len() < MAX_FAULTS
            && !self.faults.iter().any(|known| known.is_like(found))
    }
}

impl Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

impl std::error::Error for Diagnostic {}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bodies accepted, {} refused", self.accepted, self.refused)?;
        self.faults.iter().try_for_each(|fault| {
            let form = if fault.tokens { "tokens" } else { "string" };
            write!(f, "\n\non the {form} {:?}:\n{fault}", fault.body)
        })
    }
}
