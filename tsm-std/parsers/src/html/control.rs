//! Reads what stands in braces: splices, spreads, `{#json}`, `{#let}` and control blocks.

use tsm_core::Error;

use super::Result;
use super::cursor::{Context, LITERAL_BRACES, Parser};
use super::tree::{Case, Condition, Node, Range, Sequence};

/// The limit on control blocks within one another.
const MAX_DEPTH: usize = 32;

/// `{#for x in xs}`, `{:else}` or `{/if}`.
struct Directive<'a> {
    /// The sigil and the keyword: `#for`.
    name: &'a str,
    /// What follows the keyword, trimmed.
    operand: Range,
    range: Range,
}

impl<'a> Parser<'a> {
    pub fn braces(&mut self, context: Context) -> Result<Node> {
        if self.at_json() {
            let range = self.next("{#json".len());
            if !matches!(context, Context::Value(_)) {
                return Err(Error::new(
                    range,
                    "`{#json}` stands in a `<script>` or an attribute value",
                )
                .help("write `<script type=\"application/json\">{#json data}</script>`"));
            }
            return self.json().map(Node::Json);
        }
        if self.sees("{#") {
            return self.block(context);
        }
        let start = self.at;
        let inside = self.inside_braces(start + 1)?;
        let range = start..self.at;
        let spread = self.text[inside.clone()].starts_with("..");
        match (context == Context::Tag, spread) {
            (true, true) => {
                let pairs = self.trim(inside.start + 2..inside.end);
                self.expect(pairs, &range, "{..pairs}").map(Node::Spread)
            }
            (true, false) => Err(Error::new(range, "an attribute name is never spliced")
                .help("write `name={value}`, or spread pairs with `{..pairs}`")),
            (false, true) => Err(Error::new(range, "a spread stands only among attributes")
                .help("to write each item, use `{#for item in items}{item}{/for}`")),
            (false, false) if inside.is_empty() => {
                Err(Error::new(range, "this splice is empty").help(LITERAL_BRACES))
            }
            (false, false) => self.splice(inside),
        }
    }

    fn splice(&self, range: Range) -> Result<Node> {
        let text = &self.text[range.clone()];
        let exits =
            ["return", "break", "continue", "panic!", "todo!", "unimplemented!", "unreachable!"];
        if exits.iter().any(|exit| self.after_keyword(&range, exit).is_some()) {
            return Ok(Node::Exit(range));
        }
        let labelled = text.starts_with('\'') && !text[1..].contains("':");
        if !text.contains(':') || labelled {
            return Ok(Node::Splice(range));
        }
        // A colon is likely to be JavaScript's or `format!`'s.
        match self.find(&range, ":")? {
            Some(_) if text.contains(": ") => {
                Err(Error::new(range, "this is not a Rust expression").help(LITERAL_BRACES))
            }
            Some(_) => Err(Error::new(range, "a splice takes no format specification")
                .help(format!("write `{{format_args!(\"{{{text}}}\")}}`; {LITERAL_BRACES}"))),
            None => Ok(Node::Splice(range)),
        }
    }

    pub fn at_json(&self) -> bool {
        self.sees("{#json") && !self.peek("{#json".len()).is_some_and(|byte| is_word(&byte))
    }

    pub fn json(&mut self) -> Result<Range> {
        let directive = self.directive()?;
        if !cfg!(feature = "html-json") {
            return Err(Error::new(directive.range, "`{#json}` needs serde")
                .help("enable the `html-json` feature of `tsm`"));
        }
        self.expect(directive.operand, &directive.range, "{#json value}")
    }

    /// Whether `{:…}` or `{/…}` is next, and not a splice that begins with `::` or a comment.
    pub fn at_branch_end(&self) -> bool {
        (self.sees("{:") || self.sees("{/"))
            && self.peek(2).is_some_and(|byte| byte.is_ascii_alphabetic())
    }

    pub fn stray_branch_end(&mut self) -> Error {
        let directive = match self.directive() {
            Ok(directive) => directive,
            Err(error) => return error,
        };
        let message = format!("`{{{}}}` belongs to no block here", directive.name);
        Error::new(directive.range, message).help(match self.depth {
            0 => "remove it, or open its block with `{#if …}`, `{#for …}` or `{#match …}`",
            _ => "a block ends where it began: in the same text, tag or attribute value",
        })
    }

