//! Actions: Rust with `#label` holes and `#( … ),*` repetitions, and how they are filled.

use std::cell::OnceCell;

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::Parser;
use syn::{Block, Expr, Stmt};

/// Copying a hole doubles the expansion at each level of a body, so its size needs a limit.
const MAX_TOKENS: usize = 1 << 20;

pub(super) struct Template {
    pub pieces: Vec<Piece>,
    /// The brackets that keep the result in one piece inside another action.
    wrapper: OnceCell<Option<Delimiter>>,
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

#[derive(Clone, Default)]
pub(super) struct Code {
    pub tokens: Vec<TokenTree>,
    /// The number of tokens at any depth.
    pub size: usize,
    /// How deep the brackets nest.
    pub depth: usize,
}

/// The labels that an action can use. Of two with one name, the later counts.
pub(super) type Labels<'a> = [(&'a Ident, &'a Value)];

impl Code {
    /// Code without brackets.
    pub fn flat(tokens: TokenStream) -> Self {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        Self { size: tokens.len(), tokens, depth: 0 }
    }

    pub fn into_stream(self) -> TokenStream {
        self.tokens.into_iter().collect()
    }

    /// The code as all of an expansion, where statements need a block around them.
    pub fn into_whole(self) -> TokenStream {
        let is_statements = self.tokens.last().is_some_and(|last| is(last, ';'));
        let tokens = self.into_stream();
        if is_statements { quote!({ #tokens }) } else { tokens }
    }

    fn extend(&mut self, tokens: &[TokenTree], size: usize, depth: usize) -> Result<(), String> {
        self.size += size;
        self.depth = self.depth.max(depth);
        if self.size > MAX_TOKENS {
            return Err(format!("this expands to more than {MAX_TOKENS} tokens"));
        }
        self.tokens.extend_from_slice(tokens);
        Ok(())
    }

    fn push_group(&mut self, delimiter: Delimiter, span: Span, inner: Self) -> Result<(), String> {
        let (size, depth) = (inner.size + 1, inner.depth + 1);
        let mut group = Group::new(delimiter, inner.into_stream());
        group.set_span(span);
        self.extend(&[group.into()], size, depth)
    }
}

impl Template {
    pub fn new(tokens: TokenStream) -> syn::Result<Self> {
        Ok(Self { pieces: read(tokens)?, wrapper: OnceCell::new() })
    }

    /// Fills the holes, or says what is wrong with the literal.
    pub fn fill(&self, labels: &Labels) -> Result<Code, String> {
        let mut code = Code::default();
        fill(&self.pieces, labels, &mut code)?;
        Ok(code)
    }

    /// Like [`Self::fill`], and brackets the result if its neighbours could otherwise split it.
    pub fn fill_as_unit(&self, labels: &Labels) -> Result<Code, String> {
        let code = self.fill(labels)?;
        let wrapper = self.wrapper.get_or_init(|| wrapper(outline(&self.pieces)));
        let (Some(delimiter), [first, _, ..]) = (*wrapper, &code.tokens[..]) else {
            return Ok(code);
        };
        let mut unit = Code::default();
        unit.push_group(delimiter, first.span(), code)?;
        Ok(unit)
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
        Piece::Token(token) => code.extend(std::slice::from_ref(token), 1, 0),
        Piece::Group(delimiter, span, pieces) => {
            let mut inner = Code::default();
            fill(pieces, labels, &mut inner)?;
            code.push_group(*delimiter, *span, inner)
        }
        Piece::Hole(name) => match lookup(labels, name) {
            Some(Value::Code(value)) => code.extend(&value.tokens, value.size, value.depth),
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
            code.extend(separator, separator.len(), 0)?;
        }
        let mut labels = labels.to_vec();
        labels.extend(lists.iter().map(|(name, items)| (*name, &items[index])));
        fill(pieces, &labels, code)?;
    }
    Ok(())
}

/// The action with a name in each hole and two rounds of each outer repetition.
fn outline(pieces: &[Piece]) -> TokenStream {
    let outlines = pieces.iter().map(|piece| match piece {
        Piece::Token(token) => quote!(#token),
        Piece::Hole(_) => quote!(hole),
        // What is inside may not parse until it is filled, and has no bearing on precedence.
        Piece::Group(Delimiter::Brace, ..) => quote!({}),
        Piece::Group(Delimiter::Bracket, ..) => quote!([hole]),
        Piece::Group(Delimiter::Parenthesis, ..) => quote!((hole)),
        Piece::Group(Delimiter::None, _, pieces) => outline(pieces),
        Piece::Repeat { pieces, separator, .. } => {
            let round = outline(pieces);
            if separator.is_empty() { round } else { quote!(#round #(#separator)* #round) }
        }
    });
    outlines.collect()
}

/// Parentheses for an operation, braces for statements with a result, and nothing for all else,
/// such as a call, a field of a struct, a match arm, or `..rest`.
fn wrapper(outline: TokenStream) -> Option<Delimiter> {
    if let Ok(expr) = syn::parse2::<Expr>(outline.clone()) {
        let loose = match expr {
            Expr::Range(range) => range.start.is_some(),
            Expr::Unary(unary) => !matches!(*unary.expr, Expr::Lit(_)),
            Expr::Binary(_) | Expr::Cast(_) | Expr::Closure(_) | Expr::Reference(_) => true,
            Expr::If(_) | Expr::Match(_) | Expr::Struct(_) => true,
            _ => false,
        };
        return loose.then_some(Delimiter::Parenthesis);
    }
    let statements = Block::parse_within.parse2(outline).ok()?;
    let has_result = match statements.last()? {
        Stmt::Expr(_, semicolon) => semicolon.is_none(),
        Stmt::Macro(call) => call.semi_token.is_none(),
        _ => false,
    };
    has_result.then_some(Delimiter::Brace)
}
