//! A URL with marks for its splices: is it a URL, and does each splice stand where it can do no harm?

use std::cell::Cell;
use std::ops::Range;

use tsm_core::{Body, Error};
use url::{ParseError, Position, SyntaxViolation, Url};

use super::offset;

const MAX_SPLICES: usize = 1000;

pub struct Splice {
    pub rust: Range<usize>,
    pub is_port: bool,
}

impl Splice {
    fn error(&self, message: &str) -> Error {
        Error::new(self.rust.start - 1..self.rust.end + 1, message)
    }
}

pub struct Template<'a> {
    source: &'a str,
    /// The source with a mark for each splice.
    marked: String,
    /// Letters that the source lacks. A mark is a splice's index with these on either side.
    stem: String,
    splices: Vec<Splice>,
}

impl<'a> Template<'a> {
    pub fn new(body: &'a Body) -> Result<Self, Error> {
        let source = crate::text::string(body, "`//` would start a comment")?;
        let lowercase = source.to_lowercase();
        let stem = (0..)
            .map(|n| format!("zq{n}x"))
            .find(|stem| !lowercase.contains(stem))
            .unwrap_or_default();
        let mut template = Template { source, marked: String::new(), stem, splices: Vec::new() };
        let mut at = 0;
        while let Some(c) = source[at..].chars().next() {
            let (rest, here) = (&source[at..], at..at + c.len_utf8());
            at = here.end;
            match c {
                '{' | '}' if rest[1..].starts_with(c) => at += 1,
                '{' => {
                    at = template.splice(crate::text::braced(body, here.start, at)?)?;
                    continue;
                }
                '}' => {
                    return Err(Error::new(here, "`}` closes no splice")
                        .help("write `}}` for the character"));
                }
                // A splice must not complete an escape, nor text that a parser drops hide a dot segment.
                '%' if !rest
                    .get(1..3)
                    .is_some_and(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit())) =>
                {
                    return Err(Error::new(here, "`%` is not followed by two hexadecimal digits")
                        .help("write `%25` for the character"));
                }
                _ if c.is_ascii_control()
                    || (c == ' ' && (here.start == 0 || at == source.len())) =>
                {
                    return Err(Error::new(here, format!("a URL cannot have {c:?} here")).help(format!(
                        "remove it, or write `%{:02X}`; a backslash at the end of a line continues a Rust string",
                        c as u8
                    )));
                }
                _ => {}
            }
            template.marked.push(c);
        }
        Ok(template)
    }

    /// Adds a splice, and gives the offset after it.
    fn splice(&mut self, rust: Range<usize>) -> Result<usize, Error> {
        let end = rust.end + 1;
        let ends_authority = self.source[end..].chars().next().is_none_or(|c| "/?#".contains(c));
        let in_authority =
            self.marked.split_once(':').and_then(|(_, rest)| rest.strip_prefix("//"));
        let in_authority =
            in_authority.is_some_and(|authority| !authority.contains(['/', '?', '#']));
        let splice =
            Splice { rust, is_port: in_authority && ends_authority && self.marked.ends_with(':') };
        if !self.marked.contains(':') {
            return Err(splice
                .error("a splice cannot choose the scheme or the host")
                .help("write them out, as in `https://example.com/{page}`"));
        }
        if self.splices.len() == MAX_SPLICES {
            return Err(splice.error(&format!("a URL has at most {MAX_SPLICES} splices")));
        }
        // 1 is no scheme's default port, so it survives normalisation.
        let mark = if splice.is_port { "1".to_owned() } else { self.mark(self.splices.len()) };
        self.marked.push_str(&mark);
        self.splices.push(splice);
        Ok(end)
    }

    fn mark(&self, index: usize) -> String {
        format!("{0}{index}{0}", self.stem)
    }

    pub fn parse(&self) -> Result<Url, Error> {
        let violation = Cell::new(None);
        let note = |found| {
            if !matches!(
                found,
                SyntaxViolation::EmbeddedCredentials | SyntaxViolation::NonUrlCodePoint
            ) {
                violation.set(violation.get().or(Some(found)));
            }
        };
        let url = Url::options().syntax_violation_callback(Some(&note)).parse(&self.marked);
        let url = url.map_err(|error| self.parse_error(error))?;
        let at = |c: char| self.source.find(c).map_or(0..0, |at| at..at + 1);
        match violation.get() {
            None => Ok(url),
            Some(SyntaxViolation::Backslash) => {
                Err(Error::new(at('\\'), "this `\\` would be read as `/`")
                    .help("write `/`, or `%5C` for the character"))
            }
            Some(
                SyntaxViolation::ExpectedDoubleSlash | SyntaxViolation::ExpectedFileDoubleSlash,
            ) => Err(Error::new(at(':'), "expected exactly `//` after the scheme")
                .help(format!("start with `{}://`", url.scheme()))),
            Some(other) => Err(Error::new(self.authority(), other)),
        }
    }

    fn parse_error(&self, error: ParseError) -> Error {
        let authority = self.authority();
        let last = self
            .splices
            .iter()
            .rfind(|splice| !splice.is_port && authority.contains(&splice.rust.start));
        match (error, last) {
            (ParseError::RelativeUrlWithoutBase, _) => {
                Error::new(0..self.source.len(), "this URL has no scheme")
                    .help("a `Url` is absolute: start with `https://`, or the like, and a host")
            }
            (_, Some(splice)) if !self.source[splice.rust.end..authority.end].contains('@') => {
                in_host(splice)
            }
            _ => Error::new(authority, error),
        }
    }

    /// Where the credentials, the host and the port are in the source.
    fn authority(&self) -> Range<usize> {
        let start = self.source.find("//").map_or(0, |slashes| slashes + 2);
        let is_text = |at: &usize| !self.splices.iter().any(|splice| splice.rust.contains(at));
        let mut ends =
            self.source[start..].match_indices(['/', '?', '#']).map(|(at, _)| start + at);
        start..ends.find(is_text).unwrap_or(self.source.len())
    }

    /// Each splice, with the range of its mark in `url`.
    pub fn locate(&self, url: &Url) -> Result<Vec<(&Splice, Range<usize>)>, Error> {
        let port = offset(url, Position::BeforePort)..offset(url, Position::AfterPort);
        let host = offset(url, Position::BeforeHost)..offset(url, Position::AfterHost);
        let authority = self.authority();
        let mut from = 0;
        let located = self.splices.iter().enumerate().map(|(index, splice)| {
            let mark = self.mark(index);
            let range = match url.as_str()[from..].find(&mark) {
                _ if splice.is_port => port.clone(),
                Some(at) if !host.contains(&(from + at)) => from + at..from + at + mark.len(),
                None if !url.has_host() || !authority.contains(&splice.rust.start) => {
                    return Err(splice
                        .error("a later `..` removes this splice from the path")
                        .help("remove both"));
                }
                _ => return Err(in_host(splice)),
            };
            from = range.end;
            self.check_first_segment(url, splice, range.start)?;
            Ok((splice, range))
        });
        located.collect()
    }

    /// Without a host before it, an empty first segment would leave the `//` that starts one. In a
    /// `file` URL it would be dropped, and a drive letter there would drop the host.
    fn check_first_segment(&self, url: &Url, splice: &Splice, mark: usize) -> Result<(), Error> {
        let path = url.path().strip_prefix('/').unwrap_or(url.path());
        let start = offset(url, Position::AfterPath) - path.len();
        let first = path.split('/').next().unwrap_or_default();
        let can_be_empty =
            first.split(&self.stem).step_by(2).all(str::is_empty) && first.len() < path.len();
        if (start..start + first.len()).contains(&mark)
            && (url.scheme() == "file" || !url.has_host() && can_be_empty)
        {
            return Err(splice
                .error(
                    "a splice in this URL's first path segment could change its host or its depth",
                )
                .help("write that segment out; for a file's path, use `Url::from_file_path`"));
        }
        Ok(())
    }
}

fn in_host(splice: &Splice) -> Error {
    splice
        .error("a splice cannot be part of the host")
        .help("if it starts the path, put `/` before it; to choose a host, call `Url::set_host`")
}
