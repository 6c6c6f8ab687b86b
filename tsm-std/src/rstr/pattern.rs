//! Patterns as types.
//!
//! A pattern is the list of its factors, and a factor is its characters: `[0-9]+-` is
//! `Re<Re<(), '[', '0', '-', '9', ']', '+'>, '-'>`. The type has no other part, so it is the same
//! in every crate, an error message spells it in order, and concatenation appends two lists.

use std::marker::PhantomData;

/// The pattern of an [`RStr`](super::RStr). Only `tsm_type!(rstr, ..)` and `+` name such types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the pattern of a regular string",
    note = "write the whole type as `tsm_type!(rstr, \"...\")`"
)]
pub trait Pattern: Spell + 'static {}

/// The patterns that can follow the pattern `Left`, which is all of them.
pub trait Concat<Left: Pattern>: Pattern {
    /// `Left`, then this pattern.
    type Output: Pattern;
}

/// Seals the two traits: nothing outside can name it.
pub trait Spell {
    fn spell(text: &mut String);
}

impl Spell for () {
    fn spell(_: &mut String) {}
}

impl Pattern for () {}

impl<Left: Pattern> Concat<Left> for () {
    type Output = Left;
}

macro_rules! factor {
    ($($c:ident)*) => {
        /// How a compiler message spells a pattern: the pattern `Init`, then some characters.
        ///
        /// Read the characters from left to right, and skip each `'\0'`. How a pattern is cut into
        /// pieces may change, so write such a type only with `tsm_type!(rstr, ..)`.
        pub struct Re<Init, $(const $c: char = '\0'),*>(PhantomData<Init>);

        impl<Init: Pattern, $(const $c: char),*> Spell for Re<Init, $($c),*> {
            fn spell(text: &mut String) {
                Init::spell(text);
                text.extend([$($c),*].into_iter().filter(|&c| c != '\0'));
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Init: Pattern, $(const $c: char),*> Pattern for Re<Init, $($c),*> {}

        impl<Left: Pattern, Init: Concat<Left>, $(const $c: char),*> Concat<Left> for Re<Init, $($c),*> {
            type Output = Re<Init::Output, $($c),*>;
        }
    };
}

factor!(A B C D E F G H I J K L M N O P Q R S T U V W X Y Z A1 B1 C1 D1 E1 F1);
