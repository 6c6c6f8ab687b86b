use tsm::prelude::*;

struct Opaque;

fn value(opaque: Opaque) -> Code<(), Opaque> {
    code! { let opaque = opaque; || -> Opaque { opaque } }
}

fn ty<T>() -> Code<(), usize> {
    code! { type T; || -> usize { size_of::<T>() } }
}

fn main() {}
