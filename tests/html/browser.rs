//! A page as html5ever reads it.

use html5ever::tendril::TendrilSink;
use markup5ever_rcdom::{Handle, NodeData, RcDom};

#[derive(Debug, Default)]
pub struct Page {
    /// The elements, their attributes' names and the comments, in their nesting.
    pub shape: String,
    /// Each text node and attribute value, in order, after the name of its element or attribute.
    pub texts: Vec<(String, String)>,
}

impl Page {
    pub fn parse(markup: &str) -> Page {
        let dom = html5ever::parse_document(RcDom::default(), Default::default()).one(markup);
        let mut page = Page::default();
        page.children(&dom.document, "");
        page
    }

    /// The last text that an element or an attribute of this name has.
    pub fn text(&self, owner: &str) -> &str {
        let found = self.texts.iter().rfind(|(name, _)| name == owner);
        found.map_or("", |(_, text)| text)
    }

    fn children(&mut self, parent: &Handle, owner: &str) {
        for node in parent.children.borrow().iter() {
            match &node.data {
                NodeData::Text { contents } => {
                    self.texts.push((owner.to_owned(), contents.borrow().to_string()));
                }
                NodeData::Element { name, attrs, template_contents, .. } => {
                    self.shape += &format!("({}", name.local);
                    for attribute in attrs.borrow().iter() {
                        self.shape += &format!(" {}", attribute.name.local);
                        self.texts
                            .push((attribute.name.local.to_string(), attribute.value.to_string()));
                    }
                    self.children(template_contents.borrow().as_ref().unwrap_or(node), &name.local);
                    self.shape += ")";
                }
                _ => self.shape += "!",
            }
        }
    }
}
