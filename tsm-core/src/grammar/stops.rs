//! Works out where each splice ends: at any text that the grammar allows after it.

use std::collections::HashSet;

use super::check::{leading, nullable};
use super::tree::{Id, Kind, Tree};
use crate::order;

/// For each node that is a stretch of Rust, the texts that end it.
pub(super) type Stops = Vec<Vec<String>>;

type Terminals = HashSet<Id>;

pub(super) fn stops(tree: &Tree) -> syn::Result<Stops> {
    let mut order = tree.children_first();
    order.reverse();
    let splices: Vec<Id> =
        order.iter().copied().filter(|&id| matches!(tree[id], Kind::Rust(_))).collect();
    if splices.is_empty() {
        return Ok(Stops::new());
    }
    let follow = follow(tree, &order, &nullable(tree));
    let mut stops = vec![Vec::new(); tree.nodes.len()];
    for id in splices {
        stops[id] = texts(tree, id, &follow[id])?;
    }
    Ok(stops)
}

fn texts(tree: &Tree, splice: Id, terminals: &Terminals) -> syn::Result<Vec<String>> {
    // No expression, type or pattern holds a `;` outside brackets. Stopping there keeps a splice
    // that is tried in vain from running on into the next statement.
    let mut texts = vec![";".to_owned()];
    for terminal in order::sorted(terminals.iter().copied().collect(), |&id| id) {
        match &tree[terminal] {
            Kind::Text { text, .. } => texts.push(text.clone()),
            Kind::Class(class) if let Some(listed) = class.listed() => {
                texts.extend(listed.into_iter().map(String::from));
            }
            _ => {
                let message = "cannot tell where this splice ends\nhelp: follow it with fixed text, \
                               as in `\"{\" @expr(T) \"}\"`, or match its text first, \
                               as in `[word]+ as @expr(T)`";
                return Err(tree.error(splice, message));
            }
        }
    }
    Ok(texts)
}

/// The terminals that can come right after each node.
fn follow(tree: &Tree, parents_first: &[Id], nullable: &[bool]) -> Vec<Terminals> {
    let first = tree.solve(Terminals::new(), |id, first| {
        let mut terminals = Terminals::new();
        match tree[id] {
            Kind::Text { .. } | Kind::Class(_) | Kind::Rust(_) => terminals.extend([id]),
            Kind::Lookahead { wanted: false, .. } => {}
            _ => leading(tree, id, nullable).iter().for_each(|&id| terminals.extend(&first[id])),
        }
        terminals
    });
    // `&x` says what comes next, so that nothing after it matters.
    let transparent =
        |id: Id| nullable[id] && !matches!(tree[id], Kind::Lookahead { wanted: true, .. });
    let mut follow = vec![Terminals::new(); tree.nodes.len()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &id in parents_first {
            let mut after = follow[id].clone();
            let children = tree.children(id);
            if matches!(&tree[id], Kind::Repeat(repeat) if repeat.max != Some(1)) {
                let round = children.iter().rev();
                let solid = round.clone().position(|&id| !nullable[id]).unwrap_or(0);
                after.extend(round.take(solid + 1).flat_map(|&id| &first[id]));
            }
            for &child in children.iter().rev() {
                let is_separator =
                    matches!(&tree[id], Kind::Repeat(repeat) if repeat.item != child);
                let known = follow[child].len();
                follow[child].extend(if is_separator { &first[children[0]] } else { &after });
                changed |= follow[child].len() > known;
                if matches!(tree[id], Kind::Sequence(_) | Kind::Fold(_)) {
                    if !transparent(child) {
                        after.clear();
                    }
                    after.extend(&first[child]);
                }
            }
        }
    }
    follow
}
