use tsm_test_notations::any;

fn main() {
    any!("{ let text = String::new(); text.len() }");
    any!("<$ty(String)>::new()");
    any!("{ use ::std::mem::*; }");
    any!("{ mod m {} }");
    any!("{ macro_rules! m { () => {} } }");
    any!("{ extern crate std; }");
    any!("{ trait T {} }");
    any!("{ impl Copy for Pair<u8> {} }");
}
