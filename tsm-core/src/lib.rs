//! Bodies, segments, validation and diagnostics.
