//! The records and variants of `examples/rows`.

use std::cell::RefCell;

use rows::{Accepts, Has, Insert, Widen, cases, having, label, record, update, variant};
use tsm::{tsm_pat, tsm_type};

type Point = tsm_type!(record, { x: i32, y: i32 });
type Round = tsm_type!(variant, { Dot, Circle(u32) });
type Shape = tsm_type!(variant, { Rect { w: u32, h: u32 }, Circle(u32), Line(u32, u32), Dot });

#[test]
fn the_order_of_fields_does_not_matter() {
    let y = 2;
    let point: Point = record! { y, x: 1 };
    let same: tsm_type!(record, { y: i32, x: i32 }) = point;
    let tsm_pat!(record, { y: second, x }) = same;
    assert_eq!((x, second), (1, 2));
    assert_eq!(format!("{point:?}"), "{x: 1, y: 2}");
}

#[test]
fn a_record_can_be_a_constant() {
    const ORIGIN: Point = record! { y: 0, x: 0 };
    assert_eq!(ORIGIN, Point::default());
}

#[test]
fn fields_run_as_written_and_coerce() {
    let order = RefCell::new(Vec::new());
    let name = String::from("n");
    let value: tsm_type!(record, { a: (), r#type: &str }) = record! { r#type: &name, a: () };
    assert_eq!(value[label!(r#type)], "n");
    let next = |n| order.borrow_mut().push(n);
    let _ = record! { z: next(1), a: next(2), m: next(3) };
    assert_eq!(order.take(), [1, 2, 3]);
}

#[test]
#[tsm::literals]
fn record_patterns_are_real_patterns() {
    type Line = record!({ from: { x: i32, y: i32 }, name: String });
    fn describe(line: &Line) -> &str {
        match line {
            record!({ from: { y: 0, x: 0 | 1 }, name: _ }) => "origin",
            record!({ name, from: _ }) => name,
        }
    }
    assert_eq!(describe(&record! { name: "a".to_owned(), from: record! { x: 1, y: 0 } }), "origin");
    assert_eq!(describe(&record! { name: "a".to_owned(), from: record! { x: 2, y: 0 } }), "a");
}

#[test]
fn records_are_projected_extended_and_updated() {
    let mut point: Point = record! { x: 1, y: 2 };
    point[label!(x)] += 10;
    assert_eq!(update!(point, y: 5), record! { x: 11, y: 5 });
    assert_eq!(update!(point, +z: 'z', +a: "a", -x), record! { a: "a", y: 2, z: 'z' });
    assert_eq!(update!(point, -x, +x: "now text"), record! { x: "now text", y: 2 });
    assert_eq!(update!(point, -x, -y), record! {});
}

#[test]
fn rustc_sorts_labels_as_the_parser_does() {
    let grown = update!(
        record! {}, +ab: 0, +a: 1, +a_: 2, +aZ: 3, +a9: 4, +B: 5, +a0: 6, +z: 7, +aa: 8, +r: 9, +s: 10, +N: 11,
        +M: 12, +a6: 13, +a_label_of_thirty_two_characters: 14, +a_label_of_thirty_two_characterr: 15,
    );
    let written = record! {
        a_label_of_thirty_two_characterr: 15, a_label_of_thirty_two_characters: 14, a6: 13, M: 12,
        N: 11, s: 10, r: 9, aa: 8, z: 7, a0: 6, B: 5, a9: 4, aZ: 3, a_: 2, a: 1, ab: 0,
    };
    assert_eq!(grown, written);
}

#[test]
#[tsm::literals]
fn functions_are_generic_over_the_other_fields() {
    fn area(rect: &having!({ w: u32, h: u32 })) -> u32 {
        rect[label!(w)] * rect[label!(h)]
    }
    fn older<R: Has<label!("age"), u8>>(person: R) -> R {
        let age = person[label!(age)] + 1;
        update!(person, age)
    }
    fn numbered<R: Insert<label!("id"), u64>>(row: R) -> R::Output {
        update!(row, +id: 7)
    }
    assert_eq!(area(&record! { h: 2, w: 3 }) + area(&record! { w: 1, color: "red", h: 4 }), 10);
    assert_eq!(
        numbered(older(record! { name: "A", age: 1 })),
        record! { id: 7, age: 2, name: "A" }
    );
}

fn area(shape: &Shape) -> u32 {
    cases!(shape {
        .Circle(r) => 3 * r * r,
        .Rect { h, w } => { w * h }
        .Dot | .Line(..) => 0,
    })
}

#[test]
fn variants_are_injected_widened_and_matched() {
    let round: Round = variant!(Circle(2));
    assert_eq!(area(&round.widen()), 12);
    assert_eq!(area(&variant!(Rect { w: 2, h: 5 })), 10);
    assert_eq!(area(&variant!(Line(1, 2))), 0);
    assert_eq!(format!("{round:?}"), "Circle(2)");
}

#[test]
#[tsm::literals]
fn a_function_returns_an_open_variant() {
    fn digit<E: Accepts<label!("NotDigit"), char>>(c: char) -> Result<u32, E> {
        c.to_digit(10).ok_or(variant!(NotDigit(c)))
    }
    type Fault = variant!({ Empty, NotDigit(char) });
    fn first(text: &str) -> Result<u32, Fault> {
        text.chars().next().map_or(Err(variant!(Empty)), digit)
    }
    assert_eq!(
        [first("4"), first("x"), first("")],
        [Ok(4), Err(variant!(NotDigit('x'))), Err(variant!(Empty))]
    );
}

#[test]
fn the_other_cases_are_a_narrower_variant() {
    let narrow = |shape: Shape| -> Option<Round> {
        cases!(shape { .Rect(_) | .Line(_, _) => None, ..round => Some(round) })
    };
    assert_eq!(narrow(variant!(Circle(1))), Some(variant!(Circle(1))));
    assert_eq!(narrow(variant!(Line(1, 1))), None);
}

#[test]
fn patterns_nest() {
    type Event = tsm_type!(variant, { Draw { shape: Shape, at: Point }, Merge(Round, Round), Key(Option<char>) });
    let describe = |event: Event| {
        cases!(event {
            .Draw { shape: .Circle(r), at: { x: 0, .. } } if r > 1 => format!("circle {r} on the axis"),
            .Draw { shape: .Rect { w, .. } | .Line(w, _), .. } => format!("{w} wide"),
            .Draw { at: { y, x }, .. } => format!("at {x},{y}"),
            .Merge(.Dot, .Dot) => "dots".to_owned(),
            .Merge(.Circle(r), _) | .Merge(.Dot, .Circle(r)) => format!("merge {r}"),
            .Key(Some(c)) => c.to_string(),
            .Key(None) => String::new(),
        })
    };
    let at = record! { x: 0, y: 9 };
    assert_eq!(describe(variant!(Draw { at, shape: variant!(Circle(2)) })), "circle 2 on the axis");
    assert_eq!(describe(variant!(Draw { at, shape: variant!(Circle(1)) })), "at 0,9");
    assert_eq!(describe(variant!(Draw { at, shape: variant!(Line(4, 5)) })), "4 wide");
    assert_eq!(describe(variant!(Merge(variant!(Dot), variant!(Dot)))), "dots");
    assert_eq!(describe(variant!(Merge(variant!(Dot), variant!(Circle(3))))), "merge 3");
    assert_eq!(describe(variant!(Key(Some('k')))), "k");
}

#[test]
fn arms_borrow_mutably_and_jump() {
    let mut shapes: [Shape; 3] =
        [variant!(Rect { w: 1, h: 1 }), variant!(Dot), variant!(Circle(1))];
    for shape in &mut shapes {
        cases!(shape { .Rect { w: size, .. } | .Circle(size) => *size += 1, _ => break });
    }
    assert_eq!(shapes.each_ref().map(area), [2, 0, 3]);
}

#[test]
fn a_recursive_variant_goes_through_a_struct() {
    type Node = tsm_type!(variant, { Number(i32), Add(Expr, Expr) });
    struct Expr(Box<Node>);
    fn eval(Expr(node): &Expr) -> i32 {
        cases!(&**node { .Number(n) => *n, .Add(a, b) => eval(a) + eval(b) })
    }
    let number = |n| Expr(Box::new(variant!(Number(n))));
    assert_eq!(eval(&Expr(Box::new(variant!(Add(number(1), number(2)))))), 3);
}

#[test]
fn the_empty_variant_needs_no_arms() {
    fn unwrap(result: Result<u8, tsm_type!(variant, {})>) -> u8 {
        result.unwrap_or_else(|never| cases!(never {}))
    }
    assert_eq!(unwrap(Ok(1)), 1);
}

#[test]
#[expect(dead_code, reason = "only the layouts matter")]
fn layouts_are_those_of_structs_and_enums() {
    struct Plain(u8, u64, u8, u32, u16);
    enum Tagged {
        A(u8),
        B(u64),
        C(u32, u16),
        D,
    }
    enum Niche {
        A(String),
        B,
        C,
    }
    assert_eq!(
        size_of::<tsm_type!(record, { a: u8, b: u64, c: u8, d: u32, e: u16 })>(),
        size_of::<Plain>()
    );
    assert_eq!(
        size_of::<tsm_type!(variant, { A(u8), B(u64), C(u32, u16), D })>(),
        size_of::<Tagged>()
    );
    assert_eq!(size_of::<tsm_type!(variant, { A(String), B, C })>(), size_of::<Niche>());
    assert_eq!(size_of::<tsm_type!(variant, { A, B, C })>(), 1);
}
