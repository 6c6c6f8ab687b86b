//! The answers that the matcher remembers.

/// A short list of answers for each position. Macros are built without optimisation, where this is
/// several times quicker than hashing.
pub(super) struct Memo {
    /// One more than the index of the position's latest entry, or 0.
    latest: Vec<usize>,
    entries: Vec<Entry>,
}

struct Entry {
    key: usize,
    end: Option<usize>,
    previous: usize,
}

impl Memo {
    pub fn for_text(text: &str) -> Self {
        Self { latest: vec![0; text.len() + 1], entries: Vec::new() }
    }

    /// Where the node with this `key` ends or that it fails, if it has been tried at `at`.
    pub fn get(&self, key: usize, at: usize) -> Option<Option<usize>> {
        let mut link = self.latest[at];
        while link > 0 {
            let entry = &self.entries[link - 1];
            if entry.key == key {
                return Some(entry.end);
            }
            link = entry.previous;
        }
        None
    }

    pub fn insert(&mut self, key: usize, at: usize, end: Option<usize>) {
        self.entries.push(Entry { key, end, previous: self.latest[at] });
        self.latest[at] = self.entries.len();
    }
}
