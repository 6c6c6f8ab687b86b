//! Bodies in every spelling, and at the limits of size and nesting.

use tsm::prelude::*;
use tsm_test_notations::{any, text};
use tsm_test_parsers::long;

#[test]
fn escapes_do_not_shift_a_splice() {
    let x = 1;
    assert_eq!(text!("\u{e9}{x}\x41\t\"漢{x}"), "é1A\t\"漢1");
    assert_eq!(text!("\u{7b}x\x7d"), "1");
    assert_eq!(text!("a\r\n{x +\r\n x}"), "a\r\n2");
    assert_eq!(
        text!(
            "a\
             {x}"
        ),
        "a1"
    );
}

#[test]
fn a_splice_ends_at_its_own_brace() {
    assert_eq!(
        text!(r###"{"}"}{'}'}{r#"}"}"#}{1 /* } */}{'a: { if 1 > 0 { break 'a 2 } 3 }}"###),
        r#"}}}"}12"#
    );
}

#[test]
#[rustfmt::skip]
fn a_token_body_keeps_its_spaces() {
    let n = 1;
    assert_eq!(text!({ <p>User-1</p> {n}  km }), "<p>User-1</p> 1  km");
    assert_eq!(text!(<p>User-1</p> {n}  km), "<p>User-1</p> 1  km");
}

#[test]
fn a_forwarded_body_sees_the_names_where_it_is_written() {
    macro_rules! forward {
        ($fragment:ident) => {
            macro_rules! $fragment {
                ($body:$fragment) => {{
                    let x = 2;
                    [tsm!(text, $body), text!($body), text!("{x}")]
                }};
            }
        };
    }
    forward!(literal);
    forward!(expr);
    forward!(tt);
    let x = 1;
    for texts in [literal!("{x}"), expr!("{x}"), tt!("{x}"), tt!({ { x } })] {
        assert_eq!(texts.map(|text| text.trim().to_owned()), ["1", "1", "2"]);
    }
}

#[test]
fn a_forwarded_expression_stays_in_one_piece() {
    macro_rules! tripled {
        ($value:expr) => {
            tsm!(list<Vec<_>>, { 3 * $value })
        };
    }
    assert_eq!(tripled!(1 + 2), [9]);
}

#[test]
fn a_body_may_have_one_mebibyte() {
    assert_eq!(long!(text, "a" * 1_048_576).len(), 1 << 20);
}

#[test]
fn a_body_may_have_many_splices() {
    assert_eq!(long!(text, "{1}" * 1000).len(), 1000);
    let shifts: Vec<u8> = long!(list, "1 << 2, " * 300);
    assert_eq!(shifts, [4; 300]);
}

#[test]
#[allow(unused_parens, unused_braces, clippy::all)]
fn nesting_up_to_the_limit_fits_the_compilers_stack() {
    assert_eq!(long!(text, "{", "(" * 128, "1", ")" * 128, "}"), "1");
    assert_eq!(long!(text, "{", "{" * 128, "1", "}" * 128, "}"), "1");
    assert_eq!(long!(text, lex, "{{", "(" * 120, "1", ")" * 120, "}}"), "1");
    assert_eq!(long!(text, "{1", "+1" * 1280, "}"), "1281");
    assert_eq!(long!(any, "{" * 128, "1", "}" * 128), 1);
    assert_eq!(long!(any, "size_of::<", "Box<" * 78, "u8", ">" * 79, "()"), size_of::<usize>());
    assert_eq!(long!(any, "- " * 128, "1"), 1);
    assert_eq!(long!(any, "1", "+1" * 1280), 1281);
    assert_eq!(long!(any, "if false { 0 } else " * 600, "{ 1 }"), 1);
    assert_eq!(long!(any, "{ let a = $(1); " * 120, "a", "}" * 120), 1);
}
