//! Decides membership and inclusion on the automata of patterns.

use std::collections::HashSet;

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::nfa::thompson::{NFA, WhichCaptures};
use regex_automata::util::start;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Hir, Look};

/// Enough for 100 Unicode word characters.
const NFA_BYTES: usize = 4 << 20;
/// What each lazy DFA may grow to. A DFA can be exponentially larger than its pattern.
const DFA_BYTES: usize = 8 << 20;
const MAX_STATE_PAIRS: usize = 20_000;

/// The strings that match a pattern as a whole.
pub(super) struct Language(NFA);

#[derive(Debug, PartialEq)]
pub(super) enum Inclusion {
    Holds,
    /// A shortest string of the one language that the other lacks.
    Fails(String),
    TooLarge,
}

impl Language {
    /// `None` if the automaton is too large.
    pub fn new(hir: Hir) -> Option<Language> {
        let config =
            NFA::config().nfa_size_limit(Some(NFA_BYTES)).which_captures(WhichCaptures::Implicit);
        let whole = Hir::concat(vec![hir, Hir::look(Look::End)]);
        NFA::compiler().configure(config).build_from_hir(&whole).ok().map(Language)
    }

    pub fn contains(&self, text: &str) -> bool {
        let input = Input::new(text).anchored(Anchored::Yes);
        PikeVM::new_from_nfa(self.0.clone())
            .is_ok_and(|vm| vm.is_match(&mut vm.create_cache(), input))
    }

    pub fn within(&self, other: &Language) -> Inclusion {
        self.search(other).unwrap_or(Inclusion::TooLarge)
    }

    /// Walks the product of the two DFAs breadth first, for a state where only this one accepts.
    fn search(&self, other: &Language) -> Option<Inclusion> {
        let (mut small, mut large) = (Automaton::new(self)?, Automaton::new(other)?);
        let alphabet = alphabet(&small.dfa, &large.dfa);
        let start = (small.start()?, large.start()?);
        let mut seen = HashSet::from([start]);
        // Each pair of states, with the entry and the byte that it was first reached from.
        let mut queue = vec![(start, None)];
        let mut next = 0;
        while let Some(&((a, b), _)) = queue.get(next) {
            if small.accepts(a)? && !large.accepts(b)? {
                let steps = std::iter::successors(queue[next].1, |&(entry, _): &(usize, u8)| {
                    queue[entry].1
                });
                let mut bytes: Vec<u8> = steps.map(|(_, byte)| byte).collect();
                bytes.reverse();
                return Some(Inclusion::Fails(String::from_utf8_lossy(&bytes).into_owned()));
            }
            for &byte in &alphabet {
                let a = small.step(a, byte)?;
                if !a.is_dead() {
                    let pair = (a, large.step(b, byte)?);
                    if seen.insert(pair) {
                        queue.push((pair, Some((next, byte))));
                    }
                }
            }
            if queue.len() > MAX_STATE_PAIRS {
                return None;
            }
            next += 1;
        }
        Some(Inclusion::Holds)
    }
}

/// One byte for each class that either DFA tells apart, with those that read well first.
fn alphabet(a: &DFA, b: &DFA) -> Vec<u8> {
    let readable =
        (b'a'..=b'z').chain(b'0'..=b'9').chain(b'A'..=b'Z').chain(b'!'..=b'~').chain([b' ']);
    let mut classes = HashSet::new();
    let is_new =
        |&byte: &u8| classes.insert((a.byte_classes().get(byte), b.byte_classes().get(byte)));
    readable.chain(0..=u8::MAX).filter(is_new).collect()
}

/// A lazy DFA. Its methods give `None` once it has outgrown its memory.
struct Automaton {
    dfa: DFA,
    cache: Cache,
}

impl Automaton {
    fn new(language: &Language) -> Option<Automaton> {
        // Clearing the cache would renumber the states that the search holds.
        let config = DFA::config()
            .match_kind(MatchKind::All)
            .cache_capacity(DFA_BYTES)
            .minimum_cache_clear_count(Some(0));
        let dfa = DFA::builder().configure(config).build_from_nfa(language.0.clone()).ok()?;
        Some(Automaton { cache: dfa.create_cache(), dfa })
    }

