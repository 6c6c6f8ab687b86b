//! Why a program has no expansion: the premise that fails, and an [`Error`] to draw.

use std::fmt;
use std::ops::Range;

use super::MAX_DEPTH;
use super::ul::{Body, Name};
use crate::diagnostic;
use crate::error::{Error, Fault};

/// The kinds of premise that can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Premise {
    /// The program, or a segment, is not a term of its sort.
    Syntax,
    /// The client names something that is not in scope.
    Scope,
    /// A type, a kind or a signature does not fit.
    Typing,
    /// The parse function refuses the body.
    Parse,
    /// The ranges of the splices do not segment the body.
    Segmentation,
    /// A proto-expansion names something that it neither binds nor has as a parameter.
    ContextIndependence,
    /// A proto-pattern holds a variable.
    HiddenBinding,
    /// A form of the unexpanded language stands in a proto-expansion, or the other way round.
    Form,
    /// A term nests too deeply.
    Depth,
}

/// The first premise that fails.
#[derive(Clone, Debug)]
pub struct Rejection {
    /// Which kind of premise it is.
    pub premise: Premise,
    /// The TSM that refuses its body, or whose provider is at fault.
    pub tsm: Option<Name>,
    /// Its ranges are offsets in the program.
    error: Box<Error>,
}

impl Rejection {
    /// The message with the lines of `program` that it is about, as a Rust notation would have it.
    pub fn render(&self, program: &str) -> String {
        let name = self.tsm.as_ref().map_or("miniVerse".into(), |tsm| format!("${tsm}"));
        diagnostic::render(&name, program, &self.error)
    }

    pub(super) fn new(premise: Premise, range: Range<usize>, message: String) -> Self {
        let error = Box::new(Error::new(range, message));
        Rejection { premise, tsm: None, error }
    }

    pub(super) fn too_deep(range: Range<usize>) -> Self {
        let message = format!("terms nest more than {MAX_DEPTH} deep here");
        Rejection::new(Premise::Depth, range, message)
    }

    /// For an error whose ranges are offsets in `body`.
    pub(super) fn in_body(premise: Premise, error: Error, tsm: &Name, body: &Body) -> Self {
        let length = body.text.len();
        let shift = |range: Range<usize>| {
            body.start + range.start.min(length)..body.start + range.end.min(length)
        };
        let error = Box::new(Error {
            range: Some(shift(error.range.unwrap_or(0..length))),
            also: error.also.map(|(range, label)| (shift(range), label)),
            ..error
        });
        Rejection { premise, tsm: Some(tsm.clone()), error }
    }

    pub(super) fn help(mut self, help: &str) -> Self {
        self.error.help = Some(help.into());
        self
    }

    pub(super) fn within(self, tsm: &Name) -> Self {
        Rejection { tsm: Some(tsm.clone()), ..self }
    }

    pub(super) fn blaming(mut self, tsm: &Name) -> Self {
        self.error.fault = Fault::Provider;
        self.within(tsm)
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl std::error::Error for Rejection {}

/// Lets a parse function write its proto-expansion as text, and end with `.parse()?`.
impl From<Rejection> for Error {
    fn from(rejection: Rejection) -> Error {
        Error::provider(format!("its proto-expansion cannot be read: {rejection}"))
    }
}
