//! Captures through a view, beside `regex` and `ere`.

use std::hint::black_box;

use regex::Regex;
use tsm::prelude::*;
use tsm_benches::{Race, Suite};

use super::inputs::{self, batch};

pub const DATE: &str = "^([0-9]{4})-([0-9]{2})-([0-9]{2})$";
pub const LOG: &str = r#"^(\S+) (\S+) (\S+) \[([^\]]+)\] "(\S+) (\S+) ([^"]*)" (\d{3}) (\d+|-)$"#;

#[tsm::literals]
pub fn date(text: &str) -> Option<[&str; 3]> {
    match text {
        rx!("(?<y>[0-9]{4})-(?<m>[0-9]{2})-(?<d>[0-9]{2})") => Some([y, m, d]),
        _ => None,
    }
}

#[tsm::literals]
fn unicode_date(text: &str) -> Option<[&str; 3]> {
    match text {
        rx!(r"(?<y>\d{4})-(?<m>\d{2})-(?<d>\d{2})") => Some([y, m, d]),
        _ => None,
    }
}

#[tsm::literals]
pub fn log_line(text: &str) -> Option<[&str; 9]> {
    match text {
        rx!(r#"(?x)
            (?<host>\S+) \x20 (?<identity>\S+) \x20 (?<user>\S+) \x20 \[ (?<time>[^\]]+) \] \x20
            " (?<method>\S+) \x20 (?<path>\S+) \x20 (?<version>[^"]*) " \x20
            (?<status>\d{3}) \x20 (?<size>\d+|-)"#) => {
            Some([host, identity, user, time, method, path, version, status, size])
        }
        _ => None,
    }
}

/// A digest of the groups of all inputs.
#[inline(always)]
fn digest<const N: usize>(
    inputs: &[String],
    mut groups: impl FnMut(&str) -> Option<[&str; N]>,
) -> usize {
    let mut sum = 0;
    for text in inputs {
        if let Some(groups) = groups(black_box(text)) {
            for group in groups {
                sum += group.len() ^ group.as_ptr().addr();
            }
        }
    }
    sum
}

fn race<'a, const N: usize>(
    suite: &Suite,
    title: &str,
    inputs: &'a [String],
    view: impl Fn(&str) -> Option<[&str; N]> + 'a,
    pattern: &str,
) -> Race<'a, usize> {
    let regex = Regex::new(pattern).expect("the syntax is the same");
    let (reusing, mut places) = (regex.clone(), regex.capture_locations());
    suite
        .race(&format!("captures, {title}"))
        .per(inputs.len())
        .entry("tsm", move || digest(inputs, &view))
        .entry("regex", move || digest::<N>(inputs, |text| Some(regex.captures(text)?.extract().1)))
        .entry("regex, reusing", move || {
            digest::<N>(inputs, |text| {
                reusing.captures_read(&mut places, text)?;
                let group = |index| places.get(index + 1).map_or("", |(a, b)| &text[a..b]);
                Some(std::array::from_fn(group))
            })
        })
}

pub fn run(suite: &Suite) {
    const ERE: ere::Regex<4> = ere::compile_regex!("^([0-9]{4})-([0-9]{2})-([0-9]{2})$");
    let dates = batch(inputs::date);
    race(suite, "date", &dates, date, DATE)
        .entry("ere", || {
            digest(&dates, |text| {
                let [_, year, month, day] = ERE.exec(text)?;
                Some([year?, month?, day?])
            })
        })
        .target("regex", 10.0)
        .run();

    let pattern = r"^(\d{4})-(\d{2})-(\d{2})$";
    race(suite, r"date with \d", &dates, unicode_date, pattern).target("regex", 10.0).run();

    let lines = batch(inputs::log_line);
    race(suite, "Apache log line", &lines, log_line, LOG).target("regex", 3.0).run();
}
