use tsm::html;

fn main() {
    let _ = html!("<p {..1_u8}>");
    let _ = html!("{#if 1}{/if}");
    let _ = html!("{#for x in 0..1}{x}{/for}{x}");
}
