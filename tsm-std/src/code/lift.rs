//! Lifting: values and types of the running program, as code for the next stage.

use std::sync::Arc;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::support::type_text;
use super::term::{text, Atom, Kind, Term, LOOSE, TIGHT};
use super::Code;

/// A value that can be written as code. `let name = value;` in a quote calls this.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::code::{code, Code, Lift};
///
/// struct Meters(f64);
///
/// impl Lift for Meters {
///     fn lift(&self) -> Code<(), Meters> {
///         code! { let length = self.0; || -> Meters { Meters(length) } }
///     }
/// }
///
/// assert_eq!(Meters(1.5).lift(), code!(|| -> Meters { Meters(1.5) }));
/// ```
#[diagnostic::on_unimplemented(
    message = "a value of type `{Self}` cannot be lifted into code",
    note = "implement `Lift` for it; or, if this is code to splice, write `let box`"
)]
pub trait Lift: Sized {
    /// Closed code that evaluates to this value.
    fn lift(&self) -> Code<(), Self>;
}

/// A type that can be written as code. `type T;` in a quote calls this.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::code::{code, Code, LiftType};
///
/// fn size<T: LiftType>() -> Code<(), usize> {
///     code! { type T; || -> usize { size_of::<T>() } }
/// }
///
/// assert_eq!(size::<u16>(), code!(|| -> usize { size_of::<u16>() }));
/// ```
#[diagnostic::on_unimplemented(
    message = "the type `{Self}` cannot be lifted into code",
    note = "implement `LiftType` for it, or add that bound"
)]
pub trait LiftType {
    /// The type, as the generated code can name it.
    fn lift_type() -> TokenStream;
}

fn closed<T: LiftType>(body: Vec<Atom>) -> Code<(), T> {
    // Lifted values borrow nothing, so `&str` has to print as `&'static str` in a signature.
    let mut ty = String::new();
    for piece in type_text::<T>().split_inclusive('&') {
        if ty.ends_with('&') && !piece.trim_start().starts_with('\'') {
            ty.push_str(" 'static ");
            ty.push_str(piece.trim_start());
        } else {
            ty.push_str(piece);
        }
    }
    Code::new(Term::new([], ty.into(), body))
}

fn leaf<T: LiftType>(kind: Kind, token: String) -> Code<(), T> {
    let precedence = if token.starts_with('-') { LOOSE } else { TIGHT };
    closed(vec![Atom::Enter(kind, precedence), Atom::Text(token.into()), Atom::Leave])
}

/// `open`, the parts with commas between them, and `close`.
fn compound<T: LiftType>(
    open: &'static str,
    parts: impl IntoIterator<Item = Arc<Term>>,
    close: &'static str,
) -> Code<(), T> {
    let mut body = vec![Atom::Enter(Kind::Other, TIGHT), text(open)];
    let mut offset = 0;
    for (index, part) in parts.into_iter().enumerate() {
        body.extend((index > 0).then(|| text(",")));
        body.extend(part.body.iter().map(|atom| atom.shifted(offset)));
        offset += part.variables;
    }
    body.extend([text(close), Atom::Leave]);
    closed(body)
}

macro_rules! lift_types {
    ($([$($generics:tt)*] $ty:ty => |$($part:ident: $of:ident),*| { $($tokens:tt)* })*) => {$(
        impl<$($generics)*> LiftType for $ty {
            fn lift_type() -> TokenStream {
                $(let $part = $of::lift_type();)*
                quote!($($tokens)*)
            }
        }
    )*};
}

lift_types! {
    [] () => | | { () }
    [] str => | | { str }
    [] String => | | { ::std::string::String }
    [T: LiftType + ?Sized] &T => |t: T| { &#t }
    [T: LiftType + ?Sized] &mut T => |t: T| { &mut #t }
    [T: LiftType + ?Sized] Box<T> => |t: T| { ::std::boxed::Box<#t> }
    [T: LiftType] [T] => |t: T| { [#t] }
    [T: LiftType] Vec<T> => |t: T| { ::std::vec::Vec<#t> }
    [T: LiftType] Option<T> => |t: T| { ::core::option::Option<#t> }
    [A: LiftType, B: LiftType] (A, B) => |a: A, b: B| { (#a, #b) }
    [A: LiftType, B: LiftType, C: LiftType] (A, B, C) => |a: A, b: B, c: C| { (#a, #b, #c) }
}

impl<T: LiftType, const N: usize> LiftType for [T; N] {
    fn lift_type() -> TokenStream {
        let (element, len) = (T::lift_type(), Literal::usize_unsuffixed(N));
        quote!([#element; #len])
    }
}

macro_rules! lift_primitives {
    ($($ty:ident)* => |$value:ident| $code:expr) => {$(
        lift_types!([] $ty => | | { $ty });

        impl Lift for $ty {
            fn lift(&self) -> Code<(), Self> {
                let $value = *self;
                $code
            }
        }
    )*};
}

lift_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize => |n| leaf(Kind::Number, n.to_string()));
lift_primitives!(bool => |b| leaf(Kind::Literal, b.to_string()));
lift_primitives!(char => |c| leaf(Kind::Literal, Literal::character(c).to_string()));
lift_primitives!(f32 f64 => |x| if x.is_finite() {
    leaf(Kind::Number, format!("{x:?}"))
} else {
    let (ty, bits) = (Self::lift_type(), x.to_bits());
    leaf(Kind::Other, quote!(#ty::from_bits(#bits)).to_string())
});

impl Lift for () {
    fn lift(&self) -> Code<(), Self> {
        leaf(Kind::Other, "( )".to_owned())
    }
}

impl Lift for &str {
    fn lift(&self) -> Code<(), Self> {
        leaf(Kind::Literal, Literal::string(self).to_string())
    }
}

impl Lift for String {
    fn lift(&self) -> Code<(), Self> {
        compound(":: std :: string :: String :: from (", [self.as_str().lift().term], ")")
    }
}

impl<T: Lift + LiftType> Lift for Box<T> {
    fn lift(&self) -> Code<(), Self> {
        compound(":: std :: boxed :: Box :: new (", [T::lift(self).term], ")")
    }
}

impl<T: Lift + LiftType> Lift for Option<T> {
    fn lift(&self) -> Code<(), Self> {
        match self {
            Some(value) => {
                compound(":: core :: option :: Option :: Some (", [value.lift().term], ")")
            }
            None => leaf(Kind::Item, ":: core :: option :: Option :: None".to_owned()),
        }
    }
}

impl<T: Lift + LiftType> Lift for Vec<T> {
    fn lift(&self) -> Code<(), Self> {
        compound(":: std :: vec ! [", self.iter().map(|item| item.lift().term), "]")
    }
}

impl<T: Lift + LiftType, const N: usize> Lift for [T; N] {
    fn lift(&self) -> Code<(), Self> {
        compound("[", self.iter().map(|item| item.lift().term), "]")
    }
}

impl<A: Lift + LiftType, B: Lift + LiftType> Lift for (A, B) {
    fn lift(&self) -> Code<(), Self> {
        compound("(", [self.0.lift().term, self.1.lift().term], ")")
    }
}

impl<A: Lift + LiftType, B: Lift + LiftType, C: Lift + LiftType> Lift for (A, B, C) {
    fn lift(&self) -> Code<(), Self> {
        compound("(", [self.0.lift().term, self.1.lift().term, self.2.lift().term], ")")
    }
}
