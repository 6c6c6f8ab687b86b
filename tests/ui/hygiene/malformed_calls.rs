use tsm::tsm;
use tsm_test_notations::text;

fn main() {
    tsm!();
    tsm!(text);
    tsm!("no name");
    tsm!(text "no comma");
    tsm!(text, concat!("a", "b"));
    tsm!(text, b"bytes");
    tsm!(text<u8>, "");
}
