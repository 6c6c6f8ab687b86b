use tsm::html;

fn main() {
    let _ = html!("<div><b>a</div>");
    let _ = html!("<p>a</p></span>");
    let _ = html!("<ul><li>a</ol>");
    let _ = html!("<section>a");
    let _ = html!("<br></br>");
    let _ = html!("<div/>");
    let _ = html!("<p><div></div></p>");
    let _ = html!("<p><b><div></div></b></p>");
    let _ = html!("<span><p>a</span>");
    let _ = html!("<script>a");
    let _ = html!("<plaintext>");
    let _ = html!("<g><script href=a.js /></g>");
    let _ = html!("<svg>{()}<style/></svg>");
}
