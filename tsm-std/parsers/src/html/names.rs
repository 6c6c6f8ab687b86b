//! Looks names up in the vocabulary, and finds the one that a misspelling meant.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use super::vocabulary::{self as words, ATTRIBUTES};

#[derive(Clone, Copy, PartialEq)]
pub enum Namespace {
    Html,
    Svg,
    MathMl,
}

/// The lists of the vocabulary that an HTML element is in.
#[derive(Clone, Copy, Default)]
pub struct Traits {
    pub void: bool,
    pub optional_end: bool,
    pub ends_paragraph: bool,
    pub special: bool,
    pub scope: bool,
    pub metadata: bool,
}

static HTML: LazyLock<HashMap<&str, Traits>> = LazyLock::new(|| {
    let mut elements: HashMap<&str, Traits> = HashMap::new();
    let mut mark = |list: &'static str, mark: fn(&mut Traits)| {
        (list.split(' ')).for_each(|name| mark(elements.entry(name).or_default()));
    };
    mark(words::HTML, |_| {});
    mark(words::VOID, |traits| traits.void = true);
    mark(words::OPTIONAL_END, |traits| traits.optional_end = true);
    mark(words::ENDS_PARAGRAPH, |traits| traits.ends_paragraph = true);
    mark(words::ENDS_PARAGRAPH, |traits| traits.special = true);
    mark(words::SCOPE, |traits| traits.scope = true);
    mark(words::SCOPE, |traits| traits.special = true);
    mark(words::SPECIAL, |traits| traits.special = true);
    mark(words::METADATA, |traits| traits.metadata = true);
    elements
});

static SVG: LazyLock<HashSet<String>> = LazyLock::new(|| lowercase([words::SVG]));

static MATHML: LazyLock<HashSet<String>> = LazyLock::new(|| lowercase([words::MATHML]));

static STANDARD_ATTRIBUTES: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let shared = [
        words::GLOBAL,
        words::ARIA,
        words::EVENTS,
        words::SVG_ATTRIBUTES,
        words::MATHML_ATTRIBUTES,
        words::TOLERATED,
    ];
    lowercase(ATTRIBUTES.iter().map(|&(_, list)| list).chain(shared))
});

fn lowercase(lists: impl IntoIterator<Item = &'static str>) -> HashSet<String> {
    let names = lists.into_iter().flat_map(|list| list.split(' '));
    names.map(str::to_ascii_lowercase).collect()
}

/// The traits of the element `name`, if `namespace` can have it.
pub fn element(namespace: Namespace, name: &str) -> Option<Traits> {
    let known = match namespace {
        Namespace::Html => HTML.get(name).copied(),
        Namespace::Svg => SVG.contains(name).then(Traits::default),
        Namespace::MathMl => MATHML.contains(name).then(Traits::default),
    };
    known.or_else(|| is_custom(name).then(Traits::default))
}

/// Whether this names a custom element, or one with a prefix, as drawing programs write them.
fn is_custom(name: &str) -> bool {
    let allowed = |c: char| c.is_ascii_alphanumeric() || "-_.:".contains(c) || !c.is_ascii();
    name.contains(['-', ':']) && name.chars().all(allowed)
}

/// The first namespace that has a standard element of this name.
pub fn home(name: &str) -> Option<Namespace> {
    if HTML.contains_key(name) {
        Some(Namespace::Html)
    } else if SVG.contains(name) {
        Some(Namespace::Svg)
    } else {
        MATHML.contains(name).then_some(Namespace::MathMl)
    }
}

pub fn is_boolean(attribute: &str) -> bool {
    words::BOOLEAN.split(' ').any(|name| name == attribute)
}

pub fn nearest_element(namespace: Namespace, name: &str) -> Option<&'static str> {
    let list = match namespace {
        Namespace::Html => words::HTML,
        Namespace::Svg => words::SVG,
        Namespace::MathMl => words::MATHML,
    };
    let slips = list.split(' ').filter_map(|meant| Some((slip(name, meant)?, meant)));
    slips.min().map(|(_, meant)| meant)
}

/// The standard attribute of `element` that `name` narrowly misses. Pages do carry attributes of
/// their own, so a name that is merely unknown passes.
pub fn misspelt_attribute(element: &str, name: &str) -> Option<&'static str> {
    if name.starts_with("data-") || STANDARD_ATTRIBUTES.contains(name) {
        return None;
    }
    let own = match home(element) {
        Some(Namespace::Svg) => words::SVG_ATTRIBUTES,
        Some(Namespace::MathMl) => words::MATHML_ATTRIBUTES,
        _ => {
            let has = |elements: &str| elements.split(' ').any(|name| name == element);
            let entry = ATTRIBUTES.iter().find(|(elements, _)| has(elements));
            entry.map_or("", |&(_, list)| list)
        }
    };
    match name {
        "classname" => return Some("class"),
        "htmlfor" => return Some("for"),
        // `:class`, `@click` and `[value]` are a framework's.
        _ if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-') => return None,
        _ => {}
    }
    let likely = |&(slip, meant): &(Slip, &str)| match slip {
        Slip::Swapped => meant.len() >= 3,
        Slip::Dropped => meant.len() >= 4,
        // A custom element may well take `styles`.
        Slip::Added | Slip::Replaced => meant.len() >= 4 && !is_custom(element),
    };
    let lists = [own, words::GLOBAL, words::ARIA, words::EVENTS];
    let candidates = lists.into_iter().flat_map(|list| list.split(' '));
    let slips = candidates.filter_map(|meant| Some((slip(name, meant)?, meant)));
    slips.filter(likely).min().map(|(_, meant)| meant)
}

/// A mistake in one letter, or in the order of two; the likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slip {
    Swapped,
    Dropped,
    Added,
    Replaced,
}

fn slip(written: &str, meant: &str) -> Option<Slip> {
    if written.len().abs_diff(meant.len()) > 1 {
        return None;
    }
    let meant = meant.to_ascii_lowercase();
    let same = written.bytes().zip(meant.bytes()).take_while(|(a, b)| a == b).count();
    match (&written.as_bytes()[same..], &meant.as_bytes()[same..]) {
        ([a, b, left @ ..], [c, d, right @ ..]) if (a, b, left) == (d, c, right) => {
            Some(Slip::Swapped)
        }
        (left, [_, right @ ..]) if left == right => Some(Slip::Dropped),
        ([_, left @ ..], right) if left == right => Some(Slip::Added),
        ([_, left @ ..], [_, right @ ..]) if left == right => Some(Slip::Replaced),
        _ => None,
    }
}
