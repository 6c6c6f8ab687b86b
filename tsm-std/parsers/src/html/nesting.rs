//! The stack of open elements. It follows a browser's tree construction as far as correct markup
//! goes, implied end tags and foreign content included, and refuses what a browser would repair.

use tsm_core::Error;

use super::Result;
use super::names::{self, Namespace, Traits};
use super::tag::StartTag;
use super::tree::Range;

/// The limit on elements within one another. Browsers flatten what lies deeper.
const MAX_DEPTH: usize = 512;

struct Element {
    name: String,
    range: Range,
    namespace: Namespace,
    /// The namespace of its children.
    inner: Namespace,
    traits: Traits,
    /// The number of branches that were open at its start tag.
    level: usize,
}

#[derive(Default)]
pub struct Nesting {
    open: Vec<Element>,
    /// The number of branches that are open.
    level: usize,
    /// The last element that ended without its end tag, and what ended it.
    implied: Option<(String, Range)>,
    /// An SVG `<script/>` or `<style/>`. Read as HTML, it would take all that follows for code.
    empty_code: Option<(String, Range)>,
    /// Whether a browser may read the literal's SVG as HTML: it has no `<svg>` of its own, or a
    /// spliced `<p>` or the like may end that early.
    may_be_html: bool,
}

impl Nesting {
    pub fn is_foreign(&self) -> bool {
        (self.open.last()).is_some_and(|element| element.namespace != Namespace::Html)
    }

    pub fn in_foreign_code(&self) -> bool {
        self.is_foreign()
            && self.open.iter().any(|element| matches!(&*element.name, "script" | "style"))
    }

    /// Notes a splice among elements, which may write markup.
    pub fn splice(&mut self) {
        self.may_be_html |= self.open.iter().any(|element| element.namespace != Namespace::Html);
    }

    pub fn open(&mut self, tag: &StartTag) -> Result<Namespace> {
        let (name, range) = (tag.name.as_str(), tag.range.clone());
        let namespace = self.namespace_of(name);
        let Some(traits) = names::element(namespace, name) else {
            return Err(unknown(namespace, tag));
        };
        if namespace == Namespace::Html {
            self.imply_end_tags(tag, traits)?;
        }
        if namespace == Namespace::Svg && tag.self_closing && matches!(name, "script" | "style") {
            self.may_be_html |= !self.open.iter().any(|element| element.name == "svg");
            self.empty_code = Some((name.to_owned(), range.clone()));
        }
        if traits.void || tag.self_closing && namespace != Namespace::Html {
            return Ok(namespace);
        }
        if tag.self_closing {
            return Err(Error::new(
                range,
                format!("`<{name}/>` is never closed: browsers ignore the slash"),
            )
            .help(format!("write `<{name}></{name}>`")));
        }
        if self.open.len() == MAX_DEPTH {
            return Err(Error::new(range, format!("elements nest more than {MAX_DEPTH} deep"))
                .help("look for end tags that are missing"));
        }
        let inner = match (namespace, name) {
            (Namespace::Svg, "foreignobject" | "desc" | "title")
            | (Namespace::MathMl, "mi" | "mo" | "mn" | "ms" | "mtext") => Namespace::Html,
            (Namespace::MathMl, "annotation-xml") if tag.encodes_html => Namespace::Html,
            _ => namespace,
        };
        self.open.push(Element {
            name: name.to_owned(),
            range,
            namespace,
            inner,
            traits,
            level: self.level,
        });
        Ok(namespace)
    }

    fn namespace_of(&self, name: &str) -> Namespace {
        let parent = self.open.last();
        let around = parent.map_or(Namespace::Html, |parent| parent.inner);
        match (around, name) {
            (Namespace::Html, "svg") => Namespace::Svg,
            (Namespace::Html, "math") => Namespace::MathMl,
            (Namespace::Html, "mglyph" | "malignmark") if self.is_foreign() => Namespace::MathMl,
            (_, "svg") if parent.is_some_and(|parent| parent.name == "annotation-xml") => {
                Namespace::Svg
            }
            // A component may give a part of a drawing or a formula, for its caller to enclose.
            (Namespace::Html, _)
                if self.open.iter().all(|open| matches!(&*open.name, "a" | "template")) =>
            {
                names::home(name).unwrap_or(Namespace::Html)
            }
            _ => around,
        }
    }

