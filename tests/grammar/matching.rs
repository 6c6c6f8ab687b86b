//! What each construct of a grammar matches, and what its action makes of it.

tsm::syntax! {
    syntax calc at i64 {
        grammar {
            e = precedence {
                left  a:e "+" b:e => { #a + #b } | a:e "-" b:e => { #a - #b };
                left  a:e "*" b:e => { #a * #b };
                      "-" a:e => { -#a };
                right a:e "**" b:e => { i64::pow(#a, i64::unsigned_abs(#b) as u32) };
                      a:e "!" => { Iterator::product::<i64>(1..=#a) };
                      "(" e ")" | "sum" "[" terms:e ** "," "]" => { 0 #(+ #terms)* } | [digit]+ as i64;
            };
            skip = [space] | "//" [^ '\n']*;
        }
    }
}

#[test]
fn operators_group_by_level_and_side() {
    assert_eq!(calc!("1 + 2 * 3"), 7);
    assert_eq!(calc!("(1 + 2) * 3"), 9);
    assert_eq!(calc!("10 - 3 - 2"), 5);
    assert_eq!(calc!("10 - (3 - 2)"), 9);
    assert_eq!(calc!("2 ** 3 ** 2"), 512);
    assert_eq!(calc!("-2 ** 2"), -4);
    assert_eq!(calc!("2 ** -3"), 8);
    assert_eq!(calc!("2 * 3! - -1"), 13);
    assert_eq!(calc!("3!!"), 720);
}

#[test]
fn an_action_stays_in_one_piece() {
    assert_eq!(calc!("2 * sum[1, 2, 3]"), 12);
    assert_eq!(calc!("sum[]"), 0);
    assert_eq!(2 * calc!("1 + 2"), 6);
}

#[test]
fn whitespace_and_comments_are_skipped_between_tokens() {
    assert_eq!(calc!(" 1 // one\r\n\t+\u{a0}2 // two"), 3);
    assert_eq!(calc! { 1 + 2 * (3 - 4) }, -1);
}

#[test]
fn text_converts_to_literals() {
    tsm::syntax! {
        syntax row at (&'static str, char, i8, u128, f32, u16) {
            grammar {
                row = name:[letter]+ as str "'" c:[_] as char "'" small:("-"? [digit]+) as i8
                      big:[digit | '_']+ as u128 "~" real:[^ ' ']+ as f32 in -1.0..=1.0
                      "0b" bits:['0'..='1']+ as u16 radix 2
                    => { (#name, #c, #small, #big, #real, #bits) };
                skip = " ";
            }
        }
    }
    let row =
        row!("Größe '\"' -128 340_282_366_920_938_463_463_374_607_431_768_211_455 ~-25e-2 0b101");
    assert_eq!(row, ("Größe", '"', i8::MIN, u128::MAX, -0.25, 5));
}

#[test]
fn labels_under_repetitions_are_lists() {
    tsm::syntax! {
        syntax table at Vec<(&'static str, Vec<u8>, Option<char>)> {
            grammar {
                table = (name:name "=" values:number ++ "," flag:flag) ** ";"
                    => { vec![#((#name, vec![#(#values),*], #flag)),*] };
                flag = "!" c:[letter] as char => { Some(#c) } | => { None };
                name = [letter]+ as str;
                number = [digit]{1,3} as u8;
            }
        }
    }
    assert_eq!(table!("a=1,2!x;bc=3"), [("a", vec![1, 2], Some('x')), ("bc", vec![3], None)]);
    assert_eq!(table!(""), []);
}

#[test]
fn keywords_are_whole_words_and_tokens_hold_no_spaces() {
    tsm::syntax! {
        syntax words at &'static [&'static str] {
            grammar {
                words = words:word* => { &[#(#words),*] };
                word = "if" => { "keyword" } | arrow | [word]+ as str | [_] as str;
                token arrow = "-" ">" => { "arrow" };
                skip = [space]*;
            }
        }
    }
    assert_eq!(words!("if iffy -> - >"), ["keyword", "iffy", "arrow", "-", ">"]);
}

#[test]
fn lookahead_consumes_nothing() {
    tsm::syntax! {
        syntax comment at (&'static str, &'static str) {
            grammar {
                all = "/*" inside:(!"*/" [_])* as str &"*/" rest:[_]* as str => { (#inside, #rest) };
            }
        }
    }
    assert_eq!(comment!("/* a * b */ c"), (" a * b ", "*/ c"));
}

#[test]
fn an_action_may_be_statements_or_a_fragment() {
    tsm::syntax! {
        syntax lookup at fn(char) -> u32 {
            grammar {
                table = arms:arm ** "," => { |key| match key { #(#arms,)* _ => 0 } };
                arm = key:[letter] as char ":" value:value => { #key => #value };
                value = n:[digit]+ as u32 "²" => { let n = #n; n * n } | [digit]+ as u32;
            }
        }
    }
    assert_eq!(['a', 'b', 'c'].map(lookup!("a:7,b:7²")), [7, 49, 0]);
}

#[test]
fn a_whole_expansion_may_be_statements() {
    tsm::syntax! {
        syntax push at () {
            grammar {
                all = list:@expr(&mut Vec<u8>) "<<" items:([digit] as u8)+
                    => { let list = #list; #(Vec::push(list, #items);)* };
            }
        }
    }
    let mut list = Vec::new();
    push!("&mut list <<12");
    assert_eq!(list, [1, 2]);
}

#[test]
fn a_unit_may_touch_the_numbers_around_it() {
    tsm::syntax! {
        syntax minutes at u32 {
            grammar {
                time = hours:number ("hrs" | "h") minutes:number "min" => { 60 * #hours + #minutes };
                number = [digit]+ as u32;
                skip = " ";
            }
        }
    }
    assert_eq!([minutes!("1hrs30min"), minutes!("1 h30 min")], [90, 90]);
}

#[test]
fn a_hole_may_be_an_operator() {
    tsm::syntax! {
        syntax sums at i32 {
            grammar {
                e = precedence {
                    left a:e op:("+" => { + } | "-" => { - }) b:e => { #a #op #b };
                    left a:e "*" b:e => { #a * #b };
                    "(" e ")" | [digit] as i32;
                };
            };
        }
    }
    assert_eq!([sums!("(1+2)*3"), sums!("9-(3-2)")], [9, 8]);
}

#[test]
fn statements_from_holes_stay_in_their_action() {
    tsm::syntax! {
        syntax count at i32 {
            grammar {
                all = a:run "-" b:run => { let total = 100; #a - #b + total };
                run = steps:step+ => { #(#steps)* total };
                step = "z" => { let total = 0; } | "i" => { let total = 1; };
            }
        }
    }
    assert_eq!(count!("zi-iz"), 101);
}
