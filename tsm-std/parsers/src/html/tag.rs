//! Reads a start tag, and checks its attributes against one another.

use tsm_core::Error;
use tsm_html_policy as policy;

use super::cursor::{Context, Parser};
use super::tree::{Attribute, Node, Range, Sequence, Tag, Value, push_markup};
use super::{Result, names};

/// The limit on the attributes that one tag writes out.
const MAX_ATTRIBUTES: usize = 512;

/// What nesting needs to know of a start tag.
pub struct StartTag {
    /// In lowercase.
    pub name: String,
    /// The `<` and the name.
    pub range: Range,
    pub self_closing: bool,
    /// Whether its `encoding` is HTML's, which matters for MathML's `<annotation-xml>`.
    pub encodes_html: bool,
}

pub fn ends_name(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b'/' | b'>' | b'{')
}

impl Parser<'_> {
    pub fn start_tag(&mut self, nodes: &mut Vec<Node>) -> Result<StartTag> {
        let range = self.take_until(ends_name);
        let name = self.text[range.start + 1..range.end].to_ascii_lowercase();
        if self.sees("{") && !self.sees("{#") && !self.sees("{..") {
            return Err(Error::new(range.start..self.at + 1, "a tag name is never spliced")
                .help("choose between whole elements with `{#if}`"));
        }
        push_markup(nodes, &self.text[range.clone()]);
        self.joint = Some(self.at);
        let sequence = self.whole(Context::Tag)?;
        let space = self.whitespace();
        let self_closing = self.eat("/");
        if !self.eat(">") {
            return Err(unended(range, &name));
        }

        let mut written = Vec::new();
        collect(&sequence, &mut written);
        self.check_names(&name, &sequence, &written)?;
        let encodings = self.values(&written, "encoding");
        let html = |value: &Option<String>| {
            matches!(value.as_deref(), Some("text/html" | "application/xhtml+xml"))
        };
        let encodes_html = encodings.first().is_some_and(html);
        let tag = Tag {
            armed: self.is_armed(&name, &written),
            element: name.clone(),
            names: written.iter().map(|attribute| attribute.name.clone()).collect(),
        };
        // Once the attributes after it are left out, an unquoted value would swallow the slash.
        let exposed = self_closing
            && space.is_empty()
            && written.iter().any(|attribute| is_unquoted(attribute));
        let ends_optional = self.text[..space.start].ends_with('}')
            || matches!(
                sequence.nodes.last(),
                Some(Node::Attribute(Attribute { value: Value::Whole(_), .. }))
            );
        if !sequence.nodes.is_empty() {
            nodes.push(Node::Attributes(tag, sequence));
        }
        if exposed && ends_optional {
            push_markup(nodes, " ");
        }
        push_markup(nodes, &self.text[space.start..self.at]);
        Ok(StartTag { name, range, self_closing, encodes_html })
    }

    /// Reads attributes up to a brace, or to the space before the end of the tag.
    ///
    /// Each attribute owns the space before it, so that leaving one out leaves no gap, and so that
    /// no arrangement of branches can run two of them together.
    pub fn attributes(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        loop {
            let space = self.whitespace();
            match self.peek(0) {
                Some(b'{') => return Ok(()),
                Some(b'/') if self.peek(1).is_some_and(|byte| byte != b'>') => {
                    return Err(Error::new(self.next(1), "stray `/` in a tag")
                        .help("remove it, or put the value that it belongs to in quotes"));
                }
                None | Some(b'/' | b'>') => {
                    self.at = space.start;
                    return Ok(());
                }
                Some(_) => {
                    let after_fixed = matches!(
                        nodes.last(),
                        Some(Node::Attribute(Attribute { value: Value::Fixed { .. }, .. }))
                    );
                    nodes.push(Node::Attribute(self.attribute(space, after_fixed)?));
                }
            }
        }
    }

    fn attribute(&mut self, space: Range, after_fixed: bool) -> Result<Attribute> {
        let joined = self.joint == Some(self.at);
        let name_range = self.take_until(|byte| {
            ends_name(byte) || matches!(byte, b'=' | b'"' | b'\'' | b'<' | b'}')
        });
        let name = &self.text[name_range.clone()];
        let spliced = self.sees("{") && !self.sees("{#") && !self.at_branch_end();
        let after_block =
            name.is_empty() && self.sees("=") && self.text[..space.start].ends_with('}');
        if joined || spliced || after_block {
            let range = name_range.start..name_range.end.max(name_range.start + 1);
            return Err(Error::new(range, "an attribute name is never spliced").help(
                "choose between whole attributes with `{#if}`, or spread pairs with `{..pairs}`",
            ));
        }
        if let Some(byte) = self.peek(0)
            && (name.is_empty() || matches!(byte, b'"' | b'\'' | b'<' | b'}'))
        {
            let message = format!("unexpected `{}` in a tag", char::from(byte));
            return Err(Error::new(self.next(1), message).help(match byte {
                b'<' => "end the tag before it with `>`",
                _ => "an attribute is written `name=\"value\"`: look for a missing `=` or quote",
            }));
        }
        if let Some((at, space)) = name.match_indices(char::is_whitespace).next() {
            let start = name_range.start + at;
            let message = format!("`{}` does not separate attributes", space.escape_unicode());
            return Err(Error::new(start..start + space.len(), message).help("write a plain space"));
        }
        let lowercase = name.to_ascii_lowercase();
        let value = self.value(&lowercase)?;
        let abuts = after_fixed && matches!(value, Value::Fixed { .. });
        let space = match &self.text[space] {
            "" if !abuts => " ",
            space => space,
        };
        self.joint = (!self.text[..self.at].ends_with(['"', '\'', '}'])).then_some(self.at);
        Ok(Attribute { name: lowercase, name_range, head: format!("{space}{name}"), value })
    }

    /// Reads what follows the name of an attribute.
    fn value(&mut self, name: &str) -> Result<Value> {
        let start = self.at;
        self.whitespace();
        if !self.eat("=") {
            self.at = start;
            let (written, text) = (String::new(), start..start);
            return Ok(Value::Fixed { written, text });
        }
        self.whitespace();
        let equals = &self.text[start..self.at];
        let quote = self.peek(0).filter(|byte| matches!(byte, b'"' | b'\''));
        let mut parts = match quote {
            Some(quote) => self.quoted(quote)?,
            None => self.unquoted(name)?,
        };
        let quote = quote.map(char::from);
        let mark = quote.map(String::from).unwrap_or_default();
        let fixed = |text: &str| Value::Fixed {
            written: format!("{equals}{mark}{text}{mark}"),
            text: parts.range.clone(),
        };
        Ok(match parts.nodes.as_slice() {
            [] => fixed(""),
            [Node::Markup(text)] => fixed(text),
            // `checked="false"` would mean checked.
            [Node::Splice(range)] if quote.is_none() || names::is_boolean(name) => {
                Value::Whole(range.clone())
            }
            _ => {
                if quote.is_none() {
                    escape_quotes(&mut parts);
                }
                let quote = quote.unwrap_or('"');
                let open = format!("{equals}{quote}");
                Value::Parts { open, parts, quote }
            }
        })
    }

    fn quoted(&mut self, quote: u8) -> Result<Sequence> {
        let opening = self.next(1);
        self.at += 1;
        let parts = self.whole(Context::Value(quote))?;
        if self.peek(0) != Some(quote) {
            let help = format!("end it with `{}`", char::from(quote));
            return Err(Error::new(opening, "this attribute value is never closed").help(help));
        }
        self.at += 1;
        Ok(parts)
    }

    fn unquoted(&mut self, name: &str) -> Result<Sequence> {
        if let Some(quote) = self.rest().chars().next().filter(|c| "“”„‘’".contains(*c)) {
            let message = format!("`{quote}` does not quote a value");
            return Err(Error::new(self.next(quote.len_utf8()), message).help("write `\"`"));
        }
        let start = self.at;
        let mut nodes = Vec::new();
        loop {
            self.characters(|byte| byte.is_ascii_whitespace() || byte == b'>', &mut nodes)?;
            let directive = self.sees("{#") && !self.at_json() || self.at_branch_end();
            if directive || !self.sees("{") {
                break;
            }
            nodes.push(self.braces(Context::Value(b'"'))?);
            if self.sees("/>") {
                break;
            }
        }
        if nodes.is_empty() {
            let equals = self.text[..start].trim_end().len();
            let message = format!("expected a value after `{name}=`");
            return Err(Error::new(equals - 1..equals, message).help(format!(
                "a value that is empty or holds a block needs quotes: `{name}=\"…\"`"
            )));
        }
        let range = start..self.at;
        Ok(Sequence { nodes, range })
    }

    fn check_names(
        &self,
        element: &str,
        sequence: &Sequence,
        written: &[&Attribute],
    ) -> Result<()> {
        if let Some(extra) = written.get(MAX_ATTRIBUTES) {
            let message = format!("a tag has more than {MAX_ATTRIBUTES} attributes");
            return Err(
                Error::new(extra.name_range.clone(), message).help("spread them with `{..pairs}`")
            );
        }
        refuse_duplicates(sequence, false, &mut Vec::new())?;
        for attribute in written {
            if let Some(meant) = names::misspelt_attribute(element, &attribute.name) {
                let range = attribute.name_range.clone();
                let name = &self.text[range.clone()];
                let help =
                    format!("write `{meant}`, or `data-{name}` for an attribute of your own");
                return Err(Error::new(range, format!("unknown attribute `{name}`")).help(help));
            }
        }
        Ok(())
    }

    /// Whether the tag's own attributes may make it load code, redirect, or rewrite a link.
    fn is_armed(&self, element: &str, written: &[&Attribute]) -> bool {
        let may_be = |name: &str, dangerous: fn(&str) -> bool| {
            let values = self.values(written, name);
            values.is_empty() || values.iter().any(|value| value.as_deref().is_none_or(dangerous))
        };
        match element {
            "meta" => !self.values(written, "http-equiv").is_empty(),
            "link" => may_be("rel", |rel| {
                ["stylesheet", "preload", "import", "manifest"]
                    .iter()
                    .any(|kind| rel.contains(kind))
            }),
            "animate" | "set" => may_be("attributename", |name| {
                policy::rule("a", name.trim(), false) != policy::Rule::Text
            }),
            _ => false,
        }
    }

    /// The values given to the attribute `name`, in lowercase: `None` for one that is not plain.
    fn values(&self, written: &[&Attribute], name: &str) -> Vec<Option<String>> {
        let named = written.iter().filter(|attribute| attribute.name == name);
        let plain = |attribute: &&Attribute| match &attribute.value {
            Value::Fixed { text, written } if !written.contains('&') => {
                Some(self.text[text.clone()].to_ascii_lowercase())
            }
            _ => None,
        };
        named.map(plain).collect()
    }
}

