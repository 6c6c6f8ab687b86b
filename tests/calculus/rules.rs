//! The rules that generated programs do not reach.

use tsm_core::Error;
use tsm_core::calculus::{Halt, Parsers, Premise, Rejection, expand, ul};

/// The parse function `echo` gives what follows `;` in the body, so a test is one string.
fn parsers() -> Parsers {
    fn echo<T: std::str::FromStr<Err = Rejection>>(body: &str) -> Result<T, Error> {
        let missing = || Error::new(body.len()..body.len(), "expected `;`");
        Ok(body.rsplit_once(';').ok_or_else(missing)?.1.parse()?)
    }
    Parsers::default()
        .expression("echo", &[], echo)
        .expression("echo_t", &["t"], echo)
        .expression("echo_mt", &["M", "t"], echo)
        .pattern("echo", echo)
}

/// The value, once the expansion has been checked against its type.
#[track_caller]
fn value(program: &str) -> String {
    let expansion = expand(program, &parsers()).unwrap_or_else(|r| panic!("{}", r.render(program)));
    assert_eq!(expansion.exp.has_type(&expansion.ty), Ok(()));
    let printed = program.parse::<ul::Exp>().unwrap().to_string();
    assert_eq!(printed.parse::<ul::Exp>().unwrap().to_string(), printed);
    expansion.exp.evaluate().unwrap().to_string()
}

#[track_caller]
fn rejects(program: &str, premise: Premise, message: &str) {
    let rejection = expand(program, &parsers()).expect_err(program);
    assert_eq!((rejection.premise, rejection.to_string().as_str()), (premise, message));
}

const INT: &str = "syntax $a at int for expressions by echo in";
const PAIR: &str = "syntax $p at {l: int, r: int} for patterns by echo in";
const BOX: &str = "sig(u :: T -> T; {wrap: all a. a -> u(a), open: all a. u(a) -> a})";

fn boxes() -> String {
    let plain = "struct(fn a => a; {wrap = Fn a => fn x => x, open = Fn a => fn x => x})";
    format!(
        "module A = {plain} :> {BOX} in module B = {plain} :> {BOX} in
         syntax $box (Q : {BOX}) (a) at Q.c(a) for expressions by echo_mt in"
    )
}

const WRAP: &str = "[|7; M.v.wrap[t](spliced<0, 1>)|]";

