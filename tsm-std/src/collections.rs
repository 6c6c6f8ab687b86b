//! Notations for collections: [`list!`], [`map!`] and the pattern [`slice!`].

crate::syntax! {
    /// Any collection, from elements and `..iterators`, which it takes by value and in order.
    ///
    /// ```
    /// # use tsm_std as tsm;
    /// use std::collections::BTreeSet;
    /// use tsm::{collections::list, tsm};
    ///
    /// let set = tsm!(list<BTreeSet<u32>>, "9, ..1..3, 2");
    /// let word: String = list!('a', .."bc".chars());
    /// assert_eq!((set, word), ([1, 2, 9].into(), "abc".into()));
    /// ```
    pub syntax list<C: FromIterator<T>, T> at C {
        parser = tsm_std_parsers::list;
    }

    /// Any map, from `key => value` entries and `..base` iterators of pairs.
    ///
    /// As in a struct expression, an entry that is written out wins over one from a base. A literal
    /// key that is written twice is an error.
    ///
    /// ```
    /// # use tsm_std as tsm;
    /// use std::collections::BTreeMap;
    /// use tsm::{collections::map, tsm};
    ///
    /// let defaults = [("host", "localhost"), ("port", "80")];
    /// let settings = tsm!(map<BTreeMap<_, _>>, { "port" => "8080", ..defaults });
    /// assert_eq!((settings["host"], settings["port"]), ("localhost", "8080"));
    /// ```
    pub syntax map<M: FromIterator<(K, V)>, K, V> at M {
        parser = tsm_std_parsers::map;
    }

    /// A pattern on a slice or an array, with at most one `..` or `..name`.
    ///
    /// ```
    /// # use tsm_std as tsm;
    /// use tsm::{collections::slice, tsm_pat};
    ///
    /// fn sum(numbers: &[u32]) -> u32 {
    ///     match numbers {
    ///         tsm_pat!(slice, "") => 0,
    ///         tsm_pat!(slice, "first, ..others") => first + sum(others),
    ///     }
    /// }
    /// assert_eq!(sum(&[1, 2, 3]), 6);
    /// ```
    pub syntax slice at [_] {
        pattern = tsm_std_parsers::slice;
    }
}
