//! Applies a parser to bodies, on a thread that stands in for the compiler's.

use std::{panic, thread};

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

use super::{Diagnostic, Expansion, Notation, Parser, Report, Sort, mutate, panics};
use crate::application::{Application, Request};
use crate::signature::Signature;
use crate::wire::Reader;
use crate::{Body, Error, explain, grammar, segment};

/// The compiler's. A test's own thread has a quarter of it, which a valid literal can overflow.
const STACK: usize = 8 << 20;

pub(super) struct Run {
    signature: Signature,
    sort: Sort,
    parser: Option<Parser>,
}

impl Run {
    pub fn with<T: Send>(notation: &Notation, job: impl FnOnce(&Run) -> T + Send) -> T {
        let work = || {
            let tokens = notation.signature.parse().ok();
            let signature =
                tokens.and_then(|tokens| Signature::read(Reader::new(tokens).record()?));
            let signature = signature.expect("a signature reads back as it was written");
            job(&Run { signature, sort: notation.sort, parser: notation.parser })
        };
        thread::scope(|scope| {
            let worker = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, work);
            let outcome = worker.expect("the system gives a test one more thread").join();
            outcome.unwrap_or_else(|payload| panic::resume_unwind(payload))
        })
    }

    pub fn mutate(&self, samples: &[&str], count: usize, seed: u64) -> Report {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mutants = std::iter::repeat_with(|| mutate::mutant(samples, &mut rng)).take(count);
        let mut report = Report::default();
        for text in samples.iter().map(|&sample| sample.to_owned()).chain(mutants) {
            let results = [false, true].map(|tokens| (tokens, self.apply(&text, tokens).err()));
            let is_accepted = results.iter().any(|(_, error)| error.is_none());
            *(if is_accepted { &mut report.accepted } else { &mut report.refused }) += 1;
            for (tokens, error) in results {
                if let Some(found) = error.filter(|found| report.lacks(found)) {
                    let fault = |text: &str| {
                        self.apply(text, tokens).err().filter(|other| other.is_like(&found))
                    };
                    let smallest = mutate::shrink(text.clone(), |text| fault(text).is_some());
                    report.faults.push(fault(&smallest).unwrap_or(found));
                }
            }
        }
        report
    }

    pub fn apply(&self, text: &str, tokens: bool) -> Result<Expansion, Diagnostic> {
        let diagnose =
            |text: &str, error: Error| Diagnostic::new(&self.signature.name, text, tokens, error);
        let input = if tokens { lex(text) } else { Ok(text.to_token_stream()) };
        let input = input.map_err(|error| diagnose(text, error))?;
        let body = Body::new(input.clone()).map_err(|error| diagnose(text, error))?;
        let request = Request::new(self.sort, Vec::new(), input);
        let application = Application { root: root(), signature: self.signature.clone(), request };
        let parser = |body: &Body| match self.parser {
            Some(parser) => parser(body).map_err(|error| check_ranges(body, error)),
            None => grammar::parse(&application, body),
        };
        panics::located(|| explain::expansion(&application, &body, &parser))
            .map_err(|error| diagnose(body.text(), error))
    }
}

pub(super) fn root() -> Ident {
    Ident::new("tsm", Span::call_site())
}

fn lex(text: &str) -> Result<TokenStream, Error> {
    let not_tokens = || Error::literal("the body is not made of Rust tokens");
    // `a} {b` would be two groups.
    text.parse::<TokenStream>().map_err(|_| not_tokens())?;
    format!("{{{text}\n}}").parse().map_err(|_| not_tokens())
}

/// The compiler draws an error with a wrong range as best it can, but a test should hear of it.
fn check_ranges(body: &Body, error: Error) -> Error {
    let mut ranges = error.range.iter().chain(error.also.iter().map(|(range, _)| range));
    match ranges.find_map(|range| segment::check_bounds(body.text(), range).err()) {
        Some(wrong) => Error { message: format!("in its error \"{error}\", {wrong}"), ..wrong },
        None => error,
    }
}
