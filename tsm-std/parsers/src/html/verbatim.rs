//! Finds the ends of the stretches that hold no tags: comments, declarations and raw text.

use tsm_core::Error;

use super::Result;
use super::cursor::{LITERAL_BRACES, Parser};
use super::javascript::Lexer;
use super::tree::{Node, push_markup};

/// The tokenizer's script data states: after `<!--` and then `<script`, `</script>` ends nothing.
#[derive(Clone, Copy, PartialEq)]
enum Script {
    Plain,
    Escaped,
    DoubleEscaped,
}

impl Parser<'_> {
    /// Reads a comment, a doctype, a CDATA section, or what browsers take for a comment.
    pub fn declaration(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        let rest = self.rest();
        let through = |end: &str| rest.find(end).map(|at| at + end.len());
        let (opening, closing, len) = if self.sees("<!--") {
            ("<!--", "-->", comment_len(rest))
        } else if self.sees("<![CDATA[") && self.nesting.is_foreign() {
            ("<![CDATA[", "]]>", through("]]>"))
        } else {
            (&rest[..2], ">", through(">"))
        };
        let Some(len) = len else {
            let message = format!("`{opening}` is never closed");
            let help = format!("end it with `{closing}`");
            return Err(Error::new(self.next(opening.len()), message).help(help));
        };
        if closing == ">" {
            self.unspliced(opening, |byte| byte == b'>', nodes)?;
            self.at += 1;
            push_markup(nodes, ">");
        } else {
            push_markup(nodes, &rest[..len]);
            self.at += len;
        }
        Ok(())
    }

    pub fn script(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        let mut state = Script::Plain;
        let mut lexer = Lexer::default();
        let mut start = self.at;
        loop {
            self.take_until(|byte| matches!(byte, b'<' | b'-' | b'{'));
            let rest = self.rest();
            let end_tag = starts_with_tag(rest, "</", "script");
            if rest.is_empty() || end_tag && state != Script::DoubleEscaped {
                push_markup(nodes, &self.text[start..self.at]);
                return Ok(());
            }
            if self.at_json() {
                let code = &self.text[start..self.at];
                push_markup(nodes, code);
                lexer.read(code);
                let value = self.json()?;
                lexer.expect_code(&value)?;
                // A negative number would complete the `<!--`.
                if code.ends_with("<!-") {
                    return Err(Error::new(value, "JSON after `<!-` could begin a comment")
                        .help("put a space before `{#json`"));
                }
                nodes.push(Node::Json(value));
                start = self.at;
                continue;
            }
            state = match state {
                Script::Plain if self.sees("<!--") => Script::Escaped,
                Script::Escaped if starts_with_tag(rest, "<", "script") => Script::DoubleEscaped,
                Script::DoubleEscaped if end_tag => Script::Escaped,
                _ if self.sees("-->") => Script::Plain,
                _ => state,
            };
            self.at += 1;
        }
    }

    pub fn style(&mut self, nodes: &mut Vec<Node>) {
        let start = self.at;
        self.take_until(|byte| byte == b'<');
        while !starts_with_tag(self.rest(), "</", "style") && self.eat("<") {
            self.take_until(|byte| byte == b'<');
        }
        push_markup(nodes, &self.text[start..self.at]);
    }

    /// Reads the text of SVG's `<script>` or `<style>`, where tags still count, up to a `<`.
    pub fn foreign_code(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        let start = self.at;
        loop {
            self.take_until(|byte| byte == b'<' || byte == b'{');
            if self.at_json() {
                let range = self.next("{#json".len());
                return Err(Error::new(range, "`{#json}` cannot stand in SVG's code")
                    .help("move the `<script>` out of the `<svg>`"));
            }
            if !self.eat("{") {
                push_markup(nodes, &self.text[start..self.at]);
                return Ok(());
            }
        }
    }

    /// Reads the content of an element in which browsers decode nothing, so nothing can be escaped.
    pub fn raw_text(&mut self, element: &str, nodes: &mut Vec<Node>) -> Result<()> {
        let place = format!("<{element}>");
        loop {
            self.unspliced(&place, |byte| byte == b'<', nodes)?;
            if starts_with_tag(self.rest(), "</", element) || !self.eat("<") {
                return Ok(());
            }
            push_markup(nodes, "<");
        }
    }

    fn unspliced(
        &mut self,
        place: &str,
        ends: fn(u8) -> bool,
        nodes: &mut Vec<Node>,
    ) -> Result<()> {
        self.characters(ends, nodes)?;
        if self.sees("{") {
            let message = format!("nothing can be spliced in `{place}`, which has no escapes");
            return Err(Error::new(self.next(1), message).help(LITERAL_BRACES));
        }
        Ok(())
    }
}

/// Whether `text` begins with `opening` and then the whole of the tag name `name`.
pub fn starts_with_tag(text: &str, opening: &str, name: &str) -> bool {
    let rest = text.strip_prefix(opening).unwrap_or_default().as_bytes();
    match rest.split_at_checked(name.len()) {
        Some((written, [next, ..])) => {
            written.eq_ignore_ascii_case(name.as_bytes())
                && (next.is_ascii_whitespace() || matches!(next, b'/' | b'>'))
        }
        _ => false,
    }
}

/// The length of the comment that `text` begins with.
fn comment_len(text: &str) -> Option<usize> {
    // `-->` may share its dashes with `<!--`, and `--!>` may not.
    let mut ends = text.match_indices('>').map(|(at, _)| at + 1);
    ends.find(|&end| text[..end].ends_with("-->") || text[4..end].ends_with("--!>"))
}
