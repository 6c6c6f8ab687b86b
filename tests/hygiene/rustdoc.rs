//! Rustdoc shows a notation's docs and its declared type.

use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
fn a_notation_has_a_page_in_its_crate_and_where_it_is_re_exported() {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("rustdoc");
    let output = Command::new(env!("CARGO"))
        .args(["doc", "--offline", "--no-deps", "-p", "tsm", "-p", "tsm-test-notations"])
        .args(["--no-default-features", "--features", "tsm/collections", "--target-dir"])
        .arg(&target)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let pages = [
        ("tsm_test_notations/macro.text.html", "Text with", "of type <code>String</code>"),
        ("tsm_test_notations/macro.pair.html", "Any expression", "<code>Pair&lt;T&gt;</code>"),
        (
            "tsm/collections/macro.list.html",
            "Any collection",
            "<code>C: FromIterator&lt;T&gt;</code>",
        ),
    ];
    for (path, docs, declared) in pages {
        let page = fs::read_to_string(target.join("doc").join(path)).unwrap();
        assert!(page.contains(docs) && page.contains(declared), "{page}");
    }
    for index in ["tsm/all.html", "tsm_test_notations/all.html"] {
        let index = fs::read_to_string(target.join("doc").join(index)).unwrap();
        assert!(!index.contains("__tsm"), "{index}");
    }
}
