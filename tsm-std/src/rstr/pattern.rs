//! Patterns as types.
//!
//! A pattern is its characters, as const arguments: `[0-9]+` is `Re<'[', '0', '-', '9', ']', '+'>`.
//! The type has no other part, so it is the same in every crate. It is flat because rustc cuts
//! nested types short in its messages. Concatenation shifts one pattern in before the other, a
//! character at a time, and so arrives at the type of the two written side by side.

use std::marker::PhantomData;

/// The pattern of an [`RStr`](super::RStr). Only `tsm_type!(rstr, ..)` and `+` name such types.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::rstr::{rstr, Pattern, RStr};
///
/// fn twice<P: Pattern>(text: RStr<P>) -> RStr<P::Then<P>> {
///     text.clone() + text
/// }
///
/// let _: tsm::tsm_type!(rstr, "a+a+") = twice(rstr!("aa" as "a+"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the pattern of a regular string",
    note = "write the whole type as `tsm_type!(rstr, \"...\")`"
)]
pub trait Pattern: Spelling + 'static {
    /// This pattern, and then `Next`.
    type Then<Next: Pattern>: Pattern;
}

/// Seals `Pattern`: nothing outside can name it.
pub trait Spelling {
    /// The character `C`, and then this pattern.
    type After<const C: char>: Pattern
    where
        Char<C>: Ascii;

    fn spell(text: &mut String);
}

/// The empty pattern.
impl Pattern for () {
    type Then<Next: Pattern> = Next;
}

impl Spelling for () {
    type After<const C: char>
        = Re<C>
    where
        Char<C>: Ascii;

    fn spell(_: &mut String) {}
}

pub struct Char<const C: char>;

/// Tells padding from text. That takes an impl for each character, so the parser escapes all but
/// printable ASCII.
pub trait Ascii {
    type Before<P: Pattern>: Pattern;
}

impl Ascii for Char<'\0'> {
    type Before<P: Pattern> = P;
}

macro_rules! printable {
    ($($c:literal)*) => {$(
        impl Ascii for Char<$c> {
            type Before<P: Pattern> = P::After<$c>;
        }
    )*};
}

printable! {
    ' ' '!' '"' '#' '$' '%' '&' '\'' '(' ')' '*' '+' ',' '-' '.' '/' '0' '1' '2' '3' '4' '5' '6' '7'
    '8' '9' ':' ';' '<' '=' '>' '?' '@' 'A' 'B' 'C' 'D' 'E' 'F' 'G' 'H' 'I' 'J' 'K' 'L' 'M' 'N' 'O'
    'P' 'Q' 'R' 'S' 'T' 'U' 'V' 'W' 'X' 'Y' 'Z' '[' '\\' ']' '^' '_' '`' 'a' 'b' 'c' 'd' 'e' 'f' 'g'
    'h' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r' 's' 't' 'u' 'v' 'w' 'x' 'y' 'z' '{' '|' '}' '~'
}

/// The characters in brackets, and then a pattern.
macro_rules! before {
    ([] $pattern:ty) => { $pattern };
    ([$first:ident $($rest:ident)*] $pattern:ty) => {
        <Char<$first> as Ascii>::Before<before!([$($rest)*] $pattern)>
    };
}

macro_rules! re {
    ($($c:ident)*) => {
        /// How a compiler message spells a pattern: its characters, and if it has more than 96, the
        /// rest. `'\0'` is padding. Write such a type only with `tsm_type!(rstr, ..)`.
        pub struct Re<$(const $c: char = '\0',)* const LAST: char = '\0', Rest = ()>(PhantomData<Rest>);

        #[diagnostic::do_not_recommend]
        impl<$(const $c: char,)* const LAST: char, Rest: Pattern> Pattern for Re<$($c,)* LAST, Rest>
        where
            $(Char<$c>: Ascii,)*
            Char<LAST>: Ascii,
        {
            type Then<Next: Pattern> = before!([$($c)* LAST] Rest::Then<Next>);
        }

        #[diagnostic::do_not_recommend]
        impl<$(const $c: char,)* const LAST: char, Rest: Pattern> Spelling for Re<$($c,)* LAST, Rest>
        where
            $(Char<$c>: Ascii,)*
            Char<LAST>: Ascii,
        {
            type After<const C: char> = Re<C, $($c,)* before!([LAST] Rest)> where Char<C>: Ascii;

            fn spell(text: &mut String) {
                text.extend([$($c,)* LAST].into_iter().filter(|&c| c != '\0'));
                Rest::spell(text);
            }
        }
    };
}

re! {
    C1 C2 C3 C4 C5 C6 C7 C8 C9 C10 C11 C12 C13 C14 C15 C16 C17 C18 C19 C20 C21 C22 C23 C24 C25 C26
    C27 C28 C29 C30 C31 C32 C33 C34 C35 C36 C37 C38 C39 C40 C41 C42 C43 C44 C45 C46 C47 C48 C49 C50
    C51 C52 C53 C54 C55 C56 C57 C58 C59 C60 C61 C62 C63 C64 C65 C66 C67 C68 C69 C70 C71 C72 C73 C74
    C75 C76 C77 C78 C79 C80 C81 C82 C83 C84 C85 C86 C87 C88 C89 C90 C91 C92 C93 C94 C95
}
