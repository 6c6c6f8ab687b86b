//! Typed open code: what splicing builds, what the printed code does, and matching.

mod programs;
#[expect(dead_code, reason = "only the build script prints the items")]
mod staged;

#[allow(clippy::all, reason = "clippy is for code that people write")]
mod generated {
    use super::programs::{Noisy, log};
    use super::staged::{Template, hd, tl};

    include!(concat!(env!("OUT_DIR"), "/staged.rs"));

    #[allow(unused, reason = "a random program may ignore a variable")]
    pub const PROGRAMS: &[fn(i64, i64) -> i64] =
        &include!(concat!(env!("OUT_DIR"), "/programs.rs"));
}

use quote::ToTokens;
use tsm::prelude::*;

use self::staged::{Church, add, church, hd, power, tl};

#[test]
#[expect(clippy::identity_op, reason = "it is what the generator makes")]
fn power_is_unrolled() {
    assert_eq!(power(3), code!(|x: i32| -> i32 { x * (x * (x * 1)) }));
    assert_eq!(power(2).to_string(), "|x: i32| -> i32 { x * ( x * 1i32 ) }");
    assert_eq!(generated::power5(-3), -243);
    assert_eq!(generated::power13(3), 3_u64.pow(13));
}

#[test]
fn nth_is_generic_in_the_generated_code() {
    assert_eq!(staged::nth::<u8>(2), code!(|v: &[u8]| -> u8 { hd(tl(tl(v))) }));
    assert_eq!(generated::third(&[1, 2, 3, 4]), 3);
    assert_eq!(generated::third(&["a", "b", "c"]), "c");
}

#[test]
fn templates_take_templates() {
    assert_eq!(generated::COMBINED, (30, 28));
    assert_eq!(generated::compose(|x| x + 1, |x| x * 10, 2), 21);
    assert!(!staged::combined(true).to_expr().to_string().contains('|'));

    let outer = code!(|c: fn(i32) -> i32, x: i32| -> i32 { 3 * x + c(2 * x) });
    let inner = code!(|y: i32| -> i32 { y + 2 });
    let both = code! { let box u = outer; let box r = inner; |y: i32| -> i32 { u(r, y) } };
    assert_eq!(both.to_string(), "|y: i32| -> i32 { 3 * y + ( 2 * y + 2 ) }");
}

#[test]
fn staged_map_takes_its_function_later() {
    assert_eq!(generated::map123(|x| x.to_string()), ["1", "2", "3"]);
    assert_eq!(generated::map123(|x| x > 1), [false, true, true]);
    assert_eq!(generated::lengths(), [1, 5]);
}

#[tsm::literals]
fn pred<T>(n: &Church<T>) -> Church<T> {
    match n {
        tsm!(code, {
            let box m: fn(T, fn(T) -> T) -> T;
            |x: T, f: fn(T) -> T| -> T { f(m(x, f)) }
        }) => m,
        zero => zero.clone(),
    }
}

#[test]
fn church_numerals_add_and_count_down() {
    assert_eq!(add::<u8>(&church(2), &church(3)), church(5));
    assert_eq!(pred::<u8>(&church(3)), church(2));
    assert_eq!(pred::<u8>(&church(0)), church(0));
    assert_eq!(generated::five(String::new(), |text| text + "i"), "iiiii");
}

#[test]
fn spliced_code_does_what_calls_do() {
    let sample = programs::sample();
    assert_eq!(sample.len(), generated::PROGRAMS.len());
    for (program, generated) in sample.iter().zip(generated::PROGRAMS) {
        for (x, y) in [(0, 1), (5, -3), (2, 9)] {
            let called = ((program.run)(x, y), programs::EFFECTS.take());
            let spliced = (generated(x, y), programs::EFFECTS.take());
            assert_eq!(spliced, called, "{x}, {y} in {}", program.code);
        }
    }
}

#[test]
fn lifted_values_come_back() {
    assert_eq!(generated::values(), staged::values());
    assert_eq!([1_u8, 2].lift(), code!(|| -> [u8; 2] { [1, 2] }));
}

#[test]
fn a_splice_keeps_its_types() {
    assert_eq!(generated::types_survive(), (1 << 40, 2, 3, 2));
}

#[test]
fn every_kind_of_binder_is_renamed() {
    assert_eq!(generated::binders(Some(5)), " 11|1|{x}");
}

#[test]
fn arguments_are_reborrowed_and_copied() {
    assert_eq!(generated::borrows(), [0, 5, 4]);
}

#[test]
fn a_template_that_is_not_called_is_a_function() {
    assert_eq!(generated::cubes(), [1, 8]);
}

