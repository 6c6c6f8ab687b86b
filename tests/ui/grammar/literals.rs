use tsm::{explain, tsm_pat};

tsm::syntax! {
    syntax ip at std::net::Ipv4Addr {
        grammar {
            address = a:octet "." b:octet "." c:octet "." d:octet
                => { std::net::Ipv4Addr::new(#a, #b, #c, #d) };
            octet "a number" = [digit]+ as u8 | "{" @expr(u8) "}";
        }
    }
    syntax pair at (u8, u8) {
        grammar {
            pair = a:[digit] as u8 "by" b:[digit] as u8 => { (#a, #b) };
            skip = [space];
        }
    }
}

fn main() {
    let _ = ip!("192.168.256.1");
    let _ = ip!("192.168.0");
    let _ = ip!("192.168..1");
    let _ = ip!("192.168.0.{1 +}");
    let _ = pair!(1 times 2);
    let _ = explain!(ip, "1.2.3.4.5");
    if let tsm_pat!(ip, "1.2.3.4") = ip!("1.2.3.4") {}
}
