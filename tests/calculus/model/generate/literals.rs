//! Generates literals, each with its TSM and its proto-expansion.

use std::cell::RefCell;

use super::super::program::{Extent, Literal, Mistake, POOL, Pat, Phrase, Reference, Term, Ty};
use super::terms::Bound;
use super::{Generator, Mode, Scope, Site};

impl Site<'_> {
    /// `[ω]ty`, unless `ty` mentions an abstract type that the provider made.
    fn clients(&self, ty: &Ty) -> Option<Ty> {
        let is_parameter = |ty: &Ty| self.arguments.iter().any(|(parameter, _)| parameter == ty);
        ty.abstract_parts().iter().all(is_parameter).then(|| self.substitute(ty))
    }

    fn substitute(&self, ty: &Ty) -> Ty {
        match self.arguments.iter().find(|(parameter, _)| parameter == ty) {
            Some((_, argument)) => argument.clone(),
            None => ty.map(|part| self.substitute(part)),
        }
    }
}

impl Generator {
    pub fn literal_term(
        &mut self,
        client: &Scope<'_>,
        ty: &Ty,
        mode: Mode,
        depth: u8,
    ) -> Option<Term> {
        let mut literal = self.literal(client, ty, |this, provider, declared| {
            Phrase::Term(this.term(provider, declared, Mode::Analysis, depth))
        })?;
        literal.implicit = mode == Mode::Analysis && self.one_in(3);
        Some(Term::Literal(literal))
    }

    pub fn literal_pat(
        &mut self,
        client: &Scope<'_>,
        ty: &Ty,
        bound: &mut Bound,
        depth: u8,
    ) -> Option<Pat> {
        let literal = self.literal(client, ty, |this, provider, declared| {
            let site = provider.site.expect("the scope of a provider");
            Phrase::Pat(this.proto_pat(site, declared, bound, depth))
        });
        literal.map(Pat::Literal)
    }

    fn literal(
        &mut self,
        client: &Scope<'_>,
        ty: &Ty,
        proto: impl FnOnce(&mut Self, &Scope<'_>, &Ty) -> Phrase,
    ) -> Option<Box<Literal>> {
        let mut arguments = Vec::new();
        if self.one_in(3) {
            let [parameter, argument] = [(); 2].map(|()| Ty::Module(self.rng.usize(..2)));
            arguments.push((parameter, argument));
        }
        let declared = self.generalize(ty, &mut arguments)?;
        let spelled = arguments.iter().map(|(parameter, argument)| match parameter {
            Ty::Module(_) => (parameter.clone(), argument.clone()),
            _ => (parameter.clone(), self.spell(client, argument)),
        });
        let parameters = spelled.collect();
        let site = Site { client, arguments, slots: RefCell::default() };
        let mut provider = Scope { site: Some(&site), ..Scope::default() };
        for (parameter, _) in &site.arguments {
            match *parameter {
                Ty::Name(t) => provider.types[t] = Some(Ty::Name(t)),
                Ty::Module(module) => provider.modules.push(module),
                _ => unreachable!("a parameter is an abstract type"),
            }
        }
        let proto = proto(self, &provider, &declared);
        self.literals += 1;
        Some(Box::new(Literal {
            number: self.literals,
            parameters,
            declared,
            proto,
            slots: site.slots.take().into_iter().map(|(phrase, _)| phrase).collect(),
            implicit: false,
        }))
    }

    /// A type for the definition, with parameters for the client's abstract types and some others.
    fn generalize(&mut self, ty: &Ty, arguments: &mut Vec<(Ty, Ty)>) -> Option<Ty> {
        if let Some((parameter, _)) = arguments.iter().find(|(_, argument)| argument == ty) {
            return Some(parameter.clone());
        }
        let is_abstract = matches!(ty, Ty::Name(_) | Ty::Module(_));
        if is_abstract || self.one_in(12) {
            let unused = |&t: &usize| arguments.iter().all(|(other, _)| *other != Ty::Name(t));
            if let Some(t) = self.pick((0..POOL).filter(unused)) {
                arguments.push((Ty::Name(t), ty.clone()));
                return Some(Ty::Name(t));
            }
        }
        let mut complete = !is_abstract;
        let general = ty.map(|part| {
            let part = self.generalize(part, arguments);
            complete &= part.is_some();
            part.unwrap_or(Ty::Int)
        });
        complete.then_some(general)
    }

    pub fn spliced_term(
        &mut self,
        scope: &Scope<'_>,
        ty: &Ty,
        mode: Mode,
        depth: u8,
    ) -> Option<Term> {
        let site = scope.site?;
        let clients = site.clients(ty)?;
        let earlier = site.slots.borrow().iter().position(|(_, other)| other.as_ref() == Some(ty));
        let overlaps = earlier.is_some() && self.errs(Mistake::Segment(Extent::Overlapping));
        // Synthesis would give an argument, where the provider knows only of a parameter.
        let mut inner = if ty.abstract_parts().is_empty() { mode } else { Mode::Analysis };
        let reference = match earlier {
            Some(slot) if overlaps || self.one_in(5) => {
                inner = Mode::Analysis;
                let extent = if overlaps { Extent::Overlapping } else { Extent::Text };
                Reference { slot, extent }
            }
            _ => {
                let hidden =
                    |&x: &usize| scope.values[x].is_some() && site.client.values[x].is_none();
                let term = match self.pick((0..POOL).filter(hidden)) {
                    Some(x) if self.errs(Mistake::Reach) => Term::Var(x),
                    _ => self.term(site.client, &clients, inner, depth),
                };
                self.reference(site, Phrase::Term(term), Some(ty.clone()))
            }
        };
        let spliced = Term::Spliced(reference, ty.clone());
        Some(if inner == mode { spliced } else { self.ascribed(scope, spliced, ty, mode) })
    }

    fn proto_pat(&mut self, site: &Site<'_>, ty: &Ty, bound: &mut Bound, depth: u8) -> Pat {
        if self.errs(Mistake::HiddenBinding) {
            return Pat::Var(self.rng.usize(..POOL));
        }
        if depth > 0 && !self.one_in(4) {
            let part = |this: &mut Self, part: &Ty| this.proto_pat(site, part, bound, depth - 1);
            if let Some(pat) = self.destructuring(ty, part) {
                return pat;
            }
        }
        if self.one_in(5) {
            return Pat::Wild;
        }
        let pat = self.pat(site.client, &site.substitute(ty), bound, depth);
        Pat::Spliced(self.reference(site, Phrase::Pat(pat), None), ty.clone())
    }

    /// Gives `phrase` a slot in the body.
    pub fn reference(&mut self, site: &Site<'_>, phrase: Phrase, ty: Option<Ty>) -> Reference {
        let intent = self.intent;
        let extent = match intent {
            Some(mistake @ Mistake::Segment(extent))
                if extent != Extent::Overlapping && self.errs(mistake) =>
            {
                extent
            }
            _ => Extent::Text,
        };
        let mut slots = site.slots.borrow_mut();
        slots.push((phrase, ty.filter(|_| extent == Extent::Text)));
        Reference { slot: slots.len() - 1, extent }
    }
}
