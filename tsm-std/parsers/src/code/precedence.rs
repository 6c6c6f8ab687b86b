//! Ranks expressions, so that printing can tell where a spliced one needs parentheses.
//!
//! The ranks are coarser than Rust's. A cast, and anything that ends in a brace, is put in
//! parentheses whenever it is an operand, which settles `a as T < b`, a struct literal in a
//! condition, and a block at the start of a statement without a rule for each.

use syn::{BinOp, Expr, ExprBlock, ExprLoop};

pub(super) const LOOSE: u8 = 0;
/// Blocks and loops: the least that a condition, a scrutinee or an iterator can be.
pub(super) const CONDITION: u8 = 1;
/// `if`, `match` and casts: the least that can follow `break 'label` without a warning.
pub(super) const BRANCH: u8 = 2;
const RANGE: u8 = 3;
pub(super) const OR: u8 = 4;
const AND: u8 = 5;
/// The slot after `if let pattern =`, where the printer also lets the first two ranks stand.
pub(super) const LET: u8 = 6;
/// The least that can stand before the `else` of a `let`.
pub(super) const COMPARISON: u8 = 7;
pub(super) const PREFIX: u8 = 14;
/// A field is a receiver as it stands, but `(a.b)()` is not `a.b()`.
pub(super) const FIELD: u8 = 15;
pub(super) const TIGHT: u8 = u8::MAX;

pub(super) fn of(expr: &Expr) -> u8 {
    match expr {
        Expr::Binary(binary) => of_operator(binary.op),
        Expr::Range(_) => RANGE,
        Expr::Cast(_) | Expr::If(_) | Expr::Match(_) => BRANCH,
        Expr::Unsafe(_) | Expr::Const(_) => CONDITION,
        Expr::Block(ExprBlock { label: None, .. }) | Expr::Loop(ExprLoop { label: None, .. }) => {
            CONDITION
        }
        Expr::RawAddr(_) | Expr::Reference(_) | Expr::Unary(_) => PREFIX,
        Expr::Field(_) => FIELD,
        Expr::Array(_)
        | Expr::Await(_)
        | Expr::Call(_)
        | Expr::Index(_)
        | Expr::Lit(_)
        | Expr::Macro(_)
        | Expr::MethodCall(_)
        | Expr::Path(_)
        | Expr::Repeat(_)
        | Expr::Try(_)
        | Expr::Tuple(_) => TIGHT,
        _ => LOOSE,
    }
}

/// The least ranks of the left and the right operand.
pub(super) fn of_operands(operator: BinOp) -> (u8, u8) {
    match of_operator(operator) {
        LOOSE => (OR, LOOSE),
        COMPARISON => (COMPARISON + 1, COMPARISON + 1),
        rank => (rank, rank + 1),
    }
}

/// Whether the operator takes both operands by value. Comparisons borrow theirs.
pub(super) fn is_arithmetic(operator: BinOp) -> bool {
    of_operator(operator) > COMPARISON
}

fn of_operator(operator: BinOp) -> u8 {
    match operator {
        BinOp::Or(_) => OR,
        BinOp::And(_) => AND,
        BinOp::Eq(_) | BinOp::Ne(_) | BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_) => {
            COMPARISON
        }
        BinOp::BitOr(_) => 8,
        BinOp::BitXor(_) => 9,
        BinOp::BitAnd(_) => 10,
        BinOp::Shl(_) | BinOp::Shr(_) => 11,
        BinOp::Add(_) | BinOp::Sub(_) => 12,
        BinOp::Mul(_) | BinOp::Div(_) | BinOp::Rem(_) => 13,
        _ => LOOSE,
    }
}
