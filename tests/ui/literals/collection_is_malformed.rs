use std::collections::HashMap;

use tsm::prelude::*;

fn main() {
    let _: HashMap<u8, u8>;
    tsm!(map<HashMap<_, _>>, r#""a" => 1, "b" => 2, "\x61" => 3"#);
    tsm!(map<HashMap<_, _>>, { 16 => 1, 0x10 => 2 });
    tsm!(map<HashMap<_, _>>, "1 => 2, 3");
    tsm!(list<Vec<u8>>, "1, , 2");
    tsm!(list<Vec<u8>>, "1, ..");
    tsm!(list<Vec<u8>>, "1 2");
    let _: Vec<_> = list!((1, 2));
    let tsm_pat!(slice, "..front, ..back") = [1, 2];
    let tsm_pat!(slice, "..[a, b]") = [1, 2];
    let tsm_pat!(slice, "first, rest @ ..") = [1, 2];
}
