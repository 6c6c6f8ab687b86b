//! The tests that a view's expansion applies to the parts of a value.

use serde::Deserialize;
pub use serde_json::Value;

use super::build::Step;
use super::ToJson;

/// What `..rest` binds in an object.
pub type Members = serde_json::Map<String, Value>;

pub fn is(value: &Value, scalar: Step) -> bool {
    match scalar {
        Step::String(text) => value == text,
        _ => *value == scalar.value(),
    }
}

pub fn equals(value: &Value, other: &(impl ToJson + ?Sized)) -> bool {
    *value == other.to_json()
}

pub fn typed<'a, T: Deserialize<'a>>(value: &'a Value) -> Option<T> {
    T::deserialize(value).ok()
}

/// Types a member that may be absent or `null`. The outer `None` is a mismatch.
pub fn optional<'a, T: Deserialize<'a>>(value: Option<&'a Value>) -> Option<Option<T>> {
    value.map_or(Some(None), typed)
}

pub fn present(value: Option<&Value>) -> Option<&Value> {
    value.filter(|value| !value.is_null())
}

pub fn elements(value: &Value) -> Option<&[Value]> {
    value.as_array().map(Vec::as_slice)
}

pub fn key(key: &(impl AsRef<str> + ?Sized)) -> &str {
    key.as_ref()
}

/// The members at `keys`, for an object pattern that ends in `..`.
pub fn open<'a, const N: usize>(
    value: &'a Value,
    keys: [&str; N],
) -> Option<[Option<&'a Value>; N]> {
    let members = value.as_object()?;
    Some(keys.map(|key| members.get(key)))
}

/// The members at `keys`, if there is no other.
pub fn exact<'a, const N: usize>(
    value: &'a Value,
    keys: [&str; N],
) -> Option<[Option<&'a Value>; N]> {
    let mut members = value.as_object()?.keys();
    if members.all(|key| keys.contains(&key.as_str())) {
        open(value, keys)
    } else {
        None
    }
}

/// The members at `keys`, and the others, which are copied only once the whole view has matched.
pub fn split<'a, const N: usize>(
    value: &'a Value,
    keys: [&str; N],
) -> Option<([Option<&'a Value>; N], Rest<'a>)> {
    let members = value.as_object()?.iter();
    let rest = members.filter(|(key, _)| !keys.contains(&key.as_str()));
    Some((open(value, keys)?, rest.collect()))
}

type Rest<'a> = Vec<(&'a String, &'a Value)>;

pub fn copy(rest: Rest<'_>) -> Members {
    let members = rest.into_iter();
    members.map(|(key, value)| (key.clone(), value.clone())).collect()
}
