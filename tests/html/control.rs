//! Control blocks, in content, in tags and in values.

use tsm::prelude::*;

use crate::renders;

#[test]
fn conditions() {
    let sign =
        |n: i32| html!("{#if n < 0}<b>-</b>{:else if n > 0}+{:else}0{/if}{#if n == 0}!{/if}");
    assert_eq!([-1, 1, 0].map(|n| sign(n).into_string()), ["<b>-</b>", "+", "0!"]);
}

#[test]
fn if_let_binds_in_its_own_branch_only() {
    let x = "outer";
    let show = |n: Option<u8>| {
        html!("{#if let Some(x @ 1..=5) = n}{x}{:else if let Some(y) = n}{x}{y}{/if}")
    };
    assert_eq!([Some(1), Some(9), None].map(|n| show(n).into_string()), ["1", "outer9", ""]);
}

#[test]
fn chains_of_let() {
    let show = |a: Option<u8>| {
        html!(
            "{#if true && let Some(a) = a && a > 1 && a < 9 && let Some(b) = a.checked_sub(3)}{a}{b}{:else}no{/if}"
        )
    };
    assert_eq!(
        [Some(4), Some(2), Some(9), None].map(|a| show(a).into_string()),
        ["41", "no", "no", "no"]
    );
}

#[test]
fn loops() {
    let lines = [vec![1, 2], vec![]];
    renders!(
        "<table>{#for (index, line) in lines.iter().enumerate()}<tr><th>{index}{#for n in line}<td>{n}{/for}{/for}</table>",
        "<table><tr><th>0<td>1<td>2<tr><th>1</table>",
    );
    renders!("<ul><li>a{#for n in &lines[0]}<li>{n}{/for}</ul>", "<ul><li>a<li>1<li>2</ul>");
}

#[test]
fn matches() {
    enum Shape {
        Dot,
        Label { text: String },
    }
    let show = |shape: &Shape| {
        html!("{#match *shape}
            {:case Shape::Label { ref text } if text.is_empty()}-{:case Shape::Label { ref text }}{text}{:case Shape::Dot}.{/match}")
    };
    let label = |text: &str| Shape::Label { text: text.to_owned() };
    assert_eq!(
        [label(""), label("a"), Shape::Dot].map(|shape| show(&shape).into_string()),
        ["-", "a", "."]
    );
    renders!("{#match 2}{:case 1 | 2}low{:case _}high{/match}", "low");
}

#[test]
fn let_lasts_to_the_end_of_its_block() {
    let x = 1;
    renders!(
        "{x}{#if true}<b>{#let x = x + 1}</b>{x}{/if}{x}{#let (x, y) = (x + 2, 4)}{x}{y}",
        "1<b></b>2134"
    );
    renders!("<p {#let x = 2} id={x} title='{#let x = 3}{x}'>{x}", r#"<p id="2" title='3'>1"#);
    renders!("{#let all: Vec<u8> = (1..3).collect()}{all.len()}", "2");
    renders!("{#let mut sum = 0}{#for n in 1..4}{sum += n}{/for}{sum}", "6");
}

#[test]
fn blocks_among_attributes() {
    let input =
        |a: bool| html!("<input {#if a}checked id=a{:else}id='b'{/if}{#if a}required{/if}>");
    assert_eq!(input(true).as_str(), "<input checked id=a required>");
    assert_eq!(input(false).as_str(), "<input id='b'>");
    renders!("<p{#if true} hidden{/if}>", "<p hidden>");
}

#[test]
fn blocks_in_values_and_titles() {
    let parts = ["a/b", "c"];
    renders!(
        "<p class='a{#if true} b{/if}'><title>{#for p in parts}<b>{p}{/for}</title>",
        "<p class='a b'><title><b>a/b<b>c</title>"
    );
    renders!("<a href='{\"//h\"}{#for p in parts}/{p}{/for}'></a>", "<a href='//h/a%2Fb/c'></a>");
    renders!(
        "<a href='{#if false}/{1}{:else}{\"data:,\"}{/if}'></a>",
        "<a href='about:invalid'></a>"
    );
}

#[test]
#[should_panic = "not implemented"]
fn a_macro_that_never_returns_may_be_a_whole_splice() {
    let _ = html!("<p>{unimplemented!()}");
}
