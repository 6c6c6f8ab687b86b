//! A splice cannot stand where it could change the scheme, the host or the depth.

use tsm::prelude::*;

fn main() {
    let a = "a";
    url!("{a}/users");
    url!("https://{a}.example.com/");
    url!("https://example.com{a}");
    url!("https://bücher{a}/");
    url!("https://example.com:80{a}/");
    url!("https://example.com/%2{a}");
    url!("https://example.com/{a}/../b");
    url!("app:/{a}/b");
    url!("file:///{a}");
    url!("https://example.com:{a}/");
}
