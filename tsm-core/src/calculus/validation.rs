//! What only validation does: the application of a TSM, deparameterization, and the rules for
//! spliced terms.
//!
//! A proto-expansion starts with no identifiers but its parameters, which is context independence.
//! A splice is expanded with the identifiers of the application site alone, and every binder gets a
//! fresh variable, which is capture avoidance.

use std::cell::RefCell;
use std::ops::Range;

use super::Parse;
use super::context::{Context, Derived, Identifiers};
use super::cursor::{Cursor, Parsed};
use super::patterns::Hypotheses;
use super::rejection::{Premise, Rejection};
use super::segmentation::Segmentation;
use super::trace::{Application, Segment, Term};
use super::tsms::{Parameter, Tsm};
use super::ul::{Body, Name, Sort};
use super::xl::{Con, Exp, Kind, Pat, Substitution};

/// The splicing scene: what validation remembers of the application site.
pub(super) struct Scene<'a> {
    pub tsm: &'a Name,
    pub sort: Sort,
    site: &'a Identifiers,
    body: &'a Body,
    /// The arguments, for the parameters.
    omega: Substitution,
    segments: RefCell<Vec<Segment>>,
}

impl<'a> Context<'a> {
    /// Rules (6.21o) and (6.22l), `expandsU-tsmap`
    pub fn apply_exp(&self, tsm: &Tsm, body: &Body) -> Derived<(Exp, Con)> {
        let parse = &self.parsers.expressions[&tsm.definition.parser];
        let (scene, parameters, ty) = self.deparameterize(tsm, Sort::Expressions, body)?;
        let proto = scene.parse(parse)?;
        let mut inner = self.enter(&scene, &parameters);
        inner.name_parameters(&proto.parameters, &parameters)?;
        Segmentation::of_exp(&proto.exp).check(body, scene.tsm)?;
        let exp = scene.omega.exp(&inner.ana(&proto.exp, &ty)?);
        self.record(&scene, tsm, proto.to_string(), Term::Exp(exp.clone()));
        Ok((exp, scene.omega.con(&ty)))
    }

    /// Rules (6.25g) and (6.25h)
    pub fn apply_pat(
        &self,
        tsm: &Tsm,
        body: &Body,
        at: &Con,
        out: &mut Hypotheses,
    ) -> Derived<Pat> {
        let parse = &self.parsers.patterns[&tsm.definition.parser];
        let (scene, parameters, ty) = self.deparameterize(tsm, Sort::Patterns, body)?;
        self.premise(self.omega.subsumes(&scene.omega.con(&ty), at))?;
        let proto = scene.parse(parse)?;
        Segmentation::of_pat(&proto).check(body, scene.tsm)?;
        let pat = self.enter(&scene, &parameters).pat(&proto, &ty, out)?;
        self.record(&scene, tsm, proto.to_string(), Term::Pat(pat.clone()));
        Ok(pat)
    }

