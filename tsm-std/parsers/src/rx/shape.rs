//! A pattern in the terms that generated matchers have steps for.

use std::borrow::Cow;

use regex_syntax::hir::{self, ClassUnicodeRange, Hir, HirKind, Look};

/// The steps that may follow one another in a matcher. rustc instantiates each inside the last, and by default
/// stops at 128.
pub const MAX_STEPS: usize = 100;

#[derive(Clone)]
pub enum Shape<'a> {
    /// Never empty.
    Text(&'a str),
    Run(Set<'a>, Count),
    Assert(Look),
    Group(usize, Box<Shape<'a>>),
    Sequence(Vec<Shape<'a>>),
    Choice(Vec<Shape<'a>>),
    Repeat(Box<Shape<'a>>, Count),
}

#[derive(Clone, Copy)]
pub struct Count {
    pub min: u32,
    pub max: Option<u32>,
    pub greedy: bool,
}

impl Count {
    pub fn is_exact(self) -> bool {
        self.max == Some(self.min)
    }
}

/// A set of characters.
#[derive(Clone)]
pub struct Set<'a> {
    /// The ASCII members, as bits.
    pub ascii: u128,
    /// Sorted ranges that hold the other members. The first may start within ASCII.
    pub wide: Cow<'a, [ClassUnicodeRange]>,
}

impl<'a> Set<'a> {
    pub fn of_char(c: char) -> Set<'a> {
        let wide = (!c.is_ascii()).then(|| ClassUnicodeRange::new(c, c));
        Set { ascii: bits(c.into(), c.into()), wide: wide.into_iter().collect() }
    }

    pub fn of_class(class: &'a hir::Class) -> Set<'a> {
        let mut ascii = 0;
        let mut wide: &[ClassUnicodeRange] = &[];
        match class {
            // A pattern for `str` has only ASCII in its classes of bytes.
            hir::Class::Bytes(class) => {
                for range in class.ranges() {
                    ascii |= bits(range.start().into(), range.end().into());
                }
            }
            hir::Class::Unicode(class) => {
                for range in class.iter().take_while(|range| range.start().is_ascii()) {
                    ascii |= bits(range.start().into(), range.end().into());
                }
                let ranges = class.ranges();
                wide = &ranges[ranges.partition_point(|range| range.end().is_ascii())..];
            }
        }
        let wide = Cow::Borrowed(wide);
        Set { ascii, wide }
    }

    pub fn meets(&self, other: &Set<'_>) -> bool {
        let (few, many) = if self.wide.len() < other.wide.len() {
            (&self.wide, &other.wide)
        } else {
            (&other.wide, &self.wide)
        };
        self.ascii & other.ascii != 0
            || few.iter().any(|range| {
                let next = many.get(many.partition_point(|other| other.end() < range.start()));
                next.is_some_and(|other| other.start() <= range.end())
            })
    }
}

/// The ASCII characters from `first` to `last`.
fn bits(first: u32, last: u32) -> u128 {
    u128::MAX.unbounded_shl(first) & (u128::MAX >> (127 - last.min(127)))
}

impl<'a> Shape<'a> {
    pub const EMPTY: Shape<'a> = Shape::Sequence(Vec::new());

    /// The shape of a pattern, unless it is plainly too large for a generated matcher.
    pub fn of(hir: &'a Hir) -> Option<Shape<'a>> {
        Shape::lower(hir, &mut (3 * MAX_STEPS))
    }

    fn lower(hir: &'a Hir, budget: &mut usize) -> Option<Shape<'a>> {
        *budget = budget.checked_sub(1)?;
        let mut lower = |hir: &'a Hir| Shape::lower(hir, budget);
        let once = Count { min: 1, max: Some(1), greedy: true };
        Some(match hir.kind() {
            HirKind::Empty => Shape::EMPTY,
            HirKind::Literal(literal) => Shape::Text(str::from_utf8(&literal.0).ok()?),
            HirKind::Class(class) => Shape::Run(Set::of_class(class), once),
            HirKind::Look(look) => Shape::Assert(*look),
            HirKind::Capture(group) => {
                Shape::Group(group.index as usize, Box::new(lower(&group.sub)?))
            }
            HirKind::Concat(all) => Shape::Sequence(all.iter().map(lower).collect::<Option<_>>()?),
            HirKind::Alternation(all) => {
                Shape::Choice(all.iter().map(lower).collect::<Option<_>>()?)
            }
            HirKind::Repetition(repetition) => {
                let hir::Repetition { min, max, greedy, .. } = *repetition;
                let count = Count { min, max, greedy };
                match lower(&repetition.sub)? {
                    Shape::Run(set, inner) if inner.is_exact() && inner.min == 1 => {
                        Shape::Run(set, count)
                    }
                    Shape::Text(text) if text.chars().nth(1).is_none() => {
                        Shape::Run(Set::of_char(text.chars().next()?), count)
                    }
                    body => Shape::Repeat(Box::new(body), count),
                }
            }
        })
    }

    pub fn can_be_empty(&self) -> bool {
        match self {
            Shape::Text(_) => false,
            Shape::Run(_, count) => count.min == 0,
            Shape::Assert(_) => true,
            Shape::Group(_, body) => body.can_be_empty(),
            Shape::Sequence(items) => items.iter().all(Shape::can_be_empty),
            Shape::Choice(branches) => branches.iter().any(Shape::can_be_empty),
            Shape::Repeat(body, count) => count.min == 0 || body.can_be_empty(),
        }
    }

    /// The numbers of the capturing groups inside.
    pub fn groups(&self) -> Vec<usize> {
        match self {
            Shape::Text(_) | Shape::Run(..) | Shape::Assert(_) => Vec::new(),
            Shape::Group(index, body) => [vec![*index], body.groups()].concat(),
            Shape::Sequence(all) | Shape::Choice(all) => {
                all.iter().flat_map(Shape::groups).collect()
            }
            Shape::Repeat(body, _) => body.groups(),
        }
    }
}
