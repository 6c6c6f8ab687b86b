use tsm::prelude::*;

type Unclosed = tsm_type!(rstr, "[0-9");
type Anchored = tsm_type!(rstr, "^a");
type Named = tsm_type!(rstr, "(?<year>[0-9]{4})");
type Unknown = tsm_type!(rstr, r"\p{Klingon}");
type Huge = tsm_type!(rstr, "((a{100}){100}){100}");
type Long = tsm_type!(rstr, "語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語語");
type Tokens = tsm_type!(rstr, { a b });
type SpacedRepetition = tsm_type!(rstr, "(?x)a+ ?");
type SpacedClass = tsm_type!(rstr, "(?x)[a& &b]");

fn main() {}
