//! Writes the plan of a token stream: the arguments of a macro or an attribute, or syntax that syn
//! has no node for.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use tsm_tree::plan;

use super::Mode;
use super::form::Form;
use super::place::Place;
use super::search::Fault;
use super::write::Walk;

/// A token tree, or all the trees of one stand-in.
enum Part {
    Tree(TokenTree),
    Hole(usize),
}

impl Walk<'_> {
    pub(super) fn token_stream(
        &mut self,
        tokens: &TokenStream,
        is_verbatim: bool,
    ) -> Result<(), Fault> {
        self.plan.op(plan::TOKENS);
        self.bracket(tokens, Delimiter::None, is_verbatim)
    }

    fn bracket(
        &mut self,
        tokens: &TokenStream,
        delimiter: Delimiter,
        is_verbatim: bool,
    ) -> Result<(), Fault> {
        let mut parts = Vec::new();
        self.gather(tokens, &mut parts);
        // The matcher ends every list with a comma, so that a trailing one makes no difference.
        if self.mode == Mode::View && parts.last().is_some_and(|last| punct(last) != Some(',')) {
            parts.push(Part::Tree(proc_macro2::Punct::new(',', Spacing::Alone).into()));
        }
        let mut at = 0;
        while let Some(part) = parts.get(at) {
            let (before, after) = (&parts[..at], &parts[at + 1..]);
            at += 1;
            match *part {
                Part::Tree(ref tree) => self.tree(tree, is_verbatim)?,
                Part::Hole(hole)
                    if is_verbatim
                        && !matches!(self.forms[hole], Form::Name | Form::Listed | Form::Typed)
                        && self.source.holes[hole].stated.is_none() =>
                {
                    return Err(self.stranded(hole, None));
                }
                Part::Hole(hole) => {
                    at += usize::from(self.token_hole(hole, before, after, delimiter)?)
                }
            }
        }
        self.plan.op(plan::END);
        Ok(())
    }

    fn gather(&self, tokens: &TokenStream, parts: &mut Vec<Part>) {
        for tree in tokens.clone() {
            let last = if let Some(&Part::Hole(hole)) = parts.last() { Some(hole) } else { None };
            match (self.hole_at(tree.span()), &tree) {
                (Some(hole), _) if last == Some(hole) => {}
                (Some(hole), _) => parts.push(Part::Hole(hole)),
                (_, TokenTree::Group(group))
                    if self.mode == Mode::View && group.delimiter() == Delimiter::None =>
                {
                    self.gather(&group.stream(), parts);
                }
                _ => parts.push(Part::Tree(tree)),
            }
        }
    }

    fn tree(&mut self, tree: &TokenTree, is_verbatim: bool) -> Result<(), Fault> {
        match tree {
            TokenTree::Group(group) => {
                self.plan.bracket(group.delimiter());
                self.bracket(&group.stream(), group.delimiter(), is_verbatim)?;
            }
            TokenTree::Ident(ident) => _ = self.plan.op(plan::IDENT).text(&ident.to_string()),
            TokenTree::Literal(literal) => self.literal(&syn::Lit::new(literal.clone())),
            TokenTree::Punct(punct) => {
                let op = if punct.spacing() == Spacing::Joint { plan::JOINT } else { plan::PUNCT };
                self.plan.op(op).op(punct.as_char() as u8);
            }
        }
        Ok(())
    }

    /// Writes a hole, and says whether it takes over the comma after it.
    fn token_hole(
        &mut self,
        index: usize,
        before: &[Part],
        after: &[Part],
        delimiter: Delimiter,
    ) -> Result<bool, Fault> {
        let hole = &self.source.holes[index];
        let (left, right) = (operator_before(before), operator_after(after));
        let takes_comma = hole.is_sequence && right.starts_with(',');
        let refuse = |message, help| Err(self.refuse(index, message, help));
        let op = match self.mode {
            Mode::View if hole.stated.is_some() => {
                return refuse(
                    "the arguments of a macro are tokens, and have no sort",
                    "bind them with `#name`, and parse them with `syn::parse2`",
                );
            }
            Mode::View if hole.is_sequence && !takes_comma => {
                return refuse(
                    "a sequence among tokens matches whole arguments",
                    "end it with `,` or the closing bracket",
                );
            }
            Mode::View if hole.is_sequence => plan::SEQUENCE,
            Mode::View => plan::HOLE,
            Mode::Quote if takes_comma => plan::TERMINATED,
            Mode::Quote if hole.is_sequence && delimiter == Delimiter::Brace && left != "," => {
                plan::SEQUENCE
            }
            Mode::Quote if hole.is_sequence => plan::SEPARATED,
            Mode::Quote if is_postfix(&right, after) => plan::RECEIVER,
            Mode::Quote if binds_left(&left) || binds_right(&right, after) => plan::OPERAND,
            Mode::Quote => plan::HOLE,
        };
        // So that `self.#index` gets `0`, and not `0usize`.
        let sort = hole.stated.or((left == "." && self.mode == Mode::Quote).then_some("Member"));
        self.plan.op(op);
        self.place(index, Place::Tokens(sort));
        Ok(takes_comma)
    }
}

fn punct(part: &Part) -> Option<char> {
    match part {
        Part::Tree(TokenTree::Punct(punct)) => Some(punct.as_char()),
        _ => None,
    }
}

fn is_joint(part: &Part) -> bool {
    matches!(part, Part::Tree(TokenTree::Punct(punct)) if punct.spacing() == Spacing::Joint)
}

/// The parts without the words that end a prefix operator, as in `&'a mut` and `&raw const`.
fn without_qualifiers(all: &[Part]) -> &[Part] {
    let mut parts = all;
    while let [earlier @ .., Part::Tree(TokenTree::Ident(word))] = parts {
        parts = match earlier {
            [earlier @ .., tick] if punct(tick) == Some('\'') => earlier,
            _ if word == "mut" || word == "const" || word == "raw" => earlier,
            _ => break,
        };
    }
    if matches!(parts.last().and_then(punct), Some('&' | '*')) { parts } else { all }
}

fn operator_before(parts: &[Part]) -> String {
    let parts = without_qualifiers(parts);
    let Some((_, earlier)) = parts.split_last().filter(|(last, _)| punct(last).is_some()) else {
        return String::new();
    };
    let joined = earlier.iter().rev().take_while(|part| is_joint(part)).count();
    parts[earlier.len() - joined..].iter().filter_map(punct).collect()
}

fn operator_after(parts: &[Part]) -> String {
    if parts.first().and_then(punct).is_none() {
        return String::new();
    }
    let joined = parts.iter().take_while(|part| is_joint(part)).count();
    parts.iter().take(joined + 1).filter_map(punct).collect()
}

/// Whether an operator would take only a part of the operand after it.
fn binds_left(operator: &str) -> bool {
    let is_assignment =
        operator.ends_with('=') && !matches!(operator, "==" | "!=" | "<=" | ">=" | "..=");
    !is_assignment && !matches!(operator, "" | "=>" | "->") && !operator.ends_with([',', ';', ':'])
}

/// Whether an operator would take only a part of the operand before it.
fn binds_right(operator: &str, after: &[Part]) -> bool {
    matches!(after, [Part::Tree(TokenTree::Ident(word)), ..] if word == "as")
        || !matches!(operator, "" | "=>" | "=") && !operator.starts_with([',', ';', ':'])
}

fn is_postfix(operator: &str, after: &[Part]) -> bool {
    match after {
        [Part::Tree(TokenTree::Group(group)), ..] => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        _ => operator == "." || operator.starts_with('?'),
    }
}
