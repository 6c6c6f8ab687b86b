//! A date or a time that does not exist, or that jiff would cut short, is an error.

use tsm::prelude::*;

fn main() {
    date!("2026-02-30");
    date!("2100-02-29");
    date!("2026-13-01");
    date!("28/02/2026");
    date!("2026-02-28T09:30");
    date!("{year}-02-28");
    date!(2026-02-28);
    time!("24:00");
    time!("23:59:60");
    time!("09:30+01:00");
    time!("2026-02-28T09:30");
    timestamp!("2026-04-31T09:30Z");
    timestamp!("2026-02-28T09:30");
    timestamp!("2016-12-31T23:59:60Z");
    timestamp!("2026-02-28T09:30+01:00[Europe/Oslo]");
}
