//! What a browser or a framework does with each attribute's value.
//!
//! The `html` parser asks at compile time and `tsm-std` at run time, so that a spread obeys the rules
//! of a written attribute. Names are in lowercase. This is not public API.

/// How the splices in an attribute's value are treated.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// Only escaped.
    Text,
    /// A URL that is followed or shown.
    Url,
    /// URLs with descriptors.
    Srcset,
    /// The URL of a stylesheet or the like, whose origin the page trusts.
    Resource,
    /// CSS declarations.
    Style,
    /// JavaScript.
    Script,
    /// Anything else that decides what code runs.
    Code,
}

/// The rule for the attribute `name` of `element`.
///
/// A tag is `armed` when its other attributes may give this one power: `http-equiv` on `<meta>`, a
/// `rel` that loads on `<link>`, an `attributeName` that is not plain text on an SVG animation.
pub fn rule(element: &str, name: &str, armed: bool) -> Rule {
    match (element, name) {
        ("script", "src" | "href" | "xlink:href")
        | ("iframe" | "frame" | "fencedframe" | "embed", "src")
        | ("object" | "applet", "data" | "code" | "codebase" | "archive" | "classid")
        | ("base", "href" | "target")
        | ("meta", "http-equiv")
        | ("animate" | "set", "attributename")
        | (_, "srcdoc") => Rule::Code,
        ("meta", "content") | ("animate" | "set", "to" | "from" | "by" | "values") if armed => {
            Rule::Code
        }
        ("link", "href") if armed => Rule::Resource,
        (_, "style") => Rule::Style,
        (_, "srcset" | "imagesrcset") => Rule::Srcset,
        (
            _,
            "href" | "xlink:href" | "src" | "action" | "formaction" | "cite" | "poster" | "ping",
        )
        | (_, "background" | "longdesc" | "manifest" | "usemap" | "xml:base") => Rule::Url,
        _ if name.starts_with("on") => Rule::Script,
        _ => framework_rule(name),
    }
}

/// The rules for htmx, Alpine, Vue, Angular, Livewire, hyperscript, Knockout and Datastar.
fn framework_rule(name: &str) -> Rule {
    const SCRIPTS: [&str; 6] = ["hx-on", "x-", "v-", "ng-", "ng:", "wire:"];
    const DATA_SCRIPTS: [&str; 8] =
        ["hx-on", "ng-", "on-", "on:", "signals", "computed", "bind:", "attr:"];
    let data = name.strip_prefix("data-");
    let (bare, scripts) = match data {
        Some(bare) => (bare, &DATA_SCRIPTS[..]),
        None => (name, &SCRIPTS[..]),
    };
    match bare {
        "hx-get" | "hx-post" | "hx-put" | "hx-patch" | "hx-delete" | "hx-push-url"
        | "hx-replace-url" => Rule::Url,
        "hx-vals" | "hx-vars" | "hx-headers" | "hx-request" => Rule::Script,
        "hx-trigger" | "_" | "script" => Rule::Code,
        "bind" if data.is_some() => Rule::Script,
        "x-cloak" | "x-ignore" | "x-ref" | "v-cloak" | "wire:key" => Rule::Text,
        _ if name.starts_with(['@', ':', '.', '#', '[', '(', '*']) => Rule::Script,
        _ if scripts.iter().any(|prefix| bare.starts_with(prefix)) => Rule::Script,
        _ => Rule::Text,
    }
}

/// Whether a `bool` makes the attribute come and go, rather than read "true" or "false".
pub fn toggles(name: &str) -> bool {
    let spelt = matches!(
        name,
        "contenteditable"
            | "draggable"
            | "spellcheck"
            | "writingsuggestions"
            | "value"
            | "content"
            | "hx-boost"
            | "hx-history"
            | "hx-push-url"
            | "hx-replace-url"
            | "hx-validate"
    );
    !spelt && !name.starts_with("aria-")
}
