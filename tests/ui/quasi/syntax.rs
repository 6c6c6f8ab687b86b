use tsm::prelude::*;

fn main() {
    let x = 1;
    let _ = quasi::expr!(f(a, b c));
    let _ = quasi::expr!("f(a, #x +)");
    let _ = quasi::expr!(f(#x #x));
    let _ = quasi::expr!(1 +);
    let _ = quasi::expr!({ a(); b });
    let _ = quasi::ty!("Vec<u8>>");
    let _ = quasi::pat!(Some(x + 1));
    let _ = quasi::stmt!(a; b;);
    let _ = quasi::block!(#x let y = [#x; 1 2]; #x #x);
    let _ = quasi::item!(#x fn f() {} fn g() {});
    let _ = quasi::file!(
        "struct A;
        fn f(#..x) -> {}"
    );
    let _ = quasi::expr!();
}
