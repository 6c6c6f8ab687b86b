//! Actions: Rust with `#label` holes and `#( … ),*` repetitions, and how they are filled.

use proc_macro2::{Delimiter, Ident, Punct, Spacing, Span, TokenStream, TokenTree};

use super::code::Code;

pub(super) struct Template {
    pub pieces: Vec<Piece>,
}

pub(super) enum Piece {
    Token(TokenTree),
    Group(Delimiter, Span, Vec<Piece>),
    Hole(Ident),
    Repeat { span: Span, pieces: Vec<Piece>, separator: Vec<TokenTree> },
}

/// What a part of a grammar stands for.
#[derive(Clone)]
pub(super) enum Value {
    Code(Code),
    List(Vec<Value>),
}

/// The labels that an action can use. Of two with one name, the later counts.
pub(super) type Labels<'a> = [(&'a Ident, &'a Value)];

impl Template {
    pub fn new(tokens: TokenStream) -> syn::Result<Self> {
        Ok(Self { pieces: read(tokens)? })
    }

    /// Fills the holes, or says what is wrong with the literal.
    pub fn fill(&self, labels: &Labels) -> Result<Code, String> {
        let mut code = Code::default();
        fill(&self.pieces, labels, &mut code)?;
        Ok(code)
    }
}

fn read(tokens: TokenStream) -> syn::Result<Vec<Piece>> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut rest = &tokens[..];
    let mut pieces = Vec::new();
    while let [token, tail @ ..] = rest {
        rest = tail;
        pieces.push(match (token, tail) {
            (_, [TokenTree::Ident(label), tail @ ..]) if is(token, '#') => {
                rest = tail;
                Piece::Hole(label.clone())
            }
            (_, [TokenTree::Group(group), tail @ ..])
                if is(token, '#') && group.delimiter() == Delimiter::Parenthesis =>
            {
                let span = group.span();
                let (separator, tail) = read_separator(tail).ok_or_else(|| {
                    syn::Error::new(span, "expected `*`, `?` or a separator and `*` after `#( … )`")
                })?;
                rest = tail;
                Piece::Repeat { span, pieces: read(group.stream())?, separator }
            }
            _ if is(token, '$') => {
                return Err(syn::Error::new(
                    token.span(),
                    "a hole in an action is written `#label`",
                ));
            }
            (TokenTree::Group(group), _) => {
                Piece::Group(group.delimiter(), group.span(), read(group.stream())?)
            }
            (_, [next, ..]) if is(next, '#') => Piece::Token(alone(token)),
            _ => Piece::Token(token.clone()),
        });
    }
    Ok(pieces)
}

/// Splits `,*` and the like off the start of `tokens`.
fn read_separator(tokens: &[TokenTree]) -> Option<(Vec<TokenTree>, &[TokenTree])> {
    let length = match tokens {
        [first, second, ..] if is(first, '*') && is(second, '*') => 1,
        [first, ..] if is(first, '?') => 0,
        _ => tokens.iter().take(3).position(|token| is(token, '*'))?,
    };
    let mut separator = tokens[..length].to_vec();
    if let Some(last) = separator.last_mut() {
        *last = alone(last);
    }
    let plain = |token: &TokenTree| !is(token, '#') && !matches!(token, TokenTree::Group(_));
    separator.iter().all(plain).then(|| (separator, &tokens[length + 1..]))
}

fn is(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

/// Keeps punctuation from joining whatever fills the hole after it: `<#n` must not become `<-1`.
fn alone(token: &TokenTree) -> TokenTree {
    let TokenTree::Punct(punct) = token else {
        return token.clone();
    };
    let mut alone = Punct::new(punct.as_char(), Spacing::Alone);
    alone.set_span(punct.span());
    alone.into()
}

/// The labels of the holes in `pieces`, at any depth.
pub(super) fn holes(pieces: &[Piece]) -> Vec<&Ident> {
    let nested = pieces.iter().flat_map(|piece| match piece {
        Piece::Token(_) => Vec::new(),
        Piece::Hole(label) => vec![label],
        Piece::Group(_, _, pieces) | Piece::Repeat { pieces, .. } => holes(pieces),
    });
    nested.collect()
}

/// The first place at which `pieces` have the identifier `word`.
pub(super) fn find(pieces: &[Piece], word: &str) -> Option<Span> {
    pieces.iter().find_map(|piece| match piece {
        Piece::Token(TokenTree::Ident(name)) if name == word => Some(name.span()),
        Piece::Token(_) | Piece::Hole(_) => None,
        Piece::Group(_, _, pieces) | Piece::Repeat { pieces, .. } => find(pieces, word),
    })
}

fn lookup<'a>(labels: &Labels<'a>, name: &Ident) -> Option<&'a Value> {
    labels.iter().rfind(|(label, _)| *label == name).map(|(_, value)| *value)
}

fn fill(pieces: &[Piece], labels: &Labels, code: &mut Code) -> Result<(), String> {
    pieces.iter().try_for_each(|piece| match piece {
        Piece::Token(token) => code.append(&Code::flat([token.clone()])),
        Piece::Group(delimiter, span, pieces) => {
            let mut inner = Code::default();
            fill(pieces, labels, &mut inner)?;
            code.append(&inner.within(*delimiter, *span))
        }
        Piece::Hole(name) => match lookup(labels, name) {
            Some(Value::Code(value)) => code.append(value),
            _ => unreachable!("holes are checked against their labels"),
        },
        Piece::Repeat { pieces, separator, .. } => fill_each(pieces, separator, labels, code),
    })
}

/// Fills `pieces` once for each item of the lists that they name, which advance together.
fn fill_each(
    pieces: &[Piece],
    separator: &[TokenTree],
    labels: &Labels,
    code: &mut Code,
) -> Result<(), String> {
    let list = |name| match lookup(labels, name)? {
        Value::List(items) => Some((name, items)),
        Value::Code(_) => None,
    };
    let lists: Vec<(&Ident, &Vec<Value>)> = holes(pieces).into_iter().filter_map(list).collect();
    let (first, count) = (lists[0].0, lists[0].1.len());
    if let Some((other, items)) = lists.iter().find(|(_, items)| items.len() != count) {
        let found = items.len();
        return Err(format!("expected as many `{other}` as `{first}`, found {found} and {count}"));
    }
    for index in 0..count {
        if index > 0 {
            code.append(&Code::flat(separator.iter().cloned()))?;
        }
        let mut labels = labels.to_vec();
        labels.extend(lists.iter().map(|(name, items)| (*name, &items[index])));
        fill(pieces, &labels, code)?;
    }
    Ok(())
}
