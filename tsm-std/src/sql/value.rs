//! The values that parameters hold, whatever the driver.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

/// The value of one parameter. With an adapter's feature, it implements that driver's `ToSql`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// `NULL`.
    Null,
    /// A truth value.
    Bool(bool),
    /// An integer. One that the database cannot hold is an error when the statement runs.
    Integer(i128),
    /// A floating-point number.
    Real(f64),
    /// A string.
    Text(String),
    /// Bytes.
    Blob(Vec<u8>),
    /// A value that the postgres crates encode themselves.
    #[cfg(feature = "postgres")]
    Native(super::Native),
}

/// A type that can be spliced into SQL as a parameter.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::sql::{self, sql, Sql, Sqlite};
///
/// struct UserId(i64);
///
/// impl sql::ToValue for UserId {
///     fn to_value(&self) -> sql::Value {
///         self.0.to_value()
///     }
/// }
///
/// let query: Sql<Sqlite> = sql!("DELETE FROM users WHERE id = {UserId(7)}");
/// assert_eq!(query.values(), [sql::Value::Integer(7)]);
/// ```
pub trait ToValue {
    /// The value to bind.
    fn to_value(&self) -> Value;
}

macro_rules! values {
    ($($(#[$cfg:meta])? $($ty:ty),+ => |$this:ident| $value:expr;)*) => {$(
        $(#[$cfg])?
        const _: () = {$(
            impl ToValue for $ty {
                fn to_value(&self) -> Value {
                    let $this = self;
                    $value
                }
            }
        )+};
    )*};
}

values! {
    Value => |value| value.clone();
    bool => |truth| Value::Bool(*truth);
    i8, i16, i32, i64, u8, u16, u32, u64 => |number| Value::Integer(i128::from(*number));
    i128 => |number| Value::Integer(*number);
    isize, usize => |number| Value::Integer(*number as i128);
    f32 => |number| Value::Real(f64::from(*number));
    f64 => |number| Value::Real(*number);
    char, str, String => |text| Value::Text(text.to_string());
    [u8], Vec<u8> => |bytes| Value::Blob(bytes.to_vec());

    #[cfg(feature = "json")]
    serde_json::Value => |json| Value::Text(json.to_string());
    #[cfg(feature = "url")]
    url::Url => |url| Value::Text(url.to_string());
    #[cfg(feature = "date")]
    jiff::civil::Date, jiff::civil::Time, jiff::Timestamp => |when| Value::Text(when.to_string());
}

impl<const N: usize> ToValue for [u8; N] {
    fn to_value(&self) -> Value {
        Value::Blob(self.to_vec())
    }
}

impl<T: ToValue> ToValue for Option<T> {
    fn to_value(&self) -> Value {
        self.as_ref().map_or(Value::Null, T::to_value)
    }
}

macro_rules! pointers {
    ($($ty:ty $(: $bound:path)?),*) => {$(
        impl<T: ToValue + ?Sized $(+ $bound)?> ToValue for $ty {
            fn to_value(&self) -> Value {
                T::to_value(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>, Arc<T>, Cow<'_, T>: ToOwned);
