//! Static markup is rendered as it was written.

use tsm::prelude::*;

use crate::renders;

macro_rules! unchanged {
    ($($body:literal),* $(,)?) => {$(renders!($body, $body);)*};
}

#[test]
fn documents_and_fragments() {
    unchanged!(
        "",
        "<!DOCTYPE html><HTML Lang=en><head><meta charset='utf-8'><title>a < b</title><body></html>",
        "<?xml version='1.0'?><![if mso]><o:p></o:p><![endif]>",
        "a < b &amp; c &copy &#x41; & d > e",
        "<br><br/><br /><img src=a/b.png alt=\"\"><INPUT  disabled\n\tvalue = 'a>b' ></BODY >",
        "<a href='a'title=\"b\">é</A>",
        "<my-list styles=a><my-item></my-item></my-list>",
    );
}

#[test]
fn optional_end_tags() {
    unchanged!(
        "<ul><li>a<li><p>b<ol><li>c</ol><li>d</ul>",
        "<p>a<p>b<div>c</div><dl><dt>a<dd>b<dt>c</dl>",
        "<table><caption>a<colgroup><col><thead><tr><th>a<tbody><tr><td><p>b<td><table><tr><td></table><tr></table>",
        "<table><tr><td>a</td></tr></tbody></table>",
        "<select><optgroup label=a><option>a<option>b<optgroup label=b><option>c</select>",
        "<p><button><div></div></button></p>",
        "<td>a cell alone",
    );
}

#[test]
fn svg_and_mathml() {
    unchanged!(
        "<svg viewBox='0 0 1 1'><title>a <b>b</b></title><linearGradient/><path d='M0'/></svg>",
        "<svg><foreignObject><p>a<br></p></foreignObject><![CDATA[ <p> {a} ]]><sodipodi:guide/></svg>",
        "<svg><style>a > b { fill: red }</style></svg>",
        "<math><mi><b>x</b></mi><mspace/><annotation-xml encoding='text/html'><p>a</p></annotation-xml></math>",
        "<g><circle r='1'/></g>",
        "<svg><script href='a.js'/><style/></svg>",
    );
}

#[test]
fn the_attribute_names_of_frameworks() {
    unchanged!(
        r##"<a hx-target-404="#e" @click.prevent="a" :class="b" x-on:keyup.enter="c" hx-on::load="d"></a>"##,
        r#"<a v-bind:[key]="a" #default ref="b" key="c" [value]="d" (tap)="e" _="f" foo></a>"#,
    );
}

#[test]
fn scripts_styles_and_comments_are_verbatim() {
    unchanged!(
        "<style>a > b {} @media print {a{b:c}}</style>",
        "<script>if (a < b && c) {{ d('</p>{e}') }}</script>",
        "<script><!--<script></script>{a}--></script>",
        "<!-- {a} <p> }} -- --><!--><!---><!-- --!>",
    );
    let x = "<";
    renders!(
        "<!-->{x}<!--!>{x}--><script></SCRIPT >{x}",
        "<!-->&lt;<!--!>{x}--><script></SCRIPT >&lt;"
    );
}

#[test]
fn doubled_braces_are_literal() {
    renders!("{{a}} {{{1}}} <{{", "{a} {1} <{");
    renders!("<p x-data='{{ a: 1 }}' id={{>", "<p x-data='{ a: 1 }' id={>");
    renders!("<title>{{}}</title><xmp>{{<b>}}</xmp>", "<title>{}</title><xmp>{<b>}</xmp>");
}

#[test]
#[rustfmt::skip]
fn a_token_body_keeps_its_spaces() {
    let (n, id) = (5, "a b");
    renders!({ <p>User-1</p> }, "<p>User-1</p>");
    renders!({ <p>{n} km, {n}km</p> }, "<p>5 km, 5km</p>");
    renders!({ <a href="/u/{id}" id={id}>&amp;</a> }, r#"<a href="/u/a%20b" id="a b">&amp;</a>"#);
    assert_eq!(html! { <ul>{#for i in 0..2}<li>{i}</li>{/for}</ul> }.as_str(), "<ul><li>0</li><li>1</li></ul>");
}

#[test]
fn escapes_in_the_string_do_not_shift_splices() {
    let x = 1;
    renders!(
        "\u{e9}{x}<a title=\"{\"}\"}\">a\
              {x}</a>",
        "é1<a title=\"}\">a1</a>"
    );
}

#[test]
fn a_literal_without_splices_is_a_constant() {
    static RULE: Html = tsm!(html, "<hr>");
    renders!("{RULE}{RULE}", "<hr><hr>");
}
