//! Generates a well-typed program, or one with a single mistake.

mod literals;
mod terms;

use std::cell::RefCell;

use super::program::{Definition, Extent, Id, Mistake, POOL, Phrase, Program, Side, Term, Ty};

const MISTAKES: [Mistake; 12] = [
    Mistake::StrayValue,
    Mistake::StrayType,
    Mistake::StrayModule,
    Mistake::HiddenBinding,
    Mistake::Segment(Extent::Overlapping),
    Mistake::Segment(Extent::Empty),
    Mistake::Segment(Extent::Reversed),
    Mistake::Segment(Extent::PastTheEnd),
    Mistake::Segment(Extent::InsideACharacter),
    Mistake::Segment(Extent::NotATerm),
    Mistake::Reach,
    Mistake::WrongType,
];

/// The program for `seed`. Its term is a literal, and its value holds no function.
pub fn program(seed: u64) -> Program {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mistake = rng.bool().then(|| MISTAKES[rng.usize(..MISTAKES.len())]);
    let mut attempts = std::iter::repeat_with(|| attempt(rng.fork(), mistake));
    attempts.find(|program| program.mistake == mistake).expect("attempts never end")
}

/// A program that makes the mistake if there happens to be a place for it.
fn attempt(mut rng: fastrand::Rng, intent: Option<Mistake>) -> Program {
    let mut prelude = [(); POOL].map(|()| match rng.u8(..5) {
        0 => Definition::Local(rng.i64(100..200)),
        1 => Definition::Const(rng.i64(200..300)),
        2 => Definition::Function(rng.i64(300..400)),
        3 => Definition::Type,
        _ => Definition::UnitStruct,
    });
    if !prelude.iter().any(|definition| definition.can_be_rebound()) {
        prelude[0] = Definition::Local(100);
    }
    let mut generator = Generator { rng, prelude, intent, made: None, literals: 0 };
    let (client, ty) = (Scope::client(&prelude), generator.first_order_type(2));
    let term = generator.literal_term(&client, &ty, Mode::Synthesis, 5);
    let (term, mistake) = (term.expect("the type is not abstract"), generator.made);
    Program { prelude, term, mistake }
}

impl Definition {
    fn can_be_rebound(self) -> bool {
        !matches!(self, Definition::Const(_) | Definition::UnitStruct)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Synthesis,
    Analysis,
}

struct Generator {
    rng: fastrand::Rng,
    prelude: [Definition; POOL],
    /// The mistake that is still to be made.
    intent: Option<Mistake>,
    made: Option<Mistake>,
    literals: usize,
}

type Use = fn(Id) -> Term;

/// What the names mean, to the client or to a provider.
#[derive(Clone, Default)]
struct Scope<'a> {
    /// The resolved type of each variable, and the form of its uses.
    values: [Option<(Ty, Use)>; 2 * POOL],
    /// What each type name resolves to. An abstract type resolves to itself, and is never shadowed.
    types: [Option<Ty>; POOL],
    modules: Vec<Id>,
    /// For a provider.
    site: Option<&'a Site<'a>>,
}

/// The application site of the literal that is being generated.
struct Site<'a> {
    client: &'a Scope<'a>,
    /// Each parameter and its resolved argument.
    arguments: Vec<(Ty, Ty)>,
    /// The client's phrases so far, a term with the type that the provider gave it.
    slots: RefCell<Vec<(Phrase, Option<Ty>)>>,
}

impl Scope<'_> {
    fn client(prelude: &[Definition; POOL]) -> Self {
        let mut scope = Scope { modules: vec![0, 1], ..Scope::default() };
        let int = || Box::new(Ty::Int);
        for (id, definition) in prelude.iter().enumerate() {
            match definition {
                Definition::Local(_) | Definition::Const(_) => scope = scope.with(id, &Ty::Int),
                Definition::Function(_) => {
                    scope.values[id] = Some((Ty::Arrow(int(), int()), Term::Function));
                }
                Definition::Type => scope.types[id] = Some(Ty::Pair(int(), int())),
                Definition::UnitStruct => {}
            }
        }
        scope
    }

    fn with(&self, x: Id, ty: &Ty) -> Self {
        let mut inner = self.clone();
        inner.values[x] = Some((ty.clone(), Term::Var));
        inner
    }

    fn is_abstract(&self, t: Id) -> bool {
        self.types[t] == Some(Ty::Name(t))
    }
}

impl Generator {
    fn one_in(&mut self, n: u8) -> bool {
        self.rng.u8(..n) == 0
    }

    fn pick(&mut self, ids: impl Iterator<Item = Id>) -> Option<Id> {
        self.rng.choice(ids.collect::<Vec<_>>())
    }

    fn side(&mut self) -> Side {
        if self.rng.bool() { Side::Left } else { Side::Right }
    }

    /// Whether to make `mistake` here.
    fn errs(&mut self, mistake: Mistake) -> bool {
        let now = self.intent == Some(mistake) && self.rng.bool();
        if now {
            self.made = self.intent.take();
        }
        now
    }

    /// The names that `scope` can give to a variable.
    fn binders(&self, scope: &Scope<'_>) -> impl Iterator<Item = Id> + use<> {
        let (prelude, provider) = (self.prelude, scope.site.is_some());
        (0..POOL).filter(move |&x| provider || prelude[x].can_be_rebound())
    }

    fn binder(&mut self, scope: &Scope<'_>) -> Id {
        self.pick(self.binders(scope)).expect("one name can be rebound")
    }

    fn first_order_type(&mut self, depth: u8) -> Ty {
        let form = self.rng.u8(..if depth == 0 { 3 } else { 6 });
        let mut part = || Box::new(self.first_order_type(depth - 1));
        match form {
            0 => Ty::Nat,
            1..=3 => Ty::Int,
            4 => Ty::Pair(part(), part()),
            _ => Ty::Either(part(), part()),
        }
    }

    /// A resolved type.
    fn ty(&mut self, scope: &Scope<'_>, depth: u8) -> Ty {
        let form = self.rng.u8(..if depth == 0 { 7 } else { 11 });
        let mut part = || Box::new(self.ty(scope, depth - 1));
        match form {
            0 => Ty::Nat,
            1 => self.pick(scope.modules.iter().copied()).map_or(Ty::Int, Ty::Module),
            2 | 3 => scope.types[self.rng.usize(..POOL)].clone().unwrap_or(Ty::Int),
            4..=6 => Ty::Int,
            7 => Ty::Arrow(part(), part()),
            8 | 9 => Ty::Pair(part(), part()),
            _ => Ty::Either(part(), part()),
        }
    }

    /// A way to write the resolved type `ty`.
    fn spell(&mut self, scope: &Scope<'_>, ty: &Ty) -> Ty {
        if let Some(site) = scope.site {
            let unbound = self.pick((0..POOL).filter(|&t| scope.types[t].is_none()));
            if let Some(t) = unbound.filter(|_| self.errs(Mistake::StrayType)) {
                return Ty::Name(t);
            }
            if ty.abstract_parts().is_empty() && self.one_in(6) {
                let phrase = Phrase::Ty(self.spell(site.client, ty));
                return Ty::Spliced(self.reference(site, phrase, None));
            }
        }
        match self.pick((0..POOL).filter(|&t| scope.types[t].as_ref() == Some(ty))) {
            Some(t) if !self.one_in(4) => Ty::Name(t),
            _ => ty.map(|part| self.spell(scope, part)),
        }
    }
}
