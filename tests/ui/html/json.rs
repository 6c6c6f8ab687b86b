use tsm::html;

fn main() {
    let _ = html!("<p>{#json 1}");
    let _ = html!(r#"<script>f("{#json 1}")</script>"#);
    let _ = html!("<script>// {#json 1}</script>");
    let _ = html!("<script><!-{#json -1}</script>");
    let _ = html!(r#"<a href="{#json 1}"></a>"#);
    let _ = html!("<svg><script>{#json 1}</script></svg>");
    let _ = html!(r#"<p onclick='{#if true}f("{:else}g("{/if}{#json 1}")'>"#);
    let _ = html!(r#"<p onclick="f(&#x22;{#json 1}&#x22;)">"#);
    let _ = html!("<script>{#json}</script>");
}

fn may_fail(pairs: std::collections::BTreeMap<(u8, u8), u8>, time: std::time::SystemTime) {
    let _ = html!("<script>{#json pairs}</script>");
    let _ = html!("<script>{#json time}</script>");
}
