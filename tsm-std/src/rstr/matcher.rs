//! The run-time check of a pattern, built once for each type.

use std::any::TypeId;
use std::collections::BTreeMap;
use std::sync::{PoisonError, RwLock};

use regex_automata::meta::Regex;
use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{translate::Translator, Hir, Look};

use super::Pattern;

pub(super) struct Matcher {
    pub pattern: String,
    /// Absent for a type that was spelled out by hand and is no proper pattern. It has no values.
    regex: Option<Regex>,
}

impl Matcher {
    pub fn of<P: Pattern>() -> &'static Matcher {
        // Rust has no generic statics.
        static ALL: RwLock<BTreeMap<TypeId, &'static Matcher>> = RwLock::new(BTreeMap::new());

        let id = TypeId::of::<P>();
        if let Some(matcher) = ALL.read().unwrap_or_else(PoisonError::into_inner).get(&id) {
            return matcher;
        }
        let mut pattern = String::new();
        P::spell(&mut pattern);
        let matcher = Matcher { regex: compile(&pattern), pattern: unescape(&pattern) };
        let mut all = ALL.write().unwrap_or_else(PoisonError::into_inner);
        all.entry(id).or_insert_with(|| Box::leak(Box::new(matcher)))
    }

    pub fn accepts(&self, text: &str) -> bool {
        self.regex.as_ref().is_some_and(|regex| regex.is_match(text))
    }
}

/// Undoes the escapes that keep a type to ASCII, for the characters that can be seen.
fn unescape(pattern: &str) -> String {
    let mut text = String::new();
    let mut rest = pattern;
    while let Some((before, escape)) = rest.split_once('\\') {
        text.push_str(before);
        let decoded = escape.strip_prefix("x{").and_then(|digits| {
            let (digits, after) = digits.split_once('}')?;
            let c = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
            (!c.is_ascii() && !c.is_control() && !c.is_whitespace()).then_some((c, after))
        });
        if let Some((c, after)) = decoded {
            text.push(c);
            rest = after;
        } else {
            let (escaped, after) = escape.split_at(escape.len().min(1));
            text.extend(["\\", escaped]);
            rest = after;
        }
    }
    text + rest
}

/// `+` checks nothing, so a pattern may have values only if it means the same beside any other: no
/// `|` or flag outside a group, no assertion, and no group name that the other could repeat.
fn compile(pattern: &str) -> Option<Regex> {
    let ast = ast::parse::Parser::new().parse(pattern).ok()?;
    let factors = match &ast {
        Ast::Concat(concat) => concat.asts.as_slice(),
        single => std::slice::from_ref(single),
    };
    let hir = Translator::new().translate(pattern, &ast).ok()?;
    let spills = |factor: &Ast| matches!(factor, Ast::Alternation(_) | Ast::Flags(_));
    if factors.iter().any(spills) || !hir.properties().look_set().is_empty() || has_name(&hir) {
        return None;
    }
    let whole = Hir::concat(vec![Hir::look(Look::Start), hir, Hir::look(Look::End)]);
    // The parser has limited the size of each part of a concatenation.
    Regex::builder().configure(Regex::config().nfa_size_limit(None)).build_from_hir(&whole).ok()
}

fn has_name(hir: &Hir) -> bool {
    matches!(hir.kind(), regex_syntax::hir::HirKind::Capture(group) if group.name.is_some())
        || hir.kind().subs().iter().any(has_name)
}
