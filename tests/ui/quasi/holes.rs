use tsm::prelude::*;

macro_rules! own_crate {
    () => {
        quasi::expr!($crate::f())
    };
}

fn main() {
    let _ = quasi::expr!(f(#(#xs),*));
    let _ = quasi::expr!(f(#..));
    let _ = quasi::expr!(f(#{}));
    let _ = quasi::expr!(f(#_));
    let _ = quasi::expr!(f(#{1 +}));
    let _ = quasi::expr!(1 + #..xs);
    let _ = quasi::file!(#[cfg(test)] #..items);
    let _ = quasi::expr!(f(#{x: Expression}));
    let _ = quasi::expr!(f(#{x: Type}));
    let _ = quasi::expr!(f(#{x: Item}));
    let _ = quasi::expr!(a #op b + c);
    let _ = quasi::item!(enum E #variants);
    let _ = quasi::expr!(#span => 1);
    let _ = own_crate!();
}