    /// Ends the elements that a browser ends at this start tag.
    fn imply_end_tags(&mut self, tag: &StartTag, traits: Traits) -> Result<()> {
        let name = tag.name.as_str();
        let table = |element: &Element| matches!(&*element.name, "table" | "template");
        let item = |element: &Element| {
            element.bounds_scope()
                || element.traits.special && !matches!(&*element.name, "address" | "div" | "p")
        };
        let any = |_: &Element| true;
        if !traits.metadata {
            self.end_implied(tag, &["head"], any)?;
        }
        if !matches!(name, "col" | "template") {
            self.end_implied(tag, &["colgroup"], any)?;
        }
        match name {
            "li" => self.end_implied(tag, &["li"], item)?,
            "dd" | "dt" => self.end_implied(tag, &["dd", "dt"], item)?,
            "option" => self.end_implied(tag, &["option"], any)?,
            "optgroup" => self.end_implied(tag, &["option", "optgroup"], any)?,
            "rp" | "rt" => self.end_implied(tag, &["rb", "rp", "rt"], any)?,
            "rb" | "rtc" => self.end_implied(tag, &["rb", "rp", "rt", "rtc"], any)?,
            "td" | "th" => self.end_implied(tag, &["caption", "td", "th"], table)?,
            "tr" => self.end_implied(tag, &["caption", "td", "th", "tr"], table)?,
            "caption" | "col" | "colgroup" | "tbody" | "tfoot" | "thead" => {
                let parts = ["caption", "td", "th", "tr", "tbody", "tfoot", "thead"];
                self.end_implied(tag, &parts, table)?;
            }
            _ => {}
        }
        if traits.ends_paragraph {
            self.end_implied(tag, &["p"], |element| {
                element.bounds_scope() || element.name == "button"
            })?;
        }
        Ok(())
    }

    /// Ends the outermost of `names` that is open within the nearest element that `bounds` them.
    fn end_implied(
        &mut self,
        tag: &StartTag,
        names: &[&str],
        bounds: impl Fn(&Element) -> bool,
    ) -> Result<()> {
        let mut outermost = None;
        for (index, element) in self.open.iter().enumerate().rev() {
            if element.namespace == Namespace::Html && names.contains(&&*element.name) {
                outermost = Some(index);
            } else if bounds(element) {
                break;
            }
        }
        let Some(index) = outermost else {
            return Ok(());
        };
        let ended = &self.open[index].name;
        if let Some(inner) = self.open[index..].iter().rfind(|inner| !inner.traits.optional_end) {
            let label = format!("`<{}>` ends the `<{ended}>` around it here", tag.name);
            return Err(inner.never_closed().also(tag.range.clone(), label));
        }
        self.implied = Some((ended.clone(), tag.range.clone()));
        self.open.truncate(index);
        Ok(())
    }

    pub fn close(&mut self, name: &str, range: Range) -> Result<()> {
        let Some(index) = self.open.iter().rposition(|element| element.name == name) else {
            return self.close_unopened(name, range);
        };
        let element = &self.open[index];
        if let Some(inner) =
            self.open[index + 1..].iter().rfind(|inner| !inner.ends_with(Some(element)))
        {
            return Err(inner.mismatched(name, range));
        }
        if element.level < self.level {
            let message = format!("`</{name}>` closes an element from outside its block");
            return Err(Error::new(range, message)
                .also(element.range.clone(), "opened here")
                .help("put both tags inside the block, or both outside it"));
        }
        self.open.truncate(index);
        Ok(())
    }

    /// Accepts the end tag of an element whose start tag may be left out.
    fn close_unopened(&mut self, name: &str, range: Range) -> Result<()> {
        let parent = match name {
            "html" | "head" | "body" => Some("html"),
            "tbody" | "colgroup" => Some("table"),
            _ => None,
        };
        if let Some(parent) = parent {
            let index = self.open.iter().rposition(|element| element.name == parent);
            let inside = index.map_or(0, |index| index + 1);
            if index.is_some() || parent == "html" {
                if let Some(inner) =
                    self.open[inside..].iter().rfind(|inner| !inner.traits.optional_end)
                {
                    return Err(inner.mismatched(name, range));
                }
                self.open.truncate(inside);
                return Ok(());
            }
        }
        if names::element(Namespace::Html, name).is_some_and(|traits| traits.void) {
            return Err(Error::new(
                range,
                format!("`<{name}>` is a void element, and has no end tag"),
            )
            .help(format!("remove `</{name}>`")));
        }
        let error = Error::new(range, format!("`</{name}>` closes nothing"));
        let unclosed = self.open.iter().rfind(|element| !element.traits.optional_end);
        Err(match (&self.implied, unclosed.or(self.open.last())) {
            (Some((ended, at)), _) if ended == name => error
                .also(at.clone(), format!("the `<{name}>` ended here"))
                .help(format!("remove `</{name}>`, or move it before that point")),
            (_, Some(open)) if open.level == self.level => error
                .also(open.range.clone(), format!("the open element is `<{}>`", open.name))
                .help(format!("write `</{}>`, or remove `</{name}>`", open.name)),
            _ => error.help(format!("remove it, or open the element with `<{name}>`")),
        })
    }

