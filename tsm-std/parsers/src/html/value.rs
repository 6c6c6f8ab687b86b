//! Follows an attribute's value along every path through its blocks, to find how each splice is
//! written and what must be checked once the value is whole.

use std::collections::{BTreeSet, HashMap};

use tsm_core::Error;
use tsm_html_policy::Rule;

use super::Result;
use super::javascript::Lexer;
use super::tree::{Node, Range, Sequence};

/// How a splice is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Content,
    Escaped,
    /// The start of a URL, which keeps its punctuation.
    Url,
    Component,
    Style,
    /// Only for a trusted value.
    Code,
}

/// What the finished value is checked for at run time; the later takes precedence.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Check {
    /// That empty splices have not turned `/{a}/{b}` into `//host`.
    Path,
    Url,
    Srcset,
}

pub struct Plan {
    /// By the offset of each splice.
    pub places: HashMap<usize, Place>,
    pub check: Option<Check>,
    /// The markup that bears on the check of a URL, if it is written.
    pub leads: HashMap<Position, Lead>,
}

/// The offset of a sequence, and the index of a node in it.
pub type Position = (usize, usize);

/// Static text that may begin a URL. Blocks decide at run time whether it does.
#[derive(Clone, Copy, PartialEq)]
pub enum Lead {
    /// A lone slash, which must not come to be followed by another.
    Root,
    /// A scheme, which is the author's choice and is not judged.
    Scheme,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    /// At the start of a URL or of a CSS declaration.
    Start,
    /// In a URL that has only splices so far.
    Spliced,
    /// In a URL whose static text could still become a scheme.
    Word,
    /// After a static prefix.
    Prefixed,
    /// After the URL of a `srcset` candidate.
    Descriptors,
    /// In a URL such as `javascript:…`, which is decoded and then run.
    Program,
    /// In an attribute that holds JavaScript.
    Script(Lexer),
}

type States = BTreeSet<State>;

struct Flow {
    rule: Rule,
    plan: Plan,
    /// The states in which each loop's body may begin. They only grow, so nested loops settle fast.
    loops: HashMap<usize, States>,
}

pub fn plan(rule: Rule, value: &Sequence) -> Result<Plan> {
    let mut flow = Flow {
        rule,
        plan: Plan {
            places: HashMap::new(),
            check: (rule == Rule::Srcset).then_some(Check::Srcset),
            leads: HashMap::new(),
        },
        loops: HashMap::new(),
    };
    let start = if rule == Rule::Script { State::Script(Lexer::Code) } else { State::Start };
    flow.sequence(value, States::from([start]))?;
    if flow.plan.places.is_empty() {
        flow.plan.check = None;
    }
    if flow.plan.check.is_none() {
        flow.plan.leads.clear();
    }
    Ok(flow.plan)
}

/// The place of a splice that begins a value.
pub fn first_place(rule: Rule) -> Place {
    place(rule, State::Start)
}

fn place(rule: Rule, state: State) -> Place {
    match (rule, state) {
        (Rule::Text, _) => Place::Escaped,
        (Rule::Script | Rule::Code, _) | (_, State::Program) => Place::Code,
        (Rule::Style, State::Prefixed) => Place::Style,
        (_, State::Word | State::Prefixed) => Place::Component,
        (Rule::Style | Rule::Resource, _) => Place::Code,
        (Rule::Url | Rule::Srcset, _) => Place::Url,
    }
}

impl Flow {
    fn sequence(&mut self, sequence: &Sequence, mut states: States) -> Result<States> {
        for (index, node) in sequence.nodes.iter().enumerate() {
            states = match node {
                Node::Markup(text) => {
                    self.lead((sequence.range.start, index), text, &states);
                    self.markup(text, &states)
                }
                Node::Splice(range) => self.splice(range, &states)?,
                Node::Json(range) => self.json(range, &states).map(|()| states)?,
                Node::For { body, .. } => self.repetition(body, states)?,
                Node::If { .. } | Node::Match { .. } => {
                    let mut after = match node {
                        Node::If { otherwise: None, .. } => states.clone(),
                        _ => States::new(),
                    };
                    for branch in node.branches() {
                        after.extend(self.sequence(branch, states.clone())?);
                    }
                    after
                }
                _ => states,
            };
        }
        Ok(states)
    }

    fn repetition(&mut self, body: &Sequence, mut states: States) -> Result<States> {
        loop {
            let known = self.loops.entry(body.range.start).or_default();
            if states.is_subset(known) {
                return Ok(known.clone());
            }
            known.extend(states);
            let known = known.clone();
            states = self.sequence(body, known)?;
        }
    }

    fn splice(&mut self, range: &Range, states: &States) -> Result<States> {
        let mut places = states.iter().map(|&state| place(self.rule, state));
        let first = places.next().unwrap_or(Place::Code);
        if places.any(|place| place != first) {
            return Err(Error::new(
                range.clone(),
                "the blocks before this splice end in different parts of the value",
            )
            .help("it cannot be escaped for all of them: move it into each branch"));
        }
        self.plan.places.insert(range.start, first);
        if first == Place::Url {
            self.require(Check::Url);
        }
        let next = |&state| match state {
            State::Start => State::Spliced,
            _ => state,
        };
        Ok(states.iter().map(next).collect())
    }

