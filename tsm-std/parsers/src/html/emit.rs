//! Turns the tree into calls on one buffer. Markup is gathered until a call comes to carry it.

use std::mem;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use tsm_core::{Body, Splice};
use tsm_html_policy::{self as policy, Rule};

use super::Result;
use super::tree::{Attribute, Case, Condition, Node, Range, Sequence, Tag, Value};
use super::value::{self, Check, Lead, Place, Plan};

/// Where the nodes in hand stand.
#[derive(Clone, Copy)]
enum Site<'a> {
    Text(Place),
    Tag(&'a Tag),
    Value(&'a Plan),
}

struct Emitter<'a> {
    body: &'a Body,
    code: TokenStream,
    /// Markup that no call has written yet.
    pending: String,
    in_loop: bool,
    /// Whether a splice from here on may be the first thing in a `<pre>` or the like.
    guards_newline: bool,
}

pub fn literal(body: &Body, tree: &Sequence) -> Result<TokenStream> {
    let mut emitter = Emitter {
        body,
        code: TokenStream::new(),
        pending: String::new(),
        in_loop: false,
        guards_newline: false,
    };
    emitter.nodes(tree, Site::Text(Place::Content))?;
    let Emitter { code, pending, .. } = emitter;
    if code.is_empty() {
        return Ok(quote!(rt::fixed(#pending)));
    }
    Ok(quote!({
        static HINT: rt::Hint = rt::Hint::new();
        let mut out = rt::begin(&HINT);
        #code
        rt::finish(out, #pending, &HINT)
    }))
}

impl Emitter<'_> {
    fn nodes(&mut self, sequence: &Sequence, site: Site) -> Result<()> {
        for (index, node) in sequence.nodes.iter().enumerate() {
            match (node, site) {
                (Node::Markup(markup), Site::Value(plan)) => {
                    match plan.leads.get(&(sequence.range.start, index)) {
                        Some(Lead::Root) => self.call("root", None),
                        Some(Lead::Scheme) => self.call("static_scheme", None),
                        None => {}
                    }
                    self.pending.push_str(markup);
                }
                (Node::Markup(markup), _) => self.pending.push_str(markup),
                (Node::Splice(range), _) => self.splice(range, site),
                (Node::Exit(range), _) => {
                    // Holds it to `()`, and leaves no call that would be warned of as unreachable.
                    let exit = self.expr(range);
                    self.code.extend(quote!(if true { #exit }));
                }
                (Node::Json(range), Site::Text(_)) => self.write("json", range, "ToJson"),
                (Node::Json(range), _) => self.write("escaped_json", range, "ToJson"),
                (Node::NewlineDropped, _) => {
                    self.call("mark", None);
                    self.guards_newline = true;
                }
                (Node::Escapable(text), _) => self.scope(text, Site::Text(Place::Escaped))?,
                (Node::Attributes(tag, attributes), _) => self.scope(attributes, Site::Tag(tag))?,
                (Node::Attribute(attribute), Site::Tag(tag)) => self.attribute(attribute, tag)?,
                (Node::Spread(range), Site::Tag(tag)) => self.spread(range, tag),
                (Node::Attribute(_) | Node::Spread(_), _) => {
                    unreachable!("only a tag has attributes")
                }
                (Node::Let { pattern, ty, value }, _) => {
                    let ty = ty.clone().map(|range| self.body.ty(range)).into_iter();
                    let pattern = self.binder(pattern, value.end..sequence.range.end);
                    let value = self.expr(value);
                    self.code.extend(quote!(let #pattern #(: #ty)* = #value;));
                }
                (Node::If { branches, otherwise }, _) => {
                    self.conditional(branches, otherwise.as_ref(), site)?
                }
                (Node::For { pattern, items, body }, _) => {
                    self.repetition(pattern, items, body, site)?
                }
                (Node::Match { subject, cases }, _) => self.cases(subject, cases, site)?,
            }
        }
        Ok(())
    }

    /// Emits a sequence in line, but in a block of its own if it binds a name.
    fn scope(&mut self, sequence: &Sequence, site: Site) -> Result<()> {
        if !sequence.nodes.iter().any(|node| matches!(node, Node::Let { .. })) {
            return self.nodes(sequence, site);
        }
        let block = self.block(sequence, site)?;
        self.code.extend(block);
        Ok(())
    }

    fn block(&mut self, sequence: &Sequence, site: Site) -> Result<TokenStream> {
        let outer = mem::take(&mut self.code);
        self.nodes(sequence, site)?;
        self.flush();
        let inner = mem::replace(&mut self.code, outer);
        Ok(quote!({ #inner }))
    }

    fn conditional(
        &mut self,
        branches: &[(Vec<Condition>, Sequence)],
        otherwise: Option<&Sequence>,
        site: Site,
    ) -> Result<()> {
        self.flush();
        // Edition 2021 has no chains of `let`, so their links nest, and a flag stands in for `else`.
        let chained = branches.iter().any(|(conditions, _)| conditions.len() > 1);
        let mut alternatives = Vec::new();
        for (conditions, body) in branches {
            let mut code = self.block(body, site)?;
            if chained {
                code = quote!({ #code taken = true; });
            }
            for (index, condition) in conditions.iter().enumerate().rev() {
                let test = self.condition(condition, body);
                code = if index > 0 { quote!({ if #test #code }) } else { quote!(if #test #code) };
            }
            alternatives.push(code);
        }
        if let Some(body) = otherwise {
            alternatives.push(self.block(body, site)?);
        }
        self.code.extend(if chained {
            quote!({ let mut taken = false; #(if !taken { #alternatives })* let _ = &taken; })
        } else {
            quote!(#(#alternatives)else*)
        });
        Ok(())
    }

    fn condition(&self, condition: &Condition, body: &Sequence) -> TokenStream {
        let Condition { pattern, value } = condition;
        let Some(pattern) = pattern else {
            let value = self.in_place(self.body.expr(value.clone(), quote!(bool)));
            return quote!(#value);
        };
        let pattern = self.binder(pattern, value.end..body.range.end);
        let value = self.expr(value);
        quote!(let #pattern = #value)
    }

    fn repetition(
        &mut self,
        pattern: &Range,
        items: &Range,
        body: &Sequence,
        site: Site,
    ) -> Result<()> {
        self.flush();
        let pattern = self.binder(pattern, body.range.clone());
        let items = self.expr(items);
        let outer = mem::replace(&mut self.in_loop, true);
        let body = self.block(body, site)?;
        self.in_loop = outer;
        self.code.extend(quote!(for #pattern in #items #body));
        Ok(())
    }

    fn cases(&mut self, subject: &Range, cases: &[Case], site: Site) -> Result<()> {
        self.flush();
        let subject = self.expr(subject);
        let mut arms = TokenStream::new();
        for Case { pattern, guard, body } in cases {
            let pattern = self.binder(pattern, pattern.end..body.range.end);
            let guard = guard
                .iter()
                .map(|guard| self.in_place(self.body.expr(guard.clone(), quote!(bool))));
            arms.extend(quote!(#pattern #(if #guard)* =>));
            arms.extend(self.block(body, site)?);
        }
        self.code.extend(quote!(match #subject { #arms }));
        Ok(())
    }

    fn attribute(&mut self, attribute: &Attribute, tag: &Tag) -> Result<()> {
        let Attribute { name, head, value, .. } = attribute;
        let rule = || policy::rule(&tag.element, name, tag.armed);
        match value {
            Value::Fixed { written, .. } => self.pending.extend([head.as_str(), written]),
            Value::Whole(range) => {
                let place = value::first_place(rule());
                let (function, rule) = match (rule(), place) {
                    (_, Place::Code) => ("code_attribute", None),
                    (Rule::Srcset, _) => ("attribute", Some(quote!(rt::Rule::Srcset,))),
                    (Rule::Url, _) => ("attribute", Some(quote!(rt::Rule::Url,))),
                    _ => ("attribute", Some(quote!(rt::Rule::Text,))),
                };
                let (toggles, value) = (policy::toggles(name), self.value(range, bound(place)));
                self.call(function, Some(quote!(#head, #rule #toggles, #value)));
            }
            Value::Parts { open, parts, quote } => {
                let plan = value::plan(rule(), parts)?;
                self.pending.extend([head.as_str(), open]);
                if plan.check.is_some() {
                    self.call("mark", None);
                }
                self.scope(parts, Site::Value(&plan))?;
                match plan.check {
                    Some(Check::Path) => self.call("check_path", None),
                    Some(Check::Url) => self.call("check_url", None),
                    Some(Check::Srcset) => self.call("check_srcset", None),
                    None => {}
                }
                self.pending.push(*quote);
            }
        }
        Ok(())
    }

    fn spread(&mut self, range: &Range, tag: &Tag) {
        let Tag { element, armed, names } = tag;
        let pairs = self.expr(range).borrowed();
        self.call("spread", Some(quote!(#element, #armed, &[#(#names),*], #pairs)));
    }

    fn splice(&mut self, range: &Range, site: Site) {
        let place = match site {
            Site::Text(place) => place,
            Site::Value(plan) => plan.places.get(&range.start).copied().unwrap_or(Place::Code),
            Site::Tag(_) => unreachable!("a tag has no splices but in values"),
        };
        let leading = self.guards_newline && matches!(site, Site::Text(_));
        let function = match place {
            Place::Content if leading => "leading_content",
            Place::Escaped if leading => "leading_escaped",
            Place::Content => "content",
            Place::Escaped => "escaped",
            Place::Url => "url",
            Place::Component => "component",
            Place::Style => "style",
            Place::Code => "code",
        };
        self.write(function, range, bound(place));
    }

    fn write(&mut self, function: &str, range: &Range, bound: &str) {
        let value = self.value(range, bound);
        self.call(function, Some(quote!(#value)));
    }

    fn flush(&mut self) {
        if !self.pending.is_empty() {
            self.call("markup", None);
        }
    }

    /// Calls a function of the run time, each of which first writes the markup that it is given.
    fn call(&mut self, function: &str, arguments: Option<TokenStream>) {
        let function = Ident::new(function, Span::call_site());
        let markup = mem::take(&mut self.pending);
        self.code.extend(quote!(rt::#function(&mut out, #markup, #arguments);));
    }

    /// A splice that is written out, whose type implements the trait `bound`.
    fn value(&self, range: &Range, bound: &str) -> Splice {
        let bound = Ident::new(bound, Span::call_site());
        self.in_place(self.body.expr(range.clone(), quote!(&impl rt::#bound))).borrowed()
    }

    fn expr(&self, range: &Range) -> Splice {
        self.in_place(self.body.expr(range.clone(), quote!(_)))
    }

    fn binder(&self, range: &Range, visible: Range) -> Splice {
        self.in_place(self.body.binder(range.clone(), quote!(_), visible))
    }

    fn in_place(&self, splice: Splice) -> Splice {
        if self.in_loop { splice.repeated() } else { splice }
    }
}

fn bound(place: Place) -> &'static str {
    if place == Place::Code { "Code" } else { "Render" }
}
