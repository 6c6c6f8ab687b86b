use tsm::prelude::*;

type Zip = tsm_type!(rstr, "[0-9]{5}");

tsm::syntax! {
    syntax forge at Zip {
        uses { RStr = tsm::rstr::RStr }
        parser = tsm_test_types_macros::verbatim;
    }
}

fn by_its_fields() -> Zip {
    tsm!(forge, "RStr { text: String::new(), pattern: ::core::marker::PhantomData }")
}

fn main() {}
