#[tsm::literals(implicits(rx))]
fn misspelled() {}

#[tsm::literals]
fn not_a_notation() {
    macro_rules! anything {
        ($($any:tt)*) => { () };
    }
    use tsm::tsm;
    match "text" {
        tsm!(anything, "a") => {}
        _ => {}
    }
}

fn main() {
    misspelled();
}
