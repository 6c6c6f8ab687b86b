//! Reads text and elements, and picks the way in which each element's content is read.

use tsm_core::Error;

use super::Result;
use super::cursor::{Context, Parser};
use super::names::Namespace;
use super::tag::ends_name;
use super::tree::{Node, Range, push_markup};
use super::verbatim::starts_with_tag;

impl Parser<'_> {
    /// Reads up to a splice, a directive or the end.
    pub fn content(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        loop {
            if self.nesting.in_foreign_code() {
                self.foreign_code(nodes)?;
            } else {
                self.characters(|byte| byte == b'<', nodes)?;
            }
            if !self.sees("<") {
                return Ok(());
            }
            match self.peek(1) {
                Some(b'!' | b'?') => self.declaration(nodes)?,
                Some(b'/') => self.end_tag(nodes)?,
                Some(byte) if byte.is_ascii_alphabetic() => self.element(nodes)?,
                _ if self.braces_at(1) && !self.nesting.in_foreign_code() => {
                    return Err(Error::new(self.next(2), "a tag name is never spliced")
                        .help("choose between whole elements with `{#if}`; for a less-than sign, write `&lt;`"));
                }
                // Text that is later put after this literal would become a tag.
                None => {
                    return Err(Error::new(self.next(1), "the literal ends in `<`")
                        .help("for a less-than sign, write `&lt;`"));
                }
                Some(_) => {
                    push_markup(nodes, "<");
                    self.at += 1;
                }
            }
        }
    }

    fn element(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        let tag = self.start_tag(nodes)?;
        let namespace = self.nesting.open(&tag)?;
        if namespace != Namespace::Html {
            return Ok(());
        }
        let name = tag.name.as_str();
        if matches!(name, "pre" | "listing" | "textarea") && self.braces_at(0) {
            nodes.push(Node::NewlineDropped);
        }
        match name {
            "title" | "textarea" => {
                let text = self.whole(Context::Escapable(name))?;
                nodes.push(Node::Escapable(text));
            }
            "script" => self.script(nodes)?,
            "style" => self.style(nodes),
            "iframe" | "noembed" | "noframes" | "xmp" => self.raw_text(name, nodes)?,
            "plaintext" => {
                return Err(Error::new(tag.range, "`<plaintext>` is never closed")
                    .help("no end tag can close it: use `<pre>`"));
            }
            _ => {}
        }
        Ok(())
    }

    fn end_tag(&mut self, nodes: &mut Vec<Node>) -> Result<()> {
        let start = self.at;
        self.at += "</".len();
        let name = self.take_until(ends_name);
        if self.sees("{") {
            return Err(Error::new(start..self.at + 1, "a tag name is never spliced")
                .help("choose between whole elements with `{#if}`"));
        }
        let written = &self.text[name];
        if !written.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return Err(Error::new(start..self.at, "expected a tag name after `</`")
                .help("name the element to close; for a less-than sign, write `&lt;`"));
        }
        let range = start..self.at;
        self.whitespace();
        if !self.eat(">") {
            return Err(Error::new(range, format!("expected `>` after `</{written}`"))
                .help(format!("an end tag holds only a name: `</{written}>`")));
        }
        push_markup(nodes, &self.text[start..self.at]);
        self.nesting.close(&written.to_ascii_lowercase(), start..self.at)
    }

    /// Reads the text of `element` up to its end tag, a splice or a directive.
    pub fn escapable(&mut self, element: &str, nodes: &mut Vec<Node>) -> Result<()> {
        loop {
            self.characters(|byte| byte == b'<', nodes)?;
            if !self.sees("<") || starts_with_tag(self.rest(), "</", element) {
                return Ok(());
            }
            let start = self.at;
            self.at += 1;
            self.eat("/");
            self.take_until(|byte| !byte.is_ascii_alphabetic());
            if self.braces_at(0) {
                self.refuse_begun_end_tag(element, start..self.at)?;
            }
            push_markup(nodes, &self.text[start..self.at]);
        }
    }

    fn refuse_begun_end_tag(&self, element: &str, range: Range) -> Result<()> {
        let begun = &self.text[range.clone()];
        if !format!("</{element}").starts_with(&begun.to_ascii_lowercase()) {
            return Ok(());
        }
        let message = format!("what follows `{begun}` could complete `</{element}>`");
        Err(Error::new(range, message).help("for a less-than sign, write `&lt;`"))
    }
}