    fn block(&mut self, context: Context) -> Result<Node> {
        let joined = self.joint == Some(self.at);
        let opening = self.directive()?;
        self.joint = joined.then_some(self.at);
        if opening.name == "#let" {
            return self.binding(&opening);
        }
        if self.depth == MAX_DEPTH {
            let message = format!("blocks nest more than {MAX_DEPTH} deep");
            return Err(Error::new(opening.range, message)
                .help("move the inner part into a function that returns `Html`"));
        }
        self.depth += 1;
        let node = match opening.name {
            "#if" => self.conditional(&opening, context),
            "#for" => self.repetition(&opening, context),
            "#match" => self.cases(&opening, context),
            "#else" | "#case" => Err(unknown(&opening)
                .help(format!("write `{{:{}}}`, with a colon", &opening.name[1..]))),
            _ => Err(unknown(&opening)
                .help("the directives are `{#if}`, `{#for}`, `{#match}`, `{#let}` and `{#json}`")),
        };
        self.depth -= 1;
        node
    }

    fn binding(&self, directive: &Directive) -> Result<Node> {
        let (left, value) =
            self.split(&directive.operand, "=", directive, "{#let pattern = value}")?;
        let (pattern, ty) = match self.find(&left, ":")? {
            Some(_) => {
                let (pattern, ty) =
                    self.split(&left, ":", directive, "{#let pattern: Type = value}")?;
                (pattern, Some(ty))
            }
            None => (left, None),
        };
        Ok(Node::Let { pattern, ty, value })
    }

    fn conditional(&mut self, opening: &Directive, context: Context) -> Result<Node> {
        let mut branches = Vec::new();
        let mut conditions = self.conditions(opening.operand.clone(), opening)?;
        let otherwise = loop {
            let (body, next) = self.branch(opening, context)?;
            branches.push((conditions, body));
            if next.name != ":else" {
                self.end(opening, &next, "`{:else if …}`, `{:else}` or `{/if}`")?;
                break None;
            }
            if next.operand.is_empty() {
                let (body, next) = self.branch(opening, context)?;
                self.end(opening, &next, "`{/if}`")?;
                break Some(body);
            }
            let Some(condition) = self.after_keyword(&next.operand, "if") else {
                return Err(self.malformed(&next.range, "{:else if condition}"));
            };
            conditions = self.conditions(condition, &next)?;
        };
        Ok(Node::If { branches, otherwise })
    }

    /// Splits a condition at each `&&` that stands beside a `let`.
    fn conditions(&self, mut rest: Range, directive: &Directive) -> Result<Vec<Condition>> {
        let mut conditions = Vec::new();
        loop {
            let mut pattern = None;
            if let Some(binding) = self.after_keyword(&rest, "let") {
                let (left, right) =
                    self.split(&binding, "=", directive, "{#if let pattern = value}")?;
                (pattern, rest) = (Some(left), right);
            }
            let mut search = rest.clone();
            let link = loop {
                let Some(at) = self.find(&search, "&&")? else {
                    break None;
                };
                search = self.trim(at + 2..rest.end);
                let beside_let = pattern.is_some() || self.after_keyword(&search, "let").is_some();
                if beside_let && at > rest.start {
                    break Some(at);
                }
            };
            let value = self.trim(rest.start..link.unwrap_or(rest.end));
            let value = self.expect(value, &directive.range, "{#if condition}")?;
            conditions.push(Condition { pattern, value });
            if link.is_none() {
                return Ok(conditions);
            }
            rest = search;
        }
    }

    fn repetition(&mut self, opening: &Directive, context: Context) -> Result<Node> {
        let (pattern, items) =
            self.split(&opening.operand, "in", opening, "{#for pattern in items}")?;
        let (body, next) = self.branch(opening, context)?;
        self.end(opening, &next, "`{/for}`")?;
        Ok(Node::For { pattern, items, body })
    }

    fn cases(&mut self, opening: &Directive, context: Context) -> Result<Node> {
        let subject = self.expect(opening.operand.clone(), &opening.range, "{#match value}")?;
        self.whitespace();
        if !self.at_branch_end() {
            return Err(Error::new(opening.range.clone(), "expected `{:case …}` after `{#match}`")
                .help("only whitespace may stand before the first case"));
        }
        let mut cases = Vec::new();
        let mut next = self.directive()?;
        while next.name == ":case" {
            let (pattern, guard) = if self.find(&next.operand, "if")?.is_some() {
                let (pattern, guard) =
                    self.split(&next.operand, "if", &next, "{:case pattern if guard}")?;
                (pattern, Some(guard))
            } else {
                (self.expect(next.operand, &next.range, "{:case pattern}")?, None)
            };
            let body;
            (body, next) = self.branch(opening, context)?;
            cases.push(Case { pattern, guard, body });
        }
        self.end(opening, &next, "`{:case …}` or `{/match}`")?;
        Ok(Node::Match { subject, cases })
    }

