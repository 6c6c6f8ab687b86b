//! Spells a shape as a type made of the run-time steps, and counts the paths through it.

use std::sync::LazyLock;

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use regex_syntax::hir::{ClassUnicodeRange, HirKind};

use super::lookahead::{Lookahead, Otherwise};
use super::shape::{Count, MAX_STEPS, Set, Shape};
use super::{balanced, pairs};

/// A repetition is emitted again when it turns out to need backtracking, so nested ones could take
/// exponential time. This many shapes are visited at most.
const MAX_VISITS: usize = 10 * MAX_STEPS;

/// How deep a matcher's type may nest. An expansion is refused at about 80 generic types.
const MAX_DEPTH: usize = 64;

/// A part of a matcher.
pub struct Code {
    pub ty: TokenStream,
    /// In how many ways it can match and leave the rest a chance; `usize::MAX` if there is no bound.
    pub paths: usize,
    /// On the longest way through it.
    steps: usize,
    /// Of the brackets in `ty`, at most.
    depth: usize,
}

impl Code {
    fn step(ty: TokenStream, paths: usize) -> Code {
        Code { ty, paths, steps: 1, depth: 2 }
    }

    fn sequence(parts: Vec<Code>) -> Code {
        Code {
            paths: parts.iter().map(|c| c.paths).fold(1, usize::saturating_mul),
            steps: parts.iter().map(|c| c.steps).sum(),
            depth: balanced_depth(&parts),
            ty: pairs(&types(parts)),
        }
    }

    /// Puts the code inside a step of its own.
    fn within(self, outer: impl FnOnce(TokenStream) -> TokenStream) -> Code {
        let Code { ty, paths, steps, depth } = self;
        Code { ty: outer(ty), paths, steps: steps.max(1) + 1, depth: depth + 1 }
    }
}

fn types(parts: Vec<Code>) -> Vec<TokenStream> {
    parts.into_iter().map(|part| part.ty).collect()
}

/// The depth of the parts once they are joined two by two.
fn balanced_depth(parts: &[Code]) -> usize {
    let deepest = parts.iter().map(|part| part.depth).max().unwrap_or(1);
    deepest + parts.len().next_power_of_two().ilog2() as usize
}

#[derive(Default)]
pub struct Emitter {
    /// The tables that `Listed` classes refer to.
    pub tables: Vec<Vec<u8>>,
    visits: usize,
}

