//! Reads a body into a tree, which both parsers start from.

use std::ops::Range;

use tsm_core::{Body, Error};

const MAX_GROUPS: usize = 16;

pub enum Tree {
    Empty,
    Text(String),
    Digit,
    Seq(Vec<Tree>),
    Or(Vec<Tree>),
    Star(Box<Tree>),
    /// `@name`, with the range of `name`.
    SplicedText(Range<usize>),
    /// `%name`.
    SplicedRegex(Range<usize>),
}

pub fn read(body: &Body) -> Result<Tree, Error> {
    if body.delimiter().is_some() {
        let error = Error::new(0..body.text().len(), "spaces matter in a regex");
        return Err(error.help("write it as a string, which rustfmt leaves alone"));
    }
    let mut reader = Reader { body, at: 0 };
    let tree = reader.alternatives(0)?;
    if reader.eat(')') {
        return Err(Error::new(reader.at - 1..reader.at, "unmatched `)`").help(r"write `\)`"));
    }
    Ok(tree)
}

struct Reader<'a> {
    body: &'a Body,
    at: usize,
}

impl Reader<'_> {
    fn rest(&self) -> &str {
        &self.body.text()[self.at..]
    }

    fn eat(&mut self, c: char) -> bool {
        let found = self.rest().starts_with(c);
        self.at += if found { c.len_utf8() } else { 0 };
        found
    }

    fn next(&mut self) -> Option<char> {
        self.rest().chars().next().filter(|&c| self.eat(c))
    }

    fn alternatives(&mut self, groups: usize) -> Result<Tree, Error> {
        let mut parts = vec![self.sequence(groups)?];
        while self.eat('|') {
            parts.push(self.sequence(groups)?);
        }
        Ok(join(parts, Tree::Or))
    }

    fn sequence(&mut self, groups: usize) -> Result<Tree, Error> {
        let mut parts = Vec::new();
        while let Some(atom) = self.atom(groups)? {
            match (self.eat('*'), parts.last_mut(), atom) {
                (true, _, atom) => parts.push(Tree::Star(Box::new(atom))),
                (false, Some(Tree::Text(text)), Tree::Text(more)) => text.push_str(&more),
                (false, _, atom) => parts.push(atom),
            }
        }
        Ok(join(parts, Tree::Seq))
    }

    fn atom(&mut self, groups: usize) -> Result<Option<Tree>, Error> {
        if self.rest().starts_with(['|', ')']) {
            return Ok(None);
        }
        let start = self.at;
        let error = |message: &str| Error::new(start..start + 1, message);
        Ok(Some(match self.next() {
            None => return Ok(None),
            Some('@') => Tree::SplicedText(self.splice()?),
            Some('%') => Tree::SplicedRegex(self.splice()?),
            Some('*') => return Err(error("nothing to repeat").help(r"write `\*` for a star")),
            Some('(') if groups == MAX_GROUPS => return Err(error("groups nest too deeply")),
            Some('(') => {
                let group = self.alternatives(groups + 1)?;
                self.close(start)?;
                group
            }
            Some('\\') => match self.next() {
                Some('d') => Tree::Digit,
                Some(c) if c.is_ascii_punctuation() => Tree::Text(c.into()),
                _ => return Err(error(r"expected `d` or punctuation after `\`")),
            },
            Some(c) => Tree::Text(c.into()),
        }))
    }

    /// The range of the Rust after `@` or `%`: a name, or anything in parentheses.
    fn splice(&mut self) -> Result<Range<usize>, Error> {
        let start = self.at;
        if self.eat('(') {
            let range = self.at..self.body.splice_end(self.at, &[])?;
            self.at = range.end;
            self.close(start)?;
            return self.filled(start, range);
        }
        let name = self.rest().split(|c: char| !c.is_alphanumeric() && c != '_').next();
        self.at += name.map_or(0, str::len);
        self.filled(start, start..self.at)
    }

    fn filled(&self, start: usize, range: Range<usize>) -> Result<Range<usize>, Error> {
        if self.body.text()[range.clone()].trim().is_empty() {
            let error = Error::new(start - 1..self.at, "expected a name or `(…)` to splice");
            return Err(error.help(r"write `\@` or `\%` for the character itself"));
        }
        Ok(range)
    }

    fn close(&mut self, open: usize) -> Result<(), Error> {
        if self.eat(')') { Ok(()) } else { Err(Error::new(open..open + 1, "unclosed `(`")) }
    }
}

fn join(mut parts: Vec<Tree>, many: fn(Vec<Tree>) -> Tree) -> Tree {
    if parts.len() > 1 { many(parts) } else { parts.pop().unwrap_or(Tree::Empty) }
}
