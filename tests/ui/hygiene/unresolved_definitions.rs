// A wrong path is reported at the definition, even if no literal uses it.
tsm::syntax! {
    pub syntax wrong_use at u8 { uses { f = crate::missing } parser = tsm_test_parsers::template; }
    pub syntax wrong_type at crate::Missing { parser = tsm_test_parsers::template; }
    pub syntax wrong_parser at u8 { parser = tsm_test_parsers::missing; }
}

fn main() {}
