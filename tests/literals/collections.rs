use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::fmt::Display;

use tsm::prelude::*;

#[test]
fn a_list_is_any_collection() {
    let rest = vec![3, 4];
    assert_eq!(tsm!(list<Vec<u32>>, "1, 2, ..rest.clone(), 5, ..6..8,"), [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(tsm!(list<VecDeque<_>>, { ..rest }), [3, 4]);
    assert_eq!(tsm!(list<BTreeSet<_>>, "2, 1, 2").len(), 2);
    assert_eq!(tsm!(list<String>, r#""a", ..["b", "c"]"#), "abc");
    assert!(tsm!(list<Vec<u8>>, "").is_empty());
    assert_eq!(tsm!(list<Option<Vec<_>>>, "Some(1), None"), None);
}

#[test]
fn elements_coerce_and_keep_their_temporaries() {
    let shown: Vec<Box<dyn Display>> = list!(Box::new(1), Box::new("a"));
    assert_eq!(shown.iter().map(ToString::to_string).collect::<String>(), "1a");
    assert_eq!(tsm!(list<Vec<&str>>, "1.to_string().as_str(), &2.to_string()").concat(), "12");
}

#[test]
fn commas_inside_an_element_are_its_own() {
    let functions: Vec<fn(u8, u8) -> u8> = list!(|a, b| a + b, std::cmp::max::<u8>);
    assert_eq!(functions.iter().map(|f| f(1, 2)).collect::<Vec<_>>(), [3, 2]);
    assert_eq!(
        tsm!(list<Vec<_>>, "HashMap::<u8, u8>::new().len(), /* , */ (1, 2).1, // ,"),
        [0, 2]
    );
    assert_eq!(tsm!(list<Vec<_>>, "1 < 2, 3 > 4"), [true, false]);
}

#[test]
fn written_entries_win_over_a_base() {
    let base = BTreeMap::from([("a", 0), ("b", 0)]);
    let expected = BTreeMap::from([("a", 1), ("b", 0)]);
    assert_eq!(tsm!(map<BTreeMap<_, _>>, { "a" => 1, ..base.clone() }), expected);
    assert_eq!(tsm!(map<BTreeMap<_, _>>, { ..base, "a" => 1 }), expected);
    let empty: HashMap<u8, u8> = map!("");
    assert!(empty.is_empty());
}

#[test]
fn splices_run_once_in_source_order() {
    let mut order = Vec::new();
    let mut note = |n: u8| {
        order.push(n);
        n
    };
    let pairs = tsm!(map<Vec<_>>, "note(1) => note(2), ..[(note(3), 0)], note(4) => 0");
    let items = tsm!(list<Vec<_>>, "note(5), ..[note(6)], note(7)");
    assert_eq!((pairs.len(), items.len(), order), (3, 3, vec![1, 2, 3, 4, 5, 6, 7]));
}

#[test]
fn a_slice_pattern_is_exhaustive() {
    fn ends(numbers: &[u8]) -> (u8, usize) {
        match numbers {
            tsm_pat!(slice, "") => (0, 0),
            tsm_pat!(slice, "only") => (*only, 0),
            tsm_pat!(slice, "0, .._") => (0, 1),
            tsm_pat!(slice, "first, ..middle, last") => (first + last, middle.len()),
        }
    }
    assert_eq!([&[][..], &[1], &[0, 1], &[1, 2, 2, 3]].map(ends), [(0, 0), (1, 0), (0, 1), (4, 2)]);
}
