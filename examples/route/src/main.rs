//! Uses `route`.

use route::route;

fn main() {
    let name = String::from("a/b");
    println!("{:?}", route!("users/all/../{name}")); // Route(["users", "a/b"])
}
