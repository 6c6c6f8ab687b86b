use tsm::prelude::*;

fn narrower(digits: tsm_type!(rstr, "[0-9]+")) {
    let _ = rstr!(digits as "[0-9]+" => "[0-9]{5}");
}

fn false_source(digits: tsm_type!(rstr, "[0-9]+")) {
    let _ = rstr!(digits as "[0-9]" => ".");
}

fn too_large(text: tsm_type!(rstr, "[ab]*a[ab]{30}")) {
    let _ = rstr!(text as "[ab]*a[ab]{30}" => "[ab]+");
}

fn without_coercion(zip: tsm_type!(rstr, "[0-9]{5}")) -> tsm_type!(rstr, "[0-9]+") {
    zip
}

fn concatenation(zip: tsm_type!(rstr, "[0-9]{5}")) -> tsm_type!(rstr, "[0-9]{5}") {
    zip + rstr!("-")
}

type Email = tsm_type!(rstr, r"[a-z0-9._]+@[a-z0-9-]+\.(com|org)");

fn in_another_message(email: Email) -> u32 {
    email
}

fn main() {}
