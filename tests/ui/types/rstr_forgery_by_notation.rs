use tsm::prelude::*;

type Zip = tsm_type!(rstr, "[0-9]{5}");

tsm::syntax! {
    syntax forge at Zip {
        parser = tsm_test_types_macros::verbatim;
    }
}

fn by_its_representation() -> Zip {
    tsm!(forge, "String::new()")
}

fn by_a_cast() -> Zip {
    tsm!(forge, "::core::mem::transmute::<String, _>(String::new())")
}

fn main() {}
