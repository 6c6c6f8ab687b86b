//! Expression, type, pattern and binder splices.

use tsm::{tsm, tsm_pat};

tsm::syntax! {
    syntax list<T> at Vec<T> {
        grammar {
            list = items:@expr(T) ** "," => { vec![#(#items),*] };
        }
    }
}

#[test]
fn a_splice_ends_at_the_text_that_follows_it() {
    let pair = (1, 2);
    assert_eq!(list!("i32::max(3, 4), [5, 6][1] , pair.0"), [4, 6, 1]);
    assert_eq!(list!(r#"",", stringify!(,)"#), [",", ","]);
    assert_eq!(list!("list!(\"1, 2\"), vec![]"), [vec![1, 2], vec![]]);
}

#[test]
fn parameters_are_given_or_inferred() {
    assert_eq!(size_of_val(&tsm!(list<u16>, "1, 2")[0]), 2);
    let bytes: Vec<u8> = list!(1, 2);
    assert_eq!(bytes, b"\x01\x02");
}

#[test]
fn a_spliced_type_can_be_the_type_of_other_splices() {
    tsm::syntax! {
        syntax bytes at usize {
            grammar {
                sized = "[" ty:@ty.duplicated().optional() "]" values:@expr(#ty) ++ ","
                    => { size_of_val(&[#(#values),*]) + size_of::<#ty>() };
            }
        }
    }
    assert_eq!(bytes!("[u16] 1, 2, 3"), 8);
}

#[test]
fn matched_text_can_be_a_splice() {
    tsm::syntax! {
        syntax shell at String {
            grammar {
                line = parts:part* => { <[&str]>::concat(&[#(#parts),*]) };
                part = "$" ([word]+ as @expr(&str).borrowed()) | [^ '$']+ as str;
            }
        }
    }
    let (user, parts) = (String::from("ada"), "bin");
    assert_eq!(shell!("/home/$user/$parts"), "/home/ada/bin");
    assert_eq!(user, "ada");
}

#[test]
fn a_binder_reaches_its_scope_and_no_other_splice() {
    tsm::syntax! {
        syntax each<T> at Vec<T> {
            grammar {
                each = item:@expr(T).repeated() "for" name:@binder(_) in item "in" source:@expr(_) => {
                    let mut items = Vec::new();
                    for #name in #source {
                        Vec::push(&mut items, #item);
                    }
                    items
                };
                skip = [space];
            }
        }
    }
    let (index, items) = (3, 10);
    assert_eq!(each!("index * items for index in 0..index"), [0, 10, 20]);
}

#[test]
fn control_flow_in_a_splice_is_the_clients() {
    fn parse(a: &str, b: &str) -> Result<Vec<u8>, std::num::ParseIntError> {
        Ok(list!("a.parse()?, b.parse()?"))
    }
    assert_eq!(parse("1", "2"), Ok(vec![1, 2]));
    assert!(parse("1", "x").is_err());
}

#[test]
fn one_grammar_builds_and_matches() {
    tsm::syntax! {
        syntax maybe at Option<(i8, bool)> {
            grammar {
                maybe = "none" => { None } | n:number "/" flag:flag => { Some((#n, #flag)) };
                number = ("-"? [digit]+) as i8 | "{" @expr(i8) "}";
                flag = "on" => { true } | "off" => { false };
            }
        }
    }
    // There is no last arm for the rest: these patterns are exhaustive.
    let describe = |value| match value {
        tsm_pat!(maybe, "none") => 0,
        tsm_pat!(maybe, "-1/on") => 1,
        tsm_pat!(maybe, "{n}/on") => n,
        tsm_pat!(maybe, "{_}/off") => 2,
    };
    let values = [maybe!("none"), maybe!("-1/on"), maybe!("{3 + 4}/on"), maybe!("5/off")];
    assert_eq!(values.map(describe), [0, 1, 7, 2]);
}

#[test]
fn a_grammar_may_be_for_patterns_only() {
    tsm::syntax! {
        syntax ends at [u8; 4] {
            grammar {
                ends = first:@pat(u8) "~" last:@pat(u8) => { [#first, .., #last] };
            }
        }
    }
    let tsm_pat!(ends, "low ~ high") = [1, 2, 3, 4];
    assert_eq!((low, high), (1, 4));
}
