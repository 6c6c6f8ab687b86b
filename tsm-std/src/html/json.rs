//! Writes JSON that can stand in a script.

use crate::json::ToJson;

/// The value as JSON, with escapes for all that could end a `<script>`, a line, a comment, a regular
/// expression or a JavaScript string other than its own, or give an attribute a value.
///
/// Those characters occur only in JSON's strings, where escapes are valid.
pub fn script_safe<T: ToJson + ?Sized>(value: &T) -> String {
    let json = value.to_json().to_string();
    let mut safe = String::with_capacity(json.len());
    for c in json.chars() {
        match c {
            '<' => safe.push_str(r"\u003c"),
            '>' => safe.push_str(r"\u003e"),
            '&' => safe.push_str(r"\u0026"),
            '\'' => safe.push_str(r"\u0027"),
            '`' => safe.push_str(r"\u0060"),
            '$' => safe.push_str(r"\u0024"),
            '=' => safe.push_str(r"\u003d"),
            '/' => safe.push_str(r"\/"),
            '\u{2028}' => safe.push_str(r"\u2028"),
            '\u{2029}' => safe.push_str(r"\u2029"),
            _ => safe.push(c),
        }
    }
    safe
}
