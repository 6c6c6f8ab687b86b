use tsm::tsm;

macro_rules! echo {
    ($value:expr) => { $value };
}

fn main() {
    echo!("1");
    tsm!(echo, "1");
}
