//! A parsed literal. Its Rust is still ranges of the body, and its elements are already checked, so
//! only control blocks give it depth.

pub type Range = std::ops::Range<usize>;

/// Nodes that share a scope for `{#let}`.
pub struct Sequence {
    pub nodes: Vec<Node>,
    pub range: Range,
}

pub enum Node {
    /// Output that is known at compile time.
    Markup(String),
    Splice(Range),
    /// A splice such as `{return e}`, which has no value to write.
    Exit(Range),
    /// `{#json e}`.
    Json(Range),
    /// The point just after `<pre>` or the like, where a browser would drop a newline.
    NewlineDropped,
    /// The text of a `<title>` or a `<textarea>`.
    Escapable(Sequence),
    /// The attributes of a start tag.
    Attributes(Tag, Sequence),
    Attribute(Attribute),
    /// `{..e}`.
    Spread(Range),
    Let {
        pattern: Range,
        ty: Option<Range>,
        value: Range,
    },
    If {
        branches: Vec<(Vec<Condition>, Sequence)>,
        otherwise: Option<Sequence>,
    },
    For {
        pattern: Range,
        items: Range,
        body: Sequence,
    },
    Match {
        subject: Range,
        cases: Vec<Case>,
    },
}

/// One link of `a && let p = e && b`.
pub struct Condition {
    pub pattern: Option<Range>,
    pub value: Range,
}

pub struct Case {
    pub pattern: Range,
    pub guard: Option<Range>,
    pub body: Sequence,
}

/// What the rule for an attribute depends on, besides its own name.
#[derive(Default)]
pub struct Tag {
    pub element: String,
    /// See [`tsm_html_policy::rule`].
    pub armed: bool,
    /// The attributes that are written out, in lowercase.
    pub names: Vec<String>,
}

pub struct Attribute {
    /// In lowercase.
    pub name: String,
    pub name_range: Range,
    /// The space before the name, and the name, as written.
    pub head: String,
    pub value: Value,
}

pub enum Value {
    /// No splices: `written` is all that follows the name, and `text` is the value within it.
    Fixed { written: String, text: Range },
    /// `name={e}`, where `e` also decides whether the attribute is there.
    Whole(Range),
    /// `open` runs from the name to the opening quote.
    Parts { open: String, parts: Sequence, quote: char },
}

impl Node {
    /// The alternatives of a block, or the body of a loop.
    pub fn branches(&self) -> Vec<&Sequence> {
        match self {
            Node::If { branches, otherwise } => {
                let bodies = branches.iter().map(|(_, body)| body);
                bodies.chain(otherwise).collect()
            }
            Node::For { body, .. } => vec![body],
            Node::Match { cases, .. } => cases.iter().map(|case| &case.body).collect(),
            _ => Vec::new(),
        }
    }
}

/// Appends markup, merged with any that comes just before it.
pub fn push_markup(nodes: &mut Vec<Node>, markup: &str) {
    match nodes.last_mut() {
        Some(Node::Markup(last)) => last.push_str(markup),
        _ if markup.is_empty() => {}
        _ => nodes.push(Node::Markup(markup.to_owned())),
    }
}
