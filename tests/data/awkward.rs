//! Seeded strings made of whatever means something in SQL, in a URL or in a literal.

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "'", "''", "\"", "`", "\\", "\\'", "\\x41", "--", "/*", "*/", ";", "$1", "?1", "$$", ":a", "{x}", "{", "}", "[", "]",
    "(", ")", "NULL", " OR 1=1", "DROP TABLE t", "%", "_", ".", "..", "%2e", "%2F", "/", "//", "?", "#", "&", "=", "@",
    ":", "+", "|", "C:", " ", "\t", "\n", "\r\n", "\u{1}", "\u{7f}", "\u{a0}", "é", "e\u{301}", "日本", "😀", "\u{202e}",
    "\u{feff}", "a", "007", "1e3",
];

/// The empty string, each piece alone, and `count` mixtures.
pub fn strings(seed: u64, count: usize) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mixtures = (0..count)
        .map(|_| (0..rng.usize(2..7)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect());
    [""].iter().chain(PIECES).map(|piece| piece.to_string()).chain(mixtures).collect()
}
