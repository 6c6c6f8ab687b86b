//! Substitution: puts code into code, with arguments for its context.
//!
//! rustc checked `name(a, b)` as a call, so the result has to behave as that call would. An
//! argument replaces its variable wherever nobody could tell the difference. Elsewhere a `match`
//! binds it, which evaluates it once and keeps its temporaries alive as a call does. Every copy of
//! a term gets variables of its own, so nothing is captured.

use std::collections::HashMap;
use std::sync::Arc;

use super::term::{is_number, node_len, text, Atom, Kind, Parameter, Term, BLOCK, BRANCH, LOOSE};

/// What a declaration before the closure brings in.
pub(super) enum Import {
    Template(Arc<Term>),
    Value(&'static str, Arc<Term>),
}

/// Builds the term of a quote. In `body` the imports are the first variables, and the context
/// follows them.
pub(super) fn link(
    imports: Vec<Import>,
    context: Vec<Parameter>,
    result: Arc<str>,
    body: &[Atom],
    variables: usize,
) -> Term {
    let context: Vec<(usize, Parameter)> = (imports.len()..).zip(context).collect();
    let mut splicer = Splicer { declared: context.iter().cloned().collect(), fresh: variables };
    let mut substitution = Substitution::default();
    for (id, import) in imports.into_iter().enumerate() {
        match import {
            Import::Template(term) => substitution.replace(id, vec![Atom::Template(term)]),
            Import::Value(name, term) => {
                let value = splicer.splice(&term, &[], true);
                let ty = Arc::clone(&term.result);
                let parameter = Parameter { name, ty, mutable: false, inert: false };
                if splicer.is_trivial(&value, &parameter) {
                    substitution.replace(id, value);
                } else {
                    substitution.bound.push((id, parameter, value));
                }
            }
        }
    }
    let mut body = splicer.substitute(body, 0, &substitution);
    if !substitution.bound.is_empty() {
        body.insert(0, Atom::Typed { ty: Arc::clone(&result), sealed: true });
    }
    let body = splicer.close_templates(substitution.bind_around(body));
    Term::new(context, result, body)
}

/// The fate of each variable of a context.
#[derive(Default)]
struct Substitution {
    replaced: HashMap<usize, Vec<Atom>>,
    /// In order of evaluation.
    bound: Vec<(usize, Parameter, Vec<Atom>)>,
}

impl Substitution {
    fn replace(&mut self, id: usize, node: Vec<Atom>) {
        self.replaced.insert(id, node);
    }

    fn bind_around(self, body: Vec<Atom>) -> Vec<Atom> {
        let count = self.bound.len();
        let mut out = Vec::new();
        for (id, parameter, argument) in self.bound {
            out.extend([Atom::Enter(Kind::Other, BRANCH), text("match"), Atom::Slot(BLOCK)]);
            out.extend(argument);
            out.push(text(if parameter.mutable { "{ mut" } else { "{" }));
            out.extend([Atom::Variable(id, parameter.name), text("=>")]);
        }
        out.extend(body);
        out.extend((0..count).flat_map(|_| [text(", }"), Atom::Leave]));
        out
    }
}

struct Splicer {
    /// The variables whose types are known.
    declared: HashMap<usize, Parameter>,
    /// The first number that no variable has.
    fresh: usize,
}

impl Splicer {
    /// Copies `body` with `offset` added to its variables, and splices each template that the
    /// substitution puts at the head of a call.
    fn substitute(&mut self, body: &[Atom], offset: usize, with: &Substitution) -> Vec<Atom> {
        let mut out = Vec::with_capacity(body.len());
        let mut open = Vec::new();
        for atom in body {
            out.push(atom.shifted(offset));
            match atom {
                Atom::Enter(kind, _) => open.push((out.len() - 1, *kind)),
                Atom::Leave => {
                    let (start, _) = open.pop().expect("nodes are balanced");
                    let node = match &out[start..] {
                        [Atom::Enter(Kind::Variable, _), Atom::Variable(id, _), _] => {
                            with.replaced.get(id).cloned()
                        }
                        [Atom::Enter(Kind::Call, _), Atom::Slot(_), Atom::Template(term), rest @ ..] =>
                        {
                            let by_value = !matches!(open.last(), Some((_, Kind::Other)));
                            Some(self.splice(term, &nodes(rest), by_value))
                        }
                        _ => None,
                    };
                    if let Some(node) = node {
                        out.splice(start.., node);
                    }
                }
                _ => {}
            }
        }
        out
    }

    /// The node for `term(arguments)`. Unless it is used `by_value`, it must not become a place.
    fn splice(&mut self, term: &Term, arguments: &[&[Atom]], by_value: bool) -> Vec<Atom> {
        let offset = self.reserve(term);
        let trivial: Vec<bool> =
            arguments.iter().zip(&term.context).map(|(a, p)| self.is_trivial(a, p)).collect();
        let last_effect = trivial.iter().rposition(|trivial| !trivial);
        // A template argument may bring any code into the body.
        let strict = is_strict(&term.body)
            && !arguments.iter().any(|argument| matches!(argument, [Atom::Template(_)]));

        let mut substitution = Substitution::default();
        for (index, (argument, parameter)) in arguments.iter().zip(&term.context).enumerate() {
            let id = offset + index;
            let argument = self.annotate(argument.to_vec(), &parameter.ty);
            let in_order = last_effect == Some(index) && strict && runs_first(index, &term.body);
            if trivial[index] || (in_order && !parameter.mutable) {
                substitution.replace(id, argument);
            } else {
                self.declared.insert(id, parameter.clone());
                substitution.bound.push((id, parameter.clone(), argument));
            }
        }

        let mut body = self.substitute(&term.body, offset, &substitution);
        let sealed = !strict && !is_strict(&body);
        if sealed || (!by_value && matches!(body[0], Atom::Enter(Kind::Variable, _))) {
            body.insert(0, Atom::Typed { ty: Arc::clone(&term.result), sealed });
        } else {
            body = self.annotate(body, &term.result);
        }
        substitution.bind_around(body)
    }

