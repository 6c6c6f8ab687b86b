//! Judges values that are spliced into a CSS declaration.

/// Not a value of any property, so that browsers drop the declaration.
const INERT: &str = "invalid";

/// Functions that only compute. None is the end of the name of one that fetches.
const FUNCTIONS: [&str; 14] = [
    "calc", "clamp", "hsl", "hsla", "hwb", "lab", "lch", "max", "min", "oklab", "oklch", "rgb",
    "rgba", "var",
];

/// What to write in the stead of `value`, unless it is made of words, numbers, colours and
/// arithmetic.
pub fn check(value: &str) -> Option<&'static str> {
    let mut depth = 0_usize;
    for (at, c) in value.char_indices() {
        let (before, after) = (&value[..at], &value[at + c.len_utf8()..]);
        match c {
            ' ' | '#' | '%' | '+' | ',' | '-' | '.' | '_' => {}
            // Spaced, they cannot make a comment or a path.
            '*' | '/' if before.ends_with(' ') && after.starts_with(' ') => {}
            '(' if ends_in_function(before) => depth += 1,
            ')' if depth > 0 => depth -= 1,
            _ if c.is_alphanumeric() => {}
            _ => return Some(INERT),
        }
    }
    (depth > 0).then_some(INERT)
}

fn ends_in_function(text: &str) -> bool {
    let name = text.rsplit([' ', ',', '(']).next().unwrap_or_default();
    FUNCTIONS.iter().any(|function| function.eq_ignore_ascii_case(name))
}
