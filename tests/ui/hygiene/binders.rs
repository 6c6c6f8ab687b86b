use tsm::tsm_pat;
use tsm_test_notations::any;

fn main() {
    any!("{ let $binder(x) = 1; $end $(x) }");
    any!("({ let $binder(x) = 1; }, $(x))");
    any!("{ let $pat(x) = 1; }");
    let tsm_pat!(any, "($pat(x), hidden)") = (1, 2);
    drop(x);
}
