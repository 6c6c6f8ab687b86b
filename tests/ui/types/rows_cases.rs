use rows::{Widen, cases, variant};
use tsm::tsm_type;

type Bit = tsm_type!(variant, { Off, On });
type Maybe = tsm_type!(variant, { No, Yes(Bit) });

fn injection() -> Bit {
    variant!(Dim)
}

fn narrowing(bit: Bit) -> tsm_type!(variant, { On }) {
    bit.widen()
}

fn missing(bit: Bit) {
    cases!(bit { .On => {} })
}

fn missing_inside(maybe: Maybe) {
    cases!(maybe { .No | .Yes(.Off) => {} })
}

fn missing_combination(a: Bit, b: Bit) {
    cases!((a, b) { (.On, _) | (.Off, .Off) => {}, (.Off, .On) if false => {} })
}

fn unknown(bit: Bit) {
    cases!(bit { .Dim => {} _ => {} })
}

fn main() {}
