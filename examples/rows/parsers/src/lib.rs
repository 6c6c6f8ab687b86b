//! The parsers of the `rows` notations.

mod cases;
mod input;
mod pattern;
mod record;
mod shape;
mod variant;

tsm_core::export!(/** A label, as a value or a type. */ label = record::label);
tsm_core::export!(/** A record. */ record = record::expression);
tsm_core::export!(/** A pattern that names all the fields of a record. */ record_pattern = record::pattern);
tsm_core::export!(/** The type of a record. */ record_type = record::ty);
tsm_core::export!(/** Any record with some fields. */ having = record::having);
tsm_core::export!(/** A changed record. */ update = record::update);
tsm_core::export!(/** A case of a variant. */ variant = variant::expression);
tsm_core::export!(/** The type of a variant. */ variant_type = variant::ty);
tsm_core::export!(/** A match on variants and records. */ cases = cases::expression);
