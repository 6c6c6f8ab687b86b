use tsm::prelude::*;
use tsm::quasi::syn::{Expr, Ident, Type};

fn fill(expr: Expr, ty: Type, types: Vec<Type>, name: Option<Ident>) {
    let _ = quasi::expr!(1 + #ty);
    let _ = quasi::ty!("Vec<&#expr>");
    let _ = quasi::item!(fn #{"text"}() {});
    let _ = quasi::expr!(self.#name);
    let _ = quasi::expr!(f(#..types));
    let _ = quasi::expr!(f(#..expr));
    let _ = quasi::expr!(m!(#{()}));
    let _ = quasi::expr!(ty => 1);
}

fn main() {}
