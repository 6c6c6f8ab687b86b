use tsm::prelude::*;
use tsm::quasi::syn::{Expr, Type};

#[tsm::literals]
fn inspect(expr: &Expr, ty: &Type) {
    match expr {
        quasi::expr!({ |#x| #x }) => {}
        quasi::expr!({ span => 1 }) => {}
        quasi::expr!({ m!(#{x: Expr}) }) => {}
        quasi::expr!({ m!(#..xs; 1) }) => {}
        _ => {}
    }
    if let quasi::expr!({ #a + 0 }) = ty {}
}

fn main() {}
