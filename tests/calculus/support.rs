//! What the translation to Rust names besides the standard library.

/// `rec n. [l: int, r: n]` is a reference to this.
#[derive(Debug, PartialEq)]
pub struct Fold(pub Result<i64, &'static Fold>);

pub fn fold(unfolded: Result<i64, &'static Fold>) -> &'static Fold {
    Box::leak(Box::new(Fold(unfolded)))
}

pub fn function<A, B>(f: impl Fn(A) -> B + 'static) -> &'static dyn Fn(A) -> B {
    Box::leak(Box::new(f))
}

/// The signature of the two modules.
pub trait Module: Copy {
    fn make(n: i64) -> Self;
    fn read(self) -> i64;
}

#[derive(Clone, Copy)]
pub struct Adding<const STEP: i64>(i64);

impl<const STEP: i64> Module for Adding<STEP> {
    fn make(n: i64) -> Self {
        Adding(n + STEP)
    }

    fn read(self) -> i64 {
        self.0
    }
}

pub type M = Adding<1>;
pub type N = Adding<2>;
