//! The guide's code needs two crates, so it cannot be a doctest. It is compiled here instead.

const FILES: [&str; 4] = [
    include_str!("../parser/src/parser.rs"),
    include_str!("../parser/src/lib.rs"),
    include_str!("../src/lib.rs"),
    include_str!("../src/main.rs"),
];

#[test]
fn the_guide_shows_these_files() {
    let guide = include_str!("../../../docs/defining.md");
    let blocks: Vec<_> = guide.split("```rust,ignore").skip(1).collect();
    assert!(blocks.len() >= FILES.len());
    for block in blocks {
        let code = block.split("```").next().unwrap().trim();
        assert!(FILES.iter().any(|file| file.contains(code)), "no file has this code:\n{code}");
    }
}

#[test]
fn the_literal_of_the_guide_has_the_value_that_it_says() {
    let name = String::from("a/b");
    assert_eq!(route::route!("users/all/../{name}").0, ["users", "a/b"]);
}
