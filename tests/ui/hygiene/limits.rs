use tsm_test_notations::{any, text};
use tsm_test_parsers::long;

fn main() {
    long!(text, "a" * 1_048_577);
    long!(text, "{", "(" * 129, "1", ")" * 129, "}");
    long!(text, "{", "(" * 500_000);
    long!(text, "{", "-" * 100_000, "1}");
    long!(text, "{1", "+1" * 100_000, "}");
    long!(text, "{", "|a, b| " * 10_000, "1}");
    long!(text, lex, "{" * 200, "}" * 200);
    long!(any, "None::<", "Vec<" * 10_000);
}