    pub fn enter_branch(&mut self) {
        self.level += 1;
    }

    /// Checks that the branch, which ends at `end`, leaves open nothing that needs an end tag.
    pub fn leave_branch(&mut self, end: &Range) -> Result<()> {
        let outer = self.open.partition_point(|element| element.level < self.level);
        let (outside, inside) = self.open.split_at(outer);
        if let Some(element) = inside.iter().rfind(|element| !element.ends_with(outside.last())) {
            let name = &element.name;
            return Err(Error::new(
                element.range.clone(),
                format!("`<{name}>` is never closed in its block"),
            )
            .also(end.clone(), "the branch ends here")
            .help(format!(
                "add `</{name}>` to the branch; to vary only an attribute, put the block in the tag"
            )));
        }
        if let Some(element) = inside.first() {
            self.implied = Some((element.name.clone(), end.clone()));
        }
        self.open.truncate(outer);
        self.level -= 1;
        Ok(())
    }

    pub fn finish(&self) -> Result<()> {
        if let Some((name, range)) = self.empty_code.as_ref().filter(|_| self.may_be_html) {
            let message = format!("`<{name}/>` is never closed if it comes to be read as HTML");
            return Err(
                Error::new(range.clone(), message).help(format!("write `<{name}></{name}>`"))
            );
        }
        let unclosed = self.open.iter().rfind(|element| !element.traits.optional_end);
        unclosed.map_or(Ok(()), |element| Err(element.never_closed()))
    }
}

impl Element {
    /// Whether the end of `ancestor`, or of the literal, ends this element too. A browser ignores
    /// the `</span>` in `<span><p></span>`.
    fn ends_with(&self, ancestor: Option<&Element>) -> bool {
        let reaches = |ancestor: &Element| ancestor.traits.special || !self.traits.special;
        self.traits.optional_end && ancestor.is_none_or(reaches)
    }

    fn bounds_scope(&self) -> bool {
        self.traits.scope || self.namespace != self.inner
    }

    fn never_closed(&self) -> Error {
        let name = &self.name;
        Error::new(self.range.clone(), format!("`<{name}>` is never closed"))
            .help(format!("add `</{name}>`"))
    }

    fn mismatched(&self, found: &str, range: Range) -> Error {
        let name = &self.name;
        Error::new(range, format!("`<{name}>` is never closed before `</{found}>`"))
            .also(self.range.clone(), "opened here")
            .help(format!("put `</{name}>` first"))
    }
}

fn unknown(namespace: Namespace, tag: &StartTag) -> Error {
    let name = &tag.name;
    let (kind, help) = match (namespace, names::home(name)) {
        (Namespace::Html, Some(Namespace::Svg)) => (" in HTML", "put it inside `<svg>`".to_owned()),
        (Namespace::Html, Some(_)) => (" in HTML", "put it inside `<math>`".to_owned()),
        (Namespace::Svg, Some(_)) => {
            (" in SVG", "close the `<svg>` first, or put it inside `<foreignObject>`".to_owned())
        }
        (Namespace::MathMl, Some(_)) => {
            (" in MathML", "close the `<math>` first, or put it inside `<mtext>`".to_owned())
        }
        (_, None) => match names::nearest_element(namespace, name) {
            Some(meant) => ("", format!("did you mean `<{meant}>`?")),
            None => (
                "",
                format!(
                    "a custom element has a hyphen, as in `<x-{name}>`; a component is a function, spliced as `{{{name}()}}`"
                ),
            ),
        },
    };
    Error::new(tag.range.clone(), format!("unknown element `<{name}>`{kind}")).help(help)
}
