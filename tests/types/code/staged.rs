//! The generators of the Mœbius paper, and others whose output the tests compile and run.

use proc_macro2::TokenStream;
use quote::quote;
use tsm::code::{Code, Lift, LiftType, code};
use tsm::tsm;

pub fn hd<T: Copy>(list: &[T]) -> T {
    list[0]
}

pub fn tl<T>(list: &[T]) -> &[T] {
    &list[1..]
}

pub fn power(n: u32) -> Code<(i32,), i32> {
    match n {
        0 => tsm!(code, { |_: i32| -> i32 { 1 } }),
        _ => tsm!(code, {
            let box rest = power(n - 1);
            |x: i32| -> i32 { x * rest(x) }
        }),
    }
}

/// Squares a variable that the generated code binds at every level, always as `y`.
pub fn fast_power(n: u32) -> Code<(u64,), u64> {
    match n {
        0 => code!(|_: u64| -> u64 { 1 }),
        _ if n % 2 == 1 => {
            code! { let box rest = fast_power(n - 1); |y: u64| -> u64 { y * rest(y) } }
        }
        _ => code! { let box half = fast_power(n / 2); |x: u64| -> u64 { let y = half(x); y * y } },
    }
}

pub fn nth<'a, T: Copy>(n: usize) -> Code<(&'a [T],), T> {
    match n {
        0 => code!(|v: &[T]| -> T { hd(v) }),
        _ => code! { let box rest = nth::<T>(n - 1); |v: &[T]| -> T { rest(tl(v)) } },
    }
}

pub type Template = fn(i32) -> i32;

pub fn combine(d_first: bool) -> Code<(Template, Template, i32), i32> {
    if d_first {
        code!(|c: Template, d: Template, x: i32| -> i32 { c(d(x)) })
    } else {
        code!(|c: Template, d: Template, x: i32| -> i32 { d(c(x)) })
    }
}

pub fn combined(d_first: bool) -> Code<(), i32> {
    code! {
        let box both = combine(d_first);
        let box c = code!(|x: i32| -> i32 { x + 2 * x });
        let box d = code!(|x: i32| -> i32 { x * 3 + 1 });
        || -> i32 { both(c, d, 3) }
    }
}

pub type Mapper<A, B> = Code<(fn(A) -> B,), Vec<B>>;

/// Stands for the type parameter of a generated function.
struct Later;

impl LiftType for Later {
    fn lift_type() -> TokenStream {
        quote!(B)
    }
}

/// The list is known now, and the function only later.
pub fn map<A: Lift + LiftType, B: LiftType>(list: &[A]) -> Mapper<A, B> {
    match list {
        [] => code! { type A; type B; |_: fn(A) -> B| -> Vec<B> { Vec::new() } },
        [init @ .., last] => code! {
            type A; type B;
            let x = *last;
            let box init = map::<A, B>(init);
            |f: fn(A) -> B| -> Vec<B> {
                let mut list = init(f);
                list.push(f(x));
                list
            }
        },
    }
}

/// A numeral is `f` applied to `x` so many times.
pub type Church<T> = Code<(T, fn(T) -> T), T>;

pub fn church<T>(n: u32) -> Church<T> {
    match n {
        0 => code!(|x: T, _: fn(T) -> T| -> T { x }),
        _ => code! { let box n = church::<T>(n - 1); |x: T, f: fn(T) -> T| -> T { f(n(x, f)) } },
    }
}

pub fn add<T>(n: &Church<T>, m: &Church<T>) -> Church<T> {
    code! { let box n = n; let box m = m; |x: T, f: fn(T) -> T| -> T { n(m(x, f), f) } }
}

fn lengths() -> Code<(), Vec<usize>> {
    code! {
        let box map = map::<String, usize>(&["a".to_owned(), "\"é\\\n".to_owned()]);
        let box len = code!(|text: String| -> usize { text.len() });
        || -> Vec<usize> { map(len) }
    }
}

pub type Values = (Vec<Option<i8>>, [f64; 3], (Box<char>, &'static str, u128));

pub fn values() -> Values {
    (vec![Some(i8::MIN), None], [-0.5, 1e300, f64::INFINITY], (Box::new('\''), "{x}", u128::MAX))
}

/// Each splice is checked at a type that its text alone does not have.
fn types_survive() -> Code<(), (u64, usize, u8, usize)> {
    code! {
        let box big = code!(|| -> u64 { 1 << 40 });
        let box size = code!(|x: u16| -> usize { size_of_val(&x) });
        let box parse = code!(|| -> u8 { "7".parse().unwrap() });
        let box len: fn(&str) -> usize = code!(|text: &str| -> usize { size_of_val(text) });
        || -> (u64, usize, u8, usize) {
            let local = String::from("ab");
            (big().pow(1), size(1), parse().count_ones() as u8, len(&local))
        }
    }
}

fn binders() -> Code<(Option<i32>,), String> {
    let show = code!(|x: i32, width: usize| -> String {
        let y = 1;
        format!("{x:width$}|{y}|{{x}}")
    });
    code! {
        let box show = show;
        |y: Option<i32>| -> String {
            let Some(x @ (1 | 2) | x @ 5..) = y else { panic!("{y:?}") };
            let std::ops::Range { start, end: y } = x..x + 1;
            if let Some(x) = y.checked_add(start) && matches!(x, y if y > start) {
                show(x, 3)
            } else {
                String::new()
            }
        }
    }
}

fn borrows() -> Code<(), Vec<i32>> {
    code! {
        let box push: fn(&mut Vec<i32>, i32) = code!(|list: &mut Vec<i32>, x: i32| { list.push(x); });
        let box bump = code!(|mut x: i32| -> i32 { x += 1; x });
        || -> Vec<i32> {
            let (mut list, x) = (vec![0; 1], 4);
            let alias = &mut list;
            push(alias, bump(x));
            push(alias, x);
            list
        }
    }
}

fn escaping_template() -> Code<(), Vec<i32>> {
    code! { let box cube = power(3); || -> Vec<i32> { [1, 2].into_iter().map(cube).collect() } }
}

pub fn items() -> String {
    let (d_first, c_first) = (combined(true).to_expr(), combined(false).to_expr());
    let items = [
        power(5).to_fn(quote!(pub fn power5)),
        fast_power(13).to_fn(quote!(pub fn power13)),
        nth::<()>(2).to_fn(quote!(pub fn third<T: Copy>)),
        combine(true).to_fn(quote!(pub fn compose)),
        quote!(pub const COMBINED: (i32, i32) = (#d_first, #c_first);),
        map::<u8, Later>(&[1, 2, 3]).to_fn(quote!(pub fn map123<B>)),
        add::<()>(&church(2), &church(3)).to_fn(quote!(pub fn five<T>)),
        lengths().to_fn(quote!(pub fn lengths)),
        values().lift().to_fn(quote!(pub fn values)),
        types_survive().to_fn(quote!(pub fn types_survive)),
        binders().to_fn(quote!(pub fn binders)),
        borrows().to_fn(quote!(pub fn borrows)),
        escaping_template().to_fn(quote!(pub fn cubes)),
    ];
    items.map(|item| format!("{item}\n")).concat()
}
