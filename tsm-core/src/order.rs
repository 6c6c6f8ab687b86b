//! Sorting, and dropping repeats. Each type that `std` sorts or keeps in a tree is compiled anew in
//! every user's build, so all of ours go through one sort and one set.

use std::collections::HashSet;

/// The items by their keys, and those of one key in their old order.
pub(crate) fn sorted<T>(items: Vec<T>, key: impl Fn(&T) -> usize) -> Vec<T> {
    let mut order: Vec<(usize, usize)> = items.iter().map(key).zip(0..).collect();
    order.sort_unstable();
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    order.iter().filter_map(|&(_, index)| items[index].take()).collect()
}

/// The first of each text, in order.
pub(crate) fn distinct(mut texts: Vec<String>) -> Vec<String> {
    let mut seen = HashSet::new();
    texts.retain(|text| seen.insert(text.clone()));
    texts
}