    /// Reads one branch of a block, and the directive that ends it.
    fn branch(
        &mut self,
        opening: &Directive,
        context: Context,
    ) -> Result<(Sequence, Directive<'a>)> {
        self.nesting.enter_branch();
        let body = self.sequence(context)?;
        if !self.at_branch_end() {
            let keyword = &opening.name[1..];
            let limit = match context {
                Context::Content => "the literal".to_owned(),
                Context::Escapable(element) => format!("the `<{element}>`"),
                Context::Tag => "the tag".to_owned(),
                Context::Value(_) => "the attribute value".to_owned(),
            };
            let message = format!("`{{#{keyword}}}` is never closed");
            let help = format!("add `{{/{keyword}}}` before the end of {limit}");
            return Err(Error::new(opening.range.clone(), message).help(help));
        }
        let next = self.directive()?;
        self.nesting.leave_branch(&next.range)?;
        Ok((body, next))
    }

    /// Checks that `found` is the end of the block.
    fn end(&self, opening: &Directive, found: &Directive, allowed: &str) -> Result<()> {
        let closes = found.name.strip_prefix('/') == opening.name.strip_prefix('#');
        if closes && found.operand.is_empty() {
            return Ok(());
        }
        let message = format!("unexpected `{}`", &self.text[found.range.clone()]);
        Err(Error::new(found.range.clone(), message)
            .also(opening.range.clone(), "in this block")
            .help(format!("write {allowed}")))
    }

    fn directive(&mut self) -> Result<Directive<'a>> {
        let start = self.at;
        let keyword = self.text[start + 2..].bytes();
        let name = start + 1..start + 2 + keyword.take_while(is_word).count();
        let operand = self.inside_braces(name.end)?;
        Ok(Directive { name: &self.text[name], operand, range: start..self.at })
    }

    /// Passes the braces that open here, and gives the Rust in them from `start` on.
    fn inside_braces(&mut self, start: usize) -> Result<Range> {
        let end = self.body.splice_end(start, &[]);
        let end = end.map_err(|error| error.help(LITERAL_BRACES))?;
        if self.text.as_bytes().get(end) != Some(&b'}') {
            return Err(Error::new(self.next(1), "this `{` is never closed").help(LITERAL_BRACES));
        }
        self.at = end + 1;
        Ok(self.trim(start..end))
    }

    /// The first `token` in `range` that is not inside something else.
    fn find(&self, range: &Range, token: &str) -> Result<Option<usize>> {
        let at = self.body.splice_end(range.start, &[token])?;
        Ok((at < range.end).then_some(at))
    }

    /// The two sides of `token`, which `form` has in the middle.
    fn split(
        &self,
        range: &Range,
        token: &str,
        directive: &Directive,
        form: &str,
    ) -> Result<(Range, Range)> {
        let at = self.find(range, token)?;
        let at = at.ok_or_else(|| self.malformed(&directive.range, form))?;
        let side = |side| self.expect(self.trim(side), &directive.range, form);
        Ok((side(range.start..at)?, side(at + token.len()..range.end)?))
    }

    fn after_keyword(&self, range: &Range, keyword: &str) -> Option<Range> {
        let rest = self.text[range.clone()].strip_prefix(keyword)?;
        let whole = !rest.as_bytes().first().is_some_and(is_word);
        whole.then(|| self.trim(range.start + keyword.len()..range.end))
    }

    fn expect(&self, part: Range, whole: &Range, form: &str) -> Result<Range> {
        if part.is_empty() {
            return Err(self.malformed(whole, form));
        }
        Ok(part)
    }

    fn malformed(&self, range: &Range, form: &str) -> Error {
        let written = self.text[range.clone()].lines().next().unwrap_or_default();
        Error::new(range.clone(), format!("`{written}` lacks a part"))
            .help(format!("write `{form}`"))
    }

    fn trim(&self, range: Range) -> Range {
        let text = self.text[range.clone()].trim_start();
        let start = range.end - text.len();
        start..start + text.trim_end().len()
    }
}

fn is_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii()
}

fn unknown(directive: &Directive) -> Error {
    let message = format!("unknown directive `{{{}}}`", directive.name);
    Error::new(directive.range.clone(), message)
}
