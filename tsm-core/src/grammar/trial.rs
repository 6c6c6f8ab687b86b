//! Validates the actions of a grammar on its samples, and finds the action that is at fault.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::parse::Parser;
use syn::{Expr, Pat};

use super::sample::{self, Sample};
use super::splice::SpliceKind;
use super::tree::{Id, Kind, Match, Tree};
use super::{Grammar, build, template};
use crate::application::{Application, Request};
use crate::error::{Error, Fault};
use crate::signature::{Signature, Sort};
use crate::{Body, apply, depth};

/// Those of `sorts` at which every sample is valid. That there are none is an error.
pub(super) fn sorts(
    grammar: &Grammar,
    root: &Ident,
    signature: &Signature,
    sorts: &[Sort],
) -> syn::Result<Vec<Sort>> {
    let samples = sample::samples(&grammar.tree);
    let trial = |sort: Sort| {
        let request = Request::new(sort, Vec::new(), TokenStream::new());
        let application = Application { root: root.clone(), signature: signature.clone(), request };
        Trial { grammar, samples: &samples, application }
    };
    let passes = |&sort: &Sort| trial(sort).first_failure().is_none();
    let valid: Vec<Sort> = sorts.iter().copied().filter(passes).collect();
    let binds = |node: &super::tree::Node| matches!(node.kind, Kind::Rust(SpliceKind::Pattern));
    let meant = if grammar.tree.nodes.iter().any(binds) { sorts.last() } else { sorts.first() };
    match meant.filter(|_| valid.is_empty()).and_then(|&sort| trial(sort).error()) {
        Some(error) => Err(error),
        None => Ok(valid),
    }
}

struct Trial<'a> {
    grammar: &'a Grammar,
    samples: &'a [Sample],
    application: Application,
}

impl Trial<'_> {
    fn is_pattern(&self) -> bool {
        self.application.request.sort == Sort::Pat
    }

    fn build(&self, sample: &Sample, body: &Body) -> Result<TokenStream, Error> {
        build::build(self.grammar, body, self.is_pattern(), &sample.root)
    }

    /// The provider's fault that `sample` shows. Faults of its made-up body say nothing.
    fn fault(&self, sample: &Sample) -> Option<Error> {
        let body = Body::new(sample.text.to_token_stream()).ok()?;
        let parser = |body: &Body| {
            let tokens = self.build(sample, body)?;
            if self.is_pattern() { refuse_calls(tokens) } else { Ok(tokens) }
        };
        apply::expand(&self.application, &body, &parser)
            .err()
            .filter(|error| error.fault == Fault::Provider)
    }

    fn first_failure(&self) -> Option<(&Sample, Error)> {
        self.samples.iter().find_map(|sample| Some((sample, self.fault(sample)?)))
    }

    fn error(&self) -> Option<syn::Error> {
        let (sample, error) = self.first_failure()?;
        let help = error.help.as_ref().map_or(String::new(), |help| format!("\nhelp: {help}"));
        let (span, message) = match self.syntax_error(sample) {
            Some(problem) => {
                let noun = self.application.request.sort.noun();
                (problem.span(), format!("the actions do not make {noun}: {problem}"))
            }
            None => (self.blame(sample, &error), error.message + &help),
        };
        Some(syn::Error::new(span, message))
    }

    /// syn's own error has the span of the action's token, which validation takes away.
    fn syntax_error(&self, sample: &Sample) -> Option<syn::Error> {
        let body = Body::new(sample.text.to_token_stream()).ok()?;
        let tokens = self.build(sample, &body).ok().filter(depth::is_shallow)?;
        let error = if self.is_pattern() {
            Pat::parse_multi_with_leading_vert.parse2(tokens).err()?
        } else {
            syn::parse2::<Expr>(tokens).err()?
        };
        // A hole or the end of the input is no place in the source.
        let is_located = error.span().start() != Span::call_site().start();
        Some(if is_located { error } else { syn::Error::new(self.suspect(sample), error) })
    }

    /// The splice that `error` points at, or the token that it quotes, or else an action.
    fn blame(&self, sample: &Sample, error: &Error) -> Span {
        let tree = &self.grammar.tree;
        let matches = flatten(&sample.root);
        let splice = error.range.as_ref().and_then(|range| {
            let is_splice = |found: &&&Match| matches!(tree[found.node], Kind::Splice(..));
            matches.iter().filter(is_splice).find(|found| found.range.contains(&range.start))
        });
        if let Some(splice) = splice {
            return tree.nodes[splice.node].span;
        }
        let suspects = self.suspects(sample);
        let quoted = error.message.split('`').skip(1).step_by(2);
        let mut words = quoted.flat_map(|quote| quote.split(|c| !super::class::is_word(c)));
        let token = words.find_map(|word| suspects.iter().find_map(|&id| find(tree, id, word)));
        token.unwrap_or_else(|| self.suspect(sample))
    }

    fn suspect(&self, sample: &Sample) -> Span {
        self.grammar.tree.nodes[self.suspects(sample)[0]].span
    }

    /// The actions and splices of a failed sample: first those that no valid sample holds, and
    /// among these the inner ones, since an outer one cannot be tried without them.
    fn suspects(&self, sample: &Sample) -> Vec<Id> {
        let tree = &self.grammar.tree;
        let mut cleared = vec![false; tree.nodes.len()];
        for valid in self.samples.iter().filter(|sample| self.fault(sample).is_none()) {
            flatten(&valid.root).iter().for_each(|found| cleared[found.node] = true);
        }
        let nodes = flatten(&sample.root).into_iter().map(|found| found.node);
        let mut suspects = vec![sample.subject];
        suspects
            .extend(nodes.filter(|&id| matches!(tree[id], Kind::Action(..) | Kind::Splice(..))));
        let is_action = |id: Id| matches!(tree[id], Kind::Action(..));
        crate::order::sorted(suspects, |&id| {
            2 * usize::from(cleared[id]) + usize::from(!is_action(id))
        })
    }
}

/// `root` and all under it.
fn flatten(root: &Match) -> Vec<&Match> {
    let (mut all, mut next) = (vec![root], 0);
    while let Some(&found) = all.get(next) {
        all.extend(&found.children);
        next += 1;
    }
    all
}

/// Where an action, or the type of a splice, has `word`.
fn find(tree: &Tree, id: Id, word: &str) -> Option<Span> {
    match &tree[id] {
        Kind::Action(_, template) => template::find(&template.pieces, word),
        Kind::Splice(_, spec) => template::find(&spec.ty.pieces, word),
        _ => None,
    }
}

/// `Type::new(1)` has the form of a pattern, and only its lowercase name says that it is a call.
fn refuse_calls(tokens: TokenStream) -> Result<TokenStream, Error> {
    let mut called = None;
    if depth::is_shallow(&tokens)
        && let Ok(mut pat) = Pat::parse_multi_with_leading_vert.parse2(tokens.clone())
    {
        crate::walk::each_pattern(&mut pat, &mut |pat| {
            if let Pat::TupleStruct(node) = pat
                && let Some(last) = node.path.segments.last()
                && last.ident.to_string().starts_with(char::is_lowercase)
            {
                called.get_or_insert_with(|| last.ident.clone());
            }
        });
    }
    called.map_or(Ok(tokens), |name| Err(Error::provider(format!("its pattern calls `{name}`"))))
}
