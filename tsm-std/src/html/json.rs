//! Writes JSON that can stand in a script.

use serde::Serialize;

/// The value as JSON, with escapes for all that could end a `<script>`, a line, or a JavaScript
/// string other than its own. Those characters occur only in JSON's strings, where escapes are valid.
pub fn script_safe<T: Serialize + ?Sized>(value: &T) -> String {
    let json = serde_json::to_string(value)
        .unwrap_or_else(|error| panic!("the value in `{{#json}}` has no JSON form: {error}"));
    let mut safe = String::with_capacity(json.len());
    for c in json.chars() {
        match c {
            '<' => safe.push_str(r"\u003c"),
            '>' => safe.push_str(r"\u003e"),
            '&' => safe.push_str(r"\u0026"),
            '\'' => safe.push_str(r"\u0027"),
            '`' => safe.push_str(r"\u0060"),
            '\u{2028}' => safe.push_str(r"\u2028"),
            '\u{2029}' => safe.push_str(r"\u2029"),
            _ => safe.push(c),
        }
    }
    safe
}
