//! Notations for the tests, in a crate of their own as a library's would be.
#![expect(missing_docs)]

#[derive(Clone, Debug, PartialEq)]
pub enum List<T> {
    Nil,
    Cons(T, Box<List<T>>),
}

#[derive(Debug, PartialEq)]
pub struct Shout(pub &'static str);

pub struct Point(pub i8, pub i8);

pub fn double(number: u32) -> u32 {
    number * 2
}

tsm::syntax! {
    pub syntax cons<T> at List<T> {
        uses { List = List }
        parser = tsm_test_literals_parsers::cons;
        pattern = tsm_test_literals_parsers::cons_pattern;
    }

    pub syntax first_two<T> at List<T> {
        uses { List = List }
        view = tsm_test_literals_parsers::cons_view;
    }

    pub syntax even at u32 {
        view = tsm_test_literals_parsers::even;
    }

    pub syntax shout at Shout {
        uses { Shout = Shout }
        parser = tsm_test_literals_parsers::shout;
    }

    /// Its body is its proto-expansion.
    pub syntax provider<T> at T {
        uses { double = double, List = List, cons = cons, rx = tsm::rx::rx, list = tsm::collections::list }
        parser = tsm_test_literals_parsers::verbatim;
    }

    /// Its body is its proto-expansion.
    pub syntax pair_provider at (List<u8>, Point) {
        uses { List = List, Point = Point, cons = cons }
        pattern = tsm_test_literals_parsers::verbatim;
    }

    /// Its body is its proto-expansion.
    pub syntax byte_provider at u8 {
        pattern = tsm_test_literals_parsers::verbatim;
    }
}

/// A function that no attribute in a test can see.
pub fn outside_rx(regex: tsm::rx::Rx) -> String {
    regex.as_str().to_owned()
}

pub fn outside_shout(shout: Shout) -> &'static str {
    shout.0
}
