// The validator cannot see into a client's macro, so the compiler is made to refuse these.
#![allow(unreachable_code)]

use tsm_test_notations::any;

macro_rules! hide {
    ($exit:expr) => { $exit };
}

fn breaks() {
    loop {
        any!({ for _ in 0..2 { $.repeated(hide!(break)) } });
    }
}

fn returns() -> u8 {
    any!({ (|| $.deferred(hide!(return 1u8)))() })
}

fn tries() -> Option<u8> {
    any!({ (|| $.deferred(hide!(Some(Some(1)?))))() })
}

async fn awaits() {
    any!({ async { $.deferred(hide!(async {}.await)) } }).await;
}

fn main() {}
