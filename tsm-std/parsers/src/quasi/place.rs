//! Decides what each hole stands for: the outermost node that is made of its stand-in alone.

use proc_macro2::Span;
use syn::Stmt;
use tsm_core::Error;
use tsm_tree::{Node, Shape};

use super::Mode;
use super::form::Form;
use super::scan::Kind;
use super::search::{Fault, FaultKind, position};
use super::write::{Context, Walk};

/// The sorts that a view looks into, so that `Vec<#t>` binds a type and `#e;` an expression.
const WRAPPERS: [&str; 5] = ["Field", "GenericArgument", "NamedArg", "PathSegment", "Stmt"];

/// What a hole stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// A node of this sort.
    Node(&'static str),
    /// In a quote, a statement that is to end in `;`.
    Terminated,
    /// Tokens. In a quote, they may have to come from a node of some sort.
    Tokens(Option<&'static str>),
}

/// A node that a hole stands for.
pub(super) struct Hit<'a> {
    pub(super) hole: usize,
    place: Place,
    /// Those written before the hole.
    pub(super) attributes: Option<&'a dyn Node>,
}

impl Walk<'_> {
    /// The hole that stands for `node`, if any.
    pub(super) fn hit<'n>(&self, node: &'n dyn Node, context: &mut Context) -> Option<Hit<'n>> {
        let sort = node.sort().filter(|_| !self.forms.is_empty())?;
        let (core, is_terminated): (&dyn Node, _) = match node.cast() {
            Some(Stmt::Expr(expr, Some(_))) => (expr, true),
            _ => (node, false),
        };
        let attributes = tsm_tree::attributes(core).filter(|list| !list.is_empty());
        let attributes = attributes.map(|list| list as &dyn Node);
        let index = self.owner(core, attributes)?;
        let (hole, form) = (&self.source.holes[index], self.forms[index]);
        if (self.mode, hole.stated, sort) == (Mode::Quote, Some("Lit"), "Expr") {
            return Some(Hit { hole: index, place: Place::Node("LitExpr"), attributes });
        }
        if !form.stands_for(sort) {
            return None;
        }
        let is_whole_body = context.depth == 0 && !is_terminated;
        let lies_deeper = match hole.stated {
            _ if context.shorthand == Some(index) => sort != "Ident",
            Some(stated) => sort != stated,
            None if self.mode == Mode::Quote || hole.is_sequence || is_whole_body => false,
            None => form == Form::Name && WRAPPERS.contains(&sort),
        };
        if lies_deeper {
            context.offered.get_or_insert(sort);
            return None;
        }
        let place = match (self.mode, sort) {
            (Mode::Quote, _) if is_terminated => Place::Terminated,
            (Mode::Quote, "Field") if form != Form::Typed && !is_whole_body => {
                Place::Node("TupleField")
            }
            _ => Place::Node(sort),
        };
        Some(Hit { hole: index, place, attributes })
    }

    /// The hole whose stand-in all tokens of `node` belong to, except those of `attributes`.
    pub(super) fn owner(&self, node: &dyn Node, attributes: Option<&dyn Node>) -> Option<usize> {
        let (mut owner, mut pending) = (None, vec![node]);
        while let Some(node) = pending.pop() {
            let span = match node.shape() {
                Shape::Token(span) => span,
                Shape::Ident(ident) => ident.span(),
                Shape::Literal(lit) => lit.span(),
                Shape::Tokens(tokens) if !tokens.is_empty() => return None,
                Shape::List { .. }
                    if attributes.is_some_and(|list| std::ptr::addr_eq(list, node)) =>
                {
                    continue;
                }
                _ => {
                    pending.extend(node.children(0));
                    continue;
                }
            };
            let hole = self.hole_at(span)?;
            if *owner.get_or_insert(hole) != hole {
                return None;
            }
        }
        owner
    }

    pub(super) fn hole_at(&self, span: Span) -> Option<usize> {
        match self.source.pieces[position(span)?].kind {
            Kind::Hole(hole) => Some(hole),
            _ => None,
        }
    }

    pub(super) fn place_node(&mut self, hit: &Hit, context: Context) -> Result<(), Fault> {
        let hole = &self.source.holes[hit.hole];
        // `f(#a #b)` lacks a comma, though `#a` could be an attribute.
        let is_unlikely = hit.place == Place::Node("Attribute")
            && matches!(context.sort, Some("Expr" | "Pat" | "Type"))
            && hole.stated.is_none()
            && !(hole.is_sequence && hole.at == 0);
        if is_unlikely {
            return Err(self.stranded(hit.hole, None));
        }
        self.place(hit.hole, hit.place);
        Ok(())
    }

    /// Writes the slot of a hole, and notes what it stands for.
    pub(super) fn place(&mut self, hole: usize, place: Place) {
        self.places[hole] = Some(place);
        self.plan.number(self.source.holes[hole].slot);
    }

    /// The places of all holes, checked against each other.
    pub(super) fn places(&self) -> Result<Vec<Place>, Fault> {
        let mut places = Vec::new();
        for (index, hole) in self.source.holes.iter().enumerate() {
            match self.places[index] {
                Some(place) if !self.is_a_prefix(index, place) => places.push(place),
                _ => return Err(self.stranded(index, None)),
            }
            let first = &self.source.holes[hole.slot];
            let here = describe(places[index], hole.is_sequence);
            let there = describe(places[hole.slot], first.is_sequence);
            if here != there {
                let message = format!("this name stands for {here} here, but for {there} before");
                let help = "state a sort that fits both, as in `#{name: Ident}`, or rename one";
                let mut fault = self.refuse(index, &message, help);
                *fault.error = fault.error.also(first.range.clone(), "first written here");
                return Err(fault);
            }
        }
        Ok(places)
    }

    /// Whether a hole, read as items, really starts `#..attrs #vis fn` or `#vis #signature {}`.
    fn is_a_prefix(&self, index: usize, place: Place) -> bool {
        let hole = &self.source.holes[index];
        let next = self.source.holes.get(index + 1).filter(|next| next.at == hole.at + 1);
        if next.is_none() || hole.stated.is_some() || self.forms[index] != Form::Macro {
            return false;
        }
        match (self.forms[index + 1], place) {
            (Form::Visibility, _) => hole.is_sequence,
            (Form::Signature, Place::Node("Item" | "ImplItem")) => !hole.is_sequence,
            _ => false,
        }
    }

    /// The fault of a sequence that stands for one node of `sort`.
    pub(super) fn no_list(&self, hit: &Hit, sort: &str) -> Fault {
        if hit.attributes.is_some() {
            return self.refuse(
                hit.hole,
                "attributes cannot stand before a sequence",
                "put them on each element",
            );
        }
        let message = format!("a sequence needs a list, but this position takes one `{sort}`");
        self.unless_guessed(hit.hole, self.refuse(hit.hole, &message, "remove the `..`"))
    }

    /// The fault of a hole that stands for no node. It could have had the sort `offered`.
    pub(super) fn stranded(&self, hole: usize, offered: Option<&str>) -> Fault {
        let (message, help) = match (self.source.holes[hole].stated, offered) {
            (Some(stated), Some(offered)) => (
                format!("this position takes `{offered}`, not `{stated}`"),
                format!("remove the `: {stated}`"),
            ),
            (Some(stated), None) => (
                format!("a hole of sort `{stated}` cannot stand here"),
                format!("remove the `: {stated}`"),
            ),
            (None, _) => {
                ("a hole cannot stand here".to_owned(), "let it stand for a whole node".to_owned())
            }
        };
        self.unless_guessed(hole, self.refuse(hole, &message, &help))
    }

    fn unless_guessed(&self, hole: usize, fault: Fault) -> Fault {
        let is_meant = self.source.holes[hole].stated.is_some() || self.forms[hole] == Form::Name;
        if is_meant { fault } else { Fault { kind: FaultKind::Guess, ..fault } }
    }

    pub(super) fn refuse(&self, hole: usize, message: &str, help: &str) -> Fault {
        let hole = &self.source.holes[hole];
        Fault {
            at: hole.at,
            kind: FaultKind::Placement,
            error: Box::new(Error::new(hole.range.clone(), message).help(help)),
        }
    }
}

fn describe(place: Place, is_sequence: bool) -> String {
    match (place, is_sequence) {
        (Place::Node(sort), false) => format!("one `{sort}`"),
        (Place::Node(sort), true) => format!("a sequence of `{sort}`"),
        (_, false) => "tokens".to_owned(),
        (_, true) => "a sequence of arguments".to_owned(),
    }
}
