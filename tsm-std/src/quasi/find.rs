//! The matcher: it follows the plan of a view along a tree, without recursion.

use std::any::Any;
use std::collections::BTreeSet;
use std::ops::Range;

use proc_macro2::TokenStream;
use tsm_tree::plan::{self, corrupt, Reader};
use tsm_tree::{attributes, essence, literal_key, Node, Shape};

use super::arguments;

/// Matches `subject` against the plan of a view.
#[must_use]
pub fn find<'a>(plan: &'static str, subject: &'a dyn Node) -> Option<Found<'a>> {
    let mut plan = Reader::new(plan);
    let tried = (plan.op() == plan::LINEAR).then(BTreeSet::new);
    let state = State { plan, goals: Vec::new(), found: Found(Vec::new()) };
    let mut matcher = Matcher { state, choices: Vec::new(), tried };
    let mut goal = Goal::Node(subject);
    loop {
        if !matcher.pursue(goal) {
            matcher.state = matcher.choices.pop()?;
        }
        match matcher.state.goals.pop() {
            Some(next) => goal = next,
            None => return Some(matcher.state.found),
        }
    }
}

/// What the holes of a view stand for, by slot.
#[derive(Clone)]
pub struct Found<'a>(Vec<Option<Binding<'a>>>);

#[derive(Clone)]
pub(super) enum Binding<'a> {
    Node(&'a dyn Node),
    /// Some elements of a list.
    Nodes(&'a dyn Node, Range<usize>),
    Tokens(Vec<TokenStream>),
}

impl<'a> Found<'a> {
    /// The node of `#name`.
    #[must_use]
    pub fn node<T: Any>(&self, slot: usize) -> &'a T {
        let Some(Binding::Node(node)) = self.0[slot] else { corrupt() };
        node.cast().unwrap_or_else(|| corrupt())
    }

    /// The nodes of `#..name`.
    #[must_use]
    pub fn nodes<T: Any>(&self, slot: usize) -> Vec<&'a T> {
        let Some(Binding::Nodes(list, range)) = &self.0[slot] else { corrupt() };
        let nodes =
            elements(*list, range).map(|node| essence(node).cast().unwrap_or_else(|| corrupt()));
        nodes.collect()
    }

    /// The tokens of `#name` among tokens.
    #[must_use]
    pub fn tokens(&self, slot: usize) -> TokenStream {
        self.arguments(slot).into_iter().collect()
    }

    /// The arguments of `#..name` among tokens.
    #[must_use]
    pub fn arguments(&self, slot: usize) -> Vec<TokenStream> {
        let Some(Binding::Tokens(arguments)) = &self.0[slot] else { corrupt() };
        arguments.clone()
    }

    /// Fills a slot, or for a repeated name says whether it holds the same code.
    pub(super) fn bind(&mut self, slot: usize, binding: Binding<'a>) -> bool {
        if self.0.len() <= slot {
            self.0.resize(slot + 1, None);
        }
        match (&self.0[slot], &binding) {
            (Some(Binding::Node(a)), Binding::Node(b)) => same(vec![(*a, *b)]),
            (Some(Binding::Nodes(a, in_a)), Binding::Nodes(b, in_b)) => {
                in_a.len() == in_b.len()
                    && same(elements(*a, in_a).zip(elements(*b, in_b)).collect())
            }
            (Some(Binding::Tokens(a)), Binding::Tokens(b)) => {
                a.iter().map(arguments::key).eq(b.iter().map(arguments::key))
            }
            _ => {
                self.0[slot] = Some(binding);
                true
            }
        }
    }
}

struct Matcher<'a> {
    state: State<'a>,
    /// Where to go on if the present state fails: each lets some sequence take one more element.
    choices: Vec<State<'a>>,
    /// The sequences that have been entered, by place in the plan and list. Unless names repeat,
    /// one that failed from an early element fails from a later one too, so it is not tried again.
    tried: Option<BTreeSet<(usize, *const ())>>,
}

#[derive(Clone)]
struct State<'a> {
    plan: Reader,
    /// What is left to match, the next one last.
    goals: Vec<Goal<'a>>,
    found: Found<'a>,
}

