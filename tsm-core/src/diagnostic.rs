//! The one renderer of errors: a heading, the offending line with carets, and the fix.

use std::fmt::Write;
use std::ops::Range;

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use unicode_width::UnicodeWidthChar;

use crate::error::{Error, Fault};
use crate::{Body, order};

/// How many columns of a long line are shown before the carets, and at most in all.
const LEAD: usize = 40;
const WIDTH: usize = 100;

/// The message for an error in `text`, with the lines that it points at.
pub(crate) fn render(notation: &str, text: &str, error: &Error) -> String {
    let mut message = heading(notation, error);
    let also = error.also.iter().map(|(range, label)| (range, '-', label.as_str()));
    let marks = error.range.iter().map(|range| (range, '^', "")).chain(also).collect();
    let marks = order::sorted(marks, |(range, ..)| range.start);
    let numbered = text.contains('\n');
    let digits = if numbered { line_number(text, text.len()).to_string().len() } else { 0 };
    let mut shown = String::new();
    for (range, mark, label) in marks {
        let range = clamp(text, range);
        let (line, indent, width) = excerpt(text, &range);
        let number =
            if numbered { line_number(text, range.start).to_string() } else { String::new() };
        let line = format!("\n{number:>digits$} | {line}");
        if line != shown {
            message.push_str(line.trim_end());
            shown = line;
        }
        let marks = mark.to_string().repeat(width);
        message.push_str(format!("\n{:digits$} | {:indent$}{marks} {label}", "", "").trim_end());
    }
    message + &footer(error)
}

/// A message, and the first and last token that the compiler should underline.
pub(crate) struct Report {
    pub(crate) message: String,
    first: Span,
    last: Span,
}

/// The error at the body, or at its offending tokens if it has any.
pub(crate) fn report(notation: &str, body: &Body, error: &Error) -> Report {
    let (first, last, exact) = match &error.range {
        Some(range) => body.spans(&clamp(body.text(), range)),
        None => (body.span(), body.span(), error.also.is_none()),
    };
    let message = if exact && error.also.is_none() {
        heading(notation, error) + &footer(error)
    } else {
        let typed = |range: &Range<usize>| body.typed_range(&clamp(body.text(), range));
        let range = error.range.as_ref().map(typed);
        let also = error.also.as_ref().map(|(range, label)| (typed(range), label.clone()));
        render(notation, body.typed(), &Error { range, also, ..error.clone() })
    };
    Report { message, first, last }
}

/// The error of a literal that has no body to point into.
pub(crate) fn report_at(notation: &str, span: Span, error: &Error) -> Report {
    Report { message: heading(notation, error) + &footer(error), first: span, last: span }
}

impl Report {
    /// Stable Rust cannot join spans, but it underlines a call from its first token to its last.
    pub(crate) fn compile_error(&self) -> TokenStream {
        let Report { message, first, last } = self;
        let mut call = quote_spanned!(*first=> ::core::compile_error!);
        call.extend(quote_spanned!(*last=> { #message }));
        call
    }
}

fn heading(notation: &str, error: &Error) -> String {
    match error.fault {
        Fault::Literal => format!("invalid `{notation}` literal: {}", error.message),
        Fault::Provider => format!("the provider of `{notation}` is at fault: {}", error.message),
    }
}

fn footer(error: &Error) -> String {
    let mut footer = String::new();
    if let Some(help) = &error.help {
        let _ = write!(footer, "\nhelp: {help}");
    }
    footer
}

/// A parser may get its range wrong, and its message is still worth showing.
fn clamp(text: &str, range: &Range<usize>) -> Range<usize> {
    let start = text.floor_char_boundary(range.start);
    start..text.ceil_char_boundary(range.end.clamp(start, text.len()))
}

fn line_number(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}

/// The line on which `range` starts, cut to fit, and the indent and width of its carets.
fn excerpt(text: &str, range: &Range<usize>) -> (String, usize, usize) {
    let start = text[..range.start].rfind('\n').map_or(0, |newline| newline + 1);
    let end = text[range.start..].find('\n').map_or(text.len(), |newline| range.start + newline);
    let stop = range.end.min(end);
    let (before, marked, after) =
        (&text[start..range.start], &text[range.start..stop], &text[stop..end]);

    let fits = columns(&text[start..end]) <= WIDTH;
    let before = match fit(before.chars().rev(), if fits { WIDTH } else { LEAD }) {
        kept if kept < before.len() => format!("...{}", &before[before.len() - kept..]),
        _ => before.to_owned(),
    };
    let room = WIDTH.saturating_sub(columns(&before));
    let rest = [marked, after].concat();
    let kept = fit(rest.chars(), room);
    let ellipsis = if kept < rest.len() { "..." } else { "" };
    let line = [&before, &rest[..kept], ellipsis].concat().chars().map(visible).collect();
    (line, columns(&before), columns(&marked[..kept.min(marked.len())]).max(1))
}

/// How many bytes of `chars` fit in `room` columns.
fn fit(chars: impl Iterator<Item = char>, room: usize) -> usize {
    let mut used = 0;
    let fitting = chars.take_while(|&c| {
        used += visible(c).width().unwrap_or(1);
        used <= room
    });
    fitting.map(char::len_utf8).sum()
}

fn columns(text: &str) -> usize {
    text.chars().map(|c| visible(c).width().unwrap_or(1)).sum()
}

/// Terminals disagree on the width of a tab, and act on the other control characters.
fn visible(c: char) -> char {
    match c {
        '\t' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        c if c.is_control() => char::REPLACEMENT_CHARACTER,
        c => c,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drawn(text: &str, error: Error) -> Vec<String> {
        render("n", text, &error).lines().skip(1).map(str::to_owned).collect()
    }

    #[test]
    fn carets_count_columns_not_bytes() {
        assert_eq!(drawn("é\t漢x", Error::new(6..7, "")), [" | é 漢x", " |     ^"]);
        assert_eq!(drawn("a漢b", Error::new(1..4, "")), [" | a漢b", " |  ^^"]);
    }

    #[test]
    fn both_places_are_drawn_in_order() {
        let error = Error::new(4..5, "").also(0..1, "opened").help("close it");
        assert_eq!(
            drawn("(a\nb]", error),
            ["1 | (a", "  | - opened", "2 | b]", "  |  ^", "help: close it"]
        );
    }

    #[test]
    fn a_long_line_is_cut_around_the_carets() {
        let text = format!("{}X{}", "a".repeat(500), "b".repeat(500));
        let lines = drawn(&text, Error::new(500..501, ""));
        assert_eq!(lines[0].find('X'), lines[1].find('^'));
        assert!(
            lines[0].starts_with(" | ...a") && lines[0].ends_with("b...") && lines[0].len() < 110
        );
    }

    #[test]
    fn a_wrong_range_is_still_drawn() {
        assert_eq!(drawn("é", Error::new(1..9, "")), [" | é", " | ^"]);
        assert_eq!(drawn("ab", Error::new(7..9, "")), [" | ab", " |   ^"]);
    }
}
