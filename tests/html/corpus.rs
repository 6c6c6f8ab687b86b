//! Markup that nobody wrote for this notation: html5lib's tests, the Rust book, and random tags.
//!
//! With `TSM_SWEEP` set, the whole book is compiled, and twenty times the random literals.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use fastrand::Rng;

use crate::browser::Page;
use crate::compiler::render;

fn sweeps() -> bool {
    env::var_os("TSM_SWEEP").is_some()
}

/// Doubles the braces outside scripts, styles and comments.
fn body_of(mut page: &str) -> String {
    let verbatim = [("<!--", "-->"), ("<script", "</script"), ("<style", "</style")];
    let mut body = String::new();
    while let Some(first) = page.chars().next() {
        let stretch = verbatim.iter().find(|(start, _)| page.starts_with(start));
        let len = stretch.and_then(|(_, end)| page.find(end)).unwrap_or(first.len_utf8());
        body.push_str(&page[..len]);
        if matches!(first, '{' | '}') {
            body.push(first);
        }
        page = &page[len..];
    }
    body
}

#[test]
fn html5lib_renders_unchanged_or_is_refused_for_a_documented_reason() {
    let Some(directory) = env::var_os("TSM_CONFORMANCE") else {
        return eprintln!("skipped: TSM_CONFORMANCE is not set");
    };
    let rows = fs::read_to_string(Path::new(&directory).join("html.jsonl")).unwrap();
    let text = |row| {
        serde_json::from_str::<serde_json::Value>(row).unwrap()["text"].as_str().unwrap().to_owned()
    };
    let texts: Vec<String> = rows.lines().map(text).collect();
    let bodies: Vec<String> = texts.iter().map(|text| body_of(text)).collect();
    let mut refused = 0;
    for (text, result) in texts.iter().zip(render("html5lib", &bodies, &[""])) {
        match result {
            Ok(pages) => assert_eq!(pages, [text.as_str()]),
            Err(message) => {
                assert!(
                    message.contains("is never closed") || message.contains("unknown element"),
                    "{text}: {message}"
                );
                eprintln!("{text}: {message}");
                refused += 1;
            }
        }
    }
    assert!(refused * 10 < texts.len(), "{refused} of {} were refused", texts.len());
}

#[test]
fn the_rust_book_renders_unchanged() {
    let sysroot = Command::new("rustc").arg("--print=sysroot").output().unwrap().stdout;
    let book = Path::new(str::from_utf8(&sysroot).unwrap().trim()).join("share/doc/rust/html/book");
    let Ok(entries) = fs::read_dir(book) else {
        return eprintln!("skipped: the rust-docs component is not installed");
    };
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    // The one page that holds the whole book is over the limit on a body.
    paths.retain(|path| {
        path.extension().is_some_and(|end| end == "html") && !path.ends_with("print.html")
    });
    paths.sort();
    if !sweeps() {
        paths = Rng::with_seed(5).choose_multiple(paths, 16);
    }
    let pages: Vec<String> = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let bodies: Vec<String> = pages.iter().map(|page| body_of(page)).collect();
    let results = paths.iter().zip(pages).zip(render("book", &bodies, &[""]));
    let failures: Vec<_> = results
        .filter(|((_, page), result)| !result.as_ref().is_ok_and(|output| output[0] == *page))
        .map(|((path, _), result)| (path, result.err()))
        .collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

/// Markup that is mostly well nested, with the pieces on which tokenizers disagree.
fn soup(rng: &mut Rng, depth: usize) -> String {
    const ELEMENTS: &[&str] = &[
        "p",
        "b",
        "div",
        "li",
        "pre",
        "option",
        "svg",
        "math",
        "mi",
        "desc",
        "foreignObject",
        "g",
        "title",
        "textarea",
        "script",
        "style",
        "noscript",
        "xmp",
        "template",
        "x-y",
    ];
    const ATTRIBUTES: &[&str] = &[
        "",
        "",
        "",
        "",
        " id={x}",
        " id='{x}>'",
        " id=a{x}",
        " id = \"'{x}\"",
        " a=b'c",
        " id='</title>{x}'",
        " {#if true}a{/if} id={x}",
        " href={x}",
        "/",
        " =",
        " a\"",
    ];
    const PIECES: &[&str] = &[
        "{x}",
        "{x}",
        "{x}",
        "{x}",
        "{x}",
        "{x}",
        "a",
        "é",
        " ",
        "<",
        "</",
        ">",
        "&",
        "'",
        "<!--",
        "-->",
        "--!>",
        "<!-->",
        "<![CDATA[",
        "]]>",
        "<!",
        "<p>",
        "<br>",
        "<script>",
        "</script>",
        "{{",
        "{",
        "{#if true}",
        "{/if}",
        "{:é}",
    ];
    let mut markup = String::new();
    for _ in 0..rng.usize(1..3) {
        let mut pick = |list: &[&'static str]| list[rng.usize(..list.len())];
        let (name, attributes, piece) = (pick(ELEMENTS), pick(ATTRIBUTES), pick(PIECES));
        markup += &match rng.u8(..8) {
            0 if depth > 0 => format!("{{#for _ in 0..2}}{}{{/for}}", soup(rng, depth - 1)),
            1..5 if depth > 0 => format!("<{name}{attributes}>{}</{name}>", soup(rng, depth - 1)),
            _ => piece.to_owned(),
        };
    }
    markup
}

/// If we and a browser disagreed on a splice's context, its text would be read as markup, or its
/// escapes would be read as text.
#[test]
fn every_random_literal_that_compiles_keeps_its_splices_as_text() {
    let mut rng = Rng::with_seed(6);
    let count = if sweeps() { 8000 } else { 400 };
    let bodies: Vec<String> = (0..count).map(|_| soup(&mut rng, 3)).collect();
    let awkward = "Z'\" on=1 --></script></title></textarea><i>]]>Z";
    let mut spliced = 0;
    for (body, result) in bodies.iter().zip(render("soup", &bodies, &["Z", awkward])) {
        let pages = match result {
            Ok(pages) => pages,
            Err(message) => {
                assert!(
                    !message.contains("panic") && !message.contains("provider"),
                    "{body}: {message}"
                );
                continue;
            }
        };
        let [plain, hostile] = [0, 1].map(|index| Page::parse(&pages[index]));
        assert_eq!(plain.shape, hostile.shape, "{body}");
        // With scripts on, a browser takes all that is in `<noscript>` for text.
        if !body.contains("noscript") {
            let found: usize =
                hostile.texts.iter().map(|(_, text)| text.matches(awkward).count()).sum();
            assert!(found >= pages[0].matches('Z').count(), "{body}");
        }
        spliced += usize::from(pages[0].contains('Z'));
    }
    assert!(spliced * 8 > count, "only {spliced} literals had a splice and compiled");
}
