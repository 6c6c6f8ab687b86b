//! A view is unambiguous.

use tsm::prelude::*;

#[tsm::literals]
fn main() {
    match &json!(null) {
        json!("[.., middle, ..]") => {}
        json!(r#"{"a": 1, "a": 2}"#) => {}
        json!(r#"{"a"?: 1}"#) => {}
        json!("[id:]") => {}
        _ => {}
    }
}
