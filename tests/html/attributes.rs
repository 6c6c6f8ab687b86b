//! Attributes that are spliced, toggled, left out and spread.

use std::collections::BTreeMap;

use tsm::prelude::*;

use crate::renders;

#[test]
fn values_get_quotes() {
    let x = "a'\" b";
    renders!("<p id={x}>", r#"<p id="a&#39;&quot; b">"#);
    renders!("<p id='1 {x}'>", "<p id='1 a&#39;&quot; b'>");
    renders!(
        "<img width={1}px alt=a\"{2} height = {3}/>",
        r#"<img width="1px" alt="a&quot;2" height="3"/>"#
    );
}

#[test]
fn a_bool_toggles_unless_the_attribute_takes_words() {
    renders!("<input checked={true} disabled={false} required='{false}'>", "<input checked>");
    renders!("<x-y open={Some(true)} busy={Some(false)}></x-y>", "<x-y open></x-y>");
    renders!(
        "<p aria-hidden={false} ARIA-busy={true} draggable={false} data-a='{false}'>",
        r#"<p aria-hidden="false" ARIA-busy="true" draggable="false" data-a='false'>"#,
    );
}

#[test]
fn none_leaves_an_attribute_out() {
    let none = None::<&str>;
    renders!("<a href={none} id={Some(1)} title='{none}'></a>", r#"<a id="1" title=''></a>"#);
    renders!("<svg><g id=a class={none}/></svg>", "<svg><g id=a /></svg>");
    renders!("<p hidden id='a'class={none}>", "<p hidden id='a'>");
}

#[test]
fn any_collection_of_pairs_spreads() {
    let list = vec![("id".to_owned(), "<")];
    let (slice, map) = (&list[..], BTreeMap::from([("a", 1), ("b", 2)]));
    renders!("<p {..list}><p {..slice}><p{..&&list}>", r#"<p id="&lt;">"#.repeat(3));
    renders!("<p {..&mut list.clone()}>", r#"<p id="&lt;">"#);
    renders!("<p {..map} hidden>", r#"<p a="1" b="2" hidden>"#);
    renders!("<p {..map.iter().skip(1)} {..Some((\"c\", true))}>", r#"<p b="2" c>"#);
}

#[test]
fn a_spread_obeys_the_rules_of_written_attributes() {
    let pairs: [(&str, &dyn Render); 9] = [
        ("HREF", &"javascript:a()"),
        ("OnClick", &"a()"),
        ("onload", &1),
        ("x-data", &"a()"),
        ("style", &"color: red"),
        ("onblur", &Trusted("b()")),
        ("aria-busy", &false),
        ("hidden", &false),
        ("title", &None::<u8>),
    ];
    renders!("<a {..pairs}></a>", r#"<a HREF="about:invalid" onblur="b()" aria-busy="false"></a>"#);
    let source = [("src", "/a.js")];
    renders!(
        "<img {..source}><script {..source}></script>",
        r#"<img src="/a.js"><script></script>"#
    );
    let refresh = [("http-equiv", "refresh"), ("content", "0")];
    renders!(
        "<meta {..refresh}><meta http-equiv=refresh {..refresh}>",
        r#"<meta content="0"><meta http-equiv=refresh>"#
    );
}

#[test]
fn a_spread_drops_bad_names_and_duplicates() {
    let pairs = ["", "a b", "a>", "a=b", "a/", "\"", "a\0", "ID", "b", "B"].map(|name| (name, 1));
    renders!("<p {..pairs} id=a>", r#"<p b="1" id=a>"#);
}

#[test]
fn an_attribute_that_is_left_out_leaves_no_trace() {
    renders!("<input id=a checked='{false}'/>", "<input id=a />");
    renders!(
        "<pre>{1}</pre><p {..[(\"style\", \"a\")]}>1234567{\"\\n\"}",
        "<pre>1</pre><p>1234567\n"
    );
}
