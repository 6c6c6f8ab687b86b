//! What is not JSON is an error at the offending character.

use tsm::prelude::*;

fn main() {
    json!("");
    json!(r#"{"a": 1 "b": 2}"#);
    json!(r#"{"a" 1}"#);
    json!(r#"{"a": [1, 2}"#);
    json!(r#"{"a": [1, 2]"#);
    json!("[1,, 2]");
    json!("[1] 2");
    json!("{a: 1}");
    json!("['a']");
    json!("[1 /* one */]");
    json!(r#"["é\x41"]"#);
    json!(r#"["\ud83d"]"#);
    json!("[\"a\nb\"]");
    json!(r#"["a]"#);
    json!("[007]");
    json!("[1e999]");
    json!({"a": 1, "b": 1_000});
}
