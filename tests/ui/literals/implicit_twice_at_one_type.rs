use tsm::prelude::*;

tsm::syntax! {
    syntax regex = rx;
}

#[tsm::literals(implicit(rx, regex))]
fn expression() -> Rx {
    tsm!("a")
}

#[tsm::literals(implicit(rx, regex))]
fn pattern(text: &str) {
    if let tsm!("a") = text {}
}

fn main() {}
