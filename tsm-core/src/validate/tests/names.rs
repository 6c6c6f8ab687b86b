//! Context independence: what a name becomes, and which names and forms are refused.

use super::expression;

#[test]
fn a_name_from_the_definition_or_the_standard_library_becomes_absolute() {
    accepts! { expression();
        "used(1)" => "provider::used(1)",
        "r#used::deeper::f()" => "provider::used::deeper::f()",
        "Used::<u8>::new()" => "provider::Used::<standard::u8>::new()",
        "Used { a: 1, ..used() }" => "provider::Used { a: 1, ..provider::used() }",
        "<u8 as Used>::f()" => "<standard::u8 as provider::Used>::f()",
        "<u8 as used::Trait>::A::f()" => "<standard::u8 as provider::used::Trait>::A::f()",
        "<[u8]>::len(&[])" => "<[standard::u8]>::len",
        "Some(None)" => "standard::Some(standard::None)",
        "drop(Vec::<bool>::new())" => "standard::drop(standard::Vec::<standard::bool>::new())",
        "::core::mem::drop" => "(core::mem::drop)",
        "std::mem::drop" => "(std::mem::drop)",
        "::alloc::vec::Vec::new" => "(alloc::vec::Vec::new)",
        "used().field.0" => "provider::used().field.0",
        "0 as fn(name: u8) -> u8" => "fn(name: standard::u8) -> standard::u8",
        "0 as &'static dyn Fn(&'_ u8)" => "&'static dyn standard::Fn(&'_ standard::u8)",
        "0 as &dyn Iterator<Item = u8>" => "standard::Iterator<Item = standard::u8>",
        "0 as &dyn Iterator<Item: Copy>" => "standard::Iterator<Item: standard::Copy>",
    }
}

#[test]
fn a_function_of_a_prelude_trait_brings_its_trait() {
    let traits = [
        ("as_mut", "AsMut"),
        ("as_ref", "AsRef"),
        ("clone", "Clone"),
        ("max", "Ord"),
        ("default", "Default"),
        ("ne", "PartialEq"),
        ("extend", "Extend"),
        ("from", "From"),
        ("from_iter", "FromIterator"),
        ("lt", "PartialOrd"),
        ("into", "Into"),
        ("into_iter", "IntoIterator"),
        ("next", "Iterator"),
        ("to_owned", "ToOwned"),
        ("to_string", "ToString"),
        ("try_from", "TryFrom"),
        ("try_into", "TryInto"),
    ];
    for (function, name) in traits {
        let import = format!("{{ use standard::{name} as _; identity");
        accepts! { expression();
            &format!("Used::{function}") => &import,
            &format!("<Used>::{function}") => &import,
        }
    }
}

#[test]
fn a_bound_name_is_made_fresh() {
    accepts! { expression();
        "{ let x = 1; x }" => "{ let local_x = 1; local_x }",
        "{ let r#type; r#type = 1; }" => "{ let local_type; local_type = 1; }",
        "{ let used = used(); used }" => "{ let local_used = provider::used(); local_used }",
        "{ { let used = 1; } used }" => "} provider::used }",
        "{ let used = 1; used::f() }" => "provider::used::f()",
        "{ let std = 1; ::std::f(std) }" => "; std::f(local_std)",
        "{ let a = 1; Used { a } }" => "provider::Used { a: local_a }",
        "|Used { a, ref mut b, .. }| a" => "Used { a: local_a, b: ref mut local_b, .. }| local_a",
        "|&(a, [b, c @ ..], (d))| (a, b, c, d)" => "|(local_a, local_b, local_c, local_d)",
        "|a @ Some(b): Used| b" => "|local_a @ standard::Some(local_b): provider::Used| local_b",
        "|ref A, mut B, C @ _| 0" => "|ref local_A, mut local_B, local_C @ _|",
        "match 0 { a | a if a => a }" => "local_a | local_a if local_a => local_a",
        "match 0 { None | LIMIT => 0 }" => "standard::None | provider::LIMIT",
        "match 0 { Used::A | 1..=LIMIT => 0 }" => "provider::Used::A | 1..=provider::LIMIT",
        "if let a = 1 && a { a }" => "if let local_a = 1 && local_a { local_a }",
        "while let a = 1 { a }" => "while let local_a = 1 { local_a }",
        "for a in 0..1 { a }" => "for local_a in 0..1 { local_a }",
        "0 as for<'a> fn(&'a u8)" => "for<'local_a> fn(&'local_a standard::u8)",
        "0 as &dyn for<'a> Used<'a>" => "for<'local_a> provider::Used<'local_a>",
    }
}

