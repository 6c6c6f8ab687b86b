//! What the expansions of `update` and `cases` call.
//!
//! Results are type parameters, since an associated type there would repeat each error.

use crate::flat::{Flatten, Row};
use crate::list::{Either, Field, List, Never};
use crate::record::HasField;
use crate::variant::HasCase;
use crate::{Has, Insert, Record, Remove, Variant};

pub fn set<L, T, R: Has<L, T>>(mut record: R, label: L, value: T) -> R {
    record[label] = value;
    record
}

pub fn insert<L, T, Output>(
    record: impl Insert<L, T, Output = Output>,
    label: L,
    value: T,
) -> Output {
    record.insert(label, value)
}

pub fn remove<L, Rest>(record: impl Remove<L, Rest = Rest>, label: L) -> Rest {
    record.remove(label).1
}

macro_rules! subject {
    ($(#[$attribute:meta])* $Trait:ident for $Type:ident . $row:tt) => {
        /// A value to match. Through a reference, its parts are references.
        $(#[$attribute])*
        pub trait $Trait {
            type List;

            fn list(self) -> Self::List;
        }

        impl<R: Row> $Trait for $Type<R> {
            type List = R::List;

            fn list(self) -> Self::List {
                self.$row.nest()
            }
        }

        impl<'a, R: Row> $Trait for &'a $Type<R> {
            type List = <R::List as List>::Ref<'a>;

            fn list(self) -> Self::List {
                self.$row.nest_ref()
            }
        }

        impl<'a, R: Row> $Trait for &'a mut $Type<R> {
            type List = <R::List as List>::Mut<'a>;

            fn list(self) -> Self::List {
                self.$row.nest_mut()
            }
        }
    };
}

subject! {
    #[diagnostic::on_unimplemented(message = "the pattern is a record, but `{Self}` is not")]
    IsRecord for Record.1
}

subject! {
    #[diagnostic::on_unimplemented(message = "the pattern is a case, but `{Self}` is not a variant")]
    IsVariant for Variant.0
}

pub fn fields<List>(record: impl IsRecord<List = List>) -> List {
    record.list()
}

pub fn cases<List>(variant: impl IsVariant<List = List>) -> List {
    variant.list()
}

pub fn take<L, T, Rest>(fields: impl HasField<L, Value = T, Rest = Rest>, _: L) -> (T, Rest) {
    fields.take()
}

pub fn split<L, T, Rest>(cases: impl HasCase<L, Value = T, Rest = Rest>, _: L) -> Result<T, Rest> {
    cases.split()
}

/// The cases that no pattern names. There may be none, and a call that returned an empty variant
/// would draw a warning about unreachable code.
pub fn others<R: Flatten, T>(cases: R, wrap: impl FnOnce(Variant<R::Row>) -> T) -> T {
    wrap(Variant(cases.flatten()))
}

#[diagnostic::on_unimplemented(
    message = "the pattern does not mention the field `{Self}`",
    label = "missing field",
    note = "add it, or end the pattern with `..`"
)]
pub trait Mentioned {}

#[diagnostic::on_unimplemented(
    message = "no arm matches the case `{Self}`",
    label = "missing case",
    note = "add an arm for it, or one for `_` or `..others`"
)]
pub trait Matched {}

/// An empty list. The longer ones ask for a trait that no label has, so that the error names one.
pub trait Empty {}

impl Empty for () {}
impl Empty for Never {}
impl<L: Mentioned, T, R> Empty for (Field<L, T>, R) {}
impl<L: Matched, T, R> Empty for Either<Field<L, T>, R> {}

pub fn no_fields<R: Empty>(fields: R) -> R {
    fields
}

pub fn no_cases<T, R: Empty>(_: R) -> T {
    unreachable!("an empty list of cases has no value")
}
