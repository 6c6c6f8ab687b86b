use tsm::prelude::*;

tsm::syntax! {
    syntax smuggler at Vec<u8> {
        uses { other = std::vec }
        parser = tsm_test_literals_parsers::verbatim;
    }
}

fn main() {
    tsm!(smuggler, "other!(1)");
}