#[test]
fn a_free_name_is_refused_wherever_it_stands() {
    let templates = [
        "free",
        "[free]",
        "[0; free]",
        "free = 1",
        "1 + free",
        "free()",
        "used(free)",
        "0 as free",
        "free.a",
        "used[free]",
        "..free",
        "&raw const free",
        "&-(free,)",
        "free {}",
        "Used { free }",
        "Used { ..free }",
        "free::f",
        "used::<free>",
        "used::<{ free }>",
        "used::f::<free>",
        "<free>::f",
        "<free as Used>::f",
        "<u8 as free>::f",
        "0 as [u8; free]",
        "0 as *const (&[free],)",
        "0 as fn(a: free)",
        "0 as fn() -> free",
        "0 as &dyn free",
        "0 as &dyn Fn(free)",
        "0 as &dyn Used<A = free>",
        "0 as &dyn Used<A: free>",
        "if free {}",
        "if true { free }",
        "if true {} else { free }",
        "if true {} else if free {}",
        "if let free = free {}",
        "if let free = 1 {} else { free }",
        "match free {}",
        "match 0 { _ if free => 0 }",
        "match 0 { free => 0, _ => free }",
        "match 0 { free(..) => 0 }",
        "match 0 { free { .. } => 0 }",
        "match 0 { free::A => 0 }",
        "match 0 { 0..=free => 0 }",
        "match 0 { free..=0 => 0 }",
        "loop { break free }",
        "while free {}",
        "while true { free }",
        "for free in free {}",
        "(for free in 0..1 {}, free)",
        "(|free| 0, free)",
        "|_: free| 0",
        "|| -> free { 0 }",
        "|| return free",
        "|| free?",
        "async { free.await }",
        "const { free }",
        "unsafe { free }",
        "'a: { free }",
        "{ let free = free; }",
        "{ let _: free; }",
        "{ let Some(free) = None else { free }; }",
        "{ { let free = 1; } free }",
        "vec![free]",
        "vec![0; free]",
        "concat!(free)",
        "assert!(free)",
        "assert_eq!(0, free)",
        "matches!(free, _)",
        "matches!(0, _ if free)",
        "(matches!(0, free), free)",
        r#"format!("{}", free)"#,
        r#"format!("{a}", a = free)"#,
        r#"format!("{free}")"#,
        r#"format!("{:free$}", 1)"#,
        r#"format!("{:}<free$}", 1)"#,
        r#"assert!(true, "{free:?}")"#,
        r#"assert_ne!(0, 1, "{:.free$}", 1.0)"#,
        r#"{ println!("{}", vec![free]); }"#,
    ];
    let message = "the provider of `n` is at fault: its expansion names `free`, which it neither";
    expression().check(&templates.map(|template| (template, Err(message))));
}

