use tsm::html;

fn main() {
    let _ = html!("<p id=a");
    let _ = html!(r#"<p id="a>"#);
    let _ = html!("<p id=>");
    let _ = html!(r#"<p id"a">"#);
    let _ = html!("<p <b>");
    let _ = html!("<p id=“a”>");
    let _ = html!("<p hidden\u{a0}id=a>");
    let _ = html!("<p / id=a>");
    let _ = html!("<p></p id=a>");
    let _ = html!("</>");
    let _ = html!("<!-- a");
    let _ = html!("a <");
    let _ = html!("a } b");
    let _ = html!("a { b");
    let _ = html!("{}");
    let _ = html!("{1:.2}");
    let _ = html!(r#"<p x-data="{ open: false }">"#);
    let _ = html!("{1 +}");
}
