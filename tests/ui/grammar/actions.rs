// Actions are validated at the definition, before any literal reaches them.

const LIMIT: u8 = 9;

tsm::syntax! {
    syntax free_name at Option<u8> {
        grammar {
            some = n:number => { Some(#n) };
            number = [digit] as u8 | "max" => { LIMIT };
        }
    }
    syntax method at usize {
        grammar { length = text:[_]* as str => { #text.len() }; }
    }
    syntax used_twice at u8 {
        grammar { square = n:@expr(u8) => { #n * #n }; }
    }
    syntax not_rust at [u8; 2] {
        grammar { pair = a:[digit] as u8 => { [#a; ; 2] }; }
    }
    syntax unknown_label at u8 {
        grammar { byte = n:[digit] as u8 => { #m }; }
    }
}

fn main() {
    assert_eq!(LIMIT, 9);
}
