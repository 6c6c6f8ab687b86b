//! Finite maps that are extended without being changed, as the contexts of judgements are.

use std::rc::Rc;

#[derive(Clone, Debug)]
pub(super) struct Env<K, V>(Option<Rc<Entry<K, V>>>);

/// The latest entry, and the map before it.
type Entry<K, V> = (K, V, Env<K, V>);

impl<K, V> Default for Env<K, V> {
    fn default() -> Self {
        Env(None)
    }
}

impl<K: PartialEq, V> Env<K, V> {
    /// Maps `key` to `value` from here on. Clones made earlier are not affected.
    pub fn push(&mut self, key: K, value: V) {
        self.0 = Some(Rc::new((key, value, std::mem::take(self))));
    }

    pub fn get(&self, key: &K) -> Option<&V> {
        self.iter().find(|(k, _)| *k == key).map(|(_, v)| v)
    }

    /// Every entry, shadowed or not, the latest first.
    pub fn iter(&self) -> impl Iterator<Item = (&K, &V)> {
        std::iter::successors(self.0.as_deref(), |(_, _, rest)| rest.0.as_deref())
            .map(|(key, value, _)| (key, value))
    }
}
