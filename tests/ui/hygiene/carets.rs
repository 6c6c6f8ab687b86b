use tsm_test_notations::text;

fn main() {
    text!("plain # text");
    text!("\n\x41\u{e9}\"\\ # after escapes");
    text!(r"\n\u{e9} # raw");
    text!("é 漢字 # after wide text");
    text!("	tab	# after tabs");
    text!("\u{23} is escaped itself");
    text!("joined \
           # after a backslash");
    text!("first line
           second # line
           third line");
    text!("opened {here
           and never closed");
    text!({ a token # body });
}
