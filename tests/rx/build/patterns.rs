//! Random patterns over a small alphabet, so that their parts overlap and compete.

use fastrand::Rng;

const ASCII_ATOMS: &[&str] = &[
    "a",
    "b",
    "c",
    "ab",
    "abc",
    "-",
    " ",
    "1",
    r"\.",
    "[ab]",
    "[a-c]",
    "[0-9]",
    "[a1-]",
    "[0-9a-fA-F]",
    "[ -~]",
    r"(?-u:\w)",
    "(?i-u:b)",
    r"[\x00-\x7f]",
];

const WIDE_ATOMS: &[&str] = &[
    "é",
    "aé",
    "😀",
    ".",
    "(?s:.)",
    "[^a]",
    "[^ab]",
    r"[^\n-]",
    "[aé]",
    "[^é]",
    "[à-ü]",
    r"\d",
    r"\D",
    r"\w",
    r"\W",
    r"\s",
    r"\S",
    r"[\w-]",
    r"\p{Greek}",
    "(?i:k)",
    "(?i:é)",
    r"\n",
    r"\r",
];

const ASSERTIONS: &[&str] = &[
    "^",
    "$",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    r"\b",
    r"\B",
    r"\<",
    r"\>",
    r"\b{start-half}",
    r"\b{end-half}",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"(?-u:\<)",
    r"(?-u:\>)",
    r"(?-u:\b{start-half})",
    r"(?-u:\b{end-half})",
];

const REPETITIONS: &[&str] = &[
    "*", "*", "+", "+", "?", "?", "*?", "+?", "??", "{2}", "{3}", "{0}", "{2,}", "{0,2}", "{1,3}",
    "{2,3}?", "{2,}?",
];

pub struct Pattern {
    pub text: String,
    /// How many named groups it has, from `g0` on.
    pub names: usize,
}

pub struct Patterns {
    rng: Rng,
    names: usize,
}

impl Patterns {
    pub fn new(seed: u64) -> Patterns {
        let rng = Rng::with_seed(seed);
        Patterns { rng, names: 0 }
    }

    pub fn next(&mut self) -> Pattern {
        self.names = 0;
        let middle = match self.rng.u8(..6) {
            5 => {
                let text = format!("^{}$", self.several(3..=7, "", Self::rigid));
                return Pattern { text, names: self.names };
            }
            0 => self.several(1..=5, "", Self::fixed),
            1 => self.sequence(0),
            _ => self.sequence(2),
        };
        let start = self.pick(&["", "^"]);
        let end = self.pick(&["", "$"]);
        Pattern { text: [start, &middle, end].concat(), names: self.names }
    }

    fn pick(&mut self, options: &[&'static str]) -> &'static str {
        options[self.rng.usize(..options.len())]
    }

    fn several(
        &mut self,
        count: std::ops::RangeInclusive<usize>,
        separator: &str,
        mut part: impl FnMut(&mut Self) -> String,
    ) -> String {
        let parts: Vec<String> = (0..self.rng.usize(count)).map(|_| part(self)).collect();
        parts.join(separator)
    }

    fn fixed(&mut self) -> String {
        let atom = self.pick(ASCII_ATOMS);
        match self.rng.u8(..10) {
            0 => self.pick(ASSERTIONS).to_owned(),
            1 => format!("{}{atom})", self.opener()),
            2 => format!("(?:{atom}{}){{2}}", self.pick(ASCII_ATOMS)),
            3..6 => format!("{atom}{{{}}}", self.rng.u8(2..20)),
            _ => atom.to_owned(),
        }
    }

    /// A part with a set number of characters.
    fn rigid(&mut self) -> String {
        let atoms = if self.rng.u8(..6) == 0 { WIDE_ATOMS } else { ASCII_ATOMS };
        let part = format!("{}{{{}}}", self.pick(atoms), self.rng.u8(1..6));
        match self.rng.u8(..6) {
            0 => format!("{}{part})", self.opener()),
            1 => format!("(?:{part}-){{2}}"),
            _ => part,
        }
    }

    fn sequence(&mut self, depth: u8) -> String {
        self.several(1..=3, "", |patterns| patterns.item(depth))
    }

    fn item(&mut self, depth: u8) -> String {
        let atom = match self.rng.u8(..12) {
            0 => return self.pick(ASSERTIONS).to_owned(),
            1..6 if depth > 0 => {
                let opener = self.opener();
                let most = self.rng.usize(1..=3);
                let branches = self.several(1..=most, "|", |p| match p.rng.u8(..12) {
                    0 => String::new(),
                    _ => p.sequence(depth - 1),
                });
                format!("{opener}{branches})")
            }
            6..9 => self.pick(WIDE_ATOMS).to_owned(),
            _ => self.pick(ASCII_ATOMS).to_owned(),
        };
        let repeated = self.rng.bool();
        atom + if repeated { self.pick(REPETITIONS) } else { "" }
    }

    fn opener(&mut self) -> String {
        if self.rng.bool() {
            return self.pick(&["(", "(?:"]).to_owned();
        }
        self.names += 1;
        format!("(?<g{}>", self.names - 1)
    }
}