#[derive(Clone)]
enum Goal<'a> {
    Node(&'a dyn Node),
    /// The fields of a branch, from one on.
    Fields(&'a dyn Node, usize),
    /// The elements of a list, from one on.
    Elements(&'a dyn Node, usize),
    /// A sequence that takes `taken`, and may reach up to `limit`.
    Sequence {
        list: &'a dyn Node,
        slot: usize,
        taken: Range<usize>,
        limit: usize,
    },
}

impl<'a> Matcher<'a> {
    fn pursue(&mut self, goal: Goal<'a>) -> bool {
        match goal {
            Goal::Node(node) => self.node(essence(node)),
            Goal::Fields(node, index) => {
                if let Some(field) = node.child(index) {
                    self.state.goals.extend([Goal::Fields(node, index + 1), Goal::Node(field)]);
                }
                true
            }
            Goal::Elements(list, index) => self.step(list, index),
            Goal::Sequence { list, slot, taken, limit } => {
                if taken.end < limit {
                    let mut longer = self.state.clone();
                    longer.goals.push(Goal::Sequence {
                        list,
                        slot,
                        taken: taken.start..taken.end + 1,
                        limit,
                    });
                    self.choices.push(longer);
                }
                self.state.goals.push(Goal::Elements(list, taken.end));
                self.state.found.bind(slot, Binding::Nodes(list, taken))
            }
        }
    }

    fn node(&mut self, node: &'a dyn Node) -> bool {
        let State { plan, goals, found } = &mut self.state;
        let shape = node.shape();
        let op = match shape {
            Shape::Token(_) => return true,
            // A list has no op of its own, but opens with its first step.
            Shape::List { .. } if !matches!(plan.peek(), plan::HOLE | plan::ANY) => {
                return self.step(node, 0)
            }
            _ => plan.op(),
        };
        match (&shape, op) {
            (_, plan::ANY) => true,
            (_, plan::HOLE) => {
                goals.push(Goal::Node(node));
                found.bind(plan.number(), Binding::Node(node))
            }
            (_, plan::ATTRIBUTED) => attributes(node).is_some_and(|list| {
                goals.extend([Goal::Node(node), Goal::Node(list)]);
                true
            }),
            (&Shape::Branch { tag, minor }, op) => {
                goals.push(Goal::Fields(node, minor));
                op == plan::TAG + tag
            }
            (Shape::Ident(ident), _) => *ident == plan.text(),
            (Shape::Literal(lit), _) => literal_key(lit) == plan.text(),
            (Shape::Number(number), _) => *number == plan.number(),
            (Shape::Tokens(tokens), _) => {
                arguments::matches(plan, tokens, found, self.tried.is_some())
            }
            (Shape::Token(_) | Shape::List { .. }, _) => corrupt(),
        }
    }

    fn step(&mut self, list: &'a dyn Node, index: usize) -> bool {
        let State { plan, goals, .. } = &mut self.state;
        match (plan.op(), list.child(index)) {
            (plan::ELEMENT, Some(element)) => {
                goals.extend([Goal::Elements(list, index + 1), Goal::Node(element)]);
                true
            }
            (plan::SEQUENCE, _) => {
                let (slot, singles, is_last) = (plan.number(), plan.number(), plan.number() == 1);
                let Shape::List { len, .. } = list.shape() else { corrupt() };
                let Some(limit) = len.checked_sub(singles).filter(|&limit| limit >= index) else {
                    return false;
                };
                let taken = index..if is_last { limit } else { index };
                goals.push(Goal::Sequence { list, slot, taken, limit });
                let place = (plan.offset(), std::ptr::from_ref(list).cast());
                is_last || self.tried.as_mut().is_none_or(|tried| tried.insert(place))
            }
            (op, element) => op != plan::ELEMENT && element.is_none(),
        }
    }
}

fn elements<'a>(list: &'a dyn Node, range: &Range<usize>) -> impl Iterator<Item = &'a dyn Node> {
    list.children(range.start).take(range.len())
}

/// Whether the nodes of each pair would match each other.
fn same<'a>(mut pairs: Vec<(&'a dyn Node, &'a dyn Node)>) -> bool {
    while let Some((a, b)) = pairs.pop() {
        let (a, b) = (essence(a), essence(b));
        let (is_alike, first) = match (a.shape(), b.shape()) {
            (Shape::Branch { tag: a, minor }, Shape::Branch { tag: b, .. }) => (a == b, minor),
            (Shape::List { len: a, .. }, Shape::List { len: b, .. })
            | (Shape::Number(a), Shape::Number(b)) => (a == b, 0),
            (Shape::Ident(a), Shape::Ident(b)) => (a == b, 0),
            (Shape::Literal(a), Shape::Literal(b)) => (literal_key(&a) == literal_key(&b), 0),
            (Shape::Tokens(a), Shape::Tokens(b)) => (arguments::key(a) == arguments::key(b), 0),
            _ => (true, 0),
        };
        if !is_alike {
            return false;
        }
        pairs.extend(a.children(first).zip(b.children(first)));
    }
    true
}
