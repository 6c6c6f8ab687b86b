//! The types that become JSON without a way to fail.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

use serde_json::{Map, Number, Value};

/// A type that always has a JSON value, and so can be spliced into `json`.
///
/// Every implementation here agrees with [`serde_json::to_value`].
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::json::{json, ToJson, Value};
///
/// struct Point(i32, i32);
///
/// impl ToJson for Point {
///     fn to_json(&self) -> Value {
///         json!({"x": self.0, "y": self.1})
///     }
/// }
///
/// assert_eq!(json!([(Point(1, 2))]).to_string(), r#"[{"x":1,"y":2}]"#);
/// ```
#[diagnostic::on_unimplemented(
    message = "json: `{Self}` is not known to become JSON without failing",
    label = "this splice needs `ToJson`",
    note = "`try_json` takes any `serde::Serialize`, and returns a `Result`"
)]
pub trait ToJson {
    /// The value that stands for `self`.
    fn to_json(&self) -> Value;
}

/// A [`ToJson`] type whose members `..base` can spread into an object.
///
/// `None` has no members, and neither has a [`Value`] that is not an object.
#[diagnostic::on_unimplemented(
    message = "json: `{Self}` cannot be spread into an object",
    label = "expected a `Value`, or a map with string keys",
    note = "`try_json` spreads any `serde::Serialize`, such as a struct, and returns a `Result`"
)]
pub trait ToObject: ToJson {}

/// A [`ToJson`] type whose elements `..rest` can spread into an array.
///
/// `None` has no elements, and neither has a [`Value`] that is not an array.
#[diagnostic::on_unimplemented(
    message = "json: `{Self}` cannot be spread into an array",
    label = "expected a `Value`, a slice or a collection",
    note = "collect an iterator first; `try_json` spreads any `serde::Serialize`"
)]
pub trait ToArray: ToJson {}

macro_rules! scalars {
    ($($ty:ty),*) => {$(
        impl ToJson for $ty {
            fn to_json(&self) -> Value {
                Value::from(self.to_owned())
            }
        }
    )*};
}

scalars!(bool, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, f32, f64);
scalars!((), str, String, Number, Map<String, Value>, Value);

impl ToObject for Map<String, Value> {}
impl ToObject for Value {}
impl ToArray for Value {}

impl ToJson for char {
    fn to_json(&self) -> Value {
        Value::String(self.to_string())
    }
}

impl<T: ToJson> ToJson for Option<T> {
    fn to_json(&self) -> Value {
        self.as_ref().map_or(Value::Null, T::to_json)
    }
}

impl<T: ToObject> ToObject for Option<T> {}
impl<T: ToArray> ToArray for Option<T> {}

macro_rules! pointers {
    ($($ty:ty $(: $bound:path)?),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ToJson + ?Sized $(+ $bound)?> ToJson for $ty {
            fn to_json(&self) -> Value {
                T::to_json(self)
            }
        }
        #[diagnostic::do_not_recommend]
        impl<T: ToObject + ?Sized $(+ $bound)?> ToObject for $ty {}
        #[diagnostic::do_not_recommend]
        impl<T: ToArray + ?Sized $(+ $bound)?> ToArray for $ty {}
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>, Arc<T>, Cow<'_, T>: ToOwned);

macro_rules! sequences {
    ($([$($extra:tt)*] $ty:ty),*) => {$(
        impl<T: ToJson, $($extra)*> ToJson for $ty {
            fn to_json(&self) -> Value {
                self.iter().map(T::to_json).collect()
            }
        }
        impl<T: ToJson, $($extra)*> ToArray for $ty {}
    )*};
}

sequences!([] [T], [const N: usize] [T; N], [] Vec<T>, [] VecDeque<T>, [] BTreeSet<T>, [S] HashSet<T, S>);

macro_rules! maps {
    ($([$($extra:tt)*] $ty:ty),*) => {$(
        impl<K: AsRef<str>, V: ToJson, $($extra)*> ToJson for $ty {
            fn to_json(&self) -> Value {
                self.iter().map(|(key, value)| (key.as_ref(), value.to_json())).collect()
            }
        }
        impl<K: AsRef<str>, V: ToJson, $($extra)*> ToObject for $ty {}
    )*};
}

maps!([] BTreeMap<K, V>, [S] HashMap<K, V, S>);

macro_rules! tuples {
    ($(($($index:tt $ty:ident),*)),*) => {$(
        impl<$($ty: ToJson),*> ToJson for ($($ty,)*) {
            fn to_json(&self) -> Value {
                Value::Array(vec![$(self.$index.to_json()),*])
            }
        }
        impl<$($ty: ToJson),*> ToArray for ($($ty,)*) {}
    )*};
}

tuples!((0 A), (0 A, 1 B), (0 A, 1 B, 2 C), (0 A, 1 B, 2 C, 3 D));

/// The types of the other notations, as the strings that serde makes of them.
macro_rules! displayed {
    ($($feature:literal $ty:ty),*) => {$(
        #[cfg(feature = $feature)]
        impl ToJson for $ty {
            fn to_json(&self) -> Value {
                Value::String(self.to_string())
            }
        }
    )*};
}

displayed!("url" url::Url, "date" jiff::civil::Date, "date" jiff::civil::Time, "date" jiff::Timestamp);
