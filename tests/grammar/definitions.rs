//! What a definition is refused for, and the token that is blamed.

use tsm_core::kit::{Notation, Sort};

use crate::define;

/// Checks that `rules` are refused with `message`, at the token after `^^`.
#[track_caller]
fn refused(rules: &str, message: &str) {
    let source = format!("syntax n<T> at T {{ grammar {{ {rules} }} }}");
    let error = Notation::grammar(&source.replace("^^", ""), "n", Sort::Expr).expect_err(rules);
    assert!(error.to_string().contains(message), "{rules}\n{error}");
    assert_eq!(Some(error.span().start().column), source.find("^^"), "{rules}\n{error}");
}

#[test]
fn rules_are_defined_once_and_used() {
    refused("a = ^^b;", "rule `b` is not defined");
    refused("a = ^^digit+ as u8;", "write the class `[digit]`");
    refused("a = 'a' as char; ^^b = 'b' c; c = 'c' b?;", "rule `b` is never used");
    refused("a = 'a' as char; ^^a = 'b';", "defined twice");
}

#[test]
fn a_text_does_not_hide_a_longer_one() {
    refused(r#"a = ("<" | ">" | ^^"<=" "!") as str;"#, "never tried, since `<` matches first");
    refused(r#"a = "in" => { 1 } | "int" ^^=> { 2 };"#, "never tried, since `in` matches first");
    assert!(define(r#"a = "in" => { 1 } | "int" => { 2 }; skip = " ";"#).is_ok());
    assert!(define(r#"a = ("<" "!" | "<=" | "<") as str;"#).is_ok());
}

#[test]
fn left_recursion_is_shown_as_its_cycle() {
    refused("a = ^^a 'x' | 'y';", "`a` -> `a`");
    refused("a = b; b = 'x'? c | 'y'; c = !'z' ^^b 'x';", "`b` -> `c` -> `b`");
    refused("a = b as str; b = ^^b*;", "`b` -> `b`");
}

#[test]
fn every_parse_ends() {
    refused("a = ('x'?)^^* as str;", "repeats something that can be empty");
    refused("a = b^^+ as str; b = 'x' | &'y';", "repeats something that can be empty");
    refused("a = ('x'*) ^^** (','?) as str;", "repeats something that can be empty");
    refused("a = b as str; ^^b = '(' b ')';", "rule `b` never ends");
}

#[test]
fn labels_and_actions_fit() {
    refused("a = 'x' => { #^^b };", "no part before this is labelled `b`");
    refused("a = ^^b:'x' as char => { 1 };", "label `b` is never used");
    refused("a = b:'x' as char ^^b:'y' as char => { #b };", "two parts are labelled `b`");
    refused("a = b:('x' as char)* => { #^^b };", "`b` is repeated or optional");
    refused("a = b:'x' as char => { #^^(#b),* };", "nothing repeats here");
    refused("a = b:^^'x' => { #b };", "has no value");
    refused("a = 'x' as char | ^^'y';", "has no value");
    refused("a = b ^^b; b = 'x' as char;", "second value");
    refused("a = b^^*; b = 'x' as char;", "expected one value, found a list");
    refused("a = b:'x' as char => { ^^$b };", "`#label`");
}

#[test]
fn actions_are_hygienic() {
    refused("a = 'x' => { ^^outer + 1 };", "names `outer`, which it neither binds nor has");
    refused("a = 'x' => { ^^crate::f() };", "starts from the client's module");
    refused("a = b:b => { Some(#b) }; b = 'x' => { 1 } | 'y' => { ^^free };", "`free`");
    refused("a = b:b => { Some(#b) }; b = 'x' => { \"x\".^^len() };", "len");
    refused("a = 'x' => { ^^return 1 };", "`return`");
    refused("a = 'x' => { let v = 1; v } | 'y' => { ^^v };", "`v`");
    refused("a = @expr(^^Unlisted);", "`Unlisted`");
}

#[test]
fn splices_are_used_as_declared() {
    refused("a = x:^^@expr(T) => { #x + #x };", "more than once");
    refused("a = ^^@expr(T) => { 1 };", "never uses this splice");
    refused("a = x:^^@expr(T) => { || #x };", "`.deferred()`");
    refused("a = x:^^@expr(T) => { unsafe { #x } };", "inside `unsafe`");
    refused("a = '!' b:b => { loop { #b } }; b = 'x' => { 1 } | ^^@expr(T);", "`.repeated()`");
    refused(
        "a = x:^^@expr(T) ':' n:n+ => { [#(#x + #n),*] }; n = [digit] as u8;",
        "more than once",
    );
    refused("a = p:@binder(_) in e '=' e:^^@expr(T) => { let #p = #e; };", "does not reach");
    refused("a = x:^^@expr(T) [digit] => { #x };", "cannot tell where this splice ends");
}

#[test]
fn actions_are_rust() {
    refused("a = b:b => { Some(#b) }; b = 'x' => { 1 + ^^; };", "do not make an expression");
    refused("a = n:n+ ^^=> { [#(#n)*] }; n = [digit] as u8;", "expected `,`");
    refused("a = n:n* ^^=> { #(#n)+* }; n = [digit] as u8;", "do not make an expression");
}

#[test]
fn slips_of_syntax_say_what_to_write() {
    refused("a = 'x' => ^^1;", "write `=> { … }`");
    refused("a = 'x' ^^{ 1 + 1 };", "`=>` before an action");
    refused("a = b b ^^= 'x';", "expected `;`");
    refused("a = 'x' ^^/ 'y';", "`|`");
    refused("a = [^^a-z];", "a range such as `'a'..='z'`");
    refused("a = ['z'..=^^'a'];", "this range is empty");
    refused("a = '-'? [digit]+ ^^as i8;", "unclear how much");
    refused("a = [digit]+ as ^^String;", "expected `str`");
    refused("a = [digit]+ as u8 in 1..=^^256;", "expected a value of `u8`");
    refused("a = @^^expr;", "states its type");
    refused("a = precedence { x:a '+' y:^^a => { #x + #y }; 'x' as char; };", "`left` or `right`");
}

#[test]
fn the_size_of_a_grammar_is_limited() {
    let chain = |rules: usize| {
        let links = (0..rules).map(|n| format!("r{n} = r{};", n + 1));
        define(&format!("{} r{rules} = 'x' as char;", links.collect::<String>()))
    };
    assert!(chain(400).unwrap().expand("x").is_ok());
    assert!(chain(1_900).unwrap().expand("x").unwrap_err().message.contains("too deeply"));
    assert!(chain(2_100).unwrap_err().contains("more than 4000 parts"));
    let nested = format!("a = {}'x'{} as char;", "(".repeat(500), ")".repeat(500));
    assert!(define(&nested).unwrap_err().contains("too deeply"));
}

#[test]
fn a_grammar_is_a_pattern_only_if_all_its_actions_are() {
    let sorts = |action: &str| {
        let rules = format!("a = 'x' => {{ None }} | '(' n:@expr(u8) ')' => {{ {action} }};");
        let source = format!("syntax n at Option<u8> {{ grammar {{ {rules} }} }}");
        [Sort::Expr, Sort::Pat].map(|sort| Notation::grammar(&source, "n", sort).is_ok())
    };
    assert_eq!(sorts("Some(#n)"), [true, true]);
    assert_eq!(sorts("Some(#n + 1)"), [true, false]);
    assert_eq!(sorts("Option::from(#n)"), [true, false]);
    assert_eq!(sorts("Some(#n @ 1..)"), [false, true]);
}

/// The builder relies on the checks, and would panic on a grammar that they wrongly pass.
#[test]
fn near_misses_of_grammars_are_refused_or_work() {
    const GRAMMARS: [&str; 3] = [
        "a = ( x: n y: b ? ) ** ',' => { [ #( ( #x , #( #y )? ) ),* ] } ; n = [digit] as u8 ; \
         b = '(' a ')' | '{' @expr(T) '}' ; skip = ' ' ;",
        "e = precedence { left x: e '+' y: e => { #x + #y } ; '-' x: e => { - #x } ; \
         x: e '(' y: e * ')' => { #x ( #( #y ),* ) } ; n ; } ; token n = &[digit] [_] as u8 ;",
        "a = p: @binder(_) in r '+' x: ( n + ) + ',' r: a => { let #p = [ #( #( #x , )* )* ] ; #r } \
         | '{' t: @ty ',' x: @expr(#t) '}' => { #x } | n ; n = [digit] as u8 ;",
    ];
    const BODIES: [&str; 8] = ["", "1", "1(2,3)", "1{x}, 2", "-1+2(34)", "x+12,3", "{u8,x}", "1+1"];
    let words: Vec<&str> = GRAMMARS.iter().flat_map(|rules| rules.split_whitespace()).collect();
    let count = std::env::var("TSM_MUTATIONS").map_or(600, |count| count.parse().unwrap());
    let (mut rng, mut accepted) = (fastrand::Rng::with_seed(3), 0);
    for rules in GRAMMARS.iter().cycle().take(count) {
        let mut rules: Vec<&str> = rules.split_whitespace().collect();
        for _ in 0..rng.usize(1..3) {
            let (at, removed) = (rng.usize(..rules.len()), rng.usize(..2));
            rules.splice(at..at + removed, rng.choice(&words).copied().filter(|_| rng.bool()));
        }
        let rules = rules.join(" ");
        let outcome = define(&rules).map(|notation| BODIES.map(|body| notation.expand(body).err()));
        assert!(!format!("{outcome:?}").contains("panicked"), "{rules}\n{outcome:?}");
        accepted += usize::from(outcome.is_ok());
    }
    assert!(accepted > count / 10 && accepted < count / 2, "{accepted} of {count}");
}