    /// Turns each template that was passed on as a value, and never called, into a function pointer.
    fn close_templates(&mut self, body: Vec<Atom>) -> Vec<Atom> {
        let mut out = Vec::with_capacity(body.len());
        for atom in body {
            let Atom::Template(term) = atom else {
                out.push(atom);
                continue;
            };
            let offset = self.reserve(&term);
            let inputs = vec!["_"; term.context.len()].join(" , ");
            let ty = format!("fn ( {inputs} ) -> _").into();
            out.extend([
                Atom::Typed { ty, sealed: false },
                Atom::Enter(Kind::Other, LOOSE),
                text("|"),
            ]);
            for (id, parameter) in (offset..).zip(&term.context) {
                out.extend(parameter.mutable.then(|| text("mut")));
                out.push(Atom::Variable(id, parameter.name));
                out.push(Atom::Text(format!(": {} ,", parameter.ty).into()));
            }
            out.push(Atom::Text(format!("| -> {} {{", term.result).into()));
            out.extend(term.body.iter().map(|atom| atom.shifted(offset)));
            out.extend([text("}"), Atom::Leave]);
        }
        out
    }

    /// Sets numbers aside for a copy of `term`, and returns the first.
    fn reserve(&mut self, term: &Term) -> usize {
        self.fresh += term.variables;
        self.fresh - term.variables
    }

    /// Whether `argument` can stand for `parameter` any number of times, anywhere.
    fn is_trivial(&self, argument: &[Atom], parameter: &Parameter) -> bool {
        !parameter.mutable
            && match argument {
                [Atom::Template(_)] => true,
                [Atom::Enter(Kind::Number, _), ..] => is_number(&parameter.ty),
                [Atom::Typed { ty, .. }, Atom::Enter(Kind::Number, _), ..] => {
                    is_number(ty) && *ty == parameter.ty
                }
                [Atom::Enter(Kind::Variable | Kind::Literal, _), ..] => {
                    self.has_type(argument, &parameter.ty)
                }
                _ => false,
            }
    }

    /// Records the type of `node`, which inference and coercion may depend on, unless it is evident.
    fn annotate(&self, mut node: Vec<Atom>, ty: &Arc<str>) -> Vec<Atom> {
        if !self.has_type(&node, ty) {
            node.insert(0, Atom::Typed { ty: Arc::clone(ty), sealed: false });
        }
        node
    }

    /// Whether `node`, which was checked at `expected`, has that type wherever it stands.
    fn has_type(&self, mut node: &[Atom], expected: &str) -> bool {
        // Arithmetic on a primitive has the type of its first operand that is not a bare number,
        // unless that is the distance of a shift.
        while is_number(expected) {
            node = match node {
                [Atom::Text(operator), ..] if matches!(&**operator, "<<" | ">>") => return false,
                [Atom::Enter(Kind::Operator | Kind::Number, _)
                | Atom::Slot(_)
                | Atom::Text(_)
                | Atom::Leave, rest @ ..] => rest,
                _ => break,
            };
        }
        match node {
            [Atom::Template(_)] => true,
            [Atom::Typed { ty, .. }, ..] => **ty == *expected,
            [Atom::Enter(Kind::Literal, _), ..] => {
                is_number(expected)
                    || matches!(expected, "bool" | "char" | "& str" | "& 'static str")
            }
            [Atom::Enter(Kind::Variable, _), Atom::Variable(id, _), ..] => self
                .declared
                .get(id)
                .is_some_and(|known| known.inert && !known.mutable && *known.ty == *expected),
            _ => false,
        }
    }
}

/// The outermost nodes among `atoms`.
fn nodes(mut atoms: &[Atom]) -> Vec<&[Atom]> {
    let mut nodes = Vec::new();
    while !atoms.is_empty() {
        let len = node_len(atoms);
        nodes.extend(len.map(|len| &atoms[..len]));
        atoms = &atoms[len.unwrap_or(1)..];
    }
    nodes
}

/// Whether `node` evaluates each of its parts once, in order and by value.
fn is_strict(node: &[Atom]) -> bool {
    !node.iter().any(|atom| matches!(atom, Atom::Enter(Kind::Other, _)))
}

/// Whether a strict `body` uses `variable` once, and before it has called or computed anything.
fn runs_first(variable: usize, body: &[Atom]) -> bool {
    let is_use = |atom: &Atom| matches!(atom, Atom::Variable(id, _) if *id == variable);
    let Some(first) = body.iter().position(is_use) else {
        return false;
    };
    // A `Leave` that does not end a leaf ends a call or an operator.
    let computed = body[..first].windows(3).any(|atoms| match atoms {
        [Atom::Enter(..), _, Atom::Leave] => false,
        [_, _, last] => matches!(last, Atom::Leave),
        _ => false,
    });
    !computed && !body[first + 1..].iter().any(is_use)
}
