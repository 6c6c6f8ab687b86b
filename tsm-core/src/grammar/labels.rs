//! Checks that actions and labels fit: each hole has a value, and each list is repeated.

use proc_macro2::Ident;
use syn::{Error, Result};

use super::template::{Piece, holes};
use super::tree::{Id, Kind, Tree};

/// Which nodes hold an action, a conversion or a splice, and so stand for something.
pub(super) fn valued(tree: &Tree) -> Vec<bool> {
    tree.solve(false, |id, valued| match &tree[id] {
        Kind::Action(..) | Kind::Convert(..) | Kind::Splice(..) | Kind::Left => true,
        Kind::Repeat(repeat) => valued[repeat.item],
        _ => tree.derived(id).iter().any(|&id| valued[id]),
    })
}

/// The labels that `id` leaves for an action around it.
pub(super) fn exposed(tree: &Tree, id: Id) -> Vec<&Ident> {
    match &tree[id] {
        Kind::Label(inner, name) => [exposed(tree, *inner), vec![name]].concat(),
        Kind::Sequence(parts) => parts.iter().flat_map(|&part| exposed(tree, part)).collect(),
        Kind::Repeat(repeat) => exposed(tree, repeat.item),
        _ => Vec::new(),
    }
}

pub(super) fn check(tree: &Tree, valued: &[bool]) -> Result<()> {
    let mut checker = Checker {
        tree,
        valued,
        labels: Vec::new(),
        parts: Vec::new(),
        scopes: Vec::new(),
        depths: vec![None; tree.nodes.len()],
    };
    tree.rules.iter().try_for_each(|rule| checker.closed(rule.body, &[]))?;
    checker.require(tree.start, 0)
}

struct Checker<'g> {
    tree: &'g Tree,
    valued: &'g [bool],
    /// The labels to the left of the current node.
    labels: Vec<Label<'g>>,
    /// The labels of the sequences around the current node, on either side of it.
    parts: Vec<&'g Ident>,
    /// The labels that binders have named as their scope.
    scopes: Vec<&'g Ident>,
    /// For nodes whose value is used: how many levels of list it has.
    depths: Vec<Option<usize>>,
}

struct Label<'g> {
    name: &'g Ident,
    node: Id,
    /// The repetitions between the label and the current node.
    repetitions: usize,
    used: bool,
}

impl<'g> Checker<'g> {
    fn visit(&mut self, id: Id) -> Result<()> {
        let tree = self.tree;
        match &tree[id] {
            Kind::Call(_) => {}
            Kind::Label(node, name) => {
                self.visit(*node)?;
                self.labels.push(Label { name, node: *node, repetitions: 0, used: false });
            }
            Kind::Sequence(parts) => {
                let outer = self.parts.len();
                self.parts.extend(parts.iter().filter_map(|&part| match &tree[part] {
                    Kind::Label(_, name) => Some(name),
                    _ => None,
                }));
                parts.iter().try_for_each(|&part| self.visit(part))?;
                self.parts.truncate(outer);
            }
            Kind::Repeat(repeat) => {
                repeat.separator.map_or(Ok(()), |separator| self.closed(separator, &[]))?;
                let outer = self.labels.len();
                self.visit(repeat.item)?;
                self.labels[outer..].iter_mut().for_each(|label| label.repetitions += 1);
            }
            Kind::Action(inner, template) => self.closed(*inner, &template.pieces)?,
            Kind::Splice(inner, spec) => {
                self.closed(*inner, &[])?;
                self.template(&spec.ty.pieces, 0)?;
                if let Some(scope) = &spec.scope {
                    let Some(part) = self.parts.iter().rfind(|part| **part == scope) else {
                        let message = format!("no part of this sequence is labelled `{scope}`");
                        return Err(Error::new(scope.span(), message));
                    };
                    self.scopes.push(part);
                }
            }
            _ => tree.children(id).into_iter().try_for_each(|child| self.closed(child, &[]))?,
        }
        Ok(())
    }

    /// Checks a node whose labels are for `action` alone.
    fn closed(&mut self, id: Id, action: &'g [Piece]) -> Result<()> {
        let outer = self.labels.len();
        self.visit(id)?;
        let own = &self.labels[outer..];
        for (index, Label { name, .. }) in own.iter().enumerate() {
            if own[..index].iter().any(|earlier| earlier.name == *name) {
                let message = format!("two parts are labelled `{name}`\nhelp: rename one");
                return Err(Error::new(name.span(), message));
            }
        }
        self.template(action, 0)?;
        let is_scope = |name| self.scopes.iter().any(|&scope| std::ptr::eq(scope, name));
        let mut own = self.labels.drain(outer..);
        let Some(Label { name, .. }) = own.find(|label| !label.used && !is_scope(label.name))
        else {
            return Ok(());
        };
        let message = format!(
            "label `{name}` is never used\nhelp: \
             write `#{name}` in an action of its own alternative, or remove it"
        );
        Err(Error::new(name.span(), message))
    }

