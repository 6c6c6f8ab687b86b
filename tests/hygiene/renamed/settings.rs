//! Compiles `fixture.rs` once in each hostile setting. The crate around this module gives it `tsm`
//! as `facade` and `std` as `real`.

macro_rules! as_written {
    ($($item:tt)*) => { $($item)* };
}

/// Runs the fixture in every setting.
pub fn run() {
    shadowed::run();
    without_prelude::run();
    in_a_macro::run();
    strict::run();
}

#[allow(dead_code, unused_macros, nonstandard_style, clippy::all)]
mod shadowed {
    use crate::real;

    macro_rules! shadow {
        ($($kind:ident: $($name:ident)*;)*) => { $($(shadow!($kind $name);)*)* };
        (modules $name:ident) => { mod $name {} };
        (structs $name:ident) => { struct $name; };
        (constants $name:ident) => { const $name: () = (); };
        (macros $name:ident) => { macro_rules! $name { (never) => {} } };
        (methods $name:ident) => { fn $name(self) where Self: real::marker::Sized {} };
    }

    shadow! {
        modules: alloc core std tsm tsm_std tsm_core __private syn serde_json;
        structs: Box Clone Copy Default Err From FromIterator Into IntoIterator Iterator None Ok Option
            Result Send Sized Some String ToString Vec bool char str u8 u32 u64 usize Pair LIMIT;
        constants: buf buffer double drop f item0 out push subject tmp value;
        macros: assert compile_error concat format format_args matches panic stringify unreachable vec write;
    }

    trait Hijack {
        shadow! { methods: as_ref chain clone extend insert into into_iter len push push_str to_string; }
    }

    impl<T> Hijack for T {}

    use as_written as setting;
    include!("fixture.rs");
}

#[no_implicit_prelude]
mod without_prelude {
    use as_written as setting;
    crate::real::include!("fixture.rs");
}

mod in_a_macro {
    macro_rules! setting {
        ($($item:tt)*) => {
            macro_rules! fixture { () => { $($item)* } }
            fixture!();
        };
    }

    include!("fixture.rs");
}

#[forbid(warnings, unsafe_code, unused, nonstandard_style, rust_2018_idioms)]
#[forbid(trivial_casts, unused_qualifications, unused_results, single_use_lifetimes)]
#[forbid(clippy::all, clippy::pedantic)]
mod strict {
    use as_written as setting;
    include!("fixture.rs");
}