    fn start(&mut self) -> Option<LazyStateID> {
        self.dfa.start_state(&mut self.cache, &start::Config::new().anchored(Anchored::Yes)).ok()
    }

    fn step(&mut self, state: LazyStateID, byte: u8) -> Option<LazyStateID> {
        self.dfa.next_state(&mut self.cache, state, byte).ok()
    }

    fn accepts(&mut self, state: LazyStateID) -> Option<bool> {
        Some(self.dfa.next_eoi_state(&mut self.cache, state).ok()?.is_match())
    }
}

#[cfg(test)]
mod tests {
    use super::super::pattern::{Pattern, ascii};
    use super::*;

    fn language(pattern: &str) -> Language {
        Pattern::parse(pattern)
            .unwrap_or_else(|fault| panic!("{pattern}: {}", fault.message))
            .language
    }

    fn random_pattern(rng: &mut fastrand::Rng, depth: u32) -> String {
        if depth == 0 {
            return ["a", "b", "é", "[ab]", ""][rng.usize(..5)].to_owned();
        }
        let (left, right) = (random_pattern(rng, depth - 1), random_pattern(rng, depth - 1));
        match rng.u8(..5) {
            0 => format!("{left}|{right}"),
            1 => format!("({left})*"),
            2 => format!("({left})??{right}"),
            _ => format!("({left})({right})"),
        }
    }

    #[test]
    fn inclusion_agrees_with_trying_every_short_string() {
        let mut words = vec![String::new()];
        for index in 0..40 {
            words.extend(['a', 'b', 'é'].map(|c| format!("{}{c}", words[index])));
        }
        let mut rng = fastrand::Rng::with_seed(1);
        let mut held = 0;
        for _ in 0..200 {
            let (from, to) = (random_pattern(&mut rng, 2), random_pattern(&mut rng, 3));
            let (small, large) = (language(&from), language(&to));
            let separates = |word: &&String| small.contains(word) && !large.contains(word);
            let shortest = words.iter().filter(separates).map(String::len).min();
            match small.within(&large) {
                Inclusion::Holds => {
                    assert_eq!(shortest, None, "{from} in {to}");
                    held += 1;
                }
                Inclusion::Fails(word) => {
                    assert!(
                        separates(&&word) && shortest.is_none_or(|len| word.len() <= len),
                        "{from} in {to}"
                    );
                }
                Inclusion::TooLarge => panic!("{from} in {to}"),
            }
        }
        assert!((20..180).contains(&held), "{held}");
    }

    #[test]
    fn unicode_classes_are_compared_as_sets() {
        assert_eq!(language("[0-9]{3}").within(&language(r"\d+")), Inclusion::Holds);
        assert_eq!(language(r"\d").within(&language("[0-9]")), Inclusion::Fails("٠".to_owned()));
        assert_eq!(language(r"\w+@\w+").within(&language(r"\S+")), Inclusion::Holds);
    }

    #[test]
    fn an_exponential_automaton_is_refused() {
        assert_eq!(language("[ab]*a[ab]{30}").within(&language("[ab]+")), Inclusion::TooLarge);
    }

    #[test]
    fn the_normal_form_has_the_same_language() {
        for source in [
            "a|b",
            "(?i)[é-ü]\n\\\t(?-u:é)",
            "(?i)ab",
            "(?x) a\\  b # c",
            "(?x)[a b]\\#",
            "a\0\\\\\0",
            r"\-\x2e]",
            "",
            "(?s).{2, 3}",
        ] {
            let normal = Pattern::parse(source).map(|pattern| ascii(&pattern.text)).ok().unwrap();
            assert!(normal.chars().all(|c| matches!(c, ' '..='~')));
            assert_eq!(language(source).within(&language(&normal)), Inclusion::Holds, "{source}");
            assert_eq!(language(&normal).within(&language(source)), Inclusion::Holds, "{source}");
        }
    }
}
