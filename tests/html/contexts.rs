//! Each place has its own escaping.

use std::collections::BTreeMap;

use tsm::prelude::*;

use crate::renders;

#[test]
fn markup_stays_markup_only_among_elements() {
    let markup = html!("<b id=\"a\"></b>");
    let escaped = "&lt;b id=&quot;a&quot;&gt;&lt;/b&gt;";
    renders!("<meta name=x content={markup}>", format!("<meta name=x content=\"{escaped}\">"));
    renders!(
        "<title>{markup}</title><textarea>{markup}</textarea>",
        format!("<title>{escaped}</title><textarea>{escaped}</textarea>")
    );
}

#[test]
fn a_leading_newline_survives() {
    let (x, none) = ("\na", "");
    renders!(
        "<pre>{none}{x}{x}</pre><textarea>{x}</textarea>{x}",
        "<pre>\n\na\na</pre><textarea>\n\na</textarea>\na"
    );
    renders!("<pre>\n{x}</pre>", "<pre>\n\na</pre>");
}

#[test]
fn a_splice_cannot_complete_a_character_reference() {
    let x = "copy";
    renders!("&{x}<a href='?a&{x}'></a>", "&amp;copy<a href='?a&amp;copy'></a>");
}

#[test]
fn urls_of_harmless_schemes_pass() {
    for url in [
        "https://a/b c?d",
        "HTTP://a",
        "mailto:a@b",
        "tel:+1",
        "/a:b",
        "a/b:c",
        "?a:",
        "#a:",
        "//a",
        "1a:",
        "é:",
        ":",
        "",
    ] {
        renders!("<a href={url}></a>", format!("<a href=\"{url}\"></a>"));
    }
}

