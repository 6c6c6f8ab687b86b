use tsm::prelude::*;

type Zip = tsm_type!(rstr, "[0-9]{5}");

fn convert(text: String) -> Zip {
    text.into()
}

fn append(zip: Zip) -> Zip {
    zip + "x"
}

fn edit(zip: &mut Zip) {
    zip.text.push('x');
}

fn edit_in_place(zip: &mut Zip) {
    zip.make_ascii_uppercase();
}

struct Anything;
impl tsm::rstr::Pattern for Anything {
    type Then<Next: tsm::rstr::Pattern> = Next;
}

fn main() {}
