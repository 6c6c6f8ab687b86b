//! Runs the actions over a match, and asks the body for its segments.

use std::ops::Range;

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;

use super::Grammar;
use super::code::Code;
use super::labels::exposed;
use super::mismatch::too_deep;
use super::splice::SpliceSpec;
use super::template::{Template, Value};
use super::tree::{Id, Kind, Match};
use crate::depth::MAX_DEPTH;
use crate::{Body, Error};

pub(super) fn build(
    grammar: &Grammar,
    body: &Body,
    pattern: bool,
    root: &Match,
) -> Result<TokenStream, Error> {
    let mut builder =
        Builder { grammar, body, pattern, labels: Vec::new(), parts: Vec::new(), left: None };
    match builder.value(root)? {
        Some(Value::Code(code)) => Ok(code.into_whole()),
        _ => unreachable!("the first rule is checked to have one value"),
    }
}

/// A node that only matches text has no value.
type Built = Result<Option<Value>, Error>;

struct Builder<'a> {
    grammar: &'a Grammar,
    body: &'a Body,
    pattern: bool,
    /// The labels so far of the sequences that are being built.
    labels: Vec<(&'a Ident, Option<Value>)>,
    /// Where each labelled part of those sequences is, for the scopes of binders.
    parts: Vec<(&'a Ident, Range<usize>)>,
    /// The left operand of the operator that is about to be built.
    left: Option<(Value, Range<usize>)>,
}

impl<'a> Builder<'a> {
    fn value(&mut self, found: &Match) -> Built {
        match &self.grammar.tree[found.node] {
            Kind::Text { .. } | Kind::Class(_) | Kind::Rust(_) | Kind::Lookahead { .. } => Ok(None),
            Kind::Call(_) | Kind::Choice(_) => self.closed(&found.children[0]),
            Kind::Sequence(_) => self.sequence(found),
            Kind::Repeat(repeat) => self.repetition(found, repeat.item),
            Kind::Label(_, name) => self.label(found, name),
            Kind::Action(_, template) => self.action(found, template),
            Kind::Convert(_, conversion) => {
                match conversion.apply(&self.body.text()[found.range.clone()]) {
                    Ok(literal) => Ok(Some(Value::Code(Code::flat(literal)))),
                    Err(message) => Err(Error::new(found.range.clone(), message)),
                }
            }
            Kind::Splice(_, spec) => self.splice(found, spec),
            Kind::Fold(_) => self.fold(found),
            Kind::Left => Ok(self.left.take().map(|(value, _)| value)),
        }
    }

    /// The value of a match whose labels go no further.
    fn closed(&mut self, found: &Match) -> Built {
        let outer = self.labels.len();
        let value = self.value(found);
        self.labels.truncate(outer);
        value
    }

    fn label(&mut self, found: &Match, name: &'a Ident) -> Built {
        let value = self.value(&found.children[0])?;
        self.labels.push((name, value.clone()));
        Ok(value)
    }

    fn sequence(&mut self, found: &Match) -> Built {
        let tree = &self.grammar.tree;
        let outer = self.parts.len();
        for part in &found.children {
            if let Kind::Label(inner, name) = &tree[part.node] {
                let range = match (&tree[*inner], &self.left) {
                    (Kind::Left, Some((_, range))) => range,
                    _ => &part.range,
                };
                self.parts.push((name, range.clone()));
            }
        }
        let mut value = None;
        for part in &found.children {
            value = self.value(part)?.or(value);
        }
        self.parts.truncate(outer);
        Ok(value)
    }

    fn repetition(&mut self, found: &Match, item: Id) -> Built {
        let names = exposed(&self.grammar.tree, item);
        let mut columns = vec![Vec::new(); names.len()];
        let mut items = Vec::new();
        let outer = self.labels.len();
        for round in &found.children {
            if round.node == item {
                items.extend(self.value(round)?);
                for (column, (_, value)) in columns.iter_mut().zip(self.labels.drain(outer..)) {
                    column.extend(value);
                }
            } else {
                self.closed(round)?;
            }
        }
        self.labels.extend(names.into_iter().zip(columns.into_iter().map(Value::List).map(Some)));
        Ok(self.grammar.valued[item].then_some(Value::List(items)))
    }

    fn action(&mut self, found: &Match, template: &Template) -> Built {
        let outer = self.labels.len();
        self.value(&found.children[0])?;
        let code = template.fill(&self.visible(template)).map(Code::into_unit);
        self.labels.truncate(outer);
        let code = code.map_err(|message| Error::new(self.trimmed(found), message))?;
        if code.depth > MAX_DEPTH {
            return Err(too_deep(self.trimmed(found)));
        }
        Ok(Some(Value::Code(code)))
    }

    fn splice(&mut self, found: &Match, spec: &SpliceSpec) -> Built {
        let range = self.trimmed(found);
        let ty = spec.ty.fill(&self.visible(&spec.ty));
        let ty = ty.map_err(|message| Error::new(range.clone(), message))?.into_stream();
        let scope = self.parts.iter().rfind(|(name, _)| spec.scope.as_ref() == Some(name));
        let visible = scope.map_or(0..0, |(_, range)| range.clone());
        let splice = spec.ask(self.body, self.pattern, range, ty, visible);
        Ok(Some(Value::Code(Code::flat(splice.into_token_stream()))))
    }

    fn fold(&mut self, found: &Match) -> Built {
        let mut value = self.value(&found.children[0])?;
        for (count, operator) in found.children[1].children.iter().enumerate() {
            // Each operator nests the ones before it, with or without brackets.
            if count == MAX_DEPTH {
                return Err(too_deep(self.trimmed(operator)));
            }
            self.left = value.map(|value| (value, found.range.start..operator.range.start));
            value = self.value(operator)?;
        }
        Ok(value)
    }

    /// The labels that `template` names, with their values.
    fn visible<'s>(&'s self, template: &'s Template) -> Vec<(&'s Ident, &'s Value)> {
        let find = |name: &'s Ident| {
            let (_, value) = self.labels.iter().rfind(|(label, _)| *label == name)?;
            Some((name, value.as_ref()?))
        };
        super::template::holes(&template.pieces).into_iter().filter_map(find).collect()
    }

    /// The range of a match without the whitespace around it.
    fn trimmed(&self, found: &Match) -> Range<usize> {
        let text = self.body.text()[found.range.clone()].trim_start();
        let start = found.range.end - text.len();
        start..start + text.trim_end().len()
    }
}
