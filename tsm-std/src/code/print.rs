//! Prints a term as Rust: chooses the names of its variables, and adds parentheses.

use std::collections::{HashMap, HashSet};
use std::mem;

use super::term::{is_number, needs_parentheses, Atom, Kind, Term, BLOCK, LOOSE};

/// Whether to print the types that splicing recorded.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Types {
    Shown,
    Hidden,
}

pub(super) struct Printer<'a> {
    term: &'a Term,
    types: Types,
    names: Vec<String>,
    out: String,
}

impl<'a> Printer<'a> {
    pub fn new(term: &'a Term, types: Types) -> Self {
        Printer { term, types, names: names(term), out: String::new() }
    }

    /// The context between `open` and `close`, the result type, and the body in braces.
    pub fn function(mut self, open: &str, close: &str) -> String {
        let term = self.term;
        self.out.push_str(open);
        for (id, parameter) in term.context.iter().enumerate() {
            let comma = if id == 0 { "" } else { ", " };
            let mutable = if parameter.mutable { "mut " } else { "" };
            self.out.extend([comma, mutable, &self.names[id], ": ", &parameter.ty]);
        }
        self.out.push_str(close);
        if !is_unit(&term.result) {
            self.out.extend([" -> ", &term.result]);
        }
        self.word("{");
        self.body();
        self.word("}");
        self.out
    }

    /// The body, in a block that states its type.
    pub fn block(mut self) -> String {
        let close = self.seal(&self.term.result);
        self.body();
        self.word(close);
        self.out
    }

    fn body(&mut self) {
        let body = self.term.body.as_slice();
        let mut slot = LOOSE;
        let mut suffix = "";
        // What ends each open node, and the node that is about to start; innermost last.
        let mut open: Vec<Vec<&str>> = Vec::new();
        let mut closers = Vec::new();
        for (index, atom) in body.iter().enumerate() {
            match atom {
                Atom::Text(text) => {
                    self.word(text);
                    self.out.push_str(mem::take(&mut suffix));
                }
                Atom::Variable(_, "") => {}
                Atom::Variable(id, _) => self.out.extend([" ", &self.names[*id]]),
                Atom::Slot(least) => slot = *least,
                Atom::Typed { .. } if self.types == Types::Hidden => {}
                Atom::Typed { ty, sealed: true } => {
                    closers.extend(self.parenthesize(mem::take(&mut slot), BLOCK));
                    closers.push(self.seal(ty));
                }
                Atom::Typed { ty, .. } => {
                    if is_number(ty) && matches!(body[index + 1], Atom::Enter(Kind::Number, _)) {
                        suffix = ty;
                    } else {
                        self.out.extend([" ::core::convert::identity::<", ty, ">("]);
                        closers.push(")");
                        slot = LOOSE;
                    }
                }
                Atom::Enter(_, precedence) => {
                    closers.extend(self.parenthesize(mem::take(&mut slot), *precedence));
                    open.push(mem::take(&mut closers));
                }
                Atom::Leave => {
                    for closer in open.pop().into_iter().flatten().rev() {
                        self.word(closer);
                    }
                }
                Atom::LiftedType(_) | Atom::Template(_) => unreachable!("not in a finished term"),
            }
        }
    }

    /// Opens a statement, which ends the temporaries in it, and returns what closes it.
    fn seal(&mut self, ty: &str) -> &'static str {
        if is_unit(ty) {
            self.word("{ let () =");
            return "; }";
        }
        self.out.extend([" { let value: ", ty, " ="]);
        "; value }"
    }

    fn parenthesize(&mut self, slot: u8, precedence: u8) -> Option<&'static str> {
        needs_parentheses(slot, precedence).then(|| {
            self.word("(");
            ")"
        })
    }

    fn word(&mut self, word: &str) {
        self.out.extend([" ", word]);
    }
}

fn is_unit(ty: &str) -> bool {
    matches!(ty, "( )" | "()")
}

/// A name for each variable that is neither another's nor that of an item that the code uses.
fn names(term: &Term) -> Vec<String> {
    let mut taken = HashSet::new();
    let mut wanted: Vec<&str> = term.context.iter().map(|parameter| parameter.name).collect();
    for atoms in term.body.windows(2) {
        match atoms {
            [before, Atom::Variable(id, name)] if *id == wanted.len() => {
                wanted.push(name);
                // rustc warns of the pattern `Point { x: x }`.
                if matches!(before, Atom::Text(text) if field_before(text) == Some(name)) {
                    taken.insert((*name).to_owned());
                }
            }
            [Atom::Enter(Kind::Item, _), Atom::Text(path)] => {
                taken.extend(path.split(' ').next().map(str::to_owned));
            }
            _ => {}
        }
    }

    let mut uses: HashMap<&str, usize> = HashMap::new();
    let choose = |name| {
        let count = uses.entry(name).or_default();
        loop {
            let candidate = if *count == 0 { name.to_owned() } else { format!("{name}_{count}") };
            *count += 1;
            if taken.insert(candidate.clone()) {
                return candidate;
            }
        }
    };
    wanted.into_iter().map(choose).collect()
}

/// The field that a pattern binds right after `text`.
fn field_before(text: &str) -> Option<&str> {
    let mut words = text.rsplit(' ').skip_while(|word| matches!(*word, "ref" | "mut"));
    words.next().filter(|word| *word == ":").and(words.next())
}
