//! Lays tokens out as readable Rust.
//!
//! It goes by tokens alone, so it also reaches into the arguments of macros. A formatter that works
//! on syntax trees would do better in places, but every client would have to build it.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

const WIDTH: usize = 80;
const INDENT: &str = "    ";

/// Keywords that an operand or a pattern follows.
const LEADERS: &[&str] = &[
    "as", "break", "const", "dyn", "else", "for", "if", "impl", "in", "let", "match", "move",
    "mut", "ref", "return", "static", "while",
];

pub(crate) fn pretty(tokens: TokenStream) -> String {
    let mut out = String::new();
    write_lines(&words(tokens), 0, &mut out);
    out
}

struct Word {
    /// A name, a literal, an operator, or the opening bracket of `inner`.
    text: String,
    inner: Vec<Word>,
    close: &'static str,
    space_before: bool,
    /// A line may end after this.
    ends_part: bool,
    /// It holds statements or arms, at any depth, and so takes several lines.
    opens: bool,
    /// The length on one line.
    width: usize,
}

/// What came before a token, as far as it bears on spacing.
#[derive(Clone, Copy, PartialEq)]
enum After {
    /// An operand comes next, after a space.
    Operator,
    /// An operand comes next, with no space.
    Prefix,
    Operand,
}

fn words(tokens: TokenStream) -> Vec<Word> {
    let mut words = Vec::new();
    read(tokens, &mut words);
    let (mut after, mut angles, mut in_parameters) = (After::Prefix, 0, false);
    for index in 0..words.len() {
        let text = |back: usize| index.checked_sub(back).map_or("", |at| words[at].text.as_str());
        let operand = after == After::Operand;
        let generic =
            text(1).starts_with(char::is_uppercase) || text(2) == "fn" || text(1) == "impl";
        let (attached, next) = match text(0) {
            "," | ";" | ":" => (true, After::Operator),
            "." => (true, After::Prefix),
            "?" if operand => (true, After::Operand),
            "::" | ".." | "..=" => (operand, After::Prefix),
            "!" if operand => (true, After::Prefix),
            "(" | "[" => (operand && !text(1).starts_with('\''), After::Operand),
            "<" if generic || !operand => {
                angles += 1;
                (generic, After::Prefix)
            }
            closing @ (">" | ">>") if angles >= closing.len() => {
                angles -= closing.len();
                (true, After::Operand)
            }
            "|" if in_parameters || !operand => {
                in_parameters = !in_parameters;
                if in_parameters { (false, After::Prefix) } else { (true, After::Operator) }
            }
            "&" | "&&" | "*" | "-" | "!" | "#" | "?" if !operand => (false, After::Prefix),
            "{" => (false, After::Operand),
            word if LEADERS.contains(&word) || word.starts_with('\'') && text(1) == "&" => {
                (false, After::Operator)
            }
            word if word.starts_with(|c: char| c.is_alphanumeric() || "_$'\"".contains(c)) => {
                (false, After::Operand)
            }
            _ => (false, After::Operator),
        };
        let follower = words.get(index + 1).map_or("", |word| word.text.as_str());
        let ends_part = match text(0) {
            "," => angles == 0 && !in_parameters,
            "{" => {
                follower.starts_with(['#', '_'])
                    || follower.starts_with(char::is_alphabetic)
                        && !["as", "else", "if", "in"].contains(&follower)
            }
            word => word == ";",
        };
        let space_before = index > 0 && (text(0) == "{" || !attached && after != After::Prefix);
        let word = &mut words[index];
        (word.space_before, word.ends_part) = (space_before, ends_part);
        word.width += usize::from(space_before);
        after = next;
    }
    words
}

/// Appends one word for each name, literal, lifetime, operator and group.
fn read(tokens: TokenStream, words: &mut Vec<Word>) {
    let mut joint = false;
    for token in tokens {
        let (text, inner, close) = match &token {
            TokenTree::Group(group) => {
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis => ("(", ")"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Brace => ("{", "}"),
                    Delimiter::None => {
                        read(group.stream(), words);
                        joint = false;
                        continue;
                    }
                };
                (open.to_owned(), self::words(group.stream()), close)
            }
            _ => (token.to_string(), Vec::new(), ""),
        };
        let padding = if close == "}" && !inner.is_empty() { 2 } else { 0 };
        let width = text.chars().count()
            + close.len()
            + padding
            + inner.iter().map(|word| word.width).sum::<usize>();
        let opens = inner
            .iter()
            .any(|word| word.opens || close == "}" && matches!(&*word.text, ";" | "=>"));
        match words.last_mut() {
            Some(last) if joint && is_one_word(&last.text, &text) => {
                last.text += &text;
                last.width += width;
            }
            _ => words.push(Word {
                text,
                inner,
                close,
                space_before: false,
                ends_part: false,
                opens,
                width,
            }),
        }
        joint = matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
    }
}

/// Whether `next` continues the lifetime or operator `start`. Being joint is not enough: `>::` is two.
fn is_one_word(start: &str, next: &str) -> bool {
    const OPERATORS: &str =
        ":: -> => == != <= >= && || << >> .. ... ..= += -= *= /= %= ^= &= |= <<= >>=";
    start == "'" || OPERATORS.split(' ').any(|operator| operator.strip_prefix(start) == Some(next))
}

/// Writes each statement, arm or argument on a line of its own.
fn write_lines(words: &[Word], depth: usize, out: &mut String) {
    for line in words.split_inclusive(|word| word.ends_part) {
        if !out.is_empty() {
            out.push('\n');
        }
        out.push_str(&INDENT.repeat(depth));
        write_line(line, depth, out);
    }
}

/// Writes `words` side by side, and opens up the groups that do not fit.
fn write_line(words: &[Word], depth: usize, out: &mut String) {
    for (index, word) in words.iter().enumerate() {
        if word.space_before && index > 0 {
            out.push(' ');
        }
        let column = out.chars().rev().take(WIDTH).take_while(|&c| c != '\n').count();
        out.push_str(&word.text);
        if let ([only], "(") = (&word.inner[..], &*word.text)
            && only.close == "}"
        {
            write_line(&word.inner, depth, out);
        } else if word.opens
            || column + word.width > WIDTH && word.width > WIDTH / 4 && !word.inner.is_empty()
        {
            write_lines(&word.inner, depth + 1, out);
            out.push('\n');
            out.push_str(&INDENT.repeat(depth));
        } else {
            let padding = if word.close == "}" && !word.inner.is_empty() { " " } else { "" };
            out.push_str(padding);
            write_line(&word.inner, depth, out);
            out.push_str(padding);
        }
        out.push_str(word.close);
    }
}

#[cfg(test)]
mod tests {
    use super::pretty;

    #[test]
    fn formatted_rust_comes_back_unchanged() {
        for source in [
            "<M as ::core::ops::Add<Vec<Option<u8>>>>::add(&mut *a, -1 - b, !c, x.0?)",
            "fn f<T: A + ?Sized>() {}",
            "f(|a, b| a < b || a >> 1 > b & 2, 0..=9, vec![1; 2], &'a [u8], Rgb { r: 1 })",
            "match 'a: { x } {\n    Some::<A, B>(y) | None if y != 'y' => {\n        let z: &str = \"a  b\";\n        z\n    }\n    _ => {}\n}",
            "Molecule::new(\n    \"a name that is long enough to push this call past the edge of the page\",\n    (1, 2)\n)",
        ] {
            assert_eq!(pretty(source.parse().unwrap()), source);
        }
    }
}
