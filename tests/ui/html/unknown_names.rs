use tsm::html;

fn main() {
    let _ = html!("<dvi></dvi>");
    let _ = html!("<Card></Card>");
    let _ = html!("<div><circle/></div>");
    let _ = html!("<svg><p></p></svg>");
    let _ = html!(r#"<p clas="a">"#);
    let _ = html!(r#"<img scr="a">"#);
    let _ = html!(r#"<p className="a">"#);
    let _ = html!(r#"<p aria-lable="a">"#);
    let _ = html!(r#"<svg viewbx="0"></svg>"#);
}
