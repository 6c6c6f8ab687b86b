//! The calculus: whatever text expands is well typed, and does not get stuck.

#![no_main]

use tsm_core::calculus::{Halt, Parsers, expand};

libfuzzer_sys::fuzz_target!(|program: &str| {
    let proto = |body: &str| body.rsplit(';').next().unwrap_or_default().to_owned();
    let parsers = Parsers::default()
        .expression("echo", &[], move |body| Ok(proto(body).parse()?))
        .expression("echo_t", &["t"], move |body| Ok(proto(body).parse()?))
        .pattern("echo", move |body| Ok(proto(body).parse()?));
    match expand(program, &parsers) {
        Ok(expansion) => {
            assert_eq!(expansion.exp.has_type(&expansion.ty), Ok(()));
            assert_ne!(expansion.exp.evaluate().err(), Some(Halt::Stuck));
        }
        Err(rejection) => drop(rejection.render(program)),
    }
});
