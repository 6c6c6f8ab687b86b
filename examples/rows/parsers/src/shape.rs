//! What the arms of `cases!`, taken together, say about the value that they match.

use tsm_core::Error;

use crate::input::{Label, Row};
use crate::pattern::{Kind, Pattern};

pub enum Shape {
    /// Only Rust patterns look at it.
    Plain,
    /// If `open`, some arm takes the cases that none names.
    Variant {
        cases: Row<Shape>,
        open: bool,
    },
    /// If `open`, every pattern ends in `..`.
    Record {
        fields: Row<Shape>,
        open: bool,
    },
    Tuple(Vec<Shape>),
}

impl Shape {
    /// Adds the labels that `pattern` names.
    pub fn learn(&mut self, pattern: &Pattern) -> Result<(), Error> {
        if !has_labels(pattern) {
            return Ok(());
        }
        if let Shape::Plain = self {
            *self = match &pattern.kind {
                Kind::Case(..) | Kind::Others(_) => {
                    Shape::Variant { cases: Row(Vec::new()), open: false }
                }
                Kind::Record { .. } => Shape::Record { fields: Row(Vec::new()), open: true },
                Kind::Tuple(parts) => Shape::Tuple(parts.iter().map(|_| Shape::Plain).collect()),
                _ => Shape::Plain,
            };
        }
        match (&pattern.kind, self) {
            (Kind::Or(choices), shape) => choices.iter().try_for_each(|choice| shape.learn(choice)),
            (Kind::Case(label, payload), Shape::Variant { cases, .. }) => {
                entry(cases, label)?.learn(payload)
            }
            (Kind::Others(_), Shape::Variant { open, .. }) => {
                *open = true;
                Ok(())
            }
            (Kind::Record { fields: patterns, open: has_gap }, Shape::Record { fields, open }) => {
                *open &= has_gap;
                patterns
                    .0
                    .iter()
                    .try_for_each(|(label, pattern)| entry(fields, label)?.learn(pattern))
            }
            (Kind::Tuple(patterns), Shape::Tuple(parts)) if patterns.len() == parts.len() => {
                parts.iter_mut().zip(patterns).try_for_each(|(part, pattern)| part.learn(pattern))
            }
            (_, shape) => Err(shape.mismatch(pattern)),
        }
    }

    /// Opens each variant that `pattern` matches whatever its case is. No pattern is `_`.
    pub fn open_under(&mut self, pattern: Option<&Pattern>) {
        match (pattern.map_or(&Kind::Any, |pattern| &pattern.kind), self) {
            (Kind::Or(choices), shape) => {
                choices.iter().for_each(|choice| shape.open_under(Some(choice)))
            }
            (Kind::Any, Shape::Variant { cases, open }) => {
                *open = true;
                cases.0.iter_mut().for_each(|(_, payload)| payload.open_under(None));
            }
            (Kind::Case(label, pattern), Shape::Variant { cases, .. }) => {
                cases
                    .get_mut(label)
                    .into_iter()
                    .for_each(|payload| payload.open_under(Some(pattern)));
            }
            (Kind::Any, Shape::Record { fields, .. }) => {
                fields.0.iter_mut().for_each(|(_, field)| field.open_under(None))
            }
            (Kind::Record { fields: patterns, .. }, Shape::Record { fields, .. }) => {
                fields
                    .0
                    .iter_mut()
                    .for_each(|(label, field)| field.open_under(patterns.get(label)));
            }
            (Kind::Any, Shape::Tuple(parts)) => {
                parts.iter_mut().for_each(|part| part.open_under(None))
            }
            (Kind::Tuple(patterns), Shape::Tuple(parts)) => {
                parts
                    .iter_mut()
                    .zip(patterns)
                    .for_each(|(part, pattern)| part.open_under(Some(pattern)));
            }
            _ => {}
        }
    }

    /// The error for a pattern that does not fit.
    pub fn mismatch(&self, pattern: &Pattern) -> Error {
        let (what, help) = match self {
            Shape::Variant { .. } => {
                ("a variant", "write `.Label`, `_`, or `..name` for the cases that no arm names")
            }
            Shape::Record { .. } => ("a record", "write `{ label, .. }` or `_`"),
            Shape::Tuple(_) | Shape::Plain => {
                ("a tuple", "write a pattern for each of its parts, or `_`")
            }
        };
        Error::new(pattern.range.clone(), format!("another pattern takes this apart as {what}"))
            .help(help)
    }
}

fn entry<'a>(row: &'a mut Row<Shape>, label: &Label) -> Result<&'a mut Shape, Error> {
    if row.get(label).is_none() {
        row.push(label.clone(), Shape::Plain)?;
    }
    Ok(row.get_mut(label).expect("the label is there now"))
}

fn has_labels(pattern: &Pattern) -> bool {
    match &pattern.kind {
        Kind::Any | Kind::Gap | Kind::Rust => false,
        Kind::Case(..) | Kind::Others(_) | Kind::Record { .. } => true,
        Kind::Tuple(parts) | Kind::Or(parts) => parts.iter().any(has_labels),
    }
}
