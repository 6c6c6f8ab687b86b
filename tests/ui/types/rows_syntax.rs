use rows::{cases, record, update, variant};
use tsm::{tsm_pat, tsm_type};

type Repeated = tsm_type!(variant, { Dot, Circle(u8), Dot });
type Open = tsm_type!(record, { x: u8, .. });
type Wide = tsm_type!(variant, { A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q });

fn main() {
    let point = record! { x: 1, y: 2 };
    let _ = record! { x: 1, y: 2, x: 3 };
    let _ = record! { größe: 1 };
    let _ = record! { type: 1 };
    let _ = record! { x: 1 y: 2 };
    let _ = update!(point, x: 1, x: 2);
    let tsm_pat!(record, { x: _, .. }) = point;
    let _ = cases!(point);
    let _ = cases!(point { { x: 0, y } => y, { x } => x });
    let _ = cases!(point { { x: 0, .. } => 0, whole => 1 });
    let _ = cases!(point { Some(.Dot) => 0 });
}
