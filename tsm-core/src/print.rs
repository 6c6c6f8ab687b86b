//! Short pieces of Rust as a person would type them, for messages and docs.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;

use crate::hygiene;

const MAX_CHARS: usize = 60;

/// The tokens on one line, cut short if they are long.
pub(crate) fn brief(tokens: impl ToTokens) -> String {
    cut(tidy(tokens))
}

pub(crate) fn cut(text: String) -> String {
    match text.char_indices().nth(MAX_CHARS) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text,
    }
}

/// A type without the modules of its paths, which are absolute by now.
pub(crate) fn short(tokens: impl ToTokens) -> String {
    let text = tidy(tokens);
    let mut short = String::new();
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let word = rest
            .find(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '$'))
            .unwrap_or(rest.len());
        let (piece, after) = rest.split_at(word.max(rest.ceil_char_boundary(1)));
        let name = hygiene::original(piece);
        rest = match after.strip_prefix("::") {
            Some(after) if word > 0 && !name.starts_with(char::is_uppercase) => after,
            _ => {
                short.push_str(name);
                after
            }
        };
    }
    short
}

/// The tokens on one line, spaced the way that types and paths are.
pub(crate) fn tidy(tokens: impl ToTokens) -> String {
    line(tokens.into_token_stream())
}

fn line(tokens: TokenStream) -> String {
    let mut text = String::new();
    write(tokens, &mut text);
    text.trim_end().to_owned()
}

fn write(tokens: TokenStream, text: &mut String) {
    let is_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '"');
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                let (open, close) = brackets(group.delimiter());
                text.push_str(open);
                write(group.stream(), text);
                text.truncate(text.trim_end().len());
                text.push_str(close);
            }
            TokenTree::Punct(punct) => match punct.as_char() {
                '>' if text.ends_with('-') => text.replace_range(text.len() - 1.., " -> "),
                c @ (',' | ';') => text.extend([c, ' ']),
                c @ ('+' | '=') => text.extend([' ', c, ' ']),
                c => text.push(c),
            },
            word => {
                let after_colon = text.ends_with(':') && !text.ends_with("::");
                if text.ends_with(is_word) || text.ends_with(['>', ')']) || after_colon {
                    text.push(' ');
                }
                text.push_str(&word.to_string());
            }
        }
    }
}

/// How a delimiter is typed.
pub(crate) fn brackets(delimiter: Delimiter) -> (&'static str, &'static str) {
    match delimiter {
        Delimiter::Parenthesis => ("(", ")"),
        Delimiter::Bracket => ("[", "]"),
        Delimiter::Brace => ("{", "}"),
        Delimiter::None => ("", ""),
    }
}

#[test]
fn types_are_spaced_as_typed() {
    for ty in ["&'a mut Vec<(u8, [T; 2])>", "impl Fn(u8) -> u8 + Send", "<Q as a::B<Item = T>>::C"]
    {
        assert_eq!(tidy(ty.parse::<TokenStream>().unwrap()), ty);
    }
}
