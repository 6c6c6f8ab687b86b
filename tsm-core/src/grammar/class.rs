//! Character classes: `['a'..='z' | '_']`, `[^ '"']`, `[digit]` and `[_]`.

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, LitChar, Token};

use crate::print;

pub(super) struct Class {
    negated: bool,
    members: Vec<Member>,
}

enum Member {
    Range(char, char),
    Named(&'static Named),
}

struct Named {
    name: &'static str,
    description: &'static str,
    contains: fn(char) -> bool,
}

static NAMED: [Named; 6] = [
    Named { name: "_", description: "any character", contains: |_| true },
    Named { name: "digit", description: "a digit", contains: |c| c.is_ascii_digit() },
    Named { name: "hex", description: "a hex digit", contains: |c| c.is_ascii_hexdigit() },
    Named { name: "letter", description: "a letter", contains: char::is_alphabetic },
    Named { name: "word", description: "a letter, digit or `_`", contains: is_word },
    Named { name: "space", description: "whitespace", contains: char::is_whitespace },
];

pub(super) fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// `text` as a message quotes it, with invisible characters spelled out.
pub(super) fn quoted(text: &str) -> String {
    let mut quoted = String::from('`');
    for c in print::cut(text.to_owned()).chars() {
        match c {
            '"' | '\'' | '\\' => quoted.push(c),
            _ => quoted.extend(c.escape_debug()),
        }
    }
    quoted + "`"
}

impl Class {
    pub fn contains(&self, c: char) -> bool {
        for member in &self.members {
            let found = match *member {
                Member::Range(low, high) => low <= c && c <= high,
                Member::Named(named) => (named.contains)(c),
            };
            if found {
                return !self.negated;
            }
        }
        self.negated
    }

    pub fn is_any(&self) -> bool {
        !self.negated && matches!(self.members[..], [Member::Named(Named { name: "_", .. })])
    }

    /// The characters of a class that lists them one by one.
    pub fn listed(&self) -> Option<Vec<char>> {
        let single = |member: &Member| match *member {
            Member::Range(low, high) if low == high && !self.negated => Some(low),
            _ => None,
        };
        self.members.iter().map(single).collect()
    }

    /// The things that an error says were expected.
    pub fn describe(&self) -> Vec<String> {
        let quoted = |c: char| quoted(&c.to_string());
        let members = self.members.iter().map(|member| match *member {
            Member::Range(low, high) if low == high => quoted(low),
            Member::Range(low, high) => format!("{} to {}", quoted(low), quoted(high)),
            Member::Named(named) => named.description.to_owned(),
        });
        let members: Vec<String> = members.collect();
        if self.negated {
            vec![format!("a character other than {}", members.join(" and "))]
        } else {
            members
        }
    }
}

impl Parse for Class {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let content;
        syn::bracketed!(content in input);
        let negated = content.parse::<Option<Token![^]>>()?.is_some();
        let mut members = vec![content.parse()?];
        while !content.is_empty() {
            if content.parse::<Option<Token![|]>>()?.is_none() {
                return Err(content.error("expected `|` or `..=`, as in `['a'..='z' | '_']`"));
            }
            members.push(content.parse()?);
        }
        Ok(Self { negated, members })
    }
}

impl Parse for Member {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if !input.peek(LitChar) {
            let span = input.span();
            let name = input.call(Ident::parse_any).ok();
            let named = name.and_then(|name| NAMED.iter().find(|named| name == named.name));
            let message = "expected a character, a range such as `'a'..='z'`, \
                           or one of `digit`, `hex`, `letter`, `word`, `space` and `_`";
            return named.map(Self::Named).ok_or_else(|| syn::Error::new(span, message));
        }
        let low = input.parse::<LitChar>()?.value();
        if input.parse::<Option<Token![..=]>>()?.is_none() {
            return Ok(Self::Range(low, low));
        }
        let high: LitChar = input.parse()?;
        if high.value() < low {
            let message =
                format!("this range is empty\nhelp: write `{:?}..={low:?}`", high.value());
            return Err(syn::Error::new(high.span(), message));
        }
        Ok(Self::Range(low, high.value()))
    }
}
