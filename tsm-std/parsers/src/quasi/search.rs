//! Finds a stand-in for each hole with which syn parses the body.
//!
//! The choices turn like an odometer, but only at the holes of the phrase in which syn stops.

use std::{panic, thread};

use proc_macro2::{Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use tsm_core::Error;

use super::form::{self, Form};
use super::scan::{Kind, Source};
use super::write::{self, Plan};
use super::{Mode, Root};

/// How many holes are suspected of one error.
const SUSPECTS: usize = 4;
/// How many parses one error is worth.
const PATIENCE: usize = 200;
/// How many tokens may be parsed in all, over every attempt.
const BUDGET: usize = 2_000_000;
/// Ample for the deepest body that `Body::tokens` lets through, in an unoptimized syn.
const STACK_BYTES: usize = 64 << 20;

/// Why one choice of stand-ins fails.
pub(super) struct Fault {
    /// The index of a piece, or their number for the end of the body.
    pub(super) at: usize,
    pub(super) kind: FaultKind,
    pub(super) error: Box<Error>,
}

/// In rising order of how much the client needs to hear of it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum FaultKind {
    /// The body parses, but only thanks to a far-fetched stand-in.
    Guess,
    Syntax,
    /// The body parses, and a hole is where it cannot be.
    Placement,
}

/// The index of the piece that a span was made for.
pub(super) fn position(span: Span) -> Option<usize> {
    span.start().column.checked_sub(1)
}

pub(super) fn plan(source: &Source, root: Root, mode: Mode) -> Result<Plan, Error> {
    with_own_spans(|| Search::new(source, root, mode).run())
}

/// Runs `work` with proc-macro2's own tokens instead of the compiler's.
///
/// syn says where it stopped only by a span, and the compiler gives every token of a string the
/// same one. proc-macro2 keeps its spans for each thread, so a new thread also frees them.
fn with_own_spans(work: impl FnOnce() -> Result<Plan, Error> + Send) -> Result<Plan, Error> {
    proc_macro2::fallback::force();
    let outcome = thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_BYTES);
        thread.spawn_scoped(scope, work).map(|thread| thread.join())
    });
    proc_macro2::fallback::unforce();
    match outcome {
        Ok(result) => result.unwrap_or_else(|payload| panic::resume_unwind(payload)),
        Err(error) => {
            Err(Error::new(0..0, format!("cannot start a thread to parse this: {error}")))
        }
    }
}

struct Search<'a> {
    source: &'a Source,
    root: Root,
    mode: Mode,
    /// One span for each piece.
    spans: Vec<Span>,
    candidates: Vec<Vec<Form>>,
    /// For each hole, an index into its candidates.
    choices: Vec<usize>,
}

impl<'a> Search<'a> {
    fn new(source: &'a Source, root: Root, mode: Mode) -> Self {
        let ruler: TokenStream =
            format!(" {}", ",".repeat(source.pieces.len())).parse().expect("commas are tokens");
        Search {
            source,
            root,
            mode,
            spans: ruler.into_iter().map(|comma| comma.span()).collect(),
            candidates: source.holes.iter().map(|hole| form::candidates(source, hole)).collect(),
            choices: vec![0; source.holes.len()],
        }
    }

    fn run(mut self) -> Result<Plan, Error> {
        let mut worst = match self.attempt() {
            Ok(plan) => return Ok(plan),
            Err(fault) => fault,
        };
        let (mut stuck, mut suspects, mut tries) = (worst.at, self.suspects(worst.at), 0);
        // A hole after this piece cannot have caused the last fault.
        let mut reached = stuck;
        let mut attempts = 0..BUDGET / self.source.pieces.len().max(1);
        while tries < PATIENCE
            && let Some(turned) = self.turn(&suspects, reached)
        {
            if attempts.next().is_none() {
                let error =
                    self.fault(stuck, "it takes too long to find the sorts of these holes").error;
                return Err(error.help("check the syntax here, or split the quote"));
            }
            let fault = match self.attempt() {
                Ok(plan) => return Ok(plan),
                Err(fault) => fault,
            };
            tries += 1;
            if fault.at <= stuck
                && fault.kind == FaultKind::Syntax
                && !self.is_behind(&fault, suspects[0])
            {
                reached = fault.at.max(self.source.holes[turned].at);
                continue;
            }
            let next = self.suspects(fault.at);
            if next.last() > suspects.last() {
                tries = 0;
            }
            (stuck, reached, suspects) = (fault.at, fault.at, next);
            if fault.kind >= worst.kind && worst.kind != FaultKind::Placement {
                worst = fault;
            }
        }
        Err(*worst.error)
    }

    /// Whether the fault lies in brackets that close before a hole, and so is not due to it. syn
    /// reports stray tokens in brackets only once the rest has parsed.
    fn is_behind(&self, fault: &Fault, hole: usize) -> bool {
        let between = self.source.pieces.get(fault.at..self.source.holes[hole].at);
        between
            .is_some_and(|pieces| pieces.iter().any(|piece| matches!(piece.kind, Kind::Close(_))))
    }

