use tsm::html;

fn main() {
    let _ = html!("<{1}>");
    let _ = html!("<h{1}>");
    let _ = html!("<p></{1}>");
    let _ = html!("<p {1}>");
    let _ = html!("<p data-{1}=a>");
    let _ = html!("<p on{#if true}click{/if}=a>");
    let _ = html!("<p {#if true}id{/if}=a>");
    let _ = html!("{..[1]}");
}
