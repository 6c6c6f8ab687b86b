use tsm::prelude::*;

fn main() {
    let _ = code!(x + 1);
    let _ = code!(|x| -> i32 { x });
    let _ = code!(|x: i32| x);
    let _ = code!(|x: i32| -> i32 { x + });
    let _ = code! { let n; || {} };
    let _ = code!(|x: i32| -> i32 { #x });
    let _ = code!(|| -> u8 { let _ = || { return; }; return 1 });
    let _ = code!(|x: Option<u8>| -> Option<u8> { Some(x?) });
    let _ = code!(|| { continue });
    let _ = code!(|| { let my!(x) = 1; });
    let _ = code!(|| { fn inner() {} });
    let _ = code!(|| -> u32 { line!() });
    let _ = code!(|a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, h: u8, i: u8, j: u8, k: u8, l: u8, m: u8| {});
}
