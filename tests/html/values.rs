//! What can be spliced, and what can be done with the result.

use std::borrow::Cow;
use std::num::NonZero;
use std::rc::Rc;

use tsm::html::Output;
use tsm::prelude::*;

use crate::renders;

#[test]
fn text_of_every_kind_is_borrowed_and_escaped() {
    let owned = String::from("<&>");
    let (cow, shared) = (Cow::from("\"'"), Rc::<str>::from("\r"));
    renders!(
        "{owned}{&owned}{owned[..1]}{cow}{shared}{'<'}",
        "&lt;&amp;&gt;&lt;&amp;&gt;&lt;&quot;&#39;&#13;&lt;"
    );
    assert_eq!(owned, "<&>");
}

#[test]
fn numbers() {
    renders!("{0} {-7} {1.5} {true} {NonZero::<u8>::MAX}", "0 -7 1.5 true 255");
    renders!(
        "{i8::MIN} {i64::MIN} {u64::MAX} {i128::MIN}",
        format!("{} {} {} {}", i8::MIN, i64::MIN, u64::MAX, i128::MIN),
    );
}

#[test]
fn options_and_adapters() {
    let (some, none) = (Some(html!("<br>")), None::<&str>);
    renders!("{some}{none}{Some(Some(1))}", "<br>1");
    renders!(r#"{Displayed('<')}{format_args!("{:.1}<", 0.25)}"#, "&lt;0.2&lt;");
}

#[test]
fn a_type_of_the_clients_follows_its_place() {
    struct Name(&'static str);
    impl Render for Name {
        fn render(&self, out: &mut Output) {
            html!("<b>{self.0}</b>").render(out);
        }
    }
    let name: &dyn Render = &Name("a");
    renders!("<p id={name}>{name}", r#"<p id="&lt;b&gt;a&lt;/b&gt;"><b>a</b>"#);
}

#[test]
fn a_splice_is_any_expression() {
    renders!(r#"{ if 1 < 2 { html!("<i>{'}'}</i>") } else { Html::default() } }"#, "<i>}</i>");
    renders!("{::std::cmp::max(1, 2)}{/* } */ 3}{'a: { if true { break 'a 4 } 0 }}", "234");
    renders!("{[1_u8].iter().map(|n: &u8| n + 4).sum::<u8>()}{':'}", "5:");
}

#[test]
fn splices_run_once_and_in_order() {
    let mut count = 0;
    let mut next = || {
        count += 1;
        count
    };
    renders!(
        "<a id={next()} href='{next()}/{next()}'>{next()}</a>",
        r#"<a id="1" href='2/3'>4</a>"#
    );
}

#[test]
fn html_is_collected_and_converted() {
    let mut page: Html = (1..3).map(|n| html!("<i>{n}</i>")).collect();
    page.extend(["<"]);
    assert_eq!(page.to_string(), "<i>1</i><i>2</i>&lt;");
    assert_eq!(page.into_string(), "<i>1</i><i>2</i>&lt;");
    assert_eq!(Html::default().as_str(), "");
    renders!("{Html::trusted(\"<b>\")}{Trusted(\"<b>\")}", "<b>&lt;b&gt;");
}

#[test]
fn a_buffer_is_sized_by_recent_output_only() {
    let capacity = |len: usize| html!("{\"a\".repeat(len)}").into_string().capacity();
    assert!(capacity(1 << 20) >= 1 << 20);
    assert!(capacity(3 << 18) > 1 << 20);
    assert!(capacity(10) < 1000);
}
