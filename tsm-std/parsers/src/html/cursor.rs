//! The parser's position, and the loop that alternates between markup and braces in every context.

use tsm_core::{Body, Error};

use super::Result;
use super::nesting::Nesting;
use super::tree::{Node, Range, Sequence, push_markup};

pub const LITERAL_BRACES: &str = "for literal braces, write `{{` and `}}`";

/// Where in the markup a sequence stands. A control block ends in the context where it began.
#[derive(Clone, Copy, PartialEq)]
pub enum Context<'a> {
    Content,
    /// In this element, which holds text and character references but no tags.
    Escapable(&'a str),
    /// Between attributes.
    Tag,
    /// In an attribute value that this quote ends.
    Value(u8),
}

pub struct Parser<'a> {
    pub body: &'a Body,
    pub text: &'a str,
    pub at: usize,
    pub nesting: Nesting,
    /// The number of control blocks that are open.
    pub depth: usize,
    /// Where an attribute would run on from the name before it, were the block between them gone.
    pub joint: Option<usize>,
}

impl<'a> Parser<'a> {
    pub fn new(body: &'a Body) -> Self {
        Parser {
            body,
            text: body.text(),
            at: 0,
            nesting: Nesting::default(),
            depth: 0,
            joint: None,
        }
    }

    pub fn literal(mut self) -> Result<Sequence> {
        let tree = self.whole(Context::Content)?;
        self.nesting.finish()?;
        Ok(tree)
    }

    /// Reads to the end of a context.
    pub fn whole(&mut self, context: Context) -> Result<Sequence> {
        let sequence = self.sequence(context)?;
        if self.at_branch_end() {
            return Err(self.stray_branch_end());
        }
        Ok(sequence)
    }

    /// Reads to the end of a context or of a branch, whichever is first.
    pub fn sequence(&mut self, context: Context) -> Result<Sequence> {
        let start = self.at;
        let mut nodes = Vec::new();
        loop {
            match context {
                Context::Content => self.content(&mut nodes)?,
                Context::Escapable(element) => self.escapable(element, &mut nodes)?,
                Context::Tag => self.attributes(&mut nodes)?,
                Context::Value(quote) => self.characters(|byte| byte == quote, &mut nodes)?,
            }
            if !self.sees("{") || self.at_branch_end() {
                let range = start..self.at;
                return Ok(Sequence { nodes, range });
            }
            let node = self.braces(context)?;
            if context == Context::Content && matches!(node, Node::Splice(_)) {
                self.nesting.splice();
            }
            nodes.push(node);
        }
    }

    /// Reads text, undoubling its braces, up to a single `{` or a byte that `ends` it.
    pub fn characters(&mut self, ends: impl Fn(u8) -> bool, nodes: &mut Vec<Node>) -> Result<()> {
        loop {
            let run = self.take_until(|byte| byte == b'{' || byte == b'}' || ends(byte));
            if self.sees("{{") || self.sees("}}") {
                push_markup(nodes, &self.text[run.start..=run.end]);
                self.at += 2;
            } else if self.sees("}") {
                return Err(
                    Error::new(self.next(1), "this `}` closes nothing").help(LITERAL_BRACES)
                );
            } else if self.sees("{") {
                return self.before_braces(run, nodes);
            } else {
                push_markup(nodes, &self.text[run]);
                return Ok(());
            }
        }
    }

    /// Keeps what comes next from completing a character reference that `run` begins.
    fn before_braces(&self, run: Range, nodes: &mut Vec<Node>) -> Result<()> {
        let text = &self.text[run.clone()];
        push_markup(nodes, text);
        let stem = text.trim_end_matches(|c: char| c.is_ascii_alphanumeric());
        let stem = stem.strip_suffix('#').unwrap_or(stem);
        if text.ends_with('&') {
            push_markup(nodes, "amp;");
        } else if stem.ends_with('&') {
            let range = run.start + stem.len() - 1..run.end;
            let begun = &self.text[range.clone()];
            let message = format!("what follows `{begun}` could complete a character reference");
            let help = format!("end the reference with `;`, or write `&amp;{}`", &begun[1..]);
            return Err(Error::new(range, message).help(help));
        }
        Ok(())
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn peek(&self, ahead: usize) -> Option<u8> {
        self.text.as_bytes().get(self.at + ahead).copied()
    }

    pub fn sees(&self, prefix: &str) -> bool {
        self.text.as_bytes()[self.at..].starts_with(prefix.as_bytes())
    }

    /// Whether a splice or a directive begins so many bytes ahead.
    pub fn braces_at(&self, ahead: usize) -> bool {
        self.peek(ahead) == Some(b'{') && self.peek(ahead + 1) != Some(b'{')
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        let found = self.sees(prefix);
        if found {
            self.at += prefix.len();
        }
        found
    }

    pub fn next(&self, len: usize) -> Range {
        self.at..self.at + len
    }

    /// Advances to the first byte that `stops`, which must accept the bytes of a character alike.
    pub fn take_until(&mut self, stops: impl Fn(u8) -> bool) -> Range {
        let (start, bytes) = (self.at, self.text.as_bytes());
        while self.at < bytes.len() && !stops(bytes[self.at]) {
            self.at += 1;
        }
        start..self.at
    }

    pub fn whitespace(&mut self) -> Range {
        self.take_until(|byte| !byte.is_ascii_whitespace())
    }
}
