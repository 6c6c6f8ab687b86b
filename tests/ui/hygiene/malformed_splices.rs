use tsm_test_notations::text;

fn main() {
    text!("a {1 +} b");
    text!("a { } b");
    text!("a {f(1]} b");
    text!("a {\"open} b");
    text!("a {1 /* open} b");
    text!("a {f(“quoted”)} b");
    text!("a {1 +\u{a0}2} b");
    text!("a {\"\".split('\n').count()} b");
    text!("a {f\"prefixed\"} b");
    text!("a"suffix);
}
