//! What the provider has bound at a point of its expansion, and which of the client's binders reach it.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Space {
    Value,
    Type,
    Lifetime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binding {
    Local,
    Function,
    /// A value that a pattern of its name refers to, instead of binding the name anew.
    Constant,
    /// A struct or an enum.
    Nominal,
    /// A type parameter, an alias or `Self`.
    Type,
    Lifetime,
}

impl Binding {
    const ALL: [Binding; 6] = [
        Binding::Local,
        Binding::Function,
        Binding::Constant,
        Binding::Nominal,
        Binding::Type,
        Binding::Lifetime,
    ];

    fn space(self) -> Space {
        match self {
            Binding::Local | Binding::Function | Binding::Constant => Space::Value,
            Binding::Nominal | Binding::Type => Space::Type,
            Binding::Lifetime => Space::Lifetime,
        }
    }
}

#[derive(Default)]
pub(super) struct Scope {
    bindings: HashMap<(Space, String), Vec<Binding>>,
    /// Every name in scope, oldest first.
    names: Vec<(Binding, String)>,
    /// The binder segments in scope, each with the stretch that it and all before it are visible in.
    binders: Vec<(usize, Range<usize>)>,
    /// The same segments. One that is duplicated counts once.
    reaching: HashSet<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Mark {
    names: usize,
    binders: usize,
}

impl Scope {
    pub(super) fn bind(&mut self, name: &Ident, binding: Binding) {
        let name = name.unraw().to_string();
        self.bindings.entry((binding.space(), name.clone())).or_default().push(binding);
        self.names.push((binding, name));
    }

    pub(super) fn find(&self, space: Space, name: &str) -> Option<Binding> {
        self.bindings.get(&(space, name.to_owned()))?.last().copied()
    }

    pub(super) fn enter_binder(&mut self, segment: usize, visible: &Range<usize>) {
        if !self.reaching.insert(segment) {
            return;
        }
        let shared = self.shared_stretch();
        self.binders.push((segment, shared.start.max(visible.start)..shared.end.min(visible.end)));
    }

    pub(super) fn binders(&self) -> &HashSet<usize> {
        &self.reaching
    }

    /// The stretch of the body that every binder in scope is visible in.
    pub(super) fn shared_stretch(&self) -> Range<usize> {
        self.binders.last().map_or(0..usize::MAX, |(_, shared)| shared.clone())
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { names: self.names.len(), binders: self.binders.len() }
    }

    pub(super) fn restore(&mut self, mark: Mark) {
        for (binding, name) in self.names.drain(mark.names..) {
            self.bindings.entry((binding.space(), name)).or_default().pop();
        }
        for (segment, _) in self.binders.drain(mark.binders..) {
            self.reaching.remove(&segment);
        }
    }

    /// The names in scope as tokens, each after its kind, for another macro to [`load`](Scope::load).
    pub(super) fn save(&self) -> Vec<(Ident, Ident)> {
        let ident = |name: &str| Ident::new(name, Span::call_site());
        self.names
            .iter()
            .map(|(binding, name)| (ident(&format!("{binding:?}")), ident(name)))
            .collect()
    }

    pub(super) fn load(&mut self, saved: &[(Ident, Ident)]) {
        for (kind, name) in saved {
            if let Some(binding) =
                Binding::ALL.into_iter().find(|binding| *kind == format!("{binding:?}"))
            {
                self.bind(name, binding);
            }
        }
    }
}
