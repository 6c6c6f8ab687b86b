//! Checks that every rule and alternative is used, and that every parse ends.

use syn::{Error, Result};

use super::class::quoted;
use super::tree::{Id, Kind, Tree};

/// The size of a node that matches no finite text.
pub(super) const ENDLESS: usize = usize::MAX;

pub(super) fn check(tree: &Tree) -> Result<()> {
    let (reachable, nullable) = (tree.children_first(), &nullable(tree));
    all_rules_are_used(tree, &reachable)?;
    let mut search =
        CycleSearch { tree, nullable, calls: Vec::new(), done: vec![false; tree.nodes.len()] };
    reachable.iter().rev().try_for_each(|&id| search.visit(id))?;
    repetitions_advance(tree, &reachable, nullable)?;
    all_rules_end(tree)?;
    reachable.iter().try_for_each(|&id| no_text_hides_another(tree, id))
}

/// Which nodes can match without consuming anything.
pub(super) fn nullable(tree: &Tree) -> Vec<bool> {
    tree.solve(false, |id, nullable| match &tree[id] {
        Kind::Text { .. } | Kind::Class(_) | Kind::Rust(_) => false,
        Kind::Lookahead { .. } => true,
        Kind::Choice(alternatives) => alternatives.iter().any(|&id| nullable[id]),
        Kind::Repeat(repeat) => repeat.min == 0 || nullable[repeat.item],
        _ => tree.children(id).iter().all(|&id| nullable[id]),
    })
}

/// The number of nodes in the smallest match of each node.
pub(super) fn least_sizes(tree: &Tree) -> Vec<usize> {
    tree.solve(ENDLESS, |id, sizes| {
        let children = tree.children(id).into_iter().map(|id| sizes[id]);
        let below = match &tree[id] {
            Kind::Lookahead { .. } => 0,
            Kind::Choice(_) => children.min().unwrap_or(ENDLESS),
            Kind::Repeat(repeat) if repeat.min == 0 => 0,
            Kind::Repeat(repeat) => sizes[repeat.item],
            _ if children.clone().any(|size| size == ENDLESS) => ENDLESS,
            _ => children.fold(0, usize::saturating_add).min(ENDLESS / 2),
        };
        below.saturating_add(1)
    })
}

/// The children of `id` that can match at the position where `id` starts.
pub(super) fn leading(tree: &Tree, id: Id, nullable: &[bool]) -> Vec<Id> {
    let mut children = tree.children(id);
    if !matches!(tree[id], Kind::Choice(_))
        && let Some(solid) = children.iter().position(|&id| !nullable[id])
    {
        children.truncate(solid + 1);
    }
    children
}

fn all_rules_are_used(tree: &Tree, reachable: &[Id]) -> Result<()> {
    let mut used = vec![false; tree.rules.len()];
    for &id in reachable {
        if let Kind::Call(rule) = tree[id] {
            used[rule] = true;
        }
    }
    // The levels of a precedence table follow its rule, under the same name.
    let is_level = |index: usize| index > 0 && tree.rules[index - 1].name == tree.rules[index].name;
    let Some(unused) = (0..used.len()).find(|&index| !used[index] && !is_level(index)) else {
        return Ok(());
    };
    let name = &tree.rules[unused].name;
    let message =
        format!("rule `{name}` is never used\nhelp: call it from the first rule, or remove it");
    Err(Error::new(name.span(), message))
}

/// A depth-first search for a rule that calls itself before it has consumed anything.
struct CycleSearch<'g> {
    tree: &'g Tree,
    nullable: &'g [bool],
    calls: Vec<usize>,
    done: Vec<bool>,
}

impl CycleSearch<'_> {
    fn visit(&mut self, id: Id) -> Result<()> {
        if self.done[id] {
            return Ok(());
        }
        let outer = self.calls.len();
        if let Kind::Call(rule) = self.tree[id] {
            if let Some(first) = self.calls.iter().position(|&open| open == rule) {
                return Err(self.cycle(id, first));
            }
            self.calls.push(rule);
        }
        for child in leading(self.tree, id, self.nullable) {
            self.visit(child)?;
        }
        self.calls.truncate(outer);
        self.done[id] = true;
        Ok(())
    }

    fn cycle(&self, call: Id, first: usize) -> Error {
        let rules = self.calls[first..].iter().chain([&self.calls[first]]);
        let names: Vec<String> =
            rules.map(|&rule| format!("`{}`", self.tree.rules[rule].name)).collect();
        let message = format!(
            "left recursion: {}\nhelp: use a repetition, or `precedence {{ … }}` for operators",
            names.join(" -> "),
        );
        self.tree.error(call, message)
    }
}

fn repetitions_advance(tree: &Tree, reachable: &[Id], nullable: &[bool]) -> Result<()> {
    for &id in reachable {
        if let Kind::Repeat(repeat) = &tree[id]
            && Some(id) != tree.skip
            && repeat.max != Some(1)
            && tree.children(id).iter().all(|&id| nullable[id])
        {
            let message = "this repeats something that can be empty\nhelp: \
                           make each round consume text, as `+` does and `*` and `?` do not";
            return Err(tree.error(id, message));
        }
    }
    Ok(())
}

fn all_rules_end(tree: &Tree) -> Result<()> {
    let sizes = least_sizes(tree);
    // Children come first, so this finds the rule at fault and not one that merely calls it.
    for id in tree.children_first() {
        if let Kind::Call(rule) = tree[id]
            && sizes[id] == ENDLESS
        {
            let name = &tree.rules[rule].name;
            let message =
                format!("rule `{name}` never ends\nhelp: add an alternative that does not recurse");
            return Err(Error::new(name.span(), message));
        }
    }
    Ok(())
}

/// In `"<" | "<="` the second never gets its turn.
fn no_text_hides_another(tree: &Tree, id: Id) -> Result<()> {
    let Kind::Choice(alternatives) = &tree[id] else { return Ok(()) };
    let mut earlier: Vec<(&str, bool)> = Vec::new();
    for &alternative in alternatives {
        let Some((text, keyword, is_all)) = first_text(tree, alternative) else { continue };
        let hides = |&&(start, whole): &&(&str, bool)| {
            if whole { text == start } else { text.starts_with(start) }
        };
        if let Some((start, _)) = earlier.iter().find(hides) {
            let message = format!(
                "this alternative is never tried, since {} matches first\nhelp: put the longer one first",
                quoted(start)
            );
            return Err(tree.error(alternative, message));
        }
        earlier.extend(is_all.then_some((text, keyword && tree.skip.is_some())));
    }
    Ok(())
}

/// The text that `id` starts with, whether it is a keyword, and whether it is all of `id`.
fn first_text(tree: &Tree, id: Id) -> Option<(&str, bool, bool)> {
    match &tree[id] {
        Kind::Text { text, keyword } => Some((text, *keyword, true)),
        Kind::Action(inner, _) | Kind::Label(inner, _) | Kind::Convert(inner, _) => {
            first_text(tree, *inner)
        }
        Kind::Sequence(parts) => {
            let (text, keyword, is_all) = first_text(tree, *parts.first()?)?;
            Some((text, keyword, is_all && parts.len() == 1))
        }
        _ => None,
    }
}
