//! The notations whose builds are measured, their peers, and the code that each is given.

pub struct Notation {
    pub name: &'static str,
    /// The function of this number, with one small literal. No two are alike.
    pub small: fn(usize) -> String,
    /// One line of a long body, and the function around that body.
    pub line: fn(usize) -> String,
    pub long: fn(usize, &str) -> String,
    pub peer: Peer,
}

pub struct Peer {
    pub name: &'static str,
    pub version: &'static str,
    pub small: fn(usize) -> String,
    /// How many times the peer's cost ours may be.
    pub clean_build_within: f64,
    pub check_within: f64,
}

pub const NOTATIONS: &[Notation] = &[
    #[cfg(feature = "rx")]
    Notation {
        name: "rx",
        small: |n| rx_function(n, "tsm::rx!"),
        line: |n| format!("| item{n}-[0-9a-f]+(?:x|yz)?\n"),
        long: |n, body| format!("pub static R{n}: tsm::rx::Rx = tsm::rx!(r\"(?x) {n} {body}\");\n"),
        peer: Peer {
            name: "lazy-regex",
            version: "3",
            small: |n| rx_function(n, "lazy_regex::regex!"),
            clean_build_within: 1.4,
            check_within: 1.5,
        },
    },
    #[cfg(feature = "html")]
    Notation {
        name: "html",
        small: |n| {
            let body = format!(r#"<li class="item{n}"><a href="/u/{{id}}">{{name}}</a></li>"#);
            html_function(n, "tsm::html::Html", &format!("tsm::html!(r#\"{body}\"#)"))
        },
        line: |n| {
            format!(
                "<p class=\"row{n}\">Some <b>words</b> about {{name}}, and then a few more.</p>\n"
            )
        },
        long: |n, body| {
            html_function(n, "tsm::html::Html", &format!("tsm::html!(r#\"{{id}}{body}\"#)"))
        },
        peer: Peer {
            name: "maud",
            version: "0.27",
            small: |n| {
                let body =
                    format!(r#"li class="item{n}" {{ a href={{ "/u/" (id) }} {{ (name) }} }}"#);
                html_function(n, "maud::Markup", &format!("maud::html! {{ {body} }}"))
            },
            clean_build_within: 1.6,
            check_within: 3.0,
        },
    },
];

#[cfg(feature = "rx")]
fn rx_function(n: usize, name: &str) -> String {
    let pattern = format!(r"^(\w+)-{n}:\d{{2,4}}$");
    format!("pub fn f{n}(text: &str) -> bool {{ {name}(r\"{pattern}\").is_match(text) }}\n")
}

#[cfg(feature = "html")]
fn html_function(n: usize, ty: &str, literal: &str) -> String {
    format!("pub fn f{n}(id: u32, name: &str) -> {ty} {{ {literal} }}\n")
}