/// Gathers the attributes of every branch.
fn collect<'a>(sequence: &'a Sequence, written: &mut Vec<&'a Attribute>) {
    for node in &sequence.nodes {
        if let Node::Attribute(attribute) = node {
            written.push(attribute);
        }
        for branch in node.branches() {
            collect(branch, written);
        }
    }
}

/// Refuses a name that some path through the blocks writes twice.
fn refuse_duplicates<'a>(
    sequence: &'a Sequence,
    repeated: bool,
    seen: &mut Vec<&'a Attribute>,
) -> Result<()> {
    for node in &sequence.nodes {
        if let Node::Attribute(attribute) = node {
            let (name, range) = (&attribute.name, attribute.name_range.clone());
            if repeated {
                return Err(Error::new(
                    range,
                    format!("the loop would repeat the attribute `{name}`"),
                )
                .help("move the loop into the value, or spread pairs with `{..pairs}`"));
            }
            if let Some(first) = seen.iter().find(|first| first.name == *name) {
                return Err(Error::new(range, format!("duplicate attribute `{name}`"))
                    .also(first.name_range.clone(), "first written here")
                    .help("browsers ignore the second: merge the two, or remove one"));
            }
            seen.push(attribute);
        }
        let before = seen.len();
        let mut added = Vec::new();
        for branch in node.branches() {
            refuse_duplicates(branch, repeated || matches!(node, Node::For { .. }), seen)?;
            added.extend(seen.drain(before..));
        }
        seen.extend(added);
    }
    Ok(())
}

fn is_unquoted(attribute: &Attribute) -> bool {
    let Value::Fixed { written, .. } = &attribute.value else {
        return false;
    };
    let value = written.trim_start().strip_prefix('=');
    value.is_some_and(|value| !value.trim_start().starts_with(['"', '\'']))
}

/// Prepares a value that was written without quotes for the ones that its splices need.
fn escape_quotes(parts: &mut Sequence) {
    for node in &mut parts.nodes {
        if let Node::Markup(text) = node {
            *text = text.replace('"', "&quot;");
        }
    }
}

fn unended(range: Range, name: &str) -> Error {
    Error::new(range, format!("the tag `<{name}` never ends"))
        .help("end it with `>`; for a less-than sign, write `&lt;`")
}