    /// Rules (6.40) and (6.41): the scene with ω, Ω_params, and `τ_cand`.
    fn deparameterize<'s>(
        &'s self,
        tsm: &'s Tsm,
        sort: Sort,
        body: &'s Body,
    ) -> Derived<(Scene<'s>, Vec<Parameter>, Con)> {
        let definition = &tsm.definition;
        if let Some(missing) = tsm.parameters.first() {
            let (name, missing) = (&definition.name, missing.u.hint().trim_end_matches(".c"));
            return self.premise(Err(format!("`${name}` needs an argument for `{missing}`")));
        }
        // The parameters are renamed, since a splice may apply this TSM again.
        let (mut renaming, mut omega) = (Substitution::default(), Substitution::default());
        let mut parameters = Vec::new();
        for (declared, argument) in definition.parameters.iter().zip(&tsm.arguments) {
            let ((u, con), kind) = (declared.u.renamed(), renaming.kind(&declared.kind));
            renaming.cons.push((declared.u.clone(), con));
            let value = declared.value.as_ref();
            let value = value.map(|(x, ty)| (x.renamed().0, renaming.con(ty)));
            let parameter = Parameter { u, kind, value };
            omega.pass(&parameter, argument);
            parameters.push(parameter);
        }
        let scene = Scene {
            tsm: &definition.name,
            sort,
            site: &self.identifiers,
            body,
            omega,
            segments: RefCell::default(),
        };
        Ok((scene, parameters, renaming.con(&definition.ty)))
    }

    /// The context in which validation starts. Ω keeps the variables of the application site, since
    /// the declared type and the splices mention them, but no identifier leads to one.
    fn enter<'s>(&'s self, scene: &'s Scene<'s>, parameters: &[Parameter]) -> Context<'s> {
        let mut inner: Context<'s> = self.clone();
        (inner.identifiers, inner.scene) = (Identifiers::default(), Some(scene));
        for Parameter { u, kind, value } in parameters.iter().cloned() {
            inner.omega.kinds.push(u, kind);
            if let Some((x, ty)) = value {
                inner.omega.types.push(x, ty);
            }
        }
        inner
    }

    fn name_parameters(&mut self, names: &[Name], parameters: &[Parameter]) -> Derived<()> {
        if names.len() != parameters.len() {
            let (found, expected) = (names.len(), parameters.len());
            let message = format!("the expansion binds {found} parameters, not {expected}");
            return Err(self.reject(Premise::Form, message));
        }
        for (name, Parameter { u, value, .. }) in names.iter().zip(parameters) {
            let (name, u) = (name.clone(), u.clone());
            match value {
                // (6.40b) cebindtype
                None => self.identifiers.cons.push(name, u),
                // (6.40c) cebindmod
                Some((x, _)) => self.identifiers.modules.push(name, (u, x.clone())),
            }
        }
        Ok(())
    }

    fn record(&self, scene: &Scene<'_>, tsm: &Tsm, proto: String, expansion: Term) {
        let mut segments = scene.segments.take();
        segments.sort_by_key(|segment| segment.range.start);
        let cons = scene.omega.cons.iter().map(|(_, con)| Term::Con(con.clone()));
        let values = scene.omega.exps.iter().map(|(_, exp)| Term::Exp(exp.clone()));
        self.trace.borrow_mut().push(Application {
            tsm: scene.tsm.clone(),
            arguments: cons.chain(values).collect(),
            body: scene.body.clone(),
            segments,
            proto,
            expansion,
            ty: tsm.ty(),
        });
    }

    /// Rule (6.42f)
    pub fn spliced_kind(&self, range: &Range<usize>) -> Derived<Kind> {
        let (scene, site, kind) = self.splice(range, Cursor::kind)?;
        let kind = site.kind(&kind)?;
        scene.record(range, Term::Kind(kind.clone()), None);
        Ok(kind)
    }

    /// Rules (6.43m) and (6.44e)
    pub fn spliced_con(&self, range: &Range<usize>) -> Derived<Con> {
        let (scene, site, con) = self.splice(range, Cursor::con)?;
        let (con, _) = site.con_syn(&con)?;
        scene.record(range, Term::Con(con.clone()), None);
        Ok(con)
    }

    /// Rule (6.46m), or (6.47i) if a type is given. The client sees arguments, not parameters.
    pub fn spliced_exp(&self, range: &Range<usize>, ty: Option<&Con>) -> Derived<(Exp, Con)> {
        let (scene, site, exp) = self.splice(range, Cursor::exp)?;
        let (exp, ty) = match ty.map(|ty| scene.omega.con(ty)) {
            Some(ty) => (site.ana(&exp, &ty)?, ty),
            None => site.syn(&exp)?,
        };
        scene.record(range, Term::Exp(exp.clone()), Some(ty.clone()));
        Ok((exp, ty))
    }

    /// Rule (6.50e)
    pub fn spliced_pat(
        &self,
        range: &Range<usize>,
        ty: &Con,
        out: &mut Hypotheses,
    ) -> Derived<Pat> {
        let (scene, site, pat) = self.splice(range, Cursor::pat)?;
        let ty = scene.omega.con(ty);
        let pat = site.pat(&pat, &ty, out)?;
        scene.record(range, Term::Pat(pat.clone()), Some(ty));
        Ok(pat)
    }

    /// `parse(subseq(b; m; n))`, and the context of the application site to expand it in.
    fn splice<T>(
        &self,
        range: &Range<usize>,
        parse: fn(&mut Cursor<'a>) -> Parsed<T>,
    ) -> Derived<(&'a Scene<'a>, Self, T)> {
        let Some(scene) = self.scene else {
            return Err(self.reject(Premise::Form, "only a proto-expansion can refer to a splice"));
        };
        let (text, start) = (&scene.body.text[range.clone()], scene.body.start + range.start);
        let mut site = self.deeper()?;
        (site.identifiers, site.scene) = (scene.site.clone(), None);
        // The provider's abbreviations can lead to a parameter, and the client knows what it is.
        for (u, argument) in &scene.omega.cons {
            let principal = self.premise(self.omega.kind_of(argument))?;
            site.omega.kinds.push(u.clone(), principal);
        }
        site.at = start..start + text.len();
        let term = Cursor::read(text, start, parse).map_err(|error| error.within(scene.tsm))?;
        Ok((scene, site, term))
    }
}

impl Scene<'_> {
    fn parse<T>(&self, parse: &Parse<T>) -> Derived<T> {
        parse(&self.body.text)
            .map_err(|error| Rejection::in_body(Premise::Parse, error, self.tsm, self.body))
    }

    fn record(&self, range: &Range<usize>, expansion: Term, ty: Option<Con>) {
        self.segments.borrow_mut().push(Segment { range: range.clone(), ty, expansion });
    }
}
