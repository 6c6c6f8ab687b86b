use tsm::prelude::*;

fn main() {
    let text = "15213";
    let _ = rstr!("1521" as "[0-9]{5}");
    let _ = rstr!(text as "[0-9]{5}");
    let _ = rstr!("1" as "[0-9");
    let _ = rstr!(text);
}
