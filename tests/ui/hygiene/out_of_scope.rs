use tsm::tsm;

fn main() {
    {
        use tsm_test_notations::text;
        text!("");
    }
    tsm!(text, "");
    tsm!(tsm_test_notations::private, "1");
}
