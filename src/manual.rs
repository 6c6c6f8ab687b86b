//! Runs the code in the README and in `docs/` as tests.

/// Declares a page, whose code needs these features.
macro_rules! page {
    ($name:ident, $path:literal $(, $feature:literal)*) => {
        #[cfg(all($(feature = $feature),*))]
        #[doc = include_str!(concat!("../", $path))]
        mod $name {}
    };
}

page!(rx, "docs/rx.md", "rx");

page!(defining, "docs/defining.md");
page!(html, "docs/html.md", "html");

page!(date, "docs/date.md", "date");
page!(json, "docs/json.md", "json");
page!(sql, "docs/sql.md", "sql");
page!(url, "docs/url.md", "url");
page!(implicits, "docs/implicits.md", "rx", "html");
page!(parameters, "docs/parameters.md", "collections");
page!(patterns, "docs/patterns.md", "collections", "rx");

page!(quasi, "docs/quasi.md", "quasi");
page!(code, "docs/code.md", "quasi");
page!(rstr, "docs/rstr.md", "rstr");
page!(guarantees, "docs/guarantees.md");
page!(readme, "README.md", "rx", "html", "quasi");
