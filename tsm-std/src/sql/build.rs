//! SQL text with parameters that are not yet numbered: what expansions fill, and fragments keep.

use std::fmt::Write;
use std::marker::PhantomData;

use super::splice::{Condition, Key, List, Name, Operand, Ordering};
use super::{Dialect, Expr, Order, Sql, Value};

/// Text, and the values that stand in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Builder<D> {
    text: String,
    /// Each value with the offset in `text` where its placeholder goes.
    values: Vec<(usize, Value)>,
    dialect: PhantomData<D>,
}

impl<D> Default for Builder<D> {
    fn default() -> Self {
        Builder { text: String::new(), values: Vec::new(), dialect: PhantomData }
    }
}

// Without the bound, so that a type that is no dialect is reported once.
impl<D> Builder<D> {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn text(&mut self, text: &'static str) {
        self.text.push_str(text);
    }
}

impl<D: Dialect> Builder<D> {
    pub fn name(&mut self, name: &(impl Name + ?Sized)) {
        self.text.push(D::QUOTE);
        for c in name.unquoted().chars() {
            if c == D::QUOTE {
                self.text.push(c);
            }
            self.text.push(c);
        }
        self.text.push(D::QUOTE);
    }

    pub fn operand(&mut self, operand: &(impl Operand<D> + ?Sized)) {
        operand.write(self);
    }

    /// A condition under `AND`, or a whole clause.
    pub fn conjunct(&mut self, condition: &(impl Condition<D> + ?Sized)) {
        condition.write(self, true);
    }

    /// A condition under `OR`.
    pub fn disjunct(&mut self, condition: &(impl Condition<D> + ?Sized)) {
        condition.write(self, false);
    }

    pub fn key(&mut self, key: &(impl Key<D> + ?Sized)) {
        key.write(self);
    }

    pub fn ordering(&mut self, ordering: &(impl Ordering<D> + ?Sized)) {
        ordering.write(self);
    }

    pub fn is_in(&mut self, list: &(impl List + ?Sized)) {
        self.list("IN (", list.values(), D::IN_NOTHING);
    }

    pub fn is_not_in(&mut self, list: &(impl List + ?Sized)) {
        self.list("NOT IN (", list.values(), D::NOT_IN_NOTHING);
    }

    pub fn into_sql(self) -> Sql<D> {
        let mut text = String::with_capacity(self.text.len() + 3 * self.values.len());
        let mut written = 0;
        for (number, &(offset, _)) in (1_usize..).zip(&self.values) {
            // Writing to a `String` cannot fail.
            let _ = write!(text, "{}{}{number}", &self.text[written..offset], D::PLACEHOLDER);
            written = offset;
        }
        text.push_str(&self.text[written..]);
        Sql {
            text,
            values: self.values.into_iter().map(|(_, value)| value).collect(),
            dialect: PhantomData,
        }
    }

    pub fn into_expr(self) -> Expr<D> {
        Expr(self)
    }

    pub fn into_order(self) -> Order<D> {
        Order(self)
    }

    fn list(
        &mut self,
        open: &'static str,
        mut values: impl Iterator<Item = Value>,
        empty: &'static str,
    ) {
        let Some(first) = values.next() else {
            return self.text(empty);
        };
        self.text(open);
        self.bind(first);
        for value in values {
            self.text(", ");
            self.bind(value);
        }
        self.text(")");
    }

    pub(super) fn bind(&mut self, value: Value) {
        self.values.push((self.text.len(), value));
    }

    /// In SQLite, `TRUE` and `FALSE` yield to columns of those names.
    pub(super) fn truth(&mut self, truth: bool) {
        self.text(if truth { "(1 = 1)" } else { "(1 = 0)" });
    }

    pub(super) fn append(&mut self, fragment: &Self) {
        let start = self.text.len();
        let values = fragment.values.iter();
        self.values.extend(values.map(|(offset, value)| (start + offset, value.clone())));
        self.text.push_str(&fragment.text);
    }
}
