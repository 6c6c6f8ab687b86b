//! What values are stored as: one plain struct and one plain enum for each number of labels.

use std::fmt::{self, Debug};

use crate::list::{Either, Entry, Field, List, Never};

/// A struct or an enum of this module, and its [`List`].
#[doc(hidden)]
pub trait Row {
    type List: List;

    fn nest(self) -> Self::List;
    fn nest_ref(&self) -> <Self::List as List>::Ref<'_>;
    fn nest_mut(&mut self) -> <Self::List as List>::Mut<'_>;
}

/// The inverse of [`Row::nest`].
#[diagnostic::on_unimplemented(message = "a row has at most 16 labels")]
#[doc(hidden)]
pub trait Flatten {
    type Row;

    fn flatten(self) -> Self::Row;
}

/// A list of fields, as a type, a pattern or an expression.
macro_rules! pairs {
    () => { () };
    ($first:tt $($rest:tt)*) => { ($first, pairs!($($rest)*)) };
}

macro_rules! eithers {
    () => { Never };
    ($first:ident $($rest:ident)*) => { Either<$first, eithers!($($rest)*)> };
}

/// The case after those in brackets, as a pattern or an expression.
macro_rules! case {
    ([] $value:tt) => { Either::First($value) };
    ([$skipped:tt $($more:tt)*] $value:tt) => { Either::Later(case!([$($more)*] $value)) };
}

macro_rules! row {
    ($Fields:ident $Cases:ident $(($T:ident $t:ident $before:tt))*) => {
        /// The fields of a record, in the order of their labels.
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $Fields<$($T),*>($(pub $T),*);

        /// The cases of a variant, in the order of their labels.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $Cases<$($T),*> {
            $(#[doc(hidden)] $T($T)),*
        }

        impl<$($T: Entry),*> Row for $Fields<$($T),*> {
            type List = pairs!($($T)*);

            fn nest(self) -> Self::List {
                let $Fields($($t),*) = self;
                pairs!($($t)*)
            }

            fn nest_ref(&self) -> <Self::List as List>::Ref<'_> {
                let $Fields($($t),*) = self;
                pairs!($({ $t.as_ref() })*)
            }

            fn nest_mut(&mut self) -> <Self::List as List>::Mut<'_> {
                let $Fields($($t),*) = self;
                pairs!($({ $t.as_mut() })*)
            }
        }

        impl<$($T: Entry),*> Row for $Cases<$($T),*> {
            type List = eithers!($($T)*);

            fn nest(self) -> Self::List {
                match self { $($Cases::$T($t) => case!($before $t)),* }
            }

            fn nest_ref(&self) -> <Self::List as List>::Ref<'_> {
                match *self { $($Cases::$T(ref $t) => case!($before { $t.as_ref() })),* }
            }

            fn nest_mut(&mut self) -> <Self::List as List>::Mut<'_> {
                match *self { $($Cases::$T(ref mut $t) => case!($before { $t.as_mut() })),* }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($T),*> Flatten for pairs!($($T)*) {
            type Row = $Fields<$($T),*>;

            fn flatten(self) -> Self::Row {
                let pairs!($($t)*) = self;
                $Fields($($t),*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($T),*> Flatten for eithers!($($T)*) {
            type Row = $Cases<$($T),*>;

            fn flatten(self) -> Self::Row {
                match self { $(case!($before $t) => $Cases::$T($t)),* }
            }
        }

        impl<$($T: Entry<Value: Debug>),*> Debug for $Fields<$($T),*> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $Fields($($t),*) = self;
                f.debug_map()$(.entry(&format_args!("{}", $t.as_ref().0), $t.as_ref().1))*.finish()
            }
        }

        impl<$($T: Entry<Value: Debug>),*> Debug for $Cases<$($T),*> {
            fn fmt(&self, _f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match *self { $($Cases::$T(ref $t) => debug_case($t.as_ref(), _f)),* }
            }
        }
    };
}

fn debug_case(
    case: Field<impl fmt::Display, impl Debug>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    f.debug_tuple(&case.0.to_string()).field(&case.1).finish()
}

/// Calls `row!` on each prefix of the entries.
macro_rules! rows {
    ($done:tt $before:tt) => {};
    ([$($done:tt)*] [$($before:ident)*] $Fields:ident $Cases:ident $T:ident $t:ident, $($more:tt)*) => {
        row!($Fields $Cases $($done)* ($T $t [$($before)*]));
        rows!([$($done)* ($T $t [$($before)*])] [$($before)* $T] $($more)*);
    };
}

row!(Fields0 Cases0);
rows! {
    [] []
    Fields1 Cases1 A a, Fields2 Cases2 B b, Fields3 Cases3 C c, Fields4 Cases4 D d,
    Fields5 Cases5 E e, Fields6 Cases6 F f, Fields7 Cases7 G g, Fields8 Cases8 H h,
    Fields9 Cases9 I i, Fields10 Cases10 J j, Fields11 Cases11 K k, Fields12 Cases12 L l,
    Fields13 Cases13 M m, Fields14 Cases14 N n, Fields15 Cases15 O o, Fields16 Cases16 P p,
}
