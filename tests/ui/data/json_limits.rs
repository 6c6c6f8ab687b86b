//! Nesting has limits.

use tsm::prelude::*;

fn main() {
    json!("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[");
    json!("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1 if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a] if a]");
}
