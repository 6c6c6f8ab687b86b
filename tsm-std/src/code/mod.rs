//! Typed open code, after Mœbius (Jang, Gélineau, Monnier and Pientka, 2022).
//!
//! A [`Code`] is an expression that a later stage will compile, together with the variables that
//! it may use. rustc checks it where it is quoted.

mod lift;
mod matching;
mod print;
mod splice;
pub(crate) mod support;
mod term;

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

pub use self::lift::{Lift, LiftType};
use self::print::{Printer, Types};
use self::term::Term;

crate::syntax! {
    /// Quotes a closure as typed open [`Code`], or matches code against one.
    ///
    /// The closure's parameters are the context. Declarations before it bring in what the quote
    /// takes from the running program:
    ///
    /// | declaration | in the closure |
    /// |---|---|
    /// | `let box name = code;` | `name(a, b)` is that code, with `a` and `b` for its context |
    /// | `let name = value;` | `name` is the value, through [`Lift`] |
    /// | `type T;` | `T` is the type that it stands for now, through [`LiftType`] |
    /// | `let box name: fn(A) -> R;`, in a pattern | `name(x)` matches any code over `x` |
    pub syntax code at crate::code::Code<_, _> {
        uses {
            Code = crate::code::Code,
            Atom = crate::__private::code::Atom,
            Kind = crate::__private::code::Kind,
            support = crate::__private::code,
        }
        parser = tsm_std_parsers::code;
        view = tsm_std_parsers::code_view;
    }
}

/// An expression of type `T` whose free variables have the types in the tuple `Context`.
///
/// It prints, as tokens or as text, as a closure over its context. `==` compares up to the names
/// of bound variables. Both `==` and `Debug` leave out the type annotations that splicing adds.
///
/// ```
/// # use tsm_std as tsm;
/// use tsm::code::{code, Code};
///
/// let double: Code<(i32,), i32> = code!(|x: i32| -> i32 { x + x });
/// let next = code! {
///     let box double = double;
///     |y: i32| -> i32 { double(y) + 1 }
/// };
/// assert_eq!(next, code!(|z: i32| -> i32 { z + z + 1 }));
/// ```
pub struct Code<Context, T> {
    term: Arc<Term>,
    signature: PhantomData<fn(Context) -> T>,
}

impl<Context, T> Code<Context, T> {
    fn new(term: Term) -> Self {
        Code { term: Arc::new(term), signature: PhantomData }
    }

    /// The code as a function item whose parameters are the context.
    ///
    /// `head` is all that precedes the parameters, such as `quote!(pub fn first<T: Copy>)`.
    ///
    /// ```
    /// # use tsm_std as tsm;
    /// let next = tsm::code!(|x: u8| -> u8 { x + 1 });
    /// let item = next.to_fn(quote::quote!(fn next));
    /// assert_eq!(item.to_string(), "fn next (x : u8) -> u8 { x + 1 }");
    /// ```
    pub fn to_fn(&self, head: impl ToTokens) -> TokenStream {
        let rest = lex(&Printer::new(&self.term, Types::Shown).function("(", ")"));
        quote!(#head #rest)
    }
}

impl<T> Code<(), T> {
    /// Closed code as a block expression.
    pub fn to_expr(&self) -> TokenStream {
        lex(&Printer::new(&self.term, Types::Shown).block())
    }
}

fn lex(text: &str) -> TokenStream {
    text.parse().expect("code is made of whole tokens and balanced brackets")
}

impl<Context, T> ToTokens for Code<Context, T> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(lex(&self.to_string()));
    }
}

impl<Context, T> fmt::Display for Code<Context, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Printer::new(&self.term, Types::Shown).function("|", "|"))
    }
}

impl<Context, T> fmt::Debug for Code<Context, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Printer::new(&self.term, Types::Hidden).function("|", "|"))
    }
}

impl<Context, T> Clone for Code<Context, T> {
    fn clone(&self) -> Self {
        Code { term: Arc::clone(&self.term), signature: PhantomData }
    }
}

impl<Context, T> PartialEq for Code<Context, T> {
    fn eq(&self, other: &Self) -> bool {
        matching::find(&self.term, &other.term).is_some()
    }
}

impl<Context, T> Eq for Code<Context, T> {}
