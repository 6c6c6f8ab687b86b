//! Chained comparisons, as mathematics writes them. The parser is built with `tsm::quasi`.

tsm::syntax! {
    /// Compares each operand with the next. An operand is borrowed, and runs at most once: not at
    /// all after a comparison has failed.
    ///
    /// ```
    /// use chain::chain;
    ///
    /// let (items, index) = (["a", "b"], 1);
    /// assert!(chain!(0 <= index < items.len()));
    /// assert!(!chain!(0 <= index + 1 < items.len()));
    /// ```
    pub syntax chain at bool {
        parser = chain_parser::chain;
    }
}
