use tsm_test_notations::any;

fn main() {
    any!("try { 1 }");
    any!("vec![try { 1 }]");
    any!(r#"include!("other.rs")"#);
    any!("{ #[allow(unused)] fn f() {} }");
    any!("{ #[doc = concat!()] fn f() {} }");
    any!("1 +");
}
