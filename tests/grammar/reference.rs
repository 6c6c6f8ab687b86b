//! Random grammars accept what a plain backtracking interpreter accepts.

use fastrand::Rng;

use crate::define;

const RULES: usize = 3;

enum Peg {
    Char(char),
    Call(usize),
    Then(Box<[Peg; 2]>),
    Or(Box<[Peg; 2]>),
    Repeat(Box<Peg>, usize, Option<usize>),
    Separated(Box<[Peg; 2]>),
    Look(Box<Peg>, bool),
}

impl Peg {
    fn random(rng: &mut Rng, depth: usize) -> Peg {
        let kind = if depth == 0 { rng.u8(..3) } else { rng.u8(..12) };
        let (min, more, flag) = (rng.usize(..3), rng.usize(1..3), rng.bool());
        let mut part = || Peg::random(rng, depth - 1);
        match kind {
            0 | 1 => Peg::Char(if flag { 'a' } else { 'b' }),
            2 => Peg::Call(min % RULES),
            3..6 => Peg::Then(Box::new([part(), part()])),
            6..8 => Peg::Or(Box::new([part(), part()])),
            8 | 9 => Peg::Repeat(Box::new(part()), min, flag.then_some(min + more)),
            10 => Peg::Separated(Box::new([part(), part()])),
            _ => Peg::Look(Box::new(part()), flag),
        }
    }

    fn source(&self) -> String {
        let pair =
            |[a, b]: &[Peg; 2], operator| format!("({} {operator} {})", a.source(), b.source());
        match self {
            Peg::Char(c) => format!("{c:?}"),
            Peg::Call(rule) => format!("r{rule}"),
            Peg::Then(parts) => pair(parts, ""),
            Peg::Or(parts) => pair(parts, "|"),
            Peg::Separated(parts) => pair(parts, "++"),
            Peg::Repeat(item, min, max) => {
                format!(
                    "({}{{{min},{}}})",
                    item.source(),
                    max.map_or(String::new(), |max| max.to_string())
                )
            }
            Peg::Look(inner, wanted) => {
                format!("({}{})", if *wanted { '&' } else { '!' }, inner.source())
            }
        }
    }

    /// What is left of `text` after this.
    fn run<'t>(&self, rules: &[Peg], mut text: &'t str) -> Option<&'t str> {
        match self {
            Peg::Char(c) => text.strip_prefix(*c),
            Peg::Call(rule) => rules[*rule].run(rules, text),
            Peg::Then(parts) => parts[1].run(rules, parts[0].run(rules, text)?),
            Peg::Or(parts) => parts[0].run(rules, text).or_else(|| parts[1].run(rules, text)),
            Peg::Look(inner, wanted) => {
                (inner.run(rules, text).is_some() == *wanted).then_some(text)
            }
            Peg::Repeat(item, min, max) => {
                for count in 0..max.unwrap_or(usize::MAX) {
                    match item.run(rules, text) {
                        Some(rest) => text = rest,
                        None => return (count >= *min).then_some(text),
                    }
                }
                Some(text)
            }
            Peg::Separated(parts) => {
                text = parts[0].run(rules, text)?;
                while let Some(rest) =
                    parts[1].run(rules, text).and_then(|rest| parts[0].run(rules, rest))
                {
                    text = rest;
                }
                Some(text)
            }
        }
    }
}

/// The interpreter loops or overflows on a grammar that the checks should have refused.
#[test]
fn the_matcher_agrees_with_backtracking() {
    let mut rng = Rng::with_seed(7);
    let (mut matched, mut failed) = (0, 0);
    for _ in 0..400 {
        let rules: Vec<Peg> = (0..RULES).map(|_| Peg::random(&mut rng, 3)).collect();
        let source: String = rules
            .iter()
            .enumerate()
            .map(|(n, rule)| format!("r{n} = {};", rule.source()))
            .collect();
        let Ok(notation) =
            define(&format!("all = start:(r0 | r1 | r2) as str [_]* => {{ #start }}; {source}"))
        else {
            continue;
        };
        for _ in 0..12 {
            let text: String = (0..rng.usize(..8)).map(|_| rng.char('a'..='b')).collect();
            let rest = rules.iter().find_map(|rule| rule.run(&rules, &text));
            let expected = rest.map(|rest| &text[..text.len() - rest.len()]);
            let code = notation.expand(&text).ok().map(|expansion| expansion.code);
            assert_eq!(
                code.as_ref().and_then(|code| code.split('"').nth(1)),
                expected,
                "{source} on {text}"
            );
            *(if expected.is_some() { &mut matched } else { &mut failed }) += 1;
        }
    }
    assert!(matched > 300 && failed > 100, "{matched} matched and {failed} failed");
}
