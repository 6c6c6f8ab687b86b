//! The parsers of `date`, `time` and `timestamp`: jiff reads the text, and the expansion is a constant.
//!
//! jiff's parsers drop what their type cannot hold. Here that is an error.

use std::ops::Range;

use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time};
use jiff::fmt::temporal::Pieces;
use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error};

pub(crate) fn date(body: &Body) -> Result<TokenStream, Error> {
    let literal = Literal::new(body, "a date", "2026-02-28")?;
    let date: Date = literal.parse()?;
    if let Some(start) = literal.text.find([' ', 'T', 't', '[']) {
        return Err(Error::new(literal.from(start), "a date has no time of day and no time zone")
            .help("remove this, or write an instant as a `timestamp`"));
    }
    let (year, month, day) = (date.year(), date.month(), date.day());
    Ok(quote!(const { Date::constant(#year, #month, #day) }))
}

pub(crate) fn time(body: &Body) -> Result<TokenStream, Error> {
    let literal = Literal::new(body, "a time", "09:30:00")?;
    let time: Time = literal.parse()?;
    if literal.text.parse::<DateTime>().is_ok() {
        return Err(Error::new(literal.from(0), "a time of day has no date")
            .help("remove the date, or write an instant as a `timestamp`"));
    }
    if let Some(start) = literal.text.find(['+', '-', '[']) {
        return Err(Error::new(
            literal.from(start),
            "a time of day has no offset and no time zone",
        )
        .help("remove this, or write an instant as a `timestamp`"));
    }
    literal.refuse_leap_second(0)?;
    let (hour, minute, second, nanosecond) =
        (time.hour(), time.minute(), time.second(), time.subsec_nanosecond());
    Ok(quote!(const { Time::constant(#hour, #minute, #second, #nanosecond) }))
}

pub(crate) fn timestamp(body: &Body) -> Result<TokenStream, Error> {
    let literal = Literal::new(body, "a timestamp", "2026-02-28T09:30:00Z")?;
    if Pieces::parse(literal.text)
        .is_ok_and(|pieces| pieces.time().is_some() && pieces.offset().is_none())
    {
        let end = literal.from(literal.text.find('[').unwrap_or(literal.text.len())).start;
        return Err(Error::new(
            end..end,
            "without an offset, this is a different instant in each time zone",
        )
        .help("add `Z` for UTC, or an offset such as `+01:00`"));
    }
    let timestamp: Timestamp = literal.parse()?;
    if let Some(start) = literal.text.find('[') {
        return Err(Error::new(literal.from(start), "a timestamp has no time zone")
            .help("remove this; `Timestamp::in_tz` attaches one"));
    }
    literal.refuse_leap_second(literal.text.find([' ', 'T', 't']).unwrap_or(0))?;
    let (second, nanosecond) = (timestamp.as_second(), timestamp.subsec_nanosecond());
    Ok(quote!(const { Timestamp::constant(#second, #nanosecond) }))
}

/// A body without the whitespace around it.
struct Literal<'a> {
    text: &'a str,
    start: usize,
    noun: &'static str,
    example: &'static str,
}

impl<'a> Literal<'a> {
    fn new(body: &'a Body, noun: &'static str, example: &'static str) -> Result<Self, Error> {
        let text = crate::text::string(body, "rustfmt would space it as arithmetic")?;
        if let Some(brace) = text.find('{') {
            return Err(Error::new(
                brace..brace + 1,
                format!("{noun} is a constant, and takes no splice"),
            )
            .help("build it with jiff, as in `Date::new(year, 2, 29)`, which returns a `Result`"));
        }
        Ok(Literal {
            text: text.trim(),
            start: text.len() - text.trim_start().len(),
            noun,
            example,
        })
    }

    /// The range of the body from an offset in the text to its end.
    fn from(&self, offset: usize) -> Range<usize> {
        self.start + offset..self.start + self.text.len()
    }

    fn parse<T: std::str::FromStr<Err = jiff::Error>>(&self) -> Result<T, Error> {
        self.text.parse().map_err(|error| {
            self.missing_day().unwrap_or_else(|| {
                Error::new(self.from(0), format!("this is not {}: {error}", self.noun))
                    .help(format!("write it as in `{}`", self.example))
            })
        })
    }

    /// The error for a day past the end of its month, if the text starts with one.
    fn missing_day(&self) -> Option<Error> {
        let first: Date = format!("{}01", self.text.get(..8)?).parse().ok()?;
        let (day, days) = (self.text.get(8..10)?.parse::<i8>().ok()?, first.days_in_month());
        let why =
            if first.month() == 2 && day == 29 { ", because it is not in a leap year" } else { "" };
        let message =
            format!("there is no day {day}: {} has {days} days{why}", first.strftime("%B %Y"));
        let help = format!("the last day of that month is `{}`", first.last_of_month());
        (day > days).then(|| Error::new(self.start + 8..self.start + 10, message).help(help))
    }

    /// jiff reads second 60 as 59. The time of day starts at `start`.
    fn refuse_leap_second(&self, start: usize) -> Result<(), Error> {
        let clock = self.text[start..].split(['+', '-', '.', ',']).next().unwrap_or_default();
        match clock.match_indices(|c: char| c.is_ascii_digit()).nth(4) {
            Some((second, "6")) => {
                let at = self.start + start + second;
                Err(Error::new(at..at + 2, "jiff has no leap seconds")
                    .help("the last second of a minute is `59`"))
            }
            _ => Ok(()),
        }
    }
}
