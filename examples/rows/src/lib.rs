#![doc = include_str!("../README.md")]

#[doc(hidden)]
mod expect;
mod flat;
mod label;
mod list;
mod record;
#[doc(hidden)]
mod support;
mod variant;

pub use crate::label::Label;
pub use crate::record::{Has, Insert, Record, Remove};
pub use crate::variant::{Accepts, Variant, Widen};

/// What records and variants are made of. Only compiler messages need these names.
pub mod repr {
    pub use crate::expect::{MissingField, UnknownField};
    pub use crate::flat::*;
    pub use crate::list::Field;
}

#[doc(hidden)]
pub mod __private {
    pub use crate::expect::{Marker, literal};
    pub use crate::repr::*;
    pub use crate::support::*;
}

tsm::syntax! {
    /// A label, as a value that indexes a record, or as a type in a bound: `label!(age)`.
    pub syntax label at _ {
        uses { Label = crate::Label }
        parser = rows_parsers::label;
        type = rows_parsers::label;
    }

    /// A record: the value `{ x: 1, y }`, the pattern `{ x: 0, y }` or the type `{ x: u8, y: u8 }`.
    pub syntax record at crate::Record<_> {
        uses { Label = crate::Label, Record = crate::Record, support = crate::__private }
        parser = rows_parsers::record;
        pattern = rows_parsers::record_pattern;
        type = rows_parsers::record_type;
    }

    /// The type of a parameter that is any record with at least these fields: `{ x: u8, y: u8 }`.
    pub syntax having at _ {
        uses { Has = crate::Has, Label = crate::Label, Record = crate::Record, support = crate::__private }
        type = rows_parsers::having;
    }

    /// A record with fields set, added and removed, from left to right:
    /// `update!(point, x: 1, +z: 3, -y)`.
    pub syntax update at _ {
        uses { Label = crate::Label, support = crate::__private }
        parser = rows_parsers::update;
    }

    /// A variant: the type `{ Dot, Circle(f64), Rect { w: f64, h: f64 } }`, or the value
    /// `Circle(1.0)` of whichever variant is expected.
    pub syntax variant at _ {
        uses {
            Accepts = crate::Accepts,
            Label = crate::Label,
            Record = crate::Record,
            Variant = crate::Variant,
            support = crate::__private,
        }
        parser = rows_parsers::variant;
        type at crate::Variant<_> = rows_parsers::variant_type;
    }

    /// An exhaustive `match` on variants and records: `cases!(shape { .Circle(r) => r, _ => 0.0 })`.
    pub syntax cases at _ {
        uses { Label = crate::Label, support = crate::__private }
        parser = rows_parsers::cases;
    }
}
