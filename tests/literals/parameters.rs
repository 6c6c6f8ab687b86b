use queue::{OneList, Queue, TwoList, jobs, queue, two_list};
use tsm::prelude::*;

fn items<T>(queue: impl Queue<T>) -> Vec<T> {
    queue.into_items().collect()
}

#[test]
fn the_queue_of_the_thesis() {
    let q = tsm!(queue<TwoList<i32>, i32>, "> 1, 2, 3");
    assert_eq!(items(tsm!(queue<TwoList<i32>, i32>, "q > 4, 5")), [1, 2, 3, 4, 5]);
    assert_eq!(items(tsm!(queue<OneList<i32>, i32>, "> 1, 2, 3")), [1, 2, 3]);
}

#[test]
#[tsm::literals(implicit(two_list))]
fn the_queue_of_the_thesis_as_an_implicit() {
    fn enqueue(queue: TwoList<char>) -> usize {
        items(queue).len()
    }
    let q: TwoList<i32> = tsm!("> 1, 2, 3");
    let longer: TwoList<i32> = tsm!("q > 4, 5");
    assert_eq!((items(longer), enqueue(tsm!("> 'a', 'b'"))), (vec![1, 2, 3, 4, 5], 2));
}

#[test]
fn arguments_may_be_inferred() {
    let from_context: OneList<u8> = queue!("> 1");
    assert_eq!(items(tsm!(queue, "from_context > 2")), [1, 2]);
    assert_eq!(items(tsm!(queue<TwoList<_>>, "> 'a'")), ['a']);
    assert_eq!(items(tsm!(queue<_, u8>, "OneList::empty() > 1")), [1]);
}

#[test]
fn arguments_may_be_generics_and_self() {
    fn pair<Q: Queue<T>, T: Clone>(item: T) -> Q {
        tsm!(queue<Q, T>, "> item.clone(), item")
    }
    struct Last(Option<u8>);
    impl Last {
        fn of_three() -> Self {
            tsm!(queue<Self, u8>, "> 1, 2, 3")
        }

        /// The expansion must take the trait's.
        #[expect(dead_code)]
        fn empty() -> Self {
            panic!()
        }
    }
    impl Queue<u8> for Last {
        fn empty() -> Self {
            Last(None)
        }

        fn insert(self, item: u8) -> Self {
            Last(Some(item))
        }

        fn remove(self) -> Option<(u8, Self)> {
            Some((self.0?, Last(None)))
        }
    }
    assert_eq!(items(pair::<OneList<_>, _>("a")), ["a", "a"]);
    assert_eq!(items(Last::of_three()), [3]);
}

#[test]
fn an_argument_is_resolved_at_the_use() {
    // The definition has a `Q`, a `T` and a `TwoList` of its own.
    type T = OneList<Q>;
    type Q = u8;
    type TwoList = T;
    let queue: OneList<u8> = tsm!(queue<TwoList, Q>, "> 1");
    assert_eq!(items(queue), [1]);
}

#[test]
fn abbreviations_and_partial_application_across_crates() {
    type Small = OneList<u8>;
    tsm::syntax! {
        syntax small = queue<Small>;
        syntax of_chars = queue<_, char>;
        syntax pairs<T> = two_list<(T, T)>;
    }
    assert_eq!(items(jobs!("> 1, 2")), [1_u32, 2]);
    assert_eq!(items(two_list!("> 'a'")), ['a']);
    assert!(items(tsm!(two_list<u8>, ">")).is_empty());
    assert_eq!(items(small!("> 1")), [1]);
    assert_eq!(items(tsm!(of_chars<OneList<_>>, "> 'b'")), ['b']);
    assert_eq!(items(tsm!(pairs<u8>, "> (1, 2)")), [(1, 2)]);
}
