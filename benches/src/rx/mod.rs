//! `rx` beside `regex` and `ere`.

mod first_use;
mod inputs;
mod scans;
mod short;
mod views;

use tsm_benches::Suite;

pub fn run(suite: &Suite) {
    first_use::serve_if_asked();
    short::run(suite);
    views::run(suite);
    first_use::run(suite);
    scans::run(suite);
}
