use rows::{cases, having, label, record, update};
use tsm::tsm_type;

type Point = tsm_type!(record, { x: u8, y: u8 });

fn literal() -> Point {
    record! { x: 1 }
}

fn misspelled() -> Point {
    record! { x: 1, xy: 2 }
}

fn real_pattern(point: Point) {
    let tsm::tsm_pat!(record, { y: _ }) = point;
}

fn projection(point: Point) -> u8 {
    point[label!(z)]
}

fn bound(point: Point) {
    fn aged(_: tsm_type!(having, { age: u8 })) {}
    aged(point);
}

fn extension(point: Point) {
    update!(point, +y: 1);
}

fn removal(point: Point) {
    update!(point, -z);
}

fn pattern(point: Point) -> u8 {
    cases!(point { { x } => x })
}

fn main() {}
