use tsm::html;

fn main() {
    let _ = html!("{#if true}<b>{/if}</b>");
    let _ = html!("<b>{#if true}</b>{/if}");
    let _ = html!(r#"{#if true}<p id="{/if}">"#);
    let _ = html!(r#"<p id="{#if true}">{/if}"#);
    let _ = html!("<p {#if true}>{/if}");
    let _ = html!("<title>{#if true}</title>{/if}");
    let _ = html!(r#"<a href="{#if true}/a/{/if}{1}"></a>"#);
}
