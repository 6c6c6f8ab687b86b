// Each broken grammar gives one error, at its definition, however often it is used.

tsm::syntax! {
    syntax undefined at u8 {
        grammar { byte = digit+ as u8; }
    }
    syntax unused at u8 {
        grammar {
            byte = [digit]+ as u8;
            sign = "-";
        }
    }
    syntax left_recursive at u8 {
        grammar {
            sum = more | [digit] as u8;
            more = a:sum "+" b:sum => { #a + #b };
        }
    }
    syntax empty_round at &'static str {
        grammar { words = ([letter]* " "?)+ as str; }
    }
    syntax valueless at bool {
        grammar { flag = "on" => { true } | "off"; }
    }
    syntax endless_splice at u8 {
        grammar { scaled = n:@expr(u8) [letter] => { #n }; }
    }
    syntax twice at u8 {
        grammar { byte = [digit]+ as u8; }
        parser = parsers::twice;
    }
}

fn main() {
    let _ = (undefined!("1"), unused!("1") + 1, tsm::tsm!(left_recursive, "1+2"));
}
