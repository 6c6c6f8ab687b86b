//! The fixture in a crate of edition 2021 where `tsm` has another name, and where even `::core`,
//! `::alloc` and `::std` are some other crate.

#![no_std]

extern crate std as real;
extern crate tsm_test_notations as alloc;
extern crate tsm_test_notations as core;
extern crate tsm_test_notations as std;

use real::string::String;
use t as facade;

pub mod settings;

t::syntax! {
    /// Has the name of a notation of another crate, and another meaning.
    pub syntax text = t::collections::list<String, char>;
}
