//! A notation is scoped like any other import.

use tsm::tsm;

mod library {
    pub mod inner {
        tsm::syntax! {
            pub(crate) syntax number at u8 {
                uses { scale = crate::scoping::library::tenfold }
                parser = tsm_test_parsers::template;
            }
        }
    }

    pub(crate) use inner::number as exported;

    pub fn tenfold(number: u8) -> u8 {
        10 * number
    }
}

#[test]
fn by_path_import_alias_glob_and_re_export() {
    assert_eq!(tsm!(library::inner::number, "scale(1)"), 10);
    assert_eq!(tsm!(crate::scoping::library::exported, "scale(2)"), 20);
    assert_eq!(self::library::exported!("scale(3)"), 30);
    {
        use library::inner::number as renamed;
        assert_eq!((tsm!(renamed, "scale(4)"), renamed!("scale(5)")), (40, 50));
    }
    {
        use library::inner::*;
        assert_eq!(number!("scale(6)"), 60);
    }
}

#[test]
fn each_block_has_its_own() {
    {
        tsm::syntax! {
            syntax number at u8 {
                uses { scale = tsm_test_notations::double }
                parser = tsm_test_parsers::template;
            }
        }
        assert_eq!(tsm!(number, "scale(1)"), 2);
    }
    {
        use library::inner::number;
        {
            use tsm_test_notations::text as number;
            assert_eq!(tsm!(number, "scale(1)"), "scale(1)");
        }
        assert_eq!(tsm!(number, "scale(1)"), 10);
    }
}

#[test]
fn a_notation_may_be_used_before_its_definition() {
    assert_eq!(later!("1"), 1);
    tsm::syntax! {
        syntax later at u8 { parser = tsm_test_parsers::template; }
    }
}

#[test]
fn two_crates_may_have_notations_of_one_name() {
    use tsm_test_notations::text;
    use tsm_test_renamed::text as other;
    assert_eq!(text!("'a', 'b'"), "'a', 'b'");
    assert_eq!(other!("'a', 'b'"), "ab");
    assert_eq!(tsm!(tsm_test_renamed::text, r#".."a".chars(), ..text!("{1}").chars()"#), "a1");
}

#[test]
fn a_macro_may_define_one_name_in_several_modules() {
    macro_rules! module {
        ($name:ident, $ty:ty) => {
            mod $name {
                tsm::syntax! {
                    pub(crate) syntax number at $ty { parser = tsm_test_parsers::template; }
                }
            }
        };
    }
    module!(narrow, u8);
    module!(wide, u64);
    assert_eq!((size_of_val(&narrow::number!("1")), size_of_val(&wide::number!("1"))), (1, 8));
}

#[test]
#[deny(unused_imports)]
fn a_macro_may_define_a_notation_that_uses_a_module() {
    macro_rules! define {
        ($name:ident) => {
            tsm::syntax! {
                syntax $name at u8 {
                    uses { numbers = crate::scoping::numbers }
                    parser = tsm_test_parsers::template;
                }
            }
        };
    }
    define!(counted);
    assert_eq!(counted!("numbers::SEVEN"), 7);
}

mod numbers {
    pub(super) const SEVEN: u8 = 7;
}
