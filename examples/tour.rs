//! Reads a text file with `rx` literals, and prints what they find.
//!
//! ```text
//! cargo run --example tour                      # this repository's LICENSE-APACHE
//! cargo run --example tour -- FILE [PHRASE]     # any text, and a phrase to look up in it
//! ```

use std::collections::BTreeMap;
use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

use tsm::prelude::*;

// Each of these is checked when the example is compiled.
static WORD: Rx = tsm!(rx, r"\p{Alphabetic}+(?:['’-]\p{Alphabetic}+)*");
static URL: Rx = tsm!(rx, r#"https?://[^\s<>"')]*[\w/]"#);
static ADDRESS: Rx = tsm!(rx, r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+");
static YEAR: Rx = tsm!(rx, r"\b(?:19|20)[0-9]{2}\b");

// A notation is also a macro of its own name.
static HEADING: Rx = rx!(r"(?mRx)
    ^ [\ \t]* (?<mark> \#{1,6} | \d+\. )   # as in Markdown, or numbered
    \ + (?<title> [^.\r\n]+ )");

/// How many findings of one kind are printed.
const SHOWN: usize = 10;

fn main() -> ExitCode {
    let mut arguments = env::args_os().skip(1);
    let default = concat!(env!("CARGO_MANIFEST_DIR"), "/LICENSE-APACHE");
    let path = arguments.next().unwrap_or(default.into());
    let phrase = arguments.next().unwrap_or("copyright owner".into());

    let toured = fs::read(&path).map_err(Box::from).and_then(|bytes| {
        let text = String::from_utf8_lossy(&bytes);
        let text = text.trim_start_matches('\u{feff}');
        tour(text, &phrase.to_string_lossy())
    });
    // A reader such as `head` may leave early.
    if let Err(error) = toured
        && error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe)
    {
        eprintln!("{}: {error}", path.display());
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn tour(text: &str, phrase: &str) -> Result<(), Box<dyn Error>> {
    let (lines, words) = (text.lines().count(), WORD.find_iter(text).count());
    writeln!(io::stdout(), "{lines} lines, {words} words")?;

    let headings = HEADING.captures_iter(text);
    let headings = headings.map(|found| format!("{} {}", &found["mark"], &found["title"]));
    section("headings", headings.collect())?;

    // A spliced `Rx` is a sub-regex.
    section("links", tally(&rx!("{URL}|{ADDRESS}"), text))?;
    section("years", tally(&YEAR, text))?;
    section("quoted terms", tally(&rx!(r#""{WORD}(?: {WORD})*""#), text))?;
    section("long words", tally(&rx!(r"\p{Alphabetic}{9,}"), text))?;

    // Spliced text is only text, whatever it contains. It comes from the user and may be of any
    // size, so this one is a `try_rx!`.
    let in_context = try_rx!(r"(?:{WORD}\s+)?(?i:{phrase})(?:\s+{WORD})?")?;
    section(&format!("{phrase:?} in context"), tally(&in_context, text))?;
    Ok(())
}

/// The distinct matches with their counts, the most frequent first.
fn tally(rx: &Rx, text: &str) -> Vec<String> {
    let mut counts = BTreeMap::new();
    for found in rx.find_iter(text) {
        let on_one_line = rx!(r"\s+").replace_all(found.as_str(), " ");
        *counts.entry(on_one_line).or_insert(0) += 1;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let lines = counts.iter().map(|(text, n)| format!("{n:>3} × {text}"));
    lines.collect()
}

fn section(title: &str, lines: Vec<String>) -> io::Result<()> {
    let mut out = io::stdout().lock();
    writeln!(out, "\n{title}: {}", lines.len())?;
    for line in lines.iter().take(SHOWN) {
        writeln!(out, "  {line}")?;
    }
    if lines.len() > SHOWN {
        writeln!(out, "  and {} more", lines.len() - SHOWN)?;
    }
    Ok(())
}