#[test]
fn a_proc_macro_can_emit_code() {
    assert_eq!(tsm_test_types_macros::polynomial!(1 0 5000000000)(2), 20_000_000_001);
}

#[test]
fn substitution_never_captures() {
    let inner = code!(|x: i32| -> i32 {
        let y = 10;
        x + y
    });
    let outer = code! { let box inner = inner; |y: i32| -> i32 { inner(y) } };
    assert_eq!(outer.to_string(), "|y: i32| -> i32 { { let y_1 = 10 ; y + y_1 } }");

    let first = code!(|v: &[u8]| -> u8 { hd(v) });
    let shadowed = code! { let box first = first; |hd: &[u8]| -> u8 { first(hd) } };
    assert_eq!(shadowed, code!(|v: &[u8]| -> u8 { hd(v) }));
    assert!(shadowed.to_string().starts_with("|hd_1:"));
}

#[test]
fn a_double_negation_is_parenthesized() {
    let negate = code!(|x: i8| -> i8 { -x });
    let twice = code! { let box f = negate; |x: i8| -> i8 { f(f(x)) } };
    assert_eq!(twice.to_string(), "|x: i8| -> i8 { - ( - x ) }");
}

#[test]
fn equality_ignores_names_and_layout_only() {
    let code = code!(|a: i32, b: i32| -> i32 {
        let c = a;
        c - b
    });
    assert_eq!(code, tsm!(code, "|b: i32, a: i32| -> i32 { let b = (b); /* same */ b - a }"));
    assert_ne!(
        code,
        code!(|a: i32, b: i32| -> i32 {
            let c = b;
            c - a
        })
    );
    assert_ne!(
        code,
        code!(|a: i32, b: i32| -> i32 {
            let c = a;
            c + b
        })
    );
}

#[tsm::literals]
fn derivative(code: &Code<(f64,), f64>) -> Code<(f64,), f64> {
    match code {
        code!({ |x: f64| -> f64 { x } }) => code!(|_: f64| -> f64 { 1.0 }),
        code!({
            let box _constant: fn() -> f64;
            |x: f64| -> f64 { _constant() }
        }) => {
            code!(|_: f64| -> f64 { 0.0 })
        }
        code!({
            let box f: fn(f64) -> f64;
            let box g: fn(f64) -> f64;
            |x: f64| -> f64 { f(x) * g(x) }
        }) => {
            code! {
                let box df = derivative(&f);
                let box dg = derivative(&g);
                let box f = f;
                let box g = g;
                |x: f64| -> f64 { df(x) * g(x) + f(x) * dg(x) }
            }
        }
        other => panic!("{other}"),
    }
}

#[test]
fn a_pattern_variable_mentions_only_its_arguments() {
    let product = code!(|t: f64| -> f64 { (2.0 + 3.0) * t });
    assert_eq!(derivative(&product), code!(|t: f64| -> f64 { 0.0 * t + (2.0 + 3.0) * 1.0 }));
}

#[test]
#[tsm::literals]
fn matching_goes_under_binders() {
    let body_of = |code: &Code<(i32,), i32>| match code {
        code!({
            let box value: fn(i32) -> i32;
            let box body: fn(i32) -> i32;
            |x: i32| -> i32 {
                let y = value(x);
                body(y)
            }
        }) => Some((value, body)),
        _ => None,
    };
    let parts = body_of(&code!(|a: i32| -> i32 {
        let a = a + 1;
        a * a
    }));
    assert_eq!(parts, Some((code!(|a: i32| -> i32 { a + 1 }), code!(|b: i32| -> i32 { b * b }))));
    assert_eq!(
        body_of(&code!(|a: i32| -> i32 {
            let b = a + 1;
            a * b
        })),
        None
    );
}

#[test]
#[tsm::literals]
#[expect(clippy::never_loop, reason = "the loops are there to be matched")]
fn a_jump_is_not_torn_from_its_loop() {
    let matches = |code: &Code<(), u8>| match code {
        code!({
            let box _value: fn() -> u8;
            || -> u8 {
                loop {
                    break _value();
                }
            }
        }) => true,
        _ => false,
    };
    assert!(matches(&code!(|| -> u8 {
        loop {
            break loop {
                break 1;
            };
        }
    })));
    assert!(!matches(&code!(|| -> u8 {
        loop {
            break if true { continue } else { 1 };
        }
    })));
}

#[test]
fn deep_code_needs_no_deep_stack() {
    let mut code = code!(|x: u64| -> u64 { x + 1 });
    for _ in 0..12 {
        code = code! { let box half = code; |x: u64| -> u64 { half(half(x)) } };
    }
    assert_eq!(code.to_token_stream().to_string().matches('+').count(), 4096);
    assert_eq!(code, code.clone());
}
