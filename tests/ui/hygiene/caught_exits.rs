use tsm_test_notations::any;

async fn run() -> Option<()> {
    loop {
        any!("|| $.deferred(Some(1)?)");
        any!("|| $.deferred(return None)");
        any!("async { $.deferred(run().await) }");
        any!("for _ in 0..2 { $.repeated(break) }");
        any!("for _ in 0..2 { $.repeated(continue) }");
    }
}

fn main() {}