#[test]
fn recursive_types_give_recursion() {
    let program = "
        type nat = rec n. [zero: {}, next: n] in
        type knot = rec k. k -> nat -> int in
        let count : knot = fold(fn self => fn n =>
            match n { fold(#next(m)) => 1 + unfold(self)(self)(m), _ => 0 }) in
        unfold(count)(count)(fold(#next(fold(#next(fold(#zero({})))))))";
    assert_eq!(value(program), "2");
}

#[test]
fn evaluation_can_fail_to_match_or_to_end() {
    let halt = |program| expand(program, &parsers()).unwrap().exp.evaluate().unwrap_err();
    assert_eq!(halt("match (#a(1) : [a: int, b: int]) { #b(x) => x }"), Halt::MatchFailure);
    let omega = "let w : rec t. t -> int = fold(fn x => unfold(x)(x)) in unfold(w)(w)";
    assert_eq!(halt(omega), Halt::Exhausted);
}

#[test]
fn type_application_captures_nothing() {
    let program = "Fn b => (Fn a => Fn b => fn x : a => fn y : b => x)[b]";
    let ty = expand(program, &parsers()).unwrap().ty;
    assert_eq!(ty.to_string(), "all b. all b'. b -> b' -> b");
}

#[test]
fn constructors_are_equal_up_to_their_kinds() {
    assert_eq!(value("type p = <int, fn a => {x: a}> in ({x = 1} : p.r(p.l)).x"), "1");
    assert_eq!(value("(Fn p :: sigma a. [= a] => fn x : p.l => (x : p.r))[<int, int>](2)"), "2");
    let eta = "Fn h :: (T -> T) -> T => Fn f :: T -> T => fn x : h(f) => (x : h(fn a => f(a)))";
    assert!(value(eta).starts_with("Fn h"));
    rejects("Fn a => fn x : a => (x : int)", Premise::Typing, "expected `int`, found `a`");
    rejects("fn x : (fn a => a) => x", Premise::Typing, "`fn a => a` does not have kind `T`");
    rejects("(Fn a :: [= int] => 1)[{}]", Premise::Typing, "`{}` does not have kind `[= int]`");
}

#[test]
fn a_seal_hides_what_its_kind_does_not_say() {
    let sealed = |kind| format!("module X = struct(int; 1) :> sig(u :: {kind}; u) in X.v + 1");
    assert_eq!(value(&sealed("[= int]")), "2");
    rejects(&sealed("T"), Premise::Typing, "expected `int`, found `X.c`");
    let nested = "module X = (let Y = struct(int; 4) in Y) : sig(u :: [= int]; u) in X.v + 1";
    assert_eq!(value(nested), "5");
    let local = format!("module X = ({INT} struct(int; $a [|; 6|])) :> sig(u; int) in X.v");
    assert_eq!(value(&local), "6");
    let wrong = "module X = struct(int; 1) in module Y = X :> sig(u; {}) in 0";
    rejects(wrong, Premise::Typing, "expected `{}`, found `int`");
}

#[test]
fn the_expansion_has_the_declared_type() {
    assert_eq!(value(&format!("{INT} $a [|; 1|]")), "1");
    rejects(
        &format!("{INT} $a [|; {{}}|]"),
        Premise::Typing,
        "`int` is not a product with just these labels",
    );
    let program = format!("{PAIR} match 1 {{ $p [|; _|] => 0 }}");
    rejects(&program, Premise::Typing, "expected `int`, found `{l: int, r: int}`");
}

#[test]
fn a_splice_of_any_sort_is_the_clients() {
    let program = "let x = 1 in $a [|x; let x = 10 in x + spliced<0, 1>|]";
    assert_eq!(value(&format!("{INT} {program}")), "11");
    let program = "type t = int in $a [|t; type t = {} in (5 : spliced<0, 1>)|]";
    assert_eq!(value(&format!("{INT} {program}")), "5");
    let program = "type t = int in $a [|[= t]; (Fn t :: spliced<0, 5> => (6 : t))[int]|]";
    assert_eq!(value(&format!("{INT} {program}")), "6");
    rejects(
        &format!("{INT} $a [|x; let x = 1 in spliced<0, 1>|]"),
        Premise::Scope,
        "`x` is not in scope",
    );
}

#[test]
fn a_segment_has_one_sort() {
    let names = "let x = 1 in type x = int in";
    assert_eq!(value(&format!("{INT} {names} $a [|x; spliced<0, 1> + spliced<0, 1>|]")), "2");
    let program = format!("{INT} {names} $a [|x; (spliced<0, 1> : spliced<0, 1>)|]");
    rejects(&program, Premise::Segmentation, "the segments 0..1 and 0..1 overlap");
    let twice = "match {l = 1, r = 2} { $p [|x; {l = spliced<0, 1>, r = spliced<0, 1>}|] => x }";
    rejects(&format!("{PAIR} {twice}"), Premise::Typing, "the pattern binds `x` twice");
}

#[test]
fn each_language_keeps_its_own_forms() {
    rejects("spliced<0, 1>", Premise::Form, "only a proto-expansion can refer to a splice");
    rejects(&format!("{INT} $a [|; $a [||]|]"), Premise::Form, "the expansion holds a literal");
    let message = "the expansion holds the declaration of a module or a TSM";
    rejects(&format!("{INT} $a [|; {INT} 1|]"), Premise::Form, message);
    let message = "only the expansion of a pattern literal can splice a pattern";
    rejects(&format!("{INT} $a [|x; match 1 {{ spliced<0, 1> => 1 }}|]"), Premise::Form, message);
}

#[test]
fn a_parameter_is_abstract_to_the_provider() {
    let define = "syntax $id (a) at a for expressions by echo_t in";
    assert_eq!(value(&format!("{define} $id(int) [|3; (spliced<0, 1> : t)|]")), "3");
    assert_eq!(value(&format!("{define} $id(int) [|3; type s = t in (spliced<0, 1> : s)|]")), "3");
    rejects(&format!("{define} $id(int) [|; 3|]"), Premise::Typing, "expected `a`, found `int`");
    rejects(&format!("{define} $id [|; 3|]"), Premise::Typing, "`$id` needs an argument for `a`");
    let program = "syntax $id (a) at a for expressions by echo in $id(int) [|; 3|]";
    rejects(program, Premise::Form, "the expansion binds 0 parameters, not 1");
}

#[test]
fn tsms_are_applied_in_part_and_abstracted() {
    let boxes = boxes();
    let partial =
        format!("let syntax $b = $box(A) for expressions in A.v.open[int]($b(int) {WRAP})");
    assert_eq!(value(&format!("{boxes} {partial}")), "7");
    let flipped = format!("let syntax $b = fn a => fn X : {BOX} => $box(X)(a) for expressions in");
    assert_eq!(value(&format!("{boxes} {flipped} B.v.open[int]($b(int)(B) {WRAP})")), "7");
    let mixed = format!("{boxes} A.v.open[int]($box(B)(int) {WRAP})");
    rejects(&mixed, Premise::Typing, "expected `A.c(int)`, found `B.c(int)`");
    rejects(&format!("{boxes} $box(int) [||]"), Premise::Typing, "`$box` takes no type here");
    let unfit = format!("{boxes} module C = struct(int; 1) in $box(C) [||]");
    rejects(&unfit, Premise::Typing, "`C.c` does not have kind `T -> T`");
}

#[test]
fn the_expected_type_picks_the_implicit() {
    let two = "syntax $u at {} for expressions by echo in implicit syntax $a for expressions in
               implicit syntax $u for expressions in";
    assert_eq!(
        value(&format!("{INT} {two} ({{n = [|; 1|], u = [|; {{}}|]}} : {{n: int, u: {{}}}})")),
        "{n = 1, u = {}}"
    );
    rejects(
        &format!("{INT} {two} [|; 1|]"),
        Premise::Typing,
        "the type of this expression is not known here",
    );
    rejects(
        &format!("{INT} 1 + [|; 1|]"),
        Premise::Scope,
        "no TSM for expressions is designated at `int`",
    );
    let pattern = "match {l = 1, r = 2} { [|y; {l = _, r = spliced<0, 1>}|] => y }";
    assert_eq!(value(&format!("{PAIR} implicit syntax $p for patterns in {pattern}")), "2");
    let both = format!("A.v.open[int]({WRAP}) + B.v.open[int]({WRAP})");
    assert_eq!(value(&format!("{} implicit syntax $box for expressions in {both}", boxes())), "14");
}

#[test]
fn the_latest_designation_wins() {
    let program = format!(
        "{INT} syntax $b at int for expressions by echo in implicit syntax $a for expressions in
         implicit syntax $b for expressions in 1 + [|; 1|]"
    );
    assert_eq!(expand(&program, &parsers()).unwrap().applications[0].tsm, "b");
}

#[test]
fn errors_are_drawn_as_for_a_rust_notation() {
    let drawn = |term| {
        let program = format!("{INT}\n{term}");
        expand(&program, &parsers()).unwrap_err().render(&program)
    };
    assert_eq!(drawn("$a [|x|]"), "invalid `$a` literal: expected `;`\n2 | $a [|x|]\n  |       ^");
    assert_eq!(
        drawn("1 + $a [|; x|]"),
        "the provider of `$a` is at fault: the expansion names `x`, which it neither binds nor has \
         as a parameter\n2 | 1 + $a [|; x|]\n  |     ^^^^^^^^^^"
    );
    assert!(drawn("$a [|1 + y; spliced<0, 5>|]").ends_with("|]\n  |          ^"));
}

#[test]
fn deep_nesting_is_refused() {
    let nested =
        |open: &str, close: &str| [open.repeat(10_000), "1".into(), close.repeat(10_000)].concat();
    let (mut literal, mut programs) = ("1".to_owned(), Vec::new());
    for _ in 0..300 {
        literal = format!("$a [|{literal}; spliced<0, {}>|]", literal.len());
    }
    programs.push(format!("{INT} {literal}"));
    let calls = |inner: &str| ["f(".repeat(63), inner.into(), ")".repeat(63)].concat();
    let spliced = format!("$a [|{}; spliced<0, {}>|]", calls("1"), calls("1").len());
    programs.push(format!("{INT} let f = fn x : int => x in {}", calls(&spliced)));
    programs.extend([
        nested("(", ")"),
        nested("f(", ")"),
        nested("1 + ", ""),
        nested("let x = 1 in ", ""),
    ]);
    programs.push(format!("fn x : {} => x", nested("{a: ", "}")));
    for program in programs {
        let like_main = std::thread::Builder::new().stack_size(8 << 20);
        let premise = like_main.spawn(move || expand(&program, &parsers()).unwrap_err().premise);
        assert_eq!(premise.unwrap().join().unwrap(), Premise::Depth);
    }
}