impl Emitter {
    /// The code for `shape` where `rest` follows, unless no matcher can be generated for it.
    pub fn emit<'a>(&mut self, shape: &Shape<'a>, rest: &Lookahead<'a>) -> Option<Code> {
        self.visits += 1;
        if self.visits > MAX_VISITS {
            return None;
        }
        let code = match shape {
            Shape::Text(text) if text.len() > 16 * MAX_STEPS => return None,
            Shape::Text(text) => Code::sequence(text.as_bytes().chunks(16).map(chunk).collect()),
            Shape::Run(set, count) => self.run(set, *count, rest),
            Shape::Assert(look) => {
                let look = look.as_repr();
                Code::step(quote!(rt::Assert<#look>), 1)
            }
            Shape::Group(index, body) => {
                // Both ends of a group nest in rustc's count. An innermost group has a step
                // inside it that stands for one of them.
                let encloses_groups = !body.groups().is_empty();
                let mut body = self.emit(body, rest)?;
                body.steps += usize::from(encloses_groups);
                body.within(|body| quote!(rt::Group<#index, #body>))
            }
            Shape::Sequence(items) => self.sequence(items, rest)?,
            Shape::Choice(branches) => self.choice(branches, rest)?,
            Shape::Repeat(body, count) => self.repeat(body, *count, rest)?,
        };
        (code.steps <= MAX_STEPS && code.depth <= MAX_DEPTH).then_some(code)
    }

    fn run(&mut self, set: &Set<'_>, count: Count, rest: &Lookahead<'_>) -> Code {
        let class = self.class(set);
        let (min, max) = bounds(count);
        if count.is_exact() || rest.settles(&Lookahead::only([set.clone()]), count.greedy) {
            return Code::step(quote!(rt::Take<#class, #min, #max>), 1);
        }
        let paths = count.max.map_or(usize::MAX, |max| (max - min) as usize + 1);
        if count.greedy {
            Code::step(quote!(rt::Greedy<#class, #min, #max>), paths)
        } else {
            Code::step(quote!(rt::Lazy<#class, #min, #max>), paths)
        }
    }

    fn sequence<'a>(&mut self, items: &[Shape<'a>], rest: &Lookahead<'a>) -> Option<Code> {
        let mut rest = rest.clone();
        let mut parts = Vec::new();
        for item in items.iter().rev() {
            parts.push(self.emit(item, &rest)?);
            rest = rest.behind(item);
        }
        parts.reverse();
        Some(Code::sequence(parts))
    }

    fn choice<'a>(&mut self, branches: &[Shape<'a>], rest: &Lookahead<'a>) -> Option<Code> {
        let mut parts = Vec::new();
        let mut seen = Lookahead::only([]);
        let mut exclusive = true;
        for (index, branch) in branches.iter().enumerate() {
            let start = rest.behind(branch);
            exclusive &= !start.meets(&seen);
            if branch.can_be_empty() {
                exclusive &= index + 1 == branches.len() && rest.otherwise != Otherwise::Maybe;
            }
            seen = seen.or(&start);
            parts.push(self.emit(branch, rest)?);
        }
        let longest = parts.iter().map(|part| part.steps).max()?;
        let combine = if exclusive { usize::max } else { usize::saturating_add };
        Some(Code {
            paths: parts.iter().map(|part| part.paths).fold(0, combine),
            steps: longest + parts.len().next_power_of_two().ilog2() as usize,
            depth: balanced_depth(&parts),
            ty: balanced(&types(parts), |a, b| quote!(rt::Or<#a, #b>)),
        })
    }

    fn repeat<'a>(&mut self, body: &Shape<'a>, count: Count, rest: &Lookahead<'a>) -> Option<Code> {
        let turn = Lookahead::END.behind(body);
        let mut after_turn = Lookahead::only(turn.sets.clone()).or(rest);
        if count.min > 1 {
            after_turn = after_turn.uncertain();
        }
        let is_loop = count.max != Some(1) && !body.can_be_empty();
        if is_loop && (count.is_exact() || rest.settles(&turn, count.greedy)) {
            let mut code = self.emit(body, &after_turn)?;
            if code.paths == 1 {
                // The rest may pass again over what a failed turn has passed.
                code.paths += usize::from(!count.is_exact() && rest.meets(&turn));
                let (min, max) = bounds(count);
                let keep = |group: usize| Code::step(quote!(rt::Keep<#group>), 1);
                let mut parts: Vec<Code> = body.groups().into_iter().map(keep).collect();
                parts.push(code.within(|body| quote!(rt::Loop<#body, #min, #max>)));
                return Some(Code::sequence(parts));
            }
        }
        if count.max.unwrap_or(count.min) as usize > MAX_STEPS / 4 {
            return None;
        }
        let mut turns = vec![body.clone(); count.min as usize];
        let Some(max) = count.max else {
            // When a turn matches nothing, backtracking and regex-automata prefer different paths.
            if body.can_be_empty() {
                return None;
            }
            let after_turn = Lookahead::only(turn.sets).or(rest);
            let greedy = count.greedy;
            let mut star = self.emit(body, &after_turn)?;
            star = star.within(|body| quote!(rt::Star<#body, #greedy>));
            star.paths = usize::MAX;
            let first_turns = self.sequence(&turns, &after_turn)?;
            return Some(Code::sequence(vec![first_turns, star]));
        };
        // `x{1,3}` is `x(?:x(?:x|)|)`.
        turns.extend((count.min..max).fold(None, |later, _| {
            let turn = Shape::Sequence([body.clone()].into_iter().chain(later).collect());
            Some(Shape::Choice(if count.greedy {
                vec![turn, Shape::EMPTY]
            } else {
                vec![Shape::EMPTY, turn]
            }))
        }));
        self.sequence(&turns, rest)
    }

    fn class(&mut self, set: &Set<'_>) -> TokenStream {
        let bits = set.ascii;
        match &*set.wide {
            [] => quote!(rt::Ascii<#bits>),
            [all] if all.start() <= '\u{80}' && all.end() == char::MAX => quote!(rt::Open<#bits>),
            wide if is_word(wide) => quote!(rt::Word<#bits>),
            wide => {
                let index = self.table(wide);
                quote!(rt::Listed<#bits, #index>)
            }
        }
    }

    fn table(&mut self, ranges: &[ClassUnicodeRange]) -> usize {
        let mut table = Vec::with_capacity(6 * ranges.len());
        for range in ranges {
            table.extend_from_slice(&u32::from(range.start()).to_be_bytes()[1..]);
            table.extend_from_slice(&u32::from(range.end()).to_be_bytes()[1..]);
        }
        let known = self.tables.iter().position(|known| *known == table);
        known.unwrap_or_else(|| {
            self.tables.push(table);
            self.tables.len() - 1
        })
    }
}

fn bounds(count: Count) -> (u32, u32) {
    (count.min, count.max.unwrap_or(u32::MAX))
}

fn chunk(text: &[u8]) -> Code {
    let mut bytes = [0; 16];
    bytes[..text.len()].copy_from_slice(text);
    let bytes = Literal::u128_unsuffixed(u128::from_le_bytes(bytes));
    let length = text.len();
    Code::step(quote!(rt::Text<#bytes, #length>), 1)
}

/// Whether these are the ranges of `\w` beyond ASCII.
fn is_word(wide: &[ClassUnicodeRange]) -> bool {
    static WORD: LazyLock<Vec<ClassUnicodeRange>> =
        LazyLock::new(|| match regex_syntax::parse(r"\w").map(|hir| hir.into_kind()) {
            Ok(HirKind::Class(class)) => Set::of_class(&class).wide.into_owned(),
            _ => unreachable!(r"`\w` is a class"),
        });
    wide == *WORD
}
