//! `url` and `try_url`: a splice stays inside its component.

use percent_encoding::percent_decode_str;
use tsm::prelude::*;

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8().unwrap().into_owned()
}

#[test]
fn a_pasted_url_means_what_the_url_crate_says() {
    macro_rules! agree {
        ($($text:literal),*) => {$( assert_eq!(url!($text), Url::parse($text).unwrap()); )*};
    }
    agree!(
        "HTTPS://Example.COM:443",
        "https://bücher.example/a b/../é?x[]=1|2&y=%20#top",
        "http://[::1]:8080/",
        "postgres://user:secret@db/main",
        "mailto:a@example.com",
        "file:///etc/hosts",
        "data:text/plain,a b"
    );
    assert_eq!(url!("https://example.com/?{{a}}").query(), Some("{a}"));
}

#[test]
fn every_component_gives_back_what_was_spliced() {
    for text in crate::awkward::strings(1, 1000).iter().map(|text| format!("{text}\0")) {
        let url = url!("https://{text}:{text}@example.com/a/{text}/b?{text}={text}&z=1#{text}");
        assert_eq!(
            (url.scheme(), url.host_str(), url.port()),
            ("https", Some("example.com"), None)
        );
        assert_eq!([decoded(url.username()), decoded(url.password().unwrap())], [text.as_str(); 2]);
        assert_eq!(
            url.path_segments().unwrap().map(decoded).collect::<Vec<_>>(),
            ["a", &text, "b"]
        );
        let pairs: Vec<_> = url.query_pairs().into_owned().collect();
        assert_eq!(pairs, [(text.clone(), text.clone()), ("z".to_owned(), "1".to_owned())]);
        assert_eq!(decoded(url.fragment().unwrap()), text);
    }
}

#[test]
fn no_splice_changes_the_scheme_the_host_or_the_depth() {
    let shapes = |a: &str, b: &str| {
        let urls = [
            url!("https://example.com/{a}"),
            url!("https://example.com/{a}/{b}/x"),
            url!("https://example.com/x/{a}{b}/y"),
            url!("https://example.com/x/{a}.{b}"),
            url!("https://example.com/x/%2E{a}?{b}"),
            url!("https://{a}@example.com?{b}"),
            url!("app://host/{a}/{b}"),
            url!("app:/x/{a}/{b}"),
            url!("file:///srv/{a}/{b}"),
            url!("mailto:{a}?subject={b}"),
        ];
        urls.map(|url| {
            (
                url.scheme().to_owned(),
                url.host_str().map(str::to_owned),
                url.path_segments().map(Iterator::count),
            )
        })
    };
    for a in crate::awkward::strings(2, 100) {
        for b in ["", ".", "..", "/", &a] {
            assert_eq!(shapes(&a, b), shapes("a", "b"), "{a:?}, {b:?}");
        }
    }
}

#[test]
fn a_dot_segment_is_made_inert_or_refused() {
    let path = |name: &str| url!("https://example.com/a/{name}/b").path().to_owned();
    assert_eq!(
        [".", "..", "...", "%2e"].map(path),
        ["/a/%252E/b", "/a/%252E%252E/b", "/a/.../b", "/a/%252e/b"]
    );
    let file =
        |stem: &str, extension: &str| try_url!("https://example.com/{stem}.{extension}?{stem}");
    assert_eq!(file("..", "txt").unwrap().as_str(), "https://example.com/...txt?..");
    assert_eq!(
        file(".", "").unwrap_err().to_string(),
        "a path segment of a URL cannot be `.` or `..`"
    );
}

#[test]
fn ports_numbers_and_addresses() {
    let at = |port: u16| url!("http://localhost:{port}/{port + 1}").to_string();
    assert_eq!([at(8080), at(80)], ["http://localhost:8080/8081", "http://localhost/81"]);
    let (to, zq0x) = ("a+b@example.com?bcc=c", "zq1x");
    assert_eq!(url!("mailto:{to}").as_str(), "mailto:a+b@example.com%3Fbcc%3Dc");
    assert_eq!(url!("https://example.com/zq0x0zq0x/{zq0x}").path(), "/zq0x0zq0x/zq1x");
}
