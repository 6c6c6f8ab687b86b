use tsm::html;

fn page(x: String) {
    let _ = html!("<p onclick={x}>");
    let _ = html!(r#"<p @click="f({x})">"#);
    let _ = html!("<p hx-on:click={x}>");
    let _ = html!("<p style={x}>");
    let _ = html!("<iframe srcdoc={x}></iframe>");
    let _ = html!("<iframe src={x}></iframe>");
    let _ = html!(r#"<script src="/{x}"></script>"#);
    let _ = html!("<base href={x}>");
    let _ = html!("<meta content={x} http-equiv=refresh>");
    let _ = html!("<link rel=stylesheet href={x}>");
    let _ = html!(r#"<a href="javascript:f({x})"></a>"#);
    let _ = html!("<svg><set attributeName=href to={x} /></svg>");
    let _ = html!("<link rel=stylesheet href='http{#if true}s{/if}://{x}/a.css'>");
    let _ = html!("<link rel=stylesheet href='&#47;/{x}/a.css'>");
}

fn main() {
    page(String::new());
}
