//! What may be spliced where: one trait for each kind of position in a statement.
//!
//! | position      | value | `Ident` | `Expr` | `Option<Expr>` | `Order` |
//! |---------------|-------|---------|--------|----------------|---------|
//! | [`Name`]      |       | yes     |        |                |         |
//! | [`Operand`]   | yes   | yes     | yes    |                |         |
//! | [`Condition`] | bool  | yes     | yes    | yes            |         |
//! | [`Key`]       |       | yes     | yes    |                |         |
//! | [`Ordering`]  |       | yes     | yes    |                | yes     |

use std::collections::{BTreeSet, HashSet, VecDeque};

use super::build::Builder;
use super::{Dialect, Expr, Ident, Order, ToValue, Value};

#[diagnostic::on_unimplemented(
    message = "sql: SQL allows no parameter here, so `{Self}` cannot be spliced",
    label = "expected a `sql::Ident`",
    note = "to name a table or a column at run time, splice `sql::Ident::new(name)`, which quotes it",
    note = "after a type such as `INTERVAL` or `DATE`, write a cast instead: `CAST({{text}} AS INTERVAL)`"
)]
pub trait Name {
    fn unquoted(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl Name for Ident {
    fn unquoted(&self) -> &str {
        &self.0
    }
}

#[diagnostic::do_not_recommend]
impl<T: Name> Name for &T {
    fn unquoted(&self) -> &str {
        T::unquoted(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "sql: `{Self}` is not a value or an expression of this dialect",
    label = "expected a `sql::ToValue`, a `sql::Expr<{D}>` or a `sql::Ident`",
    note = "a list is written `IN ({{..list}})`, and an optional condition stands right after `WHERE`, `AND` or `OR`"
)]
pub trait Operand<D> {
    fn write(&self, sql: &mut Builder<D>);
}

#[diagnostic::do_not_recommend]
impl<D: Dialect, T: ToValue + ?Sized> Operand<D> for T {
    fn write(&self, sql: &mut Builder<D>) {
        sql.bind(self.to_value());
    }
}

#[diagnostic::on_unimplemented(
    message = "sql: `{Self}` is not a condition of this dialect",
    label = "expected a `sql::Expr<{D}>`, an `Option` of one, or a `bool`",
    note = "text never becomes SQL: write the condition as a `sql::expr` literal"
)]
pub trait Condition<D> {
    /// Writes the condition, or the truth value `absent` if there is none.
    fn write(&self, sql: &mut Builder<D>, absent: bool);
}

#[diagnostic::do_not_recommend]
impl<D: Dialect, T: Condition<D>> Condition<D> for Option<T> {
    fn write(&self, sql: &mut Builder<D>, absent: bool) {
        match self {
            Some(condition) => condition.write(sql, absent),
            None => sql.truth(absent),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<D, T: Condition<D>> Condition<D> for &T {
    fn write(&self, sql: &mut Builder<D>, absent: bool) {
        T::write(self, sql, absent);
    }
}

macro_rules! conditions {
    ($($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dialect> Condition<D> for $ty {
            fn write(&self, sql: &mut Builder<D>, _: bool) {
                sql.operand(self);
            }
        }
    )*};
}

conditions!(bool, Ident, Expr<D>);

#[diagnostic::on_unimplemented(
    message = "sql: a parameter would be the same for every row, so `{Self}` cannot be spliced here",
    label = "expected a `sql::Ident` or a `sql::Expr<{D}>`",
    note = "to name a column at run time, splice `sql::Ident::new(name)`, which quotes it"
)]
pub trait Key<D> {
    fn write(&self, sql: &mut Builder<D>);
}

#[diagnostic::on_unimplemented(
    message = "sql: a parameter would order nothing, so `{Self}` cannot be spliced here",
    label = "expected a `sql::Order<{D}>`, a `sql::Ident` or a `sql::Expr<{D}>`",
    note = "choose among `sql::order` literals, or splice `sql::Ident::new(column)`, which quotes it"
)]
pub trait Ordering<D> {
    fn write(&self, sql: &mut Builder<D>);
}

/// Implements each position for a fragment and for a reference to it.
macro_rules! fragment {
    ($ty:ty: $($position:ident),* => $write:expr) => {$(
        fragment!(@impl $position, $ty, $ty, $write);
        fragment!(@impl $position, &$ty, $ty, $write);
    )*};
    (@impl $position:ident, $self:ty, $ty:ty, $write:expr) => {
        #[diagnostic::do_not_recommend]
        impl<D: Dialect> $position<D> for $self {
            fn write(&self, sql: &mut Builder<D>) {
                let write: fn(&mut Builder<D>, &$ty) = $write;
                write(sql, self);
            }
        }
    };
}

fragment!(Ident: Operand, Key, Ordering => Builder::name);
fragment!(Order<D>: Ordering => |sql, order| sql.append(&order.0));
fragment!(Expr<D>: Operand, Key, Ordering => |sql, expr| {
    sql.text("(");
    sql.append(&expr.0);
    sql.text(")");
});

#[diagnostic::on_unimplemented(
    message = "sql: `{Self}` is not a list of values",
    label = "expected a slice, an array, a `Vec` or a set of `sql::ToValue`",
    note = "collect an iterator first"
)]
pub trait List {
    fn values(&self) -> impl Iterator<Item = Value>;
}

#[diagnostic::do_not_recommend]
impl<L: List + ?Sized> List for &L {
    fn values(&self) -> impl Iterator<Item = Value> {
        L::values(self)
    }
}

macro_rules! lists {
    ($([$($extra:tt)*] $ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ToValue, $($extra)*> List for $ty {
            fn values(&self) -> impl Iterator<Item = Value> {
                self.iter().map(T::to_value)
            }
        }
    )*};
}

lists!([] [T], [const N: usize] [T; N], [] Box<[T]>, [] Vec<T>, [] VecDeque<T>, [] BTreeSet<T>, [S] HashSet<T, S>);
