//! Control flow: the provider's stays inside the expansion, and the client's is never caught.

use super::expression;

#[test]
fn a_jump_with_its_target_inside_is_accepted() {
    accepts! { expression();
        "loop { break None }" => "loop { break standard::None }",
        "while true { continue }" => "{ continue }",
        "'a: for _ in 0..1 { loop { continue 'a } }" => "'local_a: for _ in 0..1 { loop { continue 'local_a",
        "'a: while true { break 'a }" => "'local_a: while true { break 'local_a }",
        "'a: loop { break 'a }" => "'local_a: loop { break 'local_a }",
        "'a: { break 'a 1 }" => "'local_a: { break 'local_a 1 }",
        "|| loop { return None? }" => "return standard::None?",
        "{ fn f() { return } }" => "{ return }",
        "async { None?.await }" => "standard::None?.await",
        "async || None.await" => "standard::None.await",
        "{ async fn f() { None.await } }" => "standard::None.await",
    }
}

#[test]
fn a_jump_that_would_leave_is_refused() {
    refuses! { expression();
        "return" => "`return` that would act on the client's code",
        "None?" => "`?` that would act",
        "None.await" => "`.await` that would act",
        "break" => "`break` that would act",
        "continue" => "`continue` that would act",
        "loop { return }" => "`return` that would act",
        "loop { break 'a }" => "`break` that would act",
        "'b: loop { continue 'a }" => "`continue` that would act",
        "'a: { break }" => "`break` that would act",
        "('a: {}, break 'a)" => "`break` that would act",
        "for _ in break {}" => "`break` that would act",
        "loop { || break }" => "`break` that would act",
        "|| const { return }" => "`return` that would act",
        "async { || None.await }" => "`.await` that would act",
        "{ fn f() { None.await } }" => "`.await` that would act",
        "vec![None?]" => "`?` that would act",
    }
}

#[test]
fn a_splice_runs_once_and_at_once_unless_declared() {
    refuses! { expression();
        "loop { $(a) }" => "puts this splice in a loop",
        "while $(a) {}" => "declare it `.repeated()`",
        "for _ in 0..1 { $.deferred(a) }" => "declare it `.repeated()`",
        "|| $.repeated(a)" => "puts this splice in a closure",
        "async { $(a) }" => "puts this splice in an `async` block",
        "const { $(a) }" => "puts this splice in a constant",
        "{ static A: u8 = $(a); }" => "puts this splice in a constant",
        "{ fn f() { $(a) } }" => "puts this splice in a function",
        "loop { || $.repeated(a) }" => "declare it `.deferred()`",
        "{ struct S; impl S { fn f(self) { $.deferred(self) } } }" => "in an `impl` or a type",
    }
    accepts! { expression();
        "for _ in $(a) { $.repeated(b) }" => "for _ in (a) { (b) }",
        "|| $.deferred(a)" => "|| (a)",
        "'a: { $(a) }" => "'local_a: { (a) }",
    }
}

#[test]
fn no_splice_stands_inside_unsafe() {
    refuses! { expression();
        "unsafe { $(a) }" => "puts this splice inside `unsafe`",
        "unsafe { || $.deferred(a) }" => "inside `unsafe`",
        "unsafe { 0 as $ty(A) }" => "inside `unsafe`",
        "unsafe { let $binder(a) = 1; }" => "inside `unsafe`",
        "{ unsafe fn f() { $.deferred(a) } }" => "inside `unsafe`",
    }
    accepts! { expression(); "(unsafe { used() }, $(a))" => "(unsafe { provider::used() }, (a))" }
}

#[test]
fn an_exit_that_would_be_caught_is_the_literals_error() {
    refuses! { expression();
        "|| $.deferred(a?)" => "invalid `n` literal: `?` cannot leave this splice, which runs in a closure",
        "|| loop { $.deferred.repeated(return) }" => "`return` cannot leave this splice, which runs in a closure",
        "async { $.deferred(f(a.await)) }" => "`.await` cannot leave this splice",
        "loop { $.repeated(break) }" => "`break` cannot leave this splice, which runs in a loop",
        "loop { $.repeated({ loop {} continue }) }" => "`continue` cannot leave",
        "loop { $.repeated(for _ in break {}) }" => "`break` cannot leave",
        "loop { $.repeated((break, || 0)) }" => "`break` cannot leave",
        "'a: { $(break) }" => "which runs in a labelled block",
    }
}

#[test]
fn an_exit_that_keeps_its_meaning_is_accepted() {
    accepts! { expression();
        "$(break)" => "(break)",
        "loop { $.repeated(a?.await) }" => "loop { (a?.await) }",
        "'a: loop { $.repeated((break 'a, continue 'a)) }" => "'local_a: loop { ((break 'a, continue 'a)) }",
        "loop { $.repeated(loop { break }) }" => "(loop { break })",
        "loop { $.repeated(while a { continue }) }" => "(while a { continue })",
        "loop { $.repeated(for _ in a { break }) }" => "(for _ in a { break })",
        "|| $.deferred(|| a?)" => "|| (|| a?)",
        "|| $.deferred(async { a.await })" => "|| (async { a.await })",
        "|| $.deferred({ fn f() { return } })" => "|| ({ fn f() { return } })",
    }
}

#[test]
fn a_macro_that_could_hide_an_exit_is_fenced_in() {
    accepts! { expression();
        "[$(m!())]" => "[(m!())]",
        "loop { $.repeated(m!()) }" => "loop { ('local_own_splice: { (m!()) }) }",
        "|| $.deferred(m!())" => "|| (confine(|| MayNotReturnOrAwaitHere(m!())))",
        "|| $.deferred.borrowed(m!().a)" => "&(confine(|| MayNotReturnOrAwaitHere(m!().a)))",
        "|| $.deferred.borrowed((*a)[m!()].b)" => "confine(|| MayNotReturnOrAwaitHere(&((*a)[m!()].b)))",
        "const { $.deferred(m!()) }" => "const { (m!()) }",
    }
}
