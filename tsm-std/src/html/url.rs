//! Judges URLs as a browser will read them. They come here already escaped for an attribute.

use super::buffer::Buffer;

/// Leads nowhere and loads nothing.
const INERT: &str = "about:invalid";
/// How a carriage return is escaped. No other escape stands for what a scheme can hold.
const RETURN: &str = "&#13;";

/// Writes `text` as one component of a path, a query or a fragment.
pub fn push_component(buffer: &mut Buffer, mut text: &str) {
    const HEX: &str = "0123456789ABCDEF";
    let unreserved = |byte: &u8| byte.is_ascii_alphanumeric() || b"-._~".contains(byte);
    loop {
        let plain = text.bytes().take_while(unreserved).count();
        buffer.push(&text[..plain]);
        let reserved = text[plain..].bytes().take_while(|byte| !unreserved(byte));
        let end = plain + reserved.count();
        for &byte in &text.as_bytes()[plain..end] {
            let digit = |nibble: u8| &HEX[usize::from(nibble)..][..1];
            buffer.push("%");
            buffer.push(digit(byte >> 4));
            buffer.push(digit(byte & 15));
        }
        if end == text.len() {
            return;
        }
        text = &text[end..];
    }
}

/// What to write in the stead of `url`, if it is neither relative nor of a harmless scheme.
pub fn check(url: &str) -> Option<&'static str> {
    let mut scheme = [0; "mailto".len()];
    let mut len = 0;
    let mut rest = url.as_bytes();
    let safe = loop {
        match rest {
            [b'&', ..] if rest.starts_with(RETURN.as_bytes()) => rest = &rest[RETURN.len() - 1..],
            // Any reference but ours is the literal's own, and may stand for a colon.
            [b'&', ..] => {
                let ours = ["&amp;", "&lt;", "&gt;", "&quot;", "&#39;"];
                break ours.iter().any(|escape| rest.starts_with(escape.as_bytes()));
            }
            [b'\t' | b'\n' | b'\r', ..] => {}
            [..=b' ', ..] if len == 0 => {}
            [b':', ..] if len > 0 => {
                break matches!(scheme.get(..len), Some(b"http" | b"https" | b"mailto" | b"tel"));
            }
            [byte, ..]
                if byte.is_ascii_alphabetic()
                    || len > 0 && matches!(byte, b'0'..=b'9' | b'+' | b'-' | b'.') =>
            {
                if let Some(slot) = scheme.get_mut(len) {
                    *slot = byte.to_ascii_lowercase();
                }
                len += 1;
            }
            _ => break true,
        }
        rest = &rest[1..];
    };
    (!safe).then_some(INERT)
}

/// What to write in the stead of a path that has come to name a host.
pub fn check_path(path: &str) -> Option<&'static str> {
    let mut bytes = path.trim_ascii_start().bytes().filter(|byte| !b"\t\n\r".contains(byte));
    let mut slash = || matches!(bytes.next(), Some(b'/' | b'\\'));
    (slash() && slash()).then_some(INERT)
}

/// The `srcset` with an inert URL for each that fails [`check`], if any does.
pub fn check_srcset(srcset: &str) -> Option<String> {
    let decoded = srcset.replace(RETURN, "\r");
    let mut checked = String::new();
    let mut changed = false;
    let mut rest = decoded.as_str();
    while let Some(start) = rest.find(|c: char| !c.is_ascii_whitespace() && c != ',') {
        let (gap, candidate) = rest.split_at(start);
        let word = candidate.split_ascii_whitespace().next().unwrap_or_default();
        let (url, after) = candidate.split_at(word.trim_end_matches(',').len());
        let (descriptors, next) = after.split_at(descriptors_len(after));
        let replacement = check(url);
        changed |= replacement.is_some();
        checked.extend([gap, replacement.unwrap_or(url), descriptors]);
        rest = next;
    }
    changed.then(|| (checked + rest).replace('\r', RETURN))
}

/// The descriptors end at the first comma outside parentheses.
fn descriptors_len(text: &str) -> usize {
    let mut inside = false;
    let end = text.bytes().position(|byte| {
        inside = byte == b'(' || inside && byte != b')';
        byte == b',' && !inside
    });
    end.unwrap_or(text.len())
}
