// This file has CRLF line ends.
use tsm_test_notations::text;

fn main() {
    text!("first line
           second # line");
    text!(r"first line
            {1} # raw");
    text!("joined \
           # after a backslash");
    text!({ first line
            second # line });
}
