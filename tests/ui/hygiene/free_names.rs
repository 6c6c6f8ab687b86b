// The client defines every one of these names, and none of the providers gets it.
use tsm_test_notations::{any, call_site};

struct Secret;

macro_rules! secret {
    () => { 1 };
}

fn helper() {}

fn lifetime<'a>(text: &'a str) {
    any!("{ let _: &'a str = $(text); }");
}

impl Secret {
    fn method(&self) {
        any!("self");
        any!("Self");
    }
}

fn main() {
    let secret = secret!();
    any!("secret");
    any!({ secret });
    call_site!("secret");
    any!("helper()");
    any!("None::<Secret>");
    any!("match $(Secret) { Secret => {} }");
    any!("secret!()");
    any!("crate::helper()");
    any!("super::helper()");
    any!("::tsm::prelude::x");
    any!("{ let Some(secret) = Some(1) else { drop(secret); loop {} }; }");
    any!("vec![secret]");
    any!(r#"format!("{secret}")"#);
    any!("$[Secret](Secret)");
}
