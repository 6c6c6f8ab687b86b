//! The variables, labels and jump targets in scope at a point of the quoted code.

/// The name of the innermost loop, which an unlabelled `break` or `continue` goes to.
pub(super) const LOOP: &str = "loop";
/// The name of the innermost closure or async block, which `return`, `?` and `.await` belong to.
pub(super) const FUNCTION: &str = "fn";

#[derive(Clone)]
pub(super) struct Binding {
    pub id: usize,
    pub name: String,
    pub mutable: bool,
}

#[derive(Default)]
pub(super) struct Scope {
    bindings: Vec<Binding>,
    /// How many variables there have been.
    pub count: usize,
}

impl Scope {
    pub fn bind(&mut self, name: &str, mutable: bool) -> usize {
        self.bindings.push(Binding { id: self.count, name: name.to_owned(), mutable });
        self.count += 1;
        self.count - 1
    }

    pub fn find(&self, name: &str) -> Option<&Binding> {
        self.find_since(0, name)
    }

    pub fn find_since(&self, mark: usize, name: &str) -> Option<&Binding> {
        fn bare(name: &str) -> &str {
            name.strip_prefix("r#").filter(|name| ![LOOP, FUNCTION].contains(name)).unwrap_or(name)
        }
        self.bindings[mark..].iter().rev().find(|binding| bare(&binding.name) == bare(name))
    }

    pub fn mark(&self) -> usize {
        self.bindings.len()
    }

    /// Ends the scope of all that was bound since `mark`.
    pub fn release(&mut self, mark: usize) {
        self.bindings.truncate(mark);
    }
}
