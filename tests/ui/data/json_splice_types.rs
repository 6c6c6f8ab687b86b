//! A splice that could fail to serialize, or has the wrong shape, is a type error.

use tsm::prelude::*;

struct Point;

fn main() {
    let (point, list, number) = (Point, vec![1], 1_u8);
    json!("[point]");
    json!("{..list}");
    json!("[..number]");
    json!("{(number): 1}");
    json!(r#"{"a"?: number}"#);
    json!("[1 if number]");
}
