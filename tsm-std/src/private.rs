//! What expansions name. Not public API.

pub extern crate alloc;
pub extern crate core;
pub extern crate std;

pub use core::marker::PhantomData;
use core::mem::ManuallyDrop;

pub use tsm_macros::{abbreviate, define, definitions, front, refuse, resume};
pub use tsm_macros::{explain, explain_described, grammar};

pub use crate::__dispatch as dispatch;

/// The prelude, the primitive types and the standard macros, out of any client's reach.
pub mod standard {
    pub use std::prelude::rust_2024::*;
    pub use std::primitive::*;
    pub use std::{
        assert, assert_eq, assert_ne, concat, debug_assert, debug_assert_eq, debug_assert_ne,
        eprint, eprintln, format, format_args, module_path, panic, print, println, stringify, todo,
        unimplemented, unreachable, vec,
    };
}

/// What the expansions of `html` name.
#[cfg(feature = "html")]
pub mod html {
    pub use crate::html::runtime::*;
}

/// What the expansions of the `quasi` notations name.
#[cfg(feature = "quasi")]
pub mod quasi {
    pub use crate::quasi::support::*;
}

/// What the expansions of `rx` name.
#[cfg(feature = "rx")]
pub mod rx {
    pub use crate::rx::support::*;
}

/// What only a notation expands to. Any other macro that `tsm!` is given fails to have this type.
pub struct ExpansionOfANotation<T>(ManuallyDrop<T>);

#[inline(always)]
pub const fn seal<T>(value: T) -> ExpansionOfANotation<T> {
    ExpansionOfANotation(ManuallyDrop::new(value))
}

#[inline(always)]
pub const fn open<T>(sealed: ExpansionOfANotation<T>) -> T {
    ManuallyDrop::into_inner(sealed.0)
}

/// `T`, with a place for code that the compiler should check where only a type can stand.
pub type Held<T, const CHECKED: bool = true> = T;

/// Holds a value to a type. With a plain `T` for its argument, the compiler would explain each
/// mismatch by what the argument does to the result of this function.
#[inline(always)]
pub const fn identity<T>(value: Declared<T>) -> T {
    value
}

type Declared<T> = <() as Echo<T>>::Type;

pub trait Echo<T> {
    type Type;
}

impl<T> Echo<T> for () {
    type Type = T;
}

/// Holds types and no value, and is `Send` whatever they are.
pub type Witness<T> = PhantomData<fn(T)>;

/// Unifies the type of `value` with the argument of a generic function. The pointer makes that an
/// equation, without which a closure would not learn its signature from the function's bounds.
#[inline(always)]
pub const fn conform<W: Copy, T>(_witness: W, _shape: fn(W, *mut T), value: T) -> T {
    value
}

/// Has the compiler check a closure that takes `value` apart.
#[inline(always)]
pub const fn probe<T>(value: T, _check: fn(T)) -> T {
    value
}

/// An equation between types.
pub trait Same<T: ?Sized> {}

impl<T: ?Sized> Same<T> for T {}

/// The value of a splice that runs in a provider's closure. Its name is for the error that a
/// `return` or `?` gets when a macro hides one there.
pub struct MayNotReturnOrAwaitHere<T>(pub T);

#[inline(always)]
pub fn confine<T>(splice: impl FnOnce() -> MayNotReturnOrAwaitHere<T>) -> T {
    splice().0
}

/// The result of a notation that was applied before it was known to be the right one. If the
/// notation refused the body, the result has a type whose impl of this fails with the reason.
pub trait Yields<T>: Sized {
    fn take(result: Option<Self>) -> T;
}

pub struct Accepted<T>(pub T);

impl<T> Yields<T> for Accepted<T> {
    #[inline(always)]
    fn take(result: Option<Self>) -> T {
        result.expect("the chosen notation is the one that runs").0
    }
}

/// Stands for a value whose error is reported elsewhere.
pub fn failed<T>() -> T {
    unreachable!("a program with an invalid literal does not compile")
}

/// Stands for a type whose error is in `N`. The compiler takes all of such a projection for an error.
pub type Unknown<const N: usize> = Declared<[(); N]>;

/// Fails to compile with `message`, unless `module` is the root of a crate.
#[track_caller]
pub const fn require_root(module: &str, message: &str) {
    let mut rest = module.as_bytes();
    while let [first, others @ ..] = rest {
        assert!(*first != b':', "{}", message);
        rest = others;
    }
}

#[cfg(feature = "json")]
pub mod json {
    pub use serde::Serialize;

    pub use crate::json::build::{Builder, Step, TryBuilder};

    pub mod view {
        pub use crate::json::view::*;
    }
}

#[cfg(feature = "sql")]
pub mod sql {
    pub use crate::sql::build::Builder;
    pub use crate::sql::dialect::{only_postgres, only_sqlite};
    pub use crate::sql::splice::{Condition, Key, List, Name, Operand, Ordering};
}

#[cfg(feature = "url")]
pub mod url {
    pub use crate::url::build::Builder;
}

#[cfg(feature = "quasi")]
pub mod code {
    pub use crate::code::support::*;
}

#[cfg(feature = "rstr")]
pub mod rstr {
    pub use crate::rstr::support::*;
}
