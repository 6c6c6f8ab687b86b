//! Awkward strings, in every context, change no page's shape and are read back as they were.

use fastrand::Rng;
use percent_encoding::percent_decode_str;
use tsm::prelude::*;

use crate::browser::Page;

const PIECES: &[&str] = &[
    "<",
    ">",
    "&",
    "\"",
    "'",
    "`",
    "=",
    "/",
    "\\",
    " ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\u{c}",
    "\u{1}",
    ":",
    ";",
    ",",
    "(",
    ")",
    "{",
    "}",
    "%",
    "#",
    "?",
    "a",
    "1",
    "é",
    "💥",
    "\u{2028}",
    "\u{feff}",
    "&amp;",
    "&#58;",
    "&#13;",
    "lt;",
    "<!--",
    "-->",
    "]]>",
    "<b>",
    "</p>",
    "</title>",
    "</textarea>",
    "<script>",
    "</script>",
    " onload=",
    "java",
    "script:",
    "JavaScript:",
    "https:",
    "data:",
    "url(",
    "rgb(",
    "/*",
    "a clean stretch that is longer than a block",
];

/// Checks a literal on many strings: `holds` gets the parsed page and the string.
fn check(literal: fn(&str) -> Html, holds: impl Fn(&Page, &str) -> bool) {
    let shape = Page::parse(literal("a").as_str()).shape;
    let mut rng = Rng::with_seed(3);
    for _ in 0..400 {
        let text: String = (0..rng.usize(..8)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let markup = literal(&text);
        let page = Page::parse(markup.as_str());
        assert_eq!(page.shape, shape, "{text:?} in {markup}");
        assert!(holds(&page, &text), "{text:?} in {markup} gave {page:?}");
    }
}

fn reads_back(owner: &str, literal: fn(&str) -> Html) {
    check(literal, |page, text| page.text(owner) == text);
}

/// Whether the URL standard finds no scheme, or a harmless one.
fn is_harmless(url: &str) -> bool {
    let url = url.trim_start_matches(|c| c <= ' ').replace(['\t', '\n', '\r'], "").to_lowercase();
    let is_scheme = |name: &&str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
    };
    let scheme = url.split_once(':').map(|(name, _)| name).filter(is_scheme);
    matches!(scheme, None | Some("http" | "https" | "mailto" | "tel"))
}

fn is_judged(found: &str, url: &str) -> bool {
    found == if is_harmless(url) { url } else { "about:invalid" }
}

#[test]
fn text() {
    reads_back("p", |x| html!("<p>{x}</p><br>"));
    reads_back("pre", |x| html!("<pre>{x}</pre><br>"));
    reads_back("title", |x| html!("<title>{x}</title><br>"));
    reads_back("textarea", |x| html!("<textarea>{Html::trusted(x)}</textarea><br>"));
    reads_back("option", |x| html!("<select><option>{Displayed(x)}</select>"));
    reads_back("title", |x| html!("<svg><title>{x}</title><g/></svg>"));
    reads_back("mi", |x| html!("<math><mi>{x}</mi></math>"));
    check(|x| html!("<p>&{x}"), |page, text| page.text("p") == format!("&{text}"));
}

#[test]
fn attribute_values() {
    reads_back("id", |x| html!("<p id={x} lang=a>"));
    reads_back("id", |x| html!("<p id='{x}' lang=a>"));
    reads_back("id", |x| html!(r#"<p id="{Html::trusted(x)}" lang=a>"#));
    reads_back("id", |x| html!("<p id={x}{\"\"} lang=a>"));
    reads_back("id", |x| html!("<p {..[(\"id\", x)]} lang=a>"));
    reads_back("onclick", |x| html!("<p onclick={Trusted(x)}>"));
}

#[test]
fn attribute_names_in_a_spread() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..400 {
        let name: String = (0..rng.usize(..3)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let shape = Page::parse(html!("<p {..[(&name, 1)]}><br>").as_str()).shape;
        let with = |attribute: &str| format!("(html(head)(body(p{attribute}(br))))");
        assert!(
            shape == with("") || shape == with(&format!(" {}", name.to_ascii_lowercase())),
            "{name:?}: {shape}"
        );
    }
}

#[test]
fn urls() {
    let judged = |page: &Page, url: &str| is_judged(page.text("href"), url);
    check(|x| html!("<a href={x}></a>"), judged);
    check(|x| html!("<a {..[(\"href\", x)]}></a>"), judged);
    check(
        |x| {
            html!(
                "{#let (a, b) = x.split_at(x.floor_char_boundary(x.len() / 2))}<a href='{a}{b}'></a>"
            )
        },
        judged,
    );
    check(|x| html!("<a href='{x}:a'></a>"), |page, x| judged(page, &format!("{x}:a")));
}

#[test]
fn url_components() {
    check(
        |x| html!("<a href='/p/{x}?q={x}#{x}'></a>"),
        |page, text| {
            let parts: Vec<_> = page.text("href").split(['/', '?', '=', '&', '#']).collect();
            let decodes = |part| percent_decode_str(part).decode_utf8_lossy() == text;
            matches!(parts[..], ["", "p", a, "q", b, c] if [a, b, c].into_iter().all(decodes))
        },
    );
}

#[test]
fn srcsets() {
    check(
        |x| html!("<img srcset='a 1x, {x}'>"),
        |page, text| {
            let found = page.text("srcset").strip_prefix("a 1x, ").unwrap();
            let words = found.trim_start_matches(|c: char| c == ',' || c.is_ascii_whitespace());
            let first = words.split_ascii_whitespace().next().unwrap_or_default();
            (found == text || found.contains("about:invalid"))
                && (is_harmless(first) || first.starts_with("about:invalid"))
        },
    );
}

#[test]
fn styles() {
    check(
        |x| html!("<p style='color: {x}'>"),
        |page, text| {
            let value = page.text("style").strip_prefix("color: ").unwrap();
            let escapes = [";", ":", "\\", "\"", "'", "{", "}", "/*", "url("];
            value == "invalid"
                || value == text && !escapes.iter().any(|escape| value.contains(escape))
        },
    );
}

#[test]
fn json() {
    let parses = |json: &str, text: &str| serde_json::from_str::<String>(json).unwrap() == text;
    check(
        |x| html!("<script>{#json x}</script><br>"),
        |page, text| parses(page.text("script"), text),
    );
    check(|x| html!("<p x-data='{#json x}'>"), |page, text| parses(page.text("x-data"), text));
}
