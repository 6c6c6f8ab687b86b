//! `date`, `time` and `timestamp` mean what jiff's parsers say, and are constants.

use tsm::prelude::*;

macro_rules! agree {
    ($notation:ident at $ty:ty: $($text:literal),*) => {$({
        const VALUE: $ty = tsm!($notation, $text);
        assert_eq!(VALUE, $text.trim().parse::<$ty>().unwrap(), $text);
    })*};
}

#[test]
fn dates() {
    agree!(date at Date: "2026-02-28", "2028-02-29", "2000-02-29", "20260228", "9999-12-31", "-009999-01-01", " 0001-01-01\n");
    assert_eq!(date!("2026-12-21").to_string(), "2026-12-21");
}

#[test]
fn times() {
    agree!(time at Time: "00:00", "09:30", "16:06:06", "23:59:59.999999999", "12:00:00,6", "T0930", "00:00:00.000060");
    assert_eq!(time!("09:30").minute(), 30);
}

#[test]
fn timestamps() {
    agree!(timestamp at Timestamp:
        "2026-02-28T09:30:00Z", "2026-02-28 10:30+01:00", "2026-06-06t06:06-06:00", "1969-12-31T23:59:59.25Z",
        "20260228T093000Z", "0001-01-01T00:00:00.5Z");
    assert_eq!(timestamp!("1970-01-01T01:00:01+01:00").as_second(), 1);
}
