use tsm::{tsm, tsm_pat, tsm_type};
use tsm_test_notations::{any, byte, text};

struct Opaque;

fn expansion() {
    // The client would take any type.
    let _ = tsm!(byte, "'a'");
}

fn splice() {
    any!({ double($[u8]("text")) });
}

fn bound() {
    text!("{Opaque}");
}

fn binder() {
    any!({ match 'a' { $binder[u8](_) => () } });
}

fn coerced_binder() {
    any!({ match &[1u8] { $binder[&[u8]](_) => () } });
}

fn pattern() {
    if let tsm_pat!(byte, "'a'") = 'a' {}
}

type Wrong = tsm_type!(byte, "char");

fn main() {}
