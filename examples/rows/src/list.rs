//! Rows as lists, which traits can walk.
//!
//! The fields of a record are `(A, (B, ()))`, and the cases of a variant are
//! `Either<A, Either<B, Never>>`. No value is stored so, because nesting adds padding and tags:
//! an operation nests a [`Row`](crate::flat::Row), works on the list, and flattens the result.

use std::fmt::Display;

use crate::label::{Compare, Order};

/// A value under a label, which takes no room.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Field<L, T>(pub L, pub T);

/// A [`Field`].
pub trait Entry {
    type Label: Copy + Display;
    type Value;

    fn as_ref(&self) -> Field<Self::Label, &Self::Value>;
    fn as_mut(&mut self) -> Field<Self::Label, &mut Self::Value>;
}

impl<L: Copy + Display, T> Entry for Field<L, T> {
    type Label = L;
    type Value = T;

    fn as_ref(&self) -> Field<L, &T> {
        Field(self.0, &self.1)
    }

    fn as_mut(&mut self) -> Field<L, &mut T> {
        Field(self.0, &mut self.1)
    }
}

pub enum Either<First, Rest> {
    First(First),
    Later(Rest),
}

pub enum Never {}

/// A list, and the lists of references to its values.
#[rustfmt::skip]
pub trait List {
    type Ref<'a> where Self: 'a;
    type Mut<'a> where Self: 'a;
}

/// The place of a label in a sorted list.
pub trait Seek<L> {
    /// [`Found`] or [`Missing`].
    type Place;
}

/// The label is at this index.
pub struct Found<Index>(Index);
/// The label would be inserted at this index.
pub struct Missing<Index>(Index);

pub struct Here;
pub struct Next<Index>(Index);

/// The same place, in a list with one more entry at its front.
pub trait Shift {
    type Shifted;
}

impl<I> Shift for Found<I> {
    type Shifted = Found<Next<I>>;
}

impl<I> Shift for Missing<I> {
    type Shifted = Missing<Next<I>>;
}

pub trait Present {
    type Index;
}

impl<I> Present for Found<I> {
    type Index = I;
}

pub trait Absent {
    type Index;
}

impl<I> Absent for Missing<I> {
    type Index = I;
}

/// The index of the label `L` in the list `R`.
pub type IndexOf<L, R> = <<R as Seek<L>>::Place as Present>::Index;
/// The index that the label `L` would get in the list `R`.
pub type GapFor<L, R> = <<R as Seek<L>>::Place as Absent>::Index;

type Pair<First, Rest> = (First, Rest);

macro_rules! list {
    ($Nil:ty, $Cons:ident) => {
        impl List for $Nil {
            type Ref<'a> = Self;
            type Mut<'a> = Self;
        }

        #[rustfmt::skip]
        impl<E: Entry, R: List> List for $Cons<E, R> {
            type Ref<'a> = $Cons<Field<E::Label, &'a E::Value>, R::Ref<'a>> where Self: 'a;
            type Mut<'a> = $Cons<Field<E::Label, &'a mut E::Value>, R::Mut<'a>> where Self: 'a;
        }

        impl<L> Seek<L> for $Nil {
            type Place = Missing<Here>;
        }

        impl<L, K: Compare<L>, T, R: Seek<L, Place: Shift>> Seek<L> for $Cons<Field<K, T>, R> {
            type Place = <K::Order as Order>::Choose<<R::Place as Shift>::Shifted, Found<Here>, Missing<Here>>;
        }
    };
}

list!((), Pair);
list!(Never, Either);

/// The field at an index.
pub trait FieldAt<Index>: List {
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

impl<L: Copy + Display, T, R: List> FieldAt<Here> for (Field<L, T>, R) {
    type Value = T;
    type Rest = R;

    fn take(self) -> (T, R) {
        (self.0.1, self.1)
    }

    fn pick<'a>((field, _): Self::Ref<'a>) -> &'a T
    where
        Self: 'a,
    {
        field.1
    }

    fn pick_mut<'a>((field, _): Self::Mut<'a>) -> &'a mut T
    where
        Self: 'a,
    {
        field.1
    }
}

impl<I, E: Entry, R: FieldAt<I>> FieldAt<Next<I>> for (E, R) {
    type Value = R::Value;
    type Rest = (E, R::Rest);

    fn take(self) -> (R::Value, Self::Rest) {
        let (value, rest) = self.1.take();
        (value, (self.0, rest))
    }

    fn pick<'a>((_, rest): Self::Ref<'a>) -> &'a R::Value
    where
        Self: 'a,
    {
        R::pick(rest)
    }

    fn pick_mut<'a>((_, rest): Self::Mut<'a>) -> &'a mut R::Value
    where
        Self: 'a,
    {
        R::pick_mut(rest)
    }
}

/// Fields with one more at an index.
pub trait InsertAt<Index, New> {
    type Output;

    fn insert(self, field: New) -> Self::Output;
}

impl<New, R> InsertAt<Here, New> for R {
    type Output = (New, R);

    fn insert(self, field: New) -> (New, R) {
        (field, self)
    }
}

impl<I, New, E, R: InsertAt<I, New>> InsertAt<Next<I>, New> for (E, R) {
    type Output = (E, R::Output);

    fn insert(self, field: New) -> Self::Output {
        (self.0, self.1.insert(field))
    }
}

/// The case at an index.
pub trait CaseAt<Index> {
    type Value;
    type Rest;

    fn inject(value: Self::Value) -> Self;
    fn split(self) -> Result<Self::Value, Self::Rest>;
}

impl<L: Default, T, R> CaseAt<Here> for Either<Field<L, T>, R> {
    type Value = T;
    type Rest = R;

    fn inject(value: T) -> Self {
        Either::First(Field(L::default(), value))
    }

    fn split(self) -> Result<T, R> {
        match self {
            Either::First(Field(_, value)) => Ok(value),
            Either::Later(rest) => Err(rest),
        }
    }
}

impl<I, E, R: CaseAt<I>> CaseAt<Next<I>> for Either<E, R> {
    type Value = R::Value;
    type Rest = Either<E, R::Rest>;

    fn inject(value: R::Value) -> Self {
        Either::Later(R::inject(value))
    }

    fn split(self) -> Result<R::Value, Self::Rest> {
        match self {
            Either::First(other) => Err(Either::First(other)),
            Either::Later(rest) => rest.split().map_err(Either::Later),
        }
    }
}