    /// Checks the holes of `pieces`, which stand inside so many `repetitions`.
    fn template(&mut self, pieces: &[Piece], repetitions: usize) -> Result<()> {
        for piece in pieces {
            match piece {
                Piece::Token(_) => {}
                Piece::Group(_, _, pieces) => self.template(pieces, repetitions)?,
                Piece::Hole(name) => {
                    if self.hole(name)? > repetitions {
                        let message = format!(
                            "`{name}` is repeated or optional\nhelp: \
                             write it in a repetition, such as `#(#{name}),*` or `#(#{name})?`"
                        );
                        return Err(Error::new(name.span(), message));
                    }
                }
                Piece::Repeat { span, pieces, .. } => {
                    self.template(pieces, repetitions + 1)?;
                    let mut depths = holes(pieces).into_iter().flat_map(|name| self.hole(name));
                    if !depths.any(|depth| depth > repetitions) {
                        let message = "nothing repeats here\nhelp: \
                                       expected the label of a repeated or optional part inside";
                        return Err(Error::new(*span, message));
                    }
                }
            }
        }
        Ok(())
    }

    /// How many levels of list the value of a label has.
    fn hole(&mut self, name: &Ident) -> Result<usize> {
        let Some(label) = self.labels.iter_mut().rfind(|label| label.name == name) else {
            let message = format!(
                "no part before this is labelled `{name}`\nhelp: write `{name}:` before one"
            );
            return Err(Error::new(name.span(), message));
        };
        label.used = true;
        let (node, repetitions) = (label.node, label.repetitions);
        let depth = self.guess(node);
        self.require(node, depth)?;
        Ok(depth + repetitions)
    }

    /// The levels of list around the nearest value under `id`.
    fn guess(&self, id: Id) -> usize {
        let mut seen = vec![false; self.valued.len()];
        let mut queue = std::collections::VecDeque::from([(id, 0)]);
        while let Some((id, depth)) = queue.pop_front() {
            if !self.valued[id] || std::mem::replace(&mut seen[id], true) {
                continue;
            }
            match &self.tree[id] {
                Kind::Repeat(repeat) => queue.push_back((repeat.item, depth + 1)),
                Kind::Call(_) | Kind::Label(..) | Kind::Sequence(_) | Kind::Choice(_) => {
                    queue.extend(self.tree.children(id).into_iter().map(|child| (child, depth)));
                }
                _ => return depth,
            }
        }
        0
    }

    /// Checks that every match of `id` has one value, inside `depth` levels of list.
    fn require(&mut self, id: Id, depth: usize) -> Result<()> {
        let tree = self.tree;
        let mut work = vec![(id, depth)];
        while let Some((id, depth)) = work.pop() {
            if self.depths[id].replace(depth) == Some(depth) {
                continue;
            }
            if !self.valued[id] {
                let message = "this only matches text, and has no value\nhelp: \
                               add an action `=> { … }`, or a conversion such as `as str`";
                return Err(tree.error(id, message));
            }
            match &tree[id] {
                Kind::Call(_) | Kind::Label(..) | Kind::Choice(_) => {
                    work.extend(tree.children(id).into_iter().map(|child| (child, depth)));
                }
                Kind::Sequence(parts) => {
                    let mut values = parts.iter().filter(|&&part| self.valued[part]);
                    work.extend(values.next().map(|&part| (part, depth)));
                    if let Some(&second) = values.next() {
                        let message = "this is the second value of its sequence\nhelp: \
                                       label the parts and combine them in an action `=> { … }`";
                        return Err(tree.error(second, message));
                    }
                }
                Kind::Repeat(repeat) if depth > 0 => work.push((repeat.item, depth - 1)),
                Kind::Repeat(_) => {
                    let message = "expected one value, found a list\nhelp: \
                                   label it and join it in an action, such as `=> { [#(#items),*] }`";
                    return Err(tree.error(id, message));
                }
                _ if depth > 0 => {
                    let message = "this is one value, but another alternative is a list\nhelp: \
                                   give that one an action, such as `=> { [#(#items),*] }`";
                    return Err(tree.error(id, message));
                }
                Kind::Fold([operand, operators]) => work.extend([(*operand, 0), (*operators, 1)]),
                _ => {}
            }
        }
        Ok(())
    }
}
