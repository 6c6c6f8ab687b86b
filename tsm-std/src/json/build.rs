//! The machine that expansions run to build a value.
//!
//! A literal is a flat table of steps, broken only by its splices. Neither its length nor its
//! depth is the compiler's concern.

use std::collections::BTreeSet;
use std::mem;

use serde::ser::{Error as _, Serialize};
use serde_json::{Error, Map, Value};

use super::ToJson;

/// One token of a literal's constant text.
#[derive(Clone, Copy)]
pub enum Step {
    Null,
    Bool(bool),
    Integer(i64),
    /// Any other number, as written. What it means depends on serde_json's features in the
    /// client's build, which may not be those in the parser's.
    Number(&'static str),
    String(&'static str),
    Key(&'static str),
    Array(usize),
    Object,
    End,
}

impl Step {
    /// The value that this step stands for, or opens.
    pub(super) fn value(self) -> Value {
        match self {
            Step::Null | Step::Key(_) | Step::End => Value::Null,
            Step::Bool(truth) => truth.into(),
            Step::Integer(number) => number.into(),
            // The parser has refused a number that is out of range. Should this build differ, it is
            // infinite, and that is `null` everywhere in serde_json.
            Step::Number(text) => text.parse().map_or(Value::Null, Value::Number),
            Step::String(text) => text.into(),
            Step::Array(capacity) => Value::Array(Vec::with_capacity(capacity)),
            Step::Object => Value::Object(Map::new()),
        }
    }
}

/// A value under construction.
#[derive(Default)]
pub struct Builder {
    /// The innermost open array or object; or, with none open, the result.
    current: Frame,
    outer: Vec<Frame>,
}

#[derive(Default)]
struct Frame {
    value: Value,
    /// In an object, the key of the next value.
    key: String,
    /// In an object, the keys that only a spread has given, and so a later one may replace.
    spread: BTreeSet<String>,
}

impl Builder {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn steps(&mut self, steps: &[Step]) {
        for &step in steps {
            match step {
                Step::Key(key) => self.key(key),
                Step::Array(_) | Step::Object => self.open(step.value()),
                Step::End => self.close(),
                _ => self.push(step.value()),
            }
        }
    }

    pub fn key(&mut self, key: &(impl AsRef<str> + ?Sized)) {
        self.current.key = key.as_ref().to_owned();
    }

    pub fn value(&mut self, value: &(impl ToJson + ?Sized)) {
        self.push(value.to_json());
    }

    pub fn optional(&mut self, value: &Option<impl ToJson>) {
        if let Some(value) = value {
            self.value(value);
        }
    }

    pub fn spread(&mut self, value: &(impl ToJson + ?Sized)) {
        // `ToObject` and `ToArray` state that a value of another shape adds nothing.
        let _ = self.extend(value.to_json());
    }

    pub fn finish(self) -> Value {
        self.current.value
    }

    fn push(&mut self, value: Value) {
        match &mut self.current.value {
            Value::Array(elements) => elements.push(value),
            Value::Object(members) => {
                self.current.spread.remove(&self.current.key);
                members.insert(mem::take(&mut self.current.key), value);
            }
            result => *result = value,
        }
    }

    fn open(&mut self, value: Value) {
        let outer = mem::replace(&mut self.current, Frame { value, ..Frame::default() });
        // Nothing encloses the root, so a flat literal needs no stack.
        if !outer.value.is_null() {
            self.outer.push(outer);
        }
    }

    fn close(&mut self) {
        if let Some(outer) = self.outer.pop() {
            let inner = mem::replace(&mut self.current, outer);
            self.push(inner.value);
        }
    }

    /// Adds the parts of `value` to the open container, or hands back a value of another shape.
    fn extend(&mut self, value: Value) -> Result<(), Value> {
        match (&mut self.current.value, value) {
            (Value::Array(elements), Value::Array(more)) => elements.extend(more),
            (Value::Object(members), Value::Object(more)) => {
                for (key, value) in more {
                    if !members.contains_key(&key) || self.current.spread.contains(&key) {
                        self.current.spread.insert(key.clone());
                        members.insert(key, value);
                    }
                }
            }
            (_, Value::Null) => {}
            (_, other) => return Err(other),
        }
        Ok(())
    }
}

/// A [`Builder`] that serializes its splices, and keeps the first error.
///
/// It goes on after an error, because every splice must still run.
#[derive(Default)]
pub struct TryBuilder {
    builder: Builder,
    error: Option<Error>,
}

impl TryBuilder {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn steps(&mut self, steps: &[Step]) {
        self.builder.steps(steps);
    }

    pub fn key(&mut self, key: &(impl AsRef<str> + ?Sized)) {
        self.builder.key(key);
    }

    pub fn value(&mut self, value: &(impl Serialize + ?Sized)) {
        let value = self.serialize(value);
        self.builder.push(value);
    }

    pub fn optional(&mut self, value: &Option<impl Serialize>) {
        if let Some(value) = value {
            self.value(value);
        }
    }

    pub fn spread(&mut self, value: &(impl Serialize + ?Sized)) {
        let value = self.serialize(value);
        if let Err(other) = self.builder.extend(value) {
            let (found, open) = (shape(&other), shape(&self.builder.current.value));
            let error = Error::custom(format_args!("cannot spread {found} into {open}"));
            self.error.get_or_insert(error);
        }
    }

    pub fn finish(self) -> Result<Value, Error> {
        self.error.map_or(Ok(self.builder.finish()), Err)
    }

    fn serialize(&mut self, value: &(impl Serialize + ?Sized)) -> Value {
        serde_json::to_value(value).unwrap_or_else(|error| {
            self.error.get_or_insert(error);
            Value::Null
        })
    }
}

fn shape(value: &Value) -> &'static str {
    match value {
        Value::Null => "null",
        Value::Bool(_) => "a boolean",
        Value::Number(_) => "a number",
        Value::String(_) => "a string",
        Value::Array(_) => "an array",
        Value::Object(_) => "an object",
    }
}
