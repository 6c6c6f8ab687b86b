use tsm::html;

fn main() {
    let _ = html!("{#if true}a");
    let _ = html!("{#if true}a{/for}");
    let _ = html!("a{/if}");
    let _ = html!("{#each 0..1}");
    let _ = html!("{#if true}{#else}{/if}");
    let _ = html!("{#for x of 0..1}{/for}");
    let _ = html!("{#if}{/if}");
    let _ = html!("{#let x}");
    let _ = html!("{#match 1}a{:case _}{/match}");
    let _ = html!("{#if true}{:else}{:else}{/if}");
}
