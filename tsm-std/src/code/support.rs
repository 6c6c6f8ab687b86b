//! What the expansions of `code` call.
//!
//! A quote expands to its source, as data, and to a function that never runs: the quoted code with
//! the imports and the context as its parameters. That function is what rustc checks.

use std::any::type_name;
use std::marker::PhantomData;
use std::mem::needs_drop;
use std::sync::Arc;

use super::matching;
use super::splice::{self, Import};
pub use super::term::{text, Atom, Kind};
use super::term::{Parameter, Term};
use super::{Code, Lift, LiftType};

/// A closure, as the parser took it apart.
pub struct Source {
    /// Each variable's name, whether it is `mut`, and its type.
    pub context: &'static [(&'static str, bool, &'static [Atom])],
    /// The result type.
    pub result: &'static [Atom],
    /// The body; empty in the signature of a pattern variable.
    pub body: &'static [Atom],
    /// How many numbers its variables take.
    pub variables: usize,
}

impl Source {
    fn context<C: Context>(&self, types: &[Arc<str>]) -> Vec<Parameter> {
        let parameter = |(&(name, mutable, ty), inert)| Parameter {
            name,
            ty: spell(ty, types),
            mutable,
            inert,
        };
        self.context.iter().zip(C::inert()).map(parameter).collect()
    }
}

/// Replaces lifted types by their text, so that they compare equal to the same types written out.
fn fill(atoms: &[Atom], types: &[Arc<str>]) -> Vec<Atom> {
    let mut out = Vec::with_capacity(atoms.len());
    for atom in atoms {
        let atom = match atom {
            Atom::LiftedType(index) => Atom::Text(types[*index].to_string().into()),
            _ => atom.clone(),
        };
        match (out.last_mut(), atom) {
            (Some(Atom::Text(last)), Atom::Text(next)) => last.to_mut().extend([" ", &next]),
            (_, atom) => out.push(atom),
        }
    }
    out
}

fn spell(ty: &[Atom], types: &[Arc<str>]) -> Arc<str> {
    match fill(ty, types).as_slice() {
        [Atom::Text(text)] => Arc::from(&**text),
        _ => unreachable!("a type is text and lifted types"),
    }
}

/// `type T;`
pub fn type_text<T: LiftType + ?Sized>() -> Arc<str> {
    T::lift_type().to_string().into()
}

/// A tuple of the types of a context.
pub trait Context {
    /// The function that a splice of code in this context is checked as.
    type Signature<T>;
    /// Whether each type is passed without being dropped or reborrowed.
    fn inert() -> Vec<bool>;
}

macro_rules! contexts {
    ($($first:ident $($rest:ident)*)?) => {
        impl<$($first, $($rest),*)?> Context for ($($first, $($rest),*)?) {
            type Signature<T> = fn($($first, $($rest),*)?) -> T;

            fn inert() -> Vec<bool> {
                vec![$(is_inert::<$first>(), $(is_inert::<$rest>()),*)?]
            }
        }
        $(contexts!($($rest)*);)?
    };
}

contexts!(A B C D E F G H I J K L);

fn is_inert<T>() -> bool {
    !needs_drop::<T>() && !type_name::<T>().starts_with("&mut ")
}

/// The `let` declarations so far. `Types` nests the types that the quoted code sees them at.
pub struct Imports<Types>(Vec<Import>, PhantomData<Types>);

impl<Types> Imports<Types> {
    fn and<T>(mut self, import: Import) -> Imports<(Types, T)> {
        self.0.push(import);
        Imports(self.0, PhantomData)
    }
}

/// No declarations.
pub fn imports() -> Imports<()> {
    Imports(Vec::new(), PhantomData)
}

/// `let name = value;`
pub fn value<I, T: Lift>(imports: Imports<I>, name: &'static str, value: &T) -> Imports<(I, T)> {
    imports.and(Import::Value(name, value.lift().term))
}

/// `let box name = code;`
pub fn template<I, C: Context, T>(
    imports: Imports<I>,
    code: &Code<C, T>,
) -> Imports<(I, C::Signature<T>)> {
    imports.and(Import::Template(Arc::clone(&code.term)))
}

/// `let box name: F = code;`, where `F` may be more general in its lifetimes.
pub fn template_at<F, I, C: Context, T>(
    imports: Imports<I>,
    code: &Code<C, T>,
    _instantiate: fn(F) -> C::Signature<T>,
) -> Imports<(I, F)> {
    imports.and(Import::Template(Arc::clone(&code.term)))
}

/// A quote.
pub fn quote<C: Context, T, I>(
    source: &Source,
    types: &[Arc<str>],
    imports: Imports<I>,
    _checked: fn(I, C) -> T,
) -> Code<C, T> {
    let (context, result) = (source.context::<C>(types), spell(source.result, types));
    let body = fill(source.body, types);
    Code::new(splice::link(imports.0, context, result, &body, source.variables))
}

/// The parts of a subject that the variables of a pattern matched, in order of declaration.
pub struct Parts<'a>(Vec<matching::Found<'a>>);

/// A pattern.
pub fn view<'a, C: Context, T>(
    subject: &'a Code<C, T>,
    pattern: &Source,
    types: &[Arc<str>],
) -> Option<Parts<'a>> {
    let context = (0..).zip(pattern.context::<C>(types));
    let pattern = Term::new(context, spell(pattern.result, types), fill(pattern.body, types));
    let mut found = matching::find(&pattern, &subject.term)?;
    found.sort_by_key(|part| part.hole);
    Some(Parts(found))
}

/// The code that a pattern variable is bound to.
pub fn part<C: Context, T>(
    parts: &Parts<'_>,
    index: usize,
    signature: &Source,
    types: &[Arc<str>],
) -> Code<C, T> {
    let part = &parts.0[index];
    let context = part.context.iter().copied().zip(signature.context::<C>(types));
    Code::new(Term::new(context, spell(signature.result, types), part.node.to_vec()))
}
