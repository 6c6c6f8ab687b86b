//! The notation that `docs/defining.md` builds step by step.

#[derive(Debug, PartialEq)]
pub struct Route(pub Vec<String>);

impl Route {
    pub fn new(parts: &[&str]) -> Route {
        Route(parts.iter().map(|part| part.to_string()).collect())
    }
}

tsm::syntax! {
    /// Parts between slashes. `{expr}` is one part, whatever it holds.
    pub syntax route at crate::Route {
        uses { Route = crate::Route }
        parser = route_parser::route;
    }
}