    fn json(&self, range: &Range, states: &States) -> Result<()> {
        match self.rule {
            Rule::Text => Ok(()),
            Rule::Script => states.iter().try_for_each(|state| match state {
                State::Script(lexer) => lexer.expect_code(range),
                _ => Ok(()),
            }),
            _ => Err(Error::new(range.clone(), "this attribute does not hold JSON")
                .help("`{#json}` stands in a `<script>`, an event handler, or an attribute such as `data-*`")),
        }
    }

    fn markup(&mut self, text: &str, states: &States) -> States {
        let next = |&state| match self.rule {
            Rule::Url | Rule::Resource => self.url(state, text),
            Rule::Srcset => srcset(state, text),
            Rule::Style => style(state, text),
            Rule::Script => script(state, text),
            Rule::Text | Rule::Code => state,
        };
        states.iter().map(next).collect()
    }

    /// Notes what `text` is to a URL that it begins. In a loop, the last visit has every state.
    fn lead(&mut self, position: Position, text: &str, states: &States) {
        if !matches!(self.rule, Rule::Url | Rule::Resource) {
            return;
        }
        let url = normalized(text);
        let may_begin = states.contains(&State::Start) || states.contains(&State::Spliced);
        let begins = states.iter().all(|&state| state == State::Start);
        if may_begin && url == "/" {
            self.require(Check::Path);
            self.plan.leads.insert(position, Lead::Root);
        } else if begins && split_word(&url).1.starts_with(':') {
            self.plan.leads.insert(position, Lead::Scheme);
        } else {
            self.plan.leads.remove(&position);
        }
    }

    fn url(&mut self, state: State, text: &str) -> State {
        let url = normalized(text);
        let (word, rest) = split_word(&url);
        let resource = self.rule == Rule::Resource;
        match (state, word, rest.bytes().next()) {
            (State::Prefixed | State::Program, ..) | (State::Start, "", None) => state,
            (State::Start, "javascript" | "vbscript", Some(b':')) => State::Program,
            (State::Start, "data", Some(b':')) if !is_inert_data(rest) => State::Program,
            // The origin of a resource must be static.
            _ if resource && leaves_host_open(&url) => State::Program,
            (State::Spliced | State::Word, _, Some(b':'))
            | (State::Start | State::Word, _, Some(b'&'))
                if resource =>
            {
                State::Program
            }
            // What follows may yet make a scheme of it.
            (State::Start, _, next @ (None | Some(b'&'))) => {
                self.require(Check::Url);
                if next.is_none() { State::Word } else { State::Prefixed }
            }
            (.., None) => State::Word,
            _ => State::Prefixed,
        }
    }

    fn require(&mut self, check: Check) {
        if self.plan.check < Some(check) {
            self.plan.check = Some(check);
        }
    }
}

/// The text as a browser reads the start of a URL.
fn normalized(text: &str) -> String {
    let url = text.trim_start_matches(|c| c <= ' ').replace(['\t', '\n', '\r'], "");
    url.replace('\\', "/").to_ascii_lowercase()
}

/// Splits a URL after what could be its scheme.
fn split_word(url: &str) -> (&str, &str) {
    url.split_at(url.find([':', '/', '?', '#', '&']).unwrap_or(url.len()))
}

/// Whether a `data:` URL, from its colon on, has reached the content of a type that runs nothing.
fn is_inert_data(url: &str) -> bool {
    let types = [":image/", ":audio/", ":video/", ":font/", ":text/plain", ":text/csv"];
    url.split_once(',').is_some_and(|(header, _)| {
        types.iter().any(|kind| header.starts_with(kind)) && !header.contains("xml")
    })
}

fn leaves_host_open(url: &str) -> bool {
    let rest = url.strip_prefix("https:").or_else(|| url.strip_prefix("http:"));
    let host = rest.or_else(|| url.strip_prefix("//"));
    host.is_some_and(|host| !host.trim_start_matches('/').contains('/'))
}

fn script(mut state: State, text: &str) -> State {
    if let State::Script(lexer) = &mut state {
        lexer.read_escaped(text);
    }
    state
}

fn srcset(mut state: State, text: &str) -> State {
    let mut previous = 0;
    for byte in text.bytes() {
        let space = byte.is_ascii_whitespace();
        state = match state {
            State::Start if space => State::Start,
            State::Start | State::Spliced | State::Descriptors if byte == b',' => State::Start,
            State::Prefixed if space && previous == b',' => State::Start,
            State::Descriptors => State::Descriptors,
            _ if space => State::Descriptors,
            _ => State::Prefixed,
        };
        previous = byte;
    }
    state
}

fn style(state: State, text: &str) -> State {
    let text = text.trim_end();
    let ends_reference = |before: &str| {
        (before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '#')).ends_with('&')
    };
    match text.strip_suffix(';') {
        Some(before) if !ends_reference(before) => State::Start,
        _ if text.is_empty() => state,
        _ => State::Prefixed,
    }
}
