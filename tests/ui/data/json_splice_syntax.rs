//! A splice is a name or stands in parentheses.

use tsm::prelude::*;

fn main() {
    json!("[items.len()]");
    json!(r#"{"id": {id}}"#);
    json!("[(1 + 2]");
    json!("[(1 +)]");
    json!("[..]");
    json!("[1 if]");
    json!(r#"{"a"?: 1}"#);
}
