//! Names the label by which a literal or a pattern differs from the type that is expected of it.
//!
//! A plain mismatch of two record types would not: rustc cuts long types short. So the two are
//! unified through a trait, whose message has the difference.

use std::marker::PhantomData;

use crate::Record;
use crate::flat::Row;
use crate::label::{Compare, Order};
use crate::list::Field;

/// The expected type has a field with this label, and what is written has none.
pub struct MissingField<L>(L);
/// What is written has a field with this label, and the expected type has none.
pub struct UnknownField<L>(L);

/// The first label that only one of two lists has, or `()`.
pub trait Differ<Expected> {
    type At;
}

impl Differ<()> for () {
    type At = ();
}

impl<L, T, R> Differ<(Field<L, T>, R)> for () {
    type At = MissingField<L>;
}

impl<L, T, R> Differ<()> for (Field<L, T>, R) {
    type At = UnknownField<L>;
}

impl<K: Compare<L>, S, Q: Differ<R>, L, T, R> Differ<(Field<L, T>, R)> for (Field<K, S>, Q) {
    type At = <K::Order as Order>::Choose<UnknownField<K>, Q::At, MissingField<L>>;
}

/// With its one impl, this also settles the expected type where there is none.
#[diagnostic::on_unimplemented(
    message = "this record does not fit its type: `{Difference}`",
    label = "it needs exactly the fields of the type"
)]
pub trait Is<Expected, Difference> {
    type Same;
}

#[diagnostic::do_not_recommend]
impl<R, Difference> Is<R, Difference> for R {
    type Same = R;
}

type Difference<Written, Expected> =
    <<Written as Row>::List as Differ<<Expected as Row>::List>>::At;

/// Makes a record. rustc takes the arguments in order: it learns the expected type, then the
/// labels, and so knows by the third what to coerce each value to.
pub const fn literal<Written, Expected: Row>(
    expected: PhantomData<Expected>,
    _: PhantomData<Written>,
    fields: Written::Same,
) -> Record<Expected>
where
    Written: Row<List: Differ<Expected::List>>,
    Written: Is<Expected, Difference<Written, Expected>, Same = Expected>,
{
    Record(expected, fields)
}

/// A pattern for the marker in a record, which compares the labels on its way.
pub type Marker<Written, Expected> = <Written as Fits<Expected>>::Marker;

pub trait Fits<Expected> {
    type Marker;
}

impl<Written, Expected: Row> Fits<Expected> for Written
where
    Written: Row<List: Differ<Expected::List>> + Is<Expected, Difference<Written, Expected>>,
{
    type Marker = PhantomData<Expected>;
}
