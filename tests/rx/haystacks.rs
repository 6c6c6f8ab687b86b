//! Random haystacks for a pattern: matches, near misses, and either among other text.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

/// With a digit, a space and a letter beyond ASCII, and the Kelvin sign, which folds to `k`.
const ALPHABET: &str = "aaabbcck1F-._ \n\r\0\x7féÉβ٣\u{a0}\u{212a}😀";

pub fn haystacks(pattern: &str, count: usize) -> Vec<String> {
    let mut writer = Writer {
        rng: Rng::with_seed(pattern.len() as u64),
        alphabet: ALPHABET.chars().collect(),
        text: Vec::new(),
    };
    let hir = regex_syntax::parse(pattern).unwrap();
    (0..count).map(|_| writer.haystack(&hir)).collect()
}

struct Writer {
    rng: Rng,
    alphabet: Vec<char>,
    text: Vec<char>,
}

impl Writer {
    fn haystack(&mut self, hir: &Hir) -> String {
        match self.rng.u8(..40) {
            0 => {
                for _ in 0..12 {
                    let gap = self.rng.usize(..300);
                    self.text.extend(std::iter::repeat_n('~', gap));
                    self.noise(40);
                    self.near_match(hir);
                }
            }
            1..5 => self.noise(8),
            5..16 => {
                for _ in 0..2 {
                    self.noise(3);
                    self.near_match(hir);
                }
            }
            _ => self.near_match(hir),
        }
        self.text.drain(..).collect()
    }

    fn any(&mut self) -> char {
        self.alphabet[self.rng.usize(..self.alphabet.len())]
    }

    fn noise(&mut self, most: usize) {
        for _ in 0..self.rng.usize(..=most) {
            let c = self.any();
            self.text.push(c);
        }
    }

    fn near_match(&mut self, hir: &Hir) {
        let start = self.text.len();
        self.sample(hir);
        let (at, c) = (self.rng.usize(start..=self.text.len()), self.any());
        match (self.rng.u8(..8), self.text.get(at).copied()) {
            (0, _) => self.text.insert(at, c),
            (1, Some(_)) => _ = self.text.remove(at),
            (2, Some(_)) => self.text[at] = c,
            // A neighbour is just outside a range as often as not.
            (3, Some(old)) => {
                let code = u32::from(old).wrapping_add_signed(self.rng.i32(-1..=1));
                self.text[at] = char::from_u32(code).unwrap_or(c);
            }
            _ => {}
        }
    }

    /// Writes a match, if the assertions happen to hold.
    fn sample(&mut self, hir: &Hir) {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(text) => self.text.extend(str::from_utf8(&text.0).unwrap().chars()),
            HirKind::Class(class) => self.member(class),
            HirKind::Capture(group) => self.sample(&group.sub),
            HirKind::Concat(items) => items.iter().for_each(|item| self.sample(item)),
            HirKind::Alternation(branches) => {
                let branch = self.rng.usize(..branches.len());
                self.sample(&branches[branch]);
            }
            HirKind::Repetition(repetition) => {
                let extra = if self.rng.u8(..20) == 0 { 40 } else { 3 };
                let most = repetition.max.unwrap_or(repetition.min + extra);
                for _ in 0..self.rng.u32(repetition.min..=most) {
                    self.sample(&repetition.sub);
                }
            }
        }
    }

    fn member(&mut self, class: &Class) {
        let class = match class {
            Class::Unicode(class) => class,
            Class::Bytes(class) => &class.to_unicode_class().unwrap(),
        };
        let ranges = class.ranges();
        let holds = |c: char| {
            let range = ranges.get(ranges.partition_point(|range| range.end() < c));
            range.is_some_and(|range| range.start() <= c)
        };
        let familiar = (0..8).map(|_| self.any()).find(|&c| holds(c));
        let range = self.rng.choice(ranges);
        let edge = range.and_then(|range| self.rng.choice([range.start(), range.end()]));
        self.text.extend(familiar.or(edge));
    }
}
