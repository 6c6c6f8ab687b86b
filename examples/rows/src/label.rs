//! Labels as types, and their order, which rustc computes.
//!
//! The parsers sort a row by the bytes of its labels. The order here is the same one, so a row
//! that grows by [`Insert`](crate::Insert) is the row that one would write out.

use std::fmt;

macro_rules! label {
    ($($c:ident $d:ident)*) => {
        /// A label, spelled out: `label!(age)` is `Label<'a', 'g', 'e'>`.
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct Label<$(const $c: char = '\0'),*>;

        impl<$(const $c: char),*> fmt::Display for Label<$($c),*> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                [$($c),*].iter().take_while(|&&c| c != '\0').try_for_each(|c| write!(f, "{c}"))
            }
        }

        impl<$(const $c: char, const $d: char),*> Compare<Label<$($d),*>> for Label<$($c),*>
        where
            tree!($(Char<$c>),*): Compare<tree!($(Char<$d>),*)>,
        {
            type Order = <tree!($(Char<$c>),*) as Compare<tree!($(Char<$d>),*)>>::Order;
        }
    };
}

/// Pairs up a power of two of types. A list would use up rustc's recursion limit.
macro_rules! tree {
    ($root:ty) => { $root };
    ($($left:ty, $right:ty),*) => { tree!($(($left, $right)),*) };
}

label! {
    A0 B0 A1 B1 A2 B2 A3 B3 A4 B4 A5 B5 A6 B6 A7 B7 A8 B8 A9 B9 A10 B10 A11 B11 A12 B12 A13 B13
    A14 B14 A15 B15 A16 B16 A17 B17 A18 B18 A19 B19 A20 B20 A21 B21 A22 B22 A23 B23 A24 B24
    A25 B25 A26 B26 A27 B27 A28 B28 A29 B29 A30 B30 A31 B31
}

/// The outcome of a comparison, as a three-way choice between types.
pub trait Order {
    type Choose<IfLess, IfEqual, IfGreater>;
    /// This order, with `Next` to break a tie.
    type Then<Next: Order>: Order;
}

pub struct Less;
pub struct Equal;
pub struct Greater;

impl Order for Less {
    type Choose<IfLess, IfEqual, IfGreater> = IfLess;
    type Then<Next: Order> = Less;
}

impl Order for Equal {
    type Choose<IfLess, IfEqual, IfGreater> = IfEqual;
    type Then<Next: Order> = Next;
}

impl Order for Greater {
    type Choose<IfLess, IfEqual, IfGreater> = IfGreater;
    type Then<Next: Order> = Greater;
}

pub trait Compare<Other> {
    type Order: Order;
}

impl<A: Compare<C>, B: Compare<D>, C, D> Compare<(C, D)> for (A, B) {
    type Order = <A::Order as Order>::Then<B::Order>;
}

/// Stable Rust cannot compare two const parameters, so a character becomes two octal digits, and
/// those are looked up in a table.
pub struct Char<const C: char>;
pub struct Digit<const N: u8>;

pub trait Octal {
    type Digits;
}

impl<const A: char, const B: char> Compare<Char<B>> for Char<A>
where
    Char<A>: Octal<Digits: Compare<<Char<B> as Octal>::Digits>>,
    Char<B>: Octal,
{
    type Order = <<Char<A> as Octal>::Digits as Compare<<Char<B> as Octal>::Digits>>::Order;
}

macro_rules! alphabet {
    ($($high:literal: $($c:literal)*;)*) => {
        $(alphabet!(@row $high [0 1 2 3 4 5 6 7] $($c)*);)*
    };
    (@row $high:literal [$($low:literal)*] $($c:literal)*) => {$(
        impl Octal for Char<$c> {
            type Digits = (Digit<$high>, Digit<$low>);
        }
    )*};
}

alphabet! {
    0: '\0' '0' '1' '2' '3' '4' '5' '6';
    1: '7' '8' '9' 'A' 'B' 'C' 'D' 'E';
    2: 'F' 'G' 'H' 'I' 'J' 'K' 'L' 'M';
    3: 'N' 'O' 'P' 'Q' 'R' 'S' 'T' 'U';
    4: 'V' 'W' 'X' 'Y' 'Z' '_' 'a' 'b';
    5: 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j';
    6: 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r';
    7: 's' 't' 'u' 'v' 'w' 'x' 'y' 'z';
}

macro_rules! ascending {
    () => {};
    ($least:literal $($greater:literal)*) => {
        impl Compare<Digit<$least>> for Digit<$least> { type Order = Equal; }
        $(
            impl Compare<Digit<$greater>> for Digit<$least> { type Order = Less; }
            impl Compare<Digit<$least>> for Digit<$greater> { type Order = Greater; }
        )*
        ascending!($($greater)*);
    };
}

ascending!(0 1 2 3 4 5 6 7);
