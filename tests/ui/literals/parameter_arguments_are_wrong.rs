use queue::{jobs, queue};
use tsm::prelude::*;

tsm::syntax! {
    syntax too_many = queue<u8, u8, u8>;
}

fn main() {
    tsm!(jobs<u8>, "> 1");
    tsm!(queue<'static>, "> 1");
}
