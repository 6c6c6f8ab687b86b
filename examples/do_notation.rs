//! `do` notation for `Option` and `Result`. The names left of `<-` are binder segments: the client
//! writes them, and they reach the rest of the block and nothing else.
//!
//! Run with `cargo run --example do_notation`.

use std::num::ParseIntError;
use std::ops::ControlFlow::{self, Break, Continue};

/// A computation that gives an item or stops early.
trait Step {
    type Item;
    type Stop;

    fn split(self) -> ControlFlow<Self::Stop, Self::Item>;
    fn pure(item: Self::Item) -> Self;
    fn stop(stop: Self::Stop) -> Self;
}

impl<T> Step for Option<T> {
    type Item = T;
    type Stop = ();

    fn split(self) -> ControlFlow<(), T> {
        self.map_or(Break(()), Continue)
    }

    fn pure(item: T) -> Self {
        Some(item)
    }

    fn stop((): ()) -> Self {
        None
    }
}

impl<T, E> Step for Result<T, E> {
    type Item = T;
    type Stop = E;

    fn split(self) -> ControlFlow<E, T> {
        self.map_or_else(Break, Continue)
    }

    fn pure(item: T) -> Self {
        Ok(item)
    }

    fn stop(error: E) -> Self {
        Err(error)
    }
}

tsm::syntax! {
    /// Steps `pattern <- expr;` and `let pattern = expr;`, then `pure expr` or a last step.
    syntax run<M: crate::Step> at M {
        uses { Step = crate::Step }
        grammar {
            block = "let" name:@binder(_) in rest "=" value:@expr(_) ";" rest:block
                      => { let #name = #value; #rest }
                  | "pure" value:@expr(_)
                      => { <M as Step>::pure(#value) }
                  | name:@binder(_) in rest "<-" step:@expr(_) ";" rest:block
                      => {
                          match Step::split(#step) {
                              std::ops::ControlFlow::Continue(#name) => #rest,
                              std::ops::ControlFlow::Break(stop) => <M as Step>::stop(stop),
                          }
                      }
                  | @expr(M);
            skip = [space];
        }
    }
}

fn initials(name: &str) -> Option<String> {
    run! {
        (first, last) <- name.split_once(' ');
        first <- first.chars().next();
        last <- last.chars().next();
        pure format!("{first}.{last}.")
    }
}

fn area(width: &str, height: &str) -> Result<u32, ParseIntError> {
    run! {
        width <- width.parse::<u32>();
        height <- height.parse::<u32>();
        let area = width * height;
        Ok(area)
    }
}

fn main() {
    for (name, expected) in [("Ada Lovelace", Some("A.L.")), ("Hypatia", None)] {
        assert_eq!(initials(name).as_deref(), expected);
        println!("the initials of {name}: {expected:?}");
    }
    assert_eq!(area("6", "7"), Ok(42));
    println!("6 by 7: {:?}\n6 by seven: {:?}", area("6", "7"), area("6", "seven"));
}
