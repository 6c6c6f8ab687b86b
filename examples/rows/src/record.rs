//! Records, and the bounds that stand for a row variable.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

use crate::flat::{Flatten, Row};
use crate::list::{Absent, Field, FieldAt, GapFor, IndexOf, InsertAt, List, Present, Seek};

/// A struct without a name. Write its type, its values and its patterns with [`record`](crate::record!).
///
/// Comparison, hashing, `Debug` and dropping go through the fields in the order of their labels.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Record<Fields>(#[doc(hidden)] pub PhantomData<Fields>, #[doc(hidden)] pub Fields);

impl<R: fmt::Debug> fmt::Debug for Record<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.fmt(f)
    }
}

/// The field `L` of a list.
#[diagnostic::on_unimplemented(message = "this record has no field `{L}`", label = "no such field")]
pub trait HasField<L>: List {
    type Value;
    type Rest;

    fn take(self) -> (Self::Value, Self::Rest);
    fn pick<'a>(fields: Self::Ref<'a>) -> &'a Self::Value
    where
        Self: 'a;
    fn pick_mut<'a>(fields: Self::Mut<'a>) -> &'a mut Self::Value
    where
        Self: 'a;
}

#[diagnostic::do_not_recommend]
impl<L, R: Seek<L, Place: Present> + FieldAt<IndexOf<L, R>>> HasField<L> for R {
    type Value = R::Value;
    type Rest = R::Rest;

    fn take(self) -> (R::Value, R::Rest) {
        FieldAt::take(self)
    }

    fn pick<'a>(fields: R::Ref<'a>) -> &'a R::Value
    where
        R: 'a,
    {
        <R as FieldAt<_>>::pick(fields)
    }

    fn pick_mut<'a>(fields: R::Mut<'a>) -> &'a mut R::Value
    where
        R: 'a,
    {
        <R as FieldAt<_>>::pick_mut(fields)
    }
}

impl<L, R: Row<List: HasField<L>>> Index<L> for Record<R> {
    type Output = <R::List as HasField<L>>::Value;

    fn index(&self, _: L) -> &Self::Output {
        <R::List as HasField<L>>::pick(self.1.nest_ref())
    }
}

impl<L, R: Row<List: HasField<L>>> IndexMut<L> for Record<R> {
    fn index_mut(&mut self, _: L) -> &mut Self::Output {
        <R::List as HasField<L>>::pick_mut(self.1.nest_mut())
    }
}

/// Any record with a field `L` of type `T`, which `record[label!(..)]` reads and writes.
#[diagnostic::on_unimplemented(
    message = "this record has no field `{L}` of type `{T}`",
    label = "no such field"
)]
pub trait Has<L, T>: IndexMut<L, Output = T> {}

#[diagnostic::do_not_recommend]
impl<L, T, R: Row<List: HasField<L, Value = T>>> Has<L, T> for Record<R> {}

/// Any record that lacks the field `L`, and so can gain it.
#[diagnostic::on_unimplemented(
    message = "cannot add the field `{L}` to this record",
    note = "it must lack that field, and have fewer than 16; to set a field that it has, leave out the `+`"
)]
pub trait Insert<L, T> {
    /// The record with the field.
    type Output;

    /// What `update!(record, +label: value)` calls.
    fn insert(self, label: L, value: T) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<L, T, R: Row> Insert<L, T> for Record<R>
where
    R::List: Seek<L, Place: Absent> + InsertAt<GapFor<L, R::List>, Field<L, T>, Output: Flatten>,
{
    type Output =
        Record<<<R::List as InsertAt<GapFor<L, R::List>, Field<L, T>>>::Output as Flatten>::Row>;

    fn insert(self, label: L, value: T) -> Self::Output {
        Record(PhantomData, self.1.nest().insert(Field(label, value)).flatten())
    }
}

/// Any record that has the field `L`, and so can lose it.
#[diagnostic::on_unimplemented(message = "this record has no field `{L}`", label = "no such field")]
pub trait Remove<L> {
    /// The type of the field.
    type Value;
    /// The record without the field.
    type Rest;

    /// Moves the field out. `update!(record, -label)` keeps only the rest.
    fn remove(self, label: L) -> (Self::Value, Self::Rest);
}

#[diagnostic::do_not_recommend]
impl<L, R: Row<List: HasField<L, Rest: Flatten>>> Remove<L> for Record<R> {
    type Value = <R::List as HasField<L>>::Value;
    type Rest = Record<<<R::List as HasField<L>>::Rest as Flatten>::Row>;

    fn remove(self, _: L) -> (Self::Value, Self::Rest) {
        let (value, rest) = HasField::take(self.1.nest());
        (value, Record(PhantomData, rest.flatten()))
    }
}
