//! Sums up a web server's log, in the common or combined format, with typed captures.
//!
//! ```text
//! cargo run --example logs             # a made-up sample, examples/access.log
//! cargo run --example logs -- FILE
//! ```

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::net::IpAddr;
use std::process::ExitCode;
use std::{cmp, env};

use tsm::prelude::*;

struct Request<'a> {
    client: &'a str,
    hour: u8,
    /// The request line, which a client may fill with anything.
    line: &'a str,
    status: u16,
    bytes: Option<u64>,
}

/// The regex must match the whole line, and each typed group must parse. `bytes` is an `Option`
/// because its group may take no part.
#[tsm::literals]
fn request(entry: &str) -> Option<Request<'_>> {
    let rx!(r#"(?x)
        (?<client> \S+ ) \s \S+ \s \S+ \s
        \[ \d{2}/\w{3}/\d{4} : (?<hour: u8> \d{2} ) :\d{2}:\d{2} \s [+-]\d{4} \] \s
        " (?<line> (?: [^"\\] | \\. )* ) " \s
        (?<status: u16> \d{3} ) \s
        (?: (?<bytes: u64> \d+ ) | - )
        (?: \s .* )?   # the referrer and user agent of the combined format
        "#) = entry
    else {
        return None;
    };
    Some(Request { client, hour, line, status, bytes })
}

/// An arm whose type refuses the text does not match, and the next is tried.
#[tsm::literals]
fn network(client: &str) -> &'static str {
    match client {
        rx!("(?<address: IpAddr>.+)") if address.is_ipv4() => "IPv4",
        rx!("(?<_: IpAddr>.+)") => "IPv6",
        _ => "by name",
    }
}

#[tsm::literals]
fn route(request_line: &str) -> String {
    match request_line {
        rx!(r"(?<method>[A-Z]+) /users/(?<_: u32>\d+) HTTP/[\d.]+") => {
            format!("{method} /users/<id>")
        }
        rx!(r"(?<method>[A-Z]+) (?<path>[^?\s]+)(?:\?\S*)? HTTP/[\d.]+") => {
            format!("{method} {path}")
        }
        _ => "(not HTTP)".to_owned(),
    }
}

fn summarise(log: impl BufRead, out: &mut impl Write) -> io::Result<()> {
    let mut tables = ["status", "route", "hour", "client"].map(|title| (title, BTreeMap::new()));
    let (mut requests, mut bytes, mut unread) = (0, 0, Vec::new());
    for (number, entry) in (1..).zip(log.split(b'\n')) {
        let entry = entry?;
        let entry = String::from_utf8_lossy(&entry);
        let entry = entry.trim_start_matches('\u{feff}').trim();
        let Some(request) = request(entry) else {
            unread.extend((!entry.is_empty()).then_some(number));
            continue;
        };
        requests += 1;
        bytes += u128::from(request.bytes.unwrap_or(0));
        let keys = [
            request.status.to_string(),
            route(request.line),
            format!("{:02}:00", request.hour),
            network(request.client).to_owned(),
        ];
        for ((_, counts), key) in tables.iter_mut().zip(keys) {
            *counts.entry(key).or_insert(0) += 1;
        }
    }

    writeln!(out, "{requests} requests, {bytes} bytes sent")?;
    if let Some(first) = unread.first() {
        writeln!(out, "lines in another format: {}, from line {first}", unread.len())?;
    }
    for (title, counts) in tables {
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(_, count)| cmp::Reverse(count));
        writeln!(out, "\nby {title}")?;
        for (key, count) in counts.iter().take(10) {
            writeln!(out, "{count:>7}  {key}")?;
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/access.log");
    let path = env::args_os().nth(1).unwrap_or(sample.into());
    let out = &mut io::stdout().lock();
    if let Err(error) = File::open(&path).and_then(|log| summarise(BufReader::new(log), out))
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        eprintln!("{}: {error}", path.display());
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
