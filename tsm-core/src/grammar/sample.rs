//! Makes up matches that run every action, so that a definition can be validated before any use.
//!
//! An action may be a fragment, such as a match arm, or rely on a name that an action around it
//! binds. So it is judged inside a whole expansion, and by the same validator as any other.

use std::collections::VecDeque;

use super::check::least_sizes;
use super::matcher::MAX_DEPTH;
use super::tree::{Id, Kind, Match, Tree};

const MAX_NODES: usize = 10_000;
const FAR: usize = usize::MAX;

/// A match, and a body that holds its conversions and splices.
pub(super) struct Sample {
    /// The action or splice that the sample is there to run.
    pub subject: Id,
    pub text: String,
    pub root: Match,
}

/// Two samples for each action and splice: one with the least that it can match, and one with two
/// rounds of each repetition and a splice wherever one can be.
pub(super) fn samples(tree: &Tree) -> Vec<Sample> {
    let order = tree.children_first();
    let mut parents = vec![Vec::new(); tree.nodes.len()];
    for &id in &order {
        tree.derived(id).into_iter().for_each(|child| parents[child].push(id));
    }
    let splices = order.iter().copied().filter(|&id| matches!(tree[id], Kind::Splice(..)));
    let to_splice = distances(&parents, splices);
    let sizes = least_sizes(tree);
    let mut samples = Vec::new();
    // Outer actions first: they are part of every sample of the inner ones.
    for &subject in order.iter().rev() {
        let aims = match tree[subject] {
            Kind::Action(..) => &[Aim::Least, Aim::Full][..],
            Kind::Splice(..) => &[Aim::Least],
            _ if subject == tree.start => &[Aim::Least],
            _ => continue,
        };
        let to_subject = distances(&parents, [subject].into_iter());
        for &aim in aims.iter().filter(|_| to_subject[tree.start] != FAR) {
            let mut sampler = Sampler {
                tree,
                sizes: &sizes,
                to_subject: &to_subject,
                to_splice: &to_splice,
                at_subject: aim,
                text: String::new(),
                nodes: 0,
            };
            let root = sampler.derive(tree.start, Aim::Subject, 0);
            samples.extend(root.map(|root| Sample { subject, text: sampler.text, root }));
        }
    }
    samples
}

/// How far each node is above the nearest of `goals`.
fn distances(parents: &[Vec<Id>], goals: impl Iterator<Item = Id>) -> Vec<usize> {
    let mut distances = vec![FAR; parents.len()];
    let mut queue: VecDeque<(Id, usize)> = goals.map(|id| (id, 0)).collect();
    while let Some((id, distance)) = queue.pop_front() {
        if distances[id] == FAR {
            distances[id] = distance;
            queue.extend(parents[id].iter().map(|&parent| (parent, distance + 1)));
        }
    }
    distances
}

#[derive(Clone, Copy, PartialEq)]
enum Aim {
    /// Reach the subject by the shortest way.
    Subject,
    /// Include every part, as far as the calls, which then aim at a splice.
    Full,
    /// Reach a splice by the shortest way, if there is one.
    Splice,
    Least,
}

struct Sampler<'a> {
    tree: &'a Tree,
    sizes: &'a [usize],
    to_subject: &'a [usize],
    to_splice: &'a [usize],
    at_subject: Aim,
    text: String,
    nodes: usize,
}

impl Sampler<'_> {
    /// A match of `id`, unless it would be too large.
    fn derive(&mut self, id: Id, aim: Aim, depth: usize) -> Option<Match> {
        self.nodes += 1;
        if self.nodes > MAX_NODES || depth == MAX_DEPTH {
            return None;
        }
        let start = self.text.len();
        match &self.tree[id] {
            Kind::Convert(_, conversion) => self.text += &conversion.sample(),
            // A name is an expression, a type and a pattern.
            Kind::Splice(..) => self.text += &format!(" splice{start} "),
            _ => {}
        }
        let mut children = Vec::new();
        for (child, aim) in self.plan(id, aim) {
            children.push(self.derive(child, aim, depth + 1)?);
        }
        Some(Match { node: id, range: start..self.text.len(), children })
    }

    /// The children of the match of `id`, each with its own aim.
    fn plan(&self, id: Id, aim: Aim) -> Vec<(Id, Aim)> {
        let kind = &self.tree[id];
        let aim = match (aim, kind) {
            (Aim::Subject, _) if self.to_subject[id] == 0 => self.at_subject,
            (Aim::Full, Kind::Call(_) | Kind::Choice(_)) => Aim::Splice,
            _ => aim,
        };
        let mut children = self.tree.derived(id);
        let nearest = |distances: &[usize]| {
            children
                .iter()
                .copied()
                .min_by_key(|&id| distances[id])
                .filter(|&id| distances[id] != FAR)
        };
        let leader = match aim {
            Aim::Subject => nearest(self.to_subject),
            Aim::Splice => nearest(self.to_splice),
            Aim::Full | Aim::Least => None,
        };
        match kind {
            Kind::Choice(_) => {
                children = leader.or_else(|| nearest(self.sizes)).into_iter().collect()
            }
            Kind::Repeat(repeat) => {
                let wanted = if aim == Aim::Full { 2 } else { usize::from(leader.is_some()) };
                children = vec![repeat.item; repeat.min.max(wanted).min(repeat.max.unwrap_or(FAR))];
                if leader.is_some() && leader == repeat.separator {
                    children =
                        [repeat.item].into_iter().chain(leader).chain([repeat.item]).collect();
                }
            }
            _ => {}
        }
        let aim_of =
            |child| if aim == Aim::Full || leader == Some(child) { aim } else { Aim::Least };
        children.into_iter().map(|child| (child, aim_of(child))).collect()
    }
}
