//! Variants: injection and widening.

use std::fmt;

use crate::flat::{Flatten, Row};
use crate::list::{CaseAt, Either, Field, IndexOf, Never, Present, Seek};

/// An enum without a name. Write its type and its values with [`variant`](crate::variant!), and
/// take it apart with [`cases`](crate::cases!).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variant<Cases>(#[doc(hidden)] pub Cases);

impl<R: fmt::Debug> fmt::Debug for Variant<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The case `L` of a list.
#[diagnostic::on_unimplemented(message = "this variant has no case `{L}`", label = "no such case")]
pub trait HasCase<L> {
    type Value;
    type Rest;

    fn inject(value: Self::Value) -> Self;
    fn split(self) -> Result<Self::Value, Self::Rest>;
}

#[diagnostic::do_not_recommend]
impl<L, R: Seek<L, Place: Present> + CaseAt<IndexOf<L, R>>> HasCase<L> for R {
    type Value = R::Value;
    type Rest = R::Rest;

    fn inject(value: R::Value) -> R {
        CaseAt::inject(value)
    }

    fn split(self) -> Result<R::Value, R::Rest> {
        CaseAt::split(self)
    }
}

/// Any variant with a case `L` that holds a `T`.
#[diagnostic::on_unimplemented(
    message = "the expected type has no case `{L}` that holds `{T}`",
    label = "no such case"
)]
pub trait Accepts<L, T> {
    /// What `variant!(Label(value))` calls.
    fn inject(label: L, value: T) -> Self;
}

#[diagnostic::do_not_recommend]
impl<L, T, R: Row<List: HasCase<L, Value = T> + Flatten<Row = R>>> Accepts<L, T> for Variant<R> {
    fn inject(_: L, value: T) -> Self {
        Variant(<R::List as HasCase<L>>::inject(value).flatten())
    }
}

/// Any variant whose cases are all among those of `Wider`.
pub trait Widen<Wider> {
    /// The same case and value, at the wider type.
    fn widen(self) -> Wider;
}

impl<R: Row<List: Widen<Wider>>, Wider> Widen<Wider> for Variant<R> {
    fn widen(self) -> Wider {
        self.0.nest().widen()
    }
}

#[doc(hidden)]
impl<Wider> Widen<Wider> for Never {
    fn widen(self) -> Wider {
        match self {}
    }
}

#[doc(hidden)]
impl<L, T, R: Widen<Wider>, Wider: Accepts<L, T>> Widen<Wider> for Either<Field<L, T>, R> {
    fn widen(self) -> Wider {
        match self {
            Either::First(Field(label, value)) => Wider::inject(label, value),
            Either::Later(rest) => rest.widen(),
        }
    }
}