    /// The holes that may be to blame for a fault at a piece, in order: the last few since a `,` or a
    /// `;`, other than those in brackets that have closed.
    fn suspects(&self, at: usize) -> Vec<usize> {
        let (mut suspects, mut depth) = (Vec::new(), 0_usize);
        for (index, piece) in self.source.pieces.iter().enumerate().take(at + 1).rev() {
            match piece.kind {
                Kind::Hole(hole) if depth == 0 => suspects.push(hole),
                _ if index == at => {}
                Kind::Punct(',' | ';', _) if depth == 0 && index + 1 < at => break,
                Kind::Close(_) => depth += 1,
                Kind::Open(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
            if suspects.len() == SUSPECTS {
                break;
            }
        }
        suspects.reverse();
        suspects
    }

    /// Moves the last suspect up to a piece that can move to its next form, and starts later ones afresh.
    fn turn(&mut self, suspects: &[usize], reached: usize) -> Option<usize> {
        let can_move = |&hole: &usize| {
            self.source.holes[hole].at <= reached
                && self.choices[hole] + 1 < self.candidates[hole].len()
        };
        let (&hole, later) = suspects[suspects.iter().rposition(can_move)?..].split_first()?;
        self.choices[hole] += 1;
        for &later in later {
            self.choices[later] = 0;
        }
        Some(hole)
    }

    fn attempt(&self) -> Result<Plan, Fault> {
        let choices = self.candidates.iter().zip(&self.choices);
        let forms: Vec<Form> = choices.map(|(forms, &choice)| forms[choice]).collect();
        let mut rest = None;
        let parse = |input: ParseStream| {
            let node = self.root.parse(input)?;
            rest = position(input.span()).filter(|_| !input.is_empty());
            Ok(node)
        };
        match parse.parse2(self.tokens(&forms)?) {
            Ok(node) => write::plan(&*node, self.source, &forms, self.mode),
            Err(error) => Err(self.syntax_fault(&error, rest, &forms)),
        }
    }

    /// The body, with a stand-in for each hole.
    fn tokens(&self, forms: &[Form]) -> Result<TokenStream, Fault> {
        let pieces = &self.source.pieces;
        let is_arm = |kind: &Kind| matches!(kind, Kind::Hole(hole) if forms[*hole] == Form::Arm);
        let (mut stream, mut outer) = (TokenStream::new(), Vec::new());
        for (at, (piece, &span)) in pieces.iter().zip(&self.spans).enumerate() {
            let mut tree = match &piece.kind {
                Kind::Word(word) => TokenTree::from(match word.strip_prefix("r#") {
                    Some(word) => Ident::new_raw(word, span),
                    None => Ident::new(word, span),
                }),
                // The comma after an arm is a part of it, so the hole takes it over.
                Kind::Punct(',', _) if at > 0 && is_arm(&pieces[at - 1].kind) => continue,
                Kind::Punct(char, spacing) => Punct::new(*char, *spacing).into(),
                // The run time lexes with this same lexer, so what passes here cannot fail there.
                Kind::Literal(text) => match text.parse::<Literal>() {
                    Ok(literal) => literal.into(),
                    Err(_) => return Err(self.fault(at, "this literal is malformed")),
                },
                Kind::Hole(hole) => {
                    stream.extend(forms[*hole].tokens(span));
                    continue;
                }
                Kind::Open(_) => {
                    outer.push((std::mem::take(&mut stream), span));
                    continue;
                }
                Kind::Close(delimiter) => {
                    let (before, open) = outer.pop().expect("brackets are balanced");
                    let mut group = Group::new(*delimiter, std::mem::replace(&mut stream, before));
                    group.set_span(open.join(span).unwrap_or(open));
                    stream.extend([TokenTree::from(group)]);
                    continue;
                }
            };
            tree.set_span(span);
            stream.extend([tree]);
        }
        Ok(stream)
    }

    /// `rest` is the piece after one whole node, if the body goes on.
    fn syntax_fault(&self, error: &syn::Error, rest: Option<usize>, forms: &[Form]) -> Fault {
        let at = position(error.span()).unwrap_or(self.source.pieces.len());
        let message = error.to_string();
        let message = match (message.strip_prefix("unexpected token"), self.spelling(at)) {
            (Some(more), Some(token)) => format!("unexpected `{token}`{more}"),
            _ => message,
        };
        let mut fault = self.fault(at, &message);
        let is_cut = matches!(self.spelling(at).as_deref(), Some(";")) || self.root == Root::Item;
        if let Some(help) = self.root.help_for_more().filter(|_| rest == Some(at) && is_cut) {
            *fault.error = fault.error.help(help);
        }
        if let Some(Kind::Hole(hole)) =
            at.checked_sub(1).map(|before| &self.source.pieces[before].kind)
            && let Some(noun) = forms[*hole].noun()
        {
            *fault.error =
                fault.error.also(self.source.holes[*hole].range.clone(), format!("read as {noun}"));
        }
        fault
    }

    fn spelling(&self, at: usize) -> Option<String> {
        match &self.source.pieces.get(at)?.kind {
            Kind::Word(text) | Kind::Literal(text) => Some(text.clone()),
            Kind::Punct(char, Spacing::Alone) => Some(char.to_string()),
            _ => None,
        }
    }

    fn fault(&self, at: usize, message: &str) -> Fault {
        // The end of the body, and brackets that are only implied, have no text to point at.
        let ranges = self.source.pieces.iter().take(at + 1).map(|piece| piece.range.clone());
        let range = ranges.rev().find(|range| !range.is_empty()).unwrap_or(0..0);
        Fault { at, kind: FaultKind::Syntax, error: Box::new(Error::new(range, message)) }
    }
}
