//! Dates, times of day and instants in ISO 8601, as constants of [`jiff`]'s types.
//!
//! ```
//! # use tsm_std as tsm;
//! use tsm::date::{date, time, Date};
//!
//! const LEAP_DAY: Date = date!("2028-02-29");
//! assert_eq!(LEAP_DAY.to_datetime(time!("09:30")).to_string(), "2028-02-29T09:30:00");
//! ```

pub use jiff::civil::{Date, Time};
pub use jiff::Timestamp;

crate::syntax! {
    /// A day of the Gregorian calendar, such as `2026-02-28`.
    pub syntax date at crate::date::Date {
        uses { Date = crate::date::Date }
        parser = tsm_std_parsers::date;
    }

    /// A time of day, such as `09:30` or `23:59:59.999`.
    pub syntax time at crate::date::Time {
        uses { Time = crate::date::Time }
        parser = tsm_std_parsers::time;
    }

    /// An instant, such as `2026-02-28T09:30:00Z` or `2026-02-28 10:30+01:00`.
    pub syntax timestamp at crate::date::Timestamp {
        uses { Timestamp = crate::date::Timestamp }
        parser = tsm_std_parsers::timestamp;
    }
}
