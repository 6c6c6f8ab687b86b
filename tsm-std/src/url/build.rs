//! Joins a literal's normalised text with its encoded splices.

use std::fmt::Display;

use percent_encoding::{percent_decode_str, utf8_percent_encode, AsciiSet, NON_ALPHANUMERIC};
use url::Url;

use super::DotSegment;

/// Everything but RFC 3986's unreserved characters, which delimit nothing in any component.
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// `mailto:` and `tel:` need these two as they are, and no opaque path ends at them.
const RESERVED_IN_OPAQUE_PATH: &AsciiSet = &RESERVED.remove(b'@').remove(b'+');

/// A URL under construction.
#[derive(Default)]
pub struct Builder {
    text: String,
    error: Option<DotSegment>,
}

impl Builder {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn text(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub fn value(&mut self, value: &(impl Display + ?Sized)) {
        self.encode(&value.to_string(), RESERVED);
    }

    pub fn opaque(&mut self, value: &(impl Display + ?Sized)) {
        self.encode(&value.to_string(), RESERVED_IN_OPAQUE_PATH);
    }

    pub fn port(&mut self, port: &u16) {
        self.text(&port.to_string());
    }

    /// Ends a path segment that holds a splice. It is judged whole, because `{a}.{b}` can be `..`.
    pub fn end_segment(&mut self) {
        let start = self.text.rfind('/').map_or(0, |slash| slash + 1);
        let segment: Vec<u8> = percent_decode_str(&self.text[start..]).take(3).collect();
        if let b"." | b".." = segment.as_slice() {
            // URL parsers read `%2E` as a dot too, so it takes a second encoding to keep the segment.
            self.text.replace_range(start.., &"%252E".repeat(segment.len()));
            self.error = Some(DotSegment);
        }
    }

    pub fn finish(self) -> Url {
        Url::parse(&self.text).expect("the literal is a URL whatever its splices hold, up to 4 GB")
    }

    pub fn try_finish(mut self) -> Result<Url, DotSegment> {
        self.error.take().map_or_else(|| Ok(self.finish()), Err)
    }

    fn encode(&mut self, text: &str, set: &'static AsciiSet) {
        self.text.extend(utf8_percent_encode(text, set));
    }
}