#[test]
fn what_leads_into_the_client_is_refused() {
    refuses! { expression();
        "crate::f()" => "`crate::f`, which starts from the client's module",
        "super::f()" => "`super::f`, which starts from the client's module",
        "self::f()" => "`self::f`, which starts from the client's module",
        "self" => "`self`, which it does not bind",
        "Self::f()" => "`Self`, which it does not bind",
        "::serde::f()" => "`::serde::f`, a crate that the client need not have",
        "::used::f()" => "a crate that the client need not have",
        "::Vec::new()" => "a crate that the client need not have",
        "{ struct S; ::S::f() }" => "a crate that the client need not have",
        "std" => "names `std`, which it neither binds",
        "Vec" => "names `Vec` as a value, but it is a type",
        "{ let a = 1; 0 as a }" => "names `a` as a type, but it is a value",
        "0 as Some" => "names `Some` as a type, but it is a value",
        "match 0 { Free => 0 }" => "names `Free`, which it neither binds",
        "0 as &'a u8" => "the lifetime `'a`, which it does not bind",
        "used::<'a>" => "the lifetime `'a`",
        "0 as &(dyn Used + 'a)" => "the lifetime `'a`",
        "0 as (for<'a> fn(), &'a u8)" => "the lifetime `'a`",
        "used.len()" => "write `Type::len(used)` or `Trait::len(used)`",
        "$(a).get(1)" => "write `Type::get(receiver, ...)`",
        "<$ty(T)>::f()" => "takes `f` from a spliced or inferred type",
        "<($ty(T))>::f()" => "takes `f` from a spliced or inferred type",
        "<_>::f()" => "takes `f` from a spliced or inferred type",
        "$ty(T)::f()" => "uses a splice as a part of a path",
    }
}

#[test]
fn the_standard_macros_are_the_real_ones() {
    accepts! { expression();
        "vec![None; 2]" => "standard::vec![standard::None; 2]",
        "::std::vec!(1, 2)" => "standard::vec![1, 2]",
        "concat!(1, 2)" => "standard::concat!(1, 2)",
        "stringify!(any thing)" => "standard::stringify!(any thing)",
        "matches!(1, a if a,)" => "(match (1) { local_a if local_a => true, _ => false })",
        r#"|a| format!("{a} {a}")"# => r#"standard::format!("{a} {a}", a = local_a)"#,
        r#"format!("{a} {LIMIT}", a = None)"# => "a = standard::None, LIMIT = provider::LIMIT)",
        r#"|a| assert!(a = 1, "")"# => "standard::assert!(local_a = 1,",
        r#"assert_eq!("{a}", "{b}")"# => r#"standard::assert_eq!("{a}", "{b}")"#,
        "{ todo! {} todo! {} }" => "{ standard::todo!(); standard::todo!() }",
        "{ todo!(); 1 }" => "{ standard::todo!(); 1 }",
    }
    refuses! { expression();
        "free!()" => "calls `free!`, whose result the validator cannot see",
        "other::vec![]" => "calls `other::vec!`",
        "::inner!()" => "calls `::inner!`",
        r#"write!(used, "")"# => "calls `write!`",
        r#"include!("a.rs")"# => "calls `include!`",
        "0 as free!()" => "calls `free!`",
        "|free!()| 0" => "calls `free!`",
        "vec![,]" => "is not an argument list for `vec!`",
        r#"format!("{self}")"# => "its format string captures `self`",
        r#"format!("", a.b = 1)"# => "is not the name of an argument",
        "stringify!(($(a)))" => "puts a splice in the arguments of `stringify!`",
    }
}

#[test]
fn unknown_syntax_is_refused() {
    let templates = [
        "try { 1 }",
        "|| yield 1",
        "|| become used()",
        "builtin # offset_of(u8, a)",
        "const || 1",
        "for<'a> || 1",
        "match 0 { const { 1 } => 0 }",
        "match 0 { box a => 0 }",
        "match 0 { 0..=const { 1 } => 0 }",
        "match 0 { Used { #[cold] .. } => 0 }",
        "match 0 { 0..=$(a) => 0 }",
        "{ let self = 1; }",
        "{ #[cold] let a = 1; }",
        "{ #[cold] todo!(); }",
        "[#[cold] used]",
        "[#[cold] todo!()]",
        "{ union U { a: u8 } }",
        "{ fn f() -> impl Copy + use<> {} }",
        "0 as &dyn Used<A<u8> = u8>",
        "0 as &dyn Used<A = 1>",
    ];
    let message = "syntax that the validator does not know";
    expression().check(&templates.map(|template| (template, Err(message))));
    refuses! { expression();
        "1 +" => "the provider of `n` is at fault: `1 +` is not an expression",
        "" => "is not an expression",
    }
}
