tsm::syntax! {
    syntax no_type { parser = tsm_test_parsers::template; }
    syntax no_parser at u8 {}
    syntax misspelt at u8 { parsr = tsm_test_parsers::template; }
    syntax twice at u8 { uses { a = crate::main, a = crate::main } parser = tsm_test_parsers::template; }
    syntax no_path at u8 { uses { main } parser = tsm_test_parsers::template; }
    syntax lifetime<'a> at &'a str { parser = tsm_test_parsers::template; }
    syntax own at Self { parser = tsm_test_parsers::template; }
    syntax sound at u8 { parser = tsm_test_parsers::template; }
}

fn main() {
    sound!("1");
}
