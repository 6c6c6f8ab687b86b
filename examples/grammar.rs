//! Three notations, each defined by a grammar and used in the same file.
//!
//! Run with `cargo run --example grammar`.

use std::net::Ipv4Addr;

use tsm::{tsm, tsm_pat};

tsm::syntax! {
    /// An IPv4 address. A part above 255 is a compile error.
    syntax ip at std::net::Ipv4Addr {
        grammar {
            address = a:octet "." b:octet "." c:octet "." d:octet
                => { std::net::Ipv4Addr::new(#a, #b, #c, #d) };
            octet "a number" = [digit]+ as u8;
        }
    }
}

#[derive(Clone, Copy, Debug)]
struct Rgb(u8, u8, u8);

tsm::syntax! {
    /// A colour, as in CSS. Its actions are patterns, so it also works in `match`.
    syntax colour at crate::Rgb {
        uses { Rgb = crate::Rgb }
        grammar {
            colour = hex
                   | "rgb" "(" r:channel "," g:channel "," b:channel ")" => { Rgb(#r, #g, #b) }
                   | "black" => { Rgb(0, 0, 0) }
                   | "white" => { Rgb(255, 255, 255) };
            token hex = "#" r:pair g:pair b:pair => { Rgb(#r, #g, #b) };
            pair = [hex]{2} as u8 radix 16;
            channel = [digit]+ as u8 | "{" @expr(u8) "}";
            skip = [space];
        }
    }
}

tsm::syntax! {
    /// Arithmetic with `^` for powers, `|x|` for absolute values and `{…}` for splices.
    syntax math at f64 {
        grammar {
            term = precedence {
                left  a:term "+" b:term => { #a + #b }
                    | a:term "-" b:term => { #a - #b };
                left  a:term "*" b:term => { #a * #b }
                    | a:term "/" b:term => { #a / #b };
                      "-" a:term => { -#a };
                right a:term "^" b:term => { f64::powf(#a, #b) };
                      "|" a:term "|" => { f64::abs(#a) }
                    | "(" term ")"
                    | "{" @expr(f64) "}"
                    | number;
            };
            number "a number" = ([digit]+ ("." [digit]+)?) as f64;
            skip = [space];
        }
    }
}

const ROUTER: Ipv4Addr = tsm!(ip, "192.168.0.1");

fn describe(colour: Rgb) -> String {
    match colour {
        tsm_pat!(colour, "black") => "black".to_owned(),
        tsm_pat!(colour, "#ff8000") => "orange".to_owned(),
        tsm_pat!(colour, "rgb({red}, 0, 0)") => format!("red at {red}"),
        Rgb(r, g, b) => format!("a mix of {r}, {g} and {b}"),
    }
}

fn main() {
    println!("{ROUTER} is private: {}", ROUTER.is_private());

    let level = 100;
    for colour in [colour!("#ff8000"), colour!("rgb({level * 2}, 0, 0)"), colour!("white")] {
        println!("{colour:?} is {}", describe(colour));
    }

    let (x, y) = (3.0, 4.0);
    println!("the distance is {}", math!("({x}^2 + {y}^2) ^ 0.5"));
    println!("the rest is {}", math!("|-2^2| * {x + y} - 10 - 1"));
}
