//! Matches token streams: the arguments of a macro or an attribute.
//!
//! Spacing and invisible groups are ignored. So that a trailing comma is too, every list of tokens
//! is given one, in the plan and here.

use proc_macro2::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use syn::Lit;
use tsm_tree::literal_key;
use tsm_tree::plan::{self, corrupt, Reader};

use super::find::{Binding, Found};

enum Piece {
    Ident(&'static str),
    Punct(char),
    Literal(&'static str),
    Group(Delimiter, Vec<Piece>),
    Hole(usize),
    /// Whole arguments, each with its comma.
    Sequence(usize),
}

/// `is_linear` says that no name is repeated.
pub(super) fn matches(
    plan: &mut Reader,
    tokens: &TokenStream,
    found: &mut Found,
    is_linear: bool,
) -> bool {
    Bracket { is_linear, is_hopeless: false }.all(&read(plan), &trees(tokens), found)
}

/// Text that two streams share if they would match each other.
pub(super) fn key(tokens: &TokenStream) -> String {
    fn write(tree: &TokenTree) -> String {
        match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                group.stream().into_iter().map(|tree| write(&tree)).collect()
            }
            TokenTree::Group(group) => format!("{:?}({})", group.delimiter(), key(&group.stream())),
            TokenTree::Literal(literal) => format!("{:?}", literal_key(&Lit::new(literal.clone()))),
            other => format!("{other} "),
        }
    }
    trees(tokens).iter().map(write).collect()
}

fn read(plan: &mut Reader) -> Vec<Piece> {
    let mut pieces = Vec::new();
    loop {
        pieces.push(match plan.op() {
            plan::END => return pieces,
            plan::IDENT => Piece::Ident(plan.text()),
            plan::PUNCT | plan::JOINT => Piece::Punct(char::from(plan.op())),
            plan::LITERAL => Piece::Literal(plan.text()),
            plan::HOLE => Piece::Hole(plan.number()),
            plan::SEQUENCE => Piece::Sequence(plan.number()),
            op => Piece::Group(plan::delimiter(op).unwrap_or_else(|| corrupt()), read(plan)),
        });
    }
}

fn trees(tokens: &TokenStream) -> Vec<TokenTree> {
    let mut trees: Vec<_> = tokens.clone().into_iter().collect();
    if trees.last().is_some_and(|last| !is(last, ',')) {
        trees.push(Punct::new(',', Spacing::Alone).into());
    }
    trees
}

/// The match of the tokens in one pair of brackets.
#[derive(Clone, Copy)]
struct Bracket {
    is_linear: bool,
    /// Whether a sequence has tried every end. A later start would not help, unless names repeat.
    is_hopeless: bool,
}

impl Bracket {
    fn all(&mut self, mut pieces: &[Piece], mut rest: &[TokenTree], found: &mut Found) -> bool {
        while let [piece, later @ ..] = pieces {
            let is_alike = match (piece, rest.first()) {
                (Piece::Hole(slot), _) => return self.hole(*slot, later, rest, found),
                (Piece::Sequence(slot), _) => return self.sequence(*slot, later, rest, found),
                (_, Some(TokenTree::Group(group))) if group.delimiter() == Delimiter::None => {
                    let opened: Vec<_> =
                        group.stream().into_iter().chain(rest[1..].iter().cloned()).collect();
                    return self.all(pieces, &opened, found);
                }
                (Piece::Ident(name), Some(TokenTree::Ident(ident))) => ident == name,
                (Piece::Punct(char), Some(tree)) => is(tree, *char),
                (Piece::Literal(key), Some(TokenTree::Literal(literal))) => {
                    literal_key(&Lit::new(literal.clone())) == *key
                }
                (Piece::Group(delimiter, inner), Some(TokenTree::Group(group))) => {
                    let mut inside = *self;
                    group.delimiter() == *delimiter
                        && inside.all(inner, &trees(&group.stream()), found)
                }
                _ => false,
            };
            if !is_alike {
                return false;
            }
            (pieces, rest) = (later, &rest[1..]);
        }
        rest.is_empty()
    }

    /// A hole takes as few tokens of one argument as let the `later` pieces match.
    fn hole(
        &mut self,
        slot: usize,
        later: &[Piece],
        trees: &[TokenTree],
        found: &mut Found,
    ) -> bool {
        let may_end = |&len: &usize| match (later.first(), trees.get(len)) {
            (_, Some(TokenTree::Group(group))) if group.delimiter() == Delimiter::None => true,
            (Some(Piece::Punct(char)), Some(tree)) => is(tree, *char),
            _ => true,
        };
        let mut lens = (1..=argument_len(trees)).filter(may_end);
        lens.any(|len| self.attempt(slot, vec![stream(&trees[..len])], later, &trees[len..], found))
    }

    fn sequence(
        &mut self,
        slot: usize,
        later: &[Piece],
        mut rest: &[TokenTree],
        found: &mut Found,
    ) -> bool {
        let mut arguments = Vec::new();
        while !self.is_hopeless {
            if (!later.is_empty() || rest.is_empty())
                && self.attempt(slot, arguments.clone(), later, rest, found)
            {
                return true;
            }
            let (argument, after) = rest.split_at(argument_len(rest));
            if !after.first().is_some_and(|tree| is(tree, ',')) {
                break;
            }
            arguments.push(stream(argument));
            rest = &after[1..];
        }
        self.is_hopeless = self.is_linear;
        false
    }

    /// Binds a slot and matches on, and keeps the bindings only if that succeeds.
    fn attempt(
        &mut self,
        slot: usize,
        tokens: Vec<TokenStream>,
        later: &[Piece],
        rest: &[TokenTree],
        found: &mut Found,
    ) -> bool {
        let mut trial = found.clone();
        let is_match =
            trial.bind(slot, Binding::Tokens(tokens)) && self.all(later, rest, &mut trial);
        if is_match {
            *found = trial;
        }
        is_match
    }
}

/// How many trees come before the first `,` or `;` that is not inside the expression or the type
/// which they open with, as that of `f::<A, B>()` or `|a, b| a` is.
fn argument_len(trees: &[TokenTree]) -> usize {
    let plain = trees.iter().position(|tree| is(tree, ',') || is(tree, ';')).unwrap_or(trees.len());
    if !trees[..plain].iter().any(|tree| is(tree, '<') || is(tree, '|')) {
        return plain;
    }
    let len = parsed_len::<syn::Expr>(trees).or_else(|| parsed_len::<syn::Type>(trees));
    len.map_or(plain, |len| len.max(plain))
}

/// How many trees a `T` takes, if the end of an argument follows it.
fn parsed_len<T: syn::parse::Parse>(trees: &[TokenTree]) -> Option<usize> {
    let parser = |input: syn::parse::ParseStream| {
        input.parse::<T>()?;
        input.parse::<TokenStream>()
    };
    let rest = syn::parse::Parser::parse2(parser, stream(trees)).ok()?;
    let len = trees.len().checked_sub(rest.into_iter().count())?;
    trees.get(len).is_some_and(|tree| is(tree, ',') || is(tree, ';')).then_some(len)
}

fn stream(trees: &[TokenTree]) -> TokenStream {
    trees.iter().cloned().collect()
}

fn is(tree: &TokenTree, char: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == char)
}