#[test]
fn other_urls_are_inert() {
    for url in [
        "javascript:a",
        "JaVaScRiPt:a",
        " \0\u{1f}\rjava\t\r\nscript:a",
        "data:,a",
        "blob:a",
        "mailtox:a",
        "a+b:",
    ] {
        renders!("<form action={url}></form>", r#"<form action="about:invalid"></form>"#);
        renders!(
            "<svg><a xlink:href=' {url}'/></svg>",
            "<svg><a xlink:href='about:invalid'/></svg>"
        );
    }
}

#[test]
fn a_scheme_is_judged_whole() {
    let (a, b, none) = ("java", "script", "");
    let inert = "<img src='about:invalid'>";
    renders!("<img src='{a}{\"script:a\"}'>", inert);
    renders!("<img src='{a}script:a'>", inert);
    renders!("<img src='java{b}:a'>", inert);
    renders!("<img src='{a}{b}&colon;a'>", inert);
    renders!("<img src='&#106;ava{b}:a'>", inert);
    renders!("<img src='{Trusted(a)}{b}:a'>", inert);
    renders!("<img src='/{none}/{a}'>", inert);
    renders!("<img src='{\"https\"}://a/'>", "<img src='https://a/'>");
}

#[test]
fn a_path_never_comes_to_name_a_host() {
    let (x, none, yes) = ("h", "", true);
    let inert = "<img src='about:invalid'>";
    renders!("<img src=' /{none}\n/{x}'>", inert);
    renders!("<img src='{none}/{none}/{x}'>", inert);
    renders!("<img src='{Trusted(none)}/{none}/{x}'>", inert);
    renders!("<img src='{#if yes}/{none}/{x}{:else}{x}{/if}'>", inert);
    renders!("<img src='{#for part in [none, x]}/{part}{/for}'>", inert);
    renders!("<img src='{\"//h\"}/{x}'>", "<img src='//h/h'>");
}

#[test]
fn a_branch_is_not_judged_by_the_rule_of_another() {
    let (x, yes) = ("a", true);
    renders!("<img src='{#if yes}//h/{:else}/{/if}{x}'>", "<img src='//h/a'>");
    renders!(
        "<img src='{#if yes}data:image/gif,a{:else}{x}{/if}'>",
        "<img src='data:image/gif,a'>"
    );
    renders!("<img src='{#if yes}sms:{x}{:else}{x}{/if}'>", "<img src='sms:a'>");
    let inert = "<img src='about:invalid'>";
    renders!("<img src='{#if !yes}sms:{:else}{\"sms:\"}{/if}'>", inert);
    renders!("<img src='{None::<&str>}javascript:{x}'>", inert);
    renders!("<img src='{#for i in 0..2}{#if i == 1}script:{:else}java{/if}{/for}a{x}'>", inert);
}

#[test]
fn what_follows_a_static_prefix_is_a_component() {
    let (x, base) = ("a/é ?&#%~", "https://h/p");
    let encoded = "a%2F%C3%A9%20%3F%26%23%25~";
    renders!("<img src='/{x}?q={x}#{x}'>", format!("<img src='/{encoded}?q={encoded}#{encoded}'>"));
    renders!("<img src='{base}/{x}'>", format!("<img src='{base}/{encoded}'>"));
    renders!(
        "<a href='sms:{x}' hx-get='/{x}'></a>",
        format!("<a href='sms:{encoded}' hx-get='/{encoded}'></a>")
    );
    renders!(
        "<img src='data:image/png;base64,{\"a+\"}'>",
        "<img src='data:image/png;base64,a%2B'>"
    );
    renders!(
        "<link rel=stylesheet href='/{x}.css'>",
        format!("<link rel=stylesheet href='/{encoded}.css'>")
    );
}

#[test]
fn each_srcset_candidate_is_judged() {
    let (list, bad) = ("a,b.png 1x,javascript:a 2x (,), data:,a, /c", "javascript:a");
    renders!(
        "<img srcset={list}>",
        r#"<img srcset="a,b.png 1x,about:invalid 2x (,), about:invalid, /c">"#
    );
    renders!(
        "<img srcset='/{\"a b\"} {1}x,{bad} 2x, {\"//h/a\"} 3x'>",
        "<img srcset='/a%20b 1x,about:invalid 2x, //h/a 3x'>",
    );
}

#[test]
fn styles_take_simple_values() {
    renders!(
        "<p style='width: {1.5}em; margin-{\"top\"}: {-1}px'>",
        "<p style='width: 1.5em; margin-top: -1px'>"
    );
    for value in ["red", "#fff", "1px solid", "50%", "rgb(1 2 3 / 50%)", "calc(2 * var(--a))"] {
        renders!("<p style='a: {value}'>", format!("<p style='a: {value}'>"));
    }
    for value in
        ["a;b:c", "url(a)", "expression(a)", "a/**/", "\\75", "'", "rgb(", ")", "a !important", "}"]
    {
        renders!("<p style='a: {value}'>", "<p style='a: invalid'>");
    }
}

#[test]
fn a_trusted_value_is_only_escaped() {
    let x = Trusted("a:b('/')");
    let escaped = "a:b(&#39;/&#39;)";
    renders!(
        "<a href={x} onclick={Some(&x)} style={x}></a>",
        format!(r#"<a href="{escaped}" onclick="{escaped}" style="{escaped}"></a>"#)
    );
    renders!(
        "<img src='/{x}' style='a: {x}'>",
        format!("<img src='/{escaped}' style='a: {escaped}'>")
    );
    renders!(
        "<iframe srcdoc={Trusted(html!(\"<br>\"))}></iframe>",
        r#"<iframe srcdoc="&lt;br&gt;"></iframe>"#
    );
}

#[test]
fn attributes_that_are_harmless_on_this_tag_take_text() {
    let x = "a";
    renders!(
        "<meta name=a content={x}><link rel=icon href={x}><svg><set attributeName=x to={x} /></svg>",
        r#"<meta name=a content="a"><link rel=icon href="a"><svg><set attributeName=x to="a" /></svg>"#,
    );
}

#[test]
fn json_is_safe_in_scripts_and_attributes() {
    let data = json!({ "a": ["</script><!--&'\u{2028}", 1] });
    renders!(
        "<script>f('\"', {#json data}, {a}) // '\n{#json 1}</script>",
        concat!(
            r#"<script>f('"', {"a":["\u003c\/script\u003e\u003c!--\u0026\u0027\u2028",1]}, {a}) // '"#,
            "\n1</script>"
        ),
    );
    renders!(
        "<p onclick='f({#json \"a\"})' data-a={#json [1]}>",
        r#"<p onclick='f(&quot;a&quot;)' data-a="[1]">"#
    );
}

#[test]
fn json_needs_no_space_before_a_bracket() {
    renders!("<script>f({#json[1]}, {#json(2)})</script>", "<script>f([1], 2)</script>");
}

#[test]
fn json_that_may_fail_gives_a_result() {
    fn script(pairs: &BTreeMap<(u8, u8), u8>) -> Result<Html, tsm::json::Error> {
        Ok(html!("<script>f({#json try_json!(pairs)?})</script>"))
    }
    assert_eq!(script(&BTreeMap::new()).unwrap().as_str(), "<script>f({})</script>");
    let error = script(&BTreeMap::from([((1, 2), 3)])).unwrap_err();
    assert_eq!(error.to_string(), "key must be a string");
}

#[test]
fn json_ends_no_template_or_regex_and_sets_no_attribute() {
    renders!(
        "<script>{#json \"${a} */ b=c\"}</script>",
        r#"<script>"\u0024{a} *\/ b\u003dc"</script>"#
    );
}
