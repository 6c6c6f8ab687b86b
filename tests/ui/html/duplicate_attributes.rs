use tsm::html;

fn main() {
    let _ = html!("<p id=a ID=b>");
    let _ = html!("<p id=a {#if true}id=b{/if}>");
    let _ = html!("<p {#for _ in 0..2}hidden{/for}>");
}
