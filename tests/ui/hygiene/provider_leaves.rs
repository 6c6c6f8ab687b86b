// Each of these jumps would compile if the client had written it.
use tsm_test_notations::any;

#[allow(unused_labels)]
async fn run() -> Option<()> {
    'outer: loop {
        any!("return None");
        any!("Some(())?");
        any!("async {}.await");
        any!("break");
        any!("continue");
        any!({ loop { break 'outer } });
    }
}

fn main() {}
