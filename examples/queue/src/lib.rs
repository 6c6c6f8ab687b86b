//! One notation for every implementation of a queue.
//!
//! This is section 6.1.2 of Cyrus Omar's thesis, *Modularly Programmable Syntax*. The trait plays
//! the part of its signature `QUEUE`, and a parameter with that bound the part of its module
//! parameter. `cargo run -p queue` uses it.

/// A first-in, first-out queue.
pub trait Queue<T>: Sized {
    /// The queue without items.
    fn empty() -> Self;

    /// Adds an item at the back.
    fn insert(self, item: T) -> Self;

    /// The item at the front, and the rest.
    fn remove(self) -> Option<(T, Self)>;

    /// Adds the items in order.
    fn insert_all(self, items: impl IntoIterator<Item = T>) -> Self {
        items.into_iter().fold(self, Self::insert)
    }

    /// The items, front first.
    fn into_items(self) -> impl Iterator<Item = T> {
        let mut rest = Some(self);
        std::iter::from_fn(move || {
            let (item, others) = rest.take()?.remove()?;
            rest = Some(others);
            Some(item)
        })
    }
}

/// A queue in one list, so that removing takes linear time.
#[derive(Clone, Debug)]
pub struct OneList<T>(Vec<T>);

/// A queue in two lists, so that both ends take constant time on average.
#[derive(Clone, Debug)]
pub struct TwoList<T> {
    back: Vec<T>,
    reversed_front: Vec<T>,
}

tsm::syntax! {
    /// `> a, b` is a queue with `a` in front, and `start > a, b` adds them to the queue `start`.
    pub syntax queue<Q: crate::Queue<T>, T> at Q {
        uses { Queue = crate::Queue }
        parser = queue_parser::queue;
    }

    /// A [`TwoList`] of any items.
    pub syntax two_list<T> = queue<crate::TwoList<T>, T>;

    /// A [`TwoList`] of job numbers.
    pub syntax jobs = two_list<u32>;
}

impl<T> Queue<T> for OneList<T> {
    fn empty() -> Self {
        OneList(Vec::new())
    }

    fn insert(mut self, item: T) -> Self {
        self.0.push(item);
        self
    }

    fn remove(mut self) -> Option<(T, Self)> {
        (!self.0.is_empty()).then(|| (self.0.remove(0), self))
    }
}

impl<T> Queue<T> for TwoList<T> {
    fn empty() -> Self {
        TwoList { back: Vec::new(), reversed_front: Vec::new() }
    }

    fn insert(mut self, item: T) -> Self {
        self.back.push(item);
        self
    }

    fn remove(mut self) -> Option<(T, Self)> {
        if self.reversed_front.is_empty() {
            self.reversed_front.extend(self.back.drain(..).rev());
        }
        Some((self.reversed_front.pop()?, self))
    }
}
