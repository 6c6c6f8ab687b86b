//! A grammar is a notation like any other: imported, abbreviated, composed, generated and hygienic.

use tsm::tsm;
use tsm_test_grammar::units::{self, Metres, real as distance};

#[test]
fn another_crate_names_it_by_path_import_and_abbreviation() {
    assert_eq!(tsm!(units::length<u32>, "{2}km"), Metres(2000));
    assert_eq!(distance!("{0.5}km"), Metres(500.0));
}

#[test]
fn an_action_may_apply_a_notation_that_it_uses() {
    tsm::syntax! {
        syntax lap at Metres<f64> {
            uses { real = units::real }
            grammar { lap = "lap" => { real!("{0.4}km") }; }
        }
    }
    assert_eq!(lap!("lap"), Metres(400.0));
}

#[test]
fn a_macro_may_write_the_grammar() {
    macro_rules! keywords {
        ($name:ident: $($word:literal = $value:expr),*) => {
            tsm::syntax! {
                syntax $name at u8 {
                    grammar { all = word:word "²" => { let n = #word; n * n }; word = $(| $word => { 2 * $value })*; }
                }
            }
        };
    }
    keywords!(square: "two" = 1, "six" = 1 + 2);
    assert_eq!([square!("two²"), square!("six²")], [4, 36]);
}

#[test]
#[allow(non_upper_case_globals, non_snake_case, dead_code)]
fn the_clients_names_and_the_actions_names_stay_apart() {
    tsm::syntax! {
        syntax offset at Option<u8> {
            grammar { offset = n:@expr(u8) => { let base = 100; Some(base + #n) }; }
        }
    }
    const base: u8 = 1;
    fn Some(_: u8) {}
    assert_eq!(offset!("base + 1"), Option::Some(102));
}

tsm::syntax! {
    syntax switch at bool {
        grammar { switch = "on" => { true } | "off" => { false }; }
    }
    syntax level at u8 {
        grammar { level = "on" => { 255 } | "off" => { 0 } | [digit]+ as u8; }
    }
}

#[test]
#[tsm::literals(implicit(switch, level))]
fn the_expected_type_picks_a_grammar() {
    let (lit, brightness): (bool, u8) = (tsm!("on"), tsm!("on"));
    assert_eq!((lit, brightness), (true, 255));
    assert_eq!(u8::pow(tsm!("7"), 2), 49);
    let dimmed = match lit {
        switch!("on") => 1,
        switch!("off") => 0,
    };
    assert_eq!(dimmed, 1);
}

#[forbid(warnings, unsafe_code, clippy::pedantic)]
mod strict {
    tsm::syntax! {
        syntax sum at i32 {
            grammar {
                e = precedence { left a:e "+" b:e => { #a + #b }; "(" e ")" | [digit] as i32; };
            }
        }
    }

    #[test]
    fn brackets_around_actions_raise_no_warning() {
        let total = sum!("(1+2)+0");
        assert_eq!(total, 3);
    }
}
