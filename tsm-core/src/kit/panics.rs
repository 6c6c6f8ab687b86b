//! Turns a panic into an error that says where it was raised, and keeps it out of a test's output.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use crate::Error;

thread_local! {
    /// While this thread is in [`located`], the places at which it has panicked.
    static PLACES: RefCell<Option<Vec<String>>> = const { RefCell::new(None) };
}

pub(super) fn located<T>(run: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let others = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let place = info.location().map(ToString::to_string);
            let record = |places: &RefCell<Option<Vec<_>>>| {
                places.borrow_mut().as_mut().map(|places| places.extend(place))
            };
            if !matches!(PLACES.try_with(record), Ok(Some(()))) {
                others(info);
            }
        }));
    });
    let outer = PLACES.replace(Some(Vec::new()));
    let result = panic::catch_unwind(AssertUnwindSafe(run));
    let place = PLACES.replace(outer).and_then(|mut places| places.pop());
    let result = result.unwrap_or_else(|_| Err(Error::provider("the validator panicked")));
    result.map_err(|error| match place {
        Some(place) => error.help(format!("the panic was at {place}")),
        None => error,
    })
}
