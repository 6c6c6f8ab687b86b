//! Context independence: every name is bound by the expansion, a parameter, in `uses`, or standard.

use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{Lifetime, Path, QSelf, Type, TypePath};

use super::scope::{Binding, Space};
use super::{Checked, Validator, marker, parameters, standard};
use crate::{Error, hygiene, print};

impl Validator<'_> {
    pub(super) fn path(
        &mut self,
        qself: &mut Option<QSelf>,
        path: &mut Path,
        space: Space,
    ) -> Checked {
        self.walk(|this| {
            path.segments.iter_mut().for_each(|s| this.visit_path_arguments_mut(&mut s.arguments))
        })?;
        if qself.is_none() && path.segments.len() > 1 && self.parameter_at_head(path).is_some() {
            *qself = Some(parameters::split_head(path));
        }
        match qself {
            Some(qself) if qself.position == 0 => self.type_relative_path(qself, path),
            Some(qself) => {
                self.ty(&mut qself.ty)?;
                let after_trait = path.segments.len() - qself.position;
                self.resolve(path, Space::Type)?;
                qself.position = path.segments.len() - after_trait;
                Ok(())
            }
            None if path.segments.len() > 1 => {
                self.import_trait_for(path);
                self.resolve(path, Space::Type)
            }
            None => self.resolve(path, space),
        }
    }

    /// `<T>::name`. If `T` is the client's, then so is whatever it has of that name.
    fn type_relative_path(&mut self, qself: &mut QSelf, path: &mut Path) -> Checked {
        let name = path.segments[0].ident.clone();
        let unqualified = |subject: &str| {
            Error::provider(format!(
                "its expansion takes `{name}` from {subject}, where the client decides what that is"
            ))
            .help(format!("name the trait: `<... as Trait>::{name}`"))
        };
        let (parameter, is_clients) = match bare(&qself.ty) {
            Type::Path(node) if node.qself.is_none() && node.path.segments.len() == 1 => {
                (self.parameter_at_head(&node.path), marker(&None, &node.path).is_some())
            }
            ty => (None, matches!(ty, Type::Infer(_))),
        };
        if is_clients {
            return Err(unqualified("a spliced or inferred type"));
        }
        self.ty(&mut qself.ty)?;
        match parameter {
            Some(index) if !self.parameters.qualify(index, qself, path) => {
                let parameter = &self.signature.parameters[index].name;
                return Err(unqualified(&format!(
                    "the parameter `{parameter}`, which has not exactly one bound"
                )));
            }
            Some(_) => {}
            None => self.import_trait_for(path),
        }
        Ok(())
    }

    fn import_trait_for(&mut self, path: &Path) {
        let function = path.segments.last().map(|last| last.ident.to_string());
        let needed = function.as_deref().and_then(standard::trait_of);
        self.preamble.traits.extend(needed.filter(|name| !self.preamble.traits.contains(name)));
    }

    fn parameter_at_head(&self, path: &Path) -> Option<usize> {
        if self.signature.parameters.is_empty() || path.leading_colon.is_some() {
            return None;
        }
        let name = path.segments[0].ident.unraw().to_string();
        self.signature.parameter(&name).filter(|_| self.scope.find(Space::Type, &name).is_none())
    }

    /// The argument, if the path is the name of a parameter.
    pub(super) fn parameter(&self, qself: &Option<QSelf>, path: &Path) -> Checked<Option<Type>> {
        let (None, Some(_), Some(index)) = (qself, path.get_ident(), self.parameter_at_head(path))
        else {
            return Ok(None);
        };
        let argument = self.parameters.value(index);
        self.check_self_is_the_clients(&argument)?;
        Ok(Some(argument))
    }

    pub(super) fn is_constant(&self, ty: &TypePath) -> bool {
        let Some(name) = ty.path.get_ident().map(|name| name.unraw().to_string()) else {
            return false;
        };
        self.scope.find(Space::Type, &name).is_none()
            && self.scope.find(Space::Value, &name) == Some(Binding::Constant)
    }

    /// Replaces the first segment with one that means the same wherever it lands.
    fn resolve(&self, path: &mut Path, space: Space) -> Checked {
        let head = &path.segments[0].ident;
        let name = head.unraw().to_string();
        let is_relative = path.leading_colon.is_none();
        let mut resolved = if is_relative && let Some(binding) = self.scope.find(space, &name) {
            Path::from(match binding {
                _ if name == "self" || name == "Self" => head.clone(),
                Binding::Local => self.hygiene.local(head),
                _ => self.hygiene.item(head),
            })
        } else if is_relative && let Some(used) = self.signature.used(&name) {
            self.hygiene.relocate(&used)
        } else if space == Space::Type && standard::CRATES.contains(&name.as_str()) {
            self.hygiene.support(&name)
        } else if is_relative && is_standard(&name, space) {
            self.hygiene.standard(&name)
        } else {
            return Err(self.unbound(path, &name, space));
        };
        let mut segments = std::mem::take(&mut path.segments).into_iter();
        if let (Some(first), Some(last)) = (segments.next(), resolved.segments.last_mut()) {
            last.arguments = first.arguments;
        }
        self.hygiene.extend(&mut resolved, segments);
        *path = resolved;
        Ok(())
    }

    fn unbound(&self, path: &Path, name: &str, space: Space) -> Error {
        let (wanted, other, other_space) = match space {
            Space::Type => ("type", "value", Space::Value),
            _ => ("value", "type", Space::Type),
        };
        let is_other_sort =
            self.scope.find(other_space, name).is_some() || is_standard(name, other_space);
        let written = print::brief(path);
        let (problem, help) = match name {
            _ if hygiene::marker_index(name).is_some() => {
                return Error::provider("its expansion uses a splice as a part of a path")
                    .help("a splice is a whole expression, type or pattern: write `<#splice as Trait>::name`");
            }
            "self" | "Self" if path.segments.len() == 1 || name == "Self" => (
                format!("`{name}`, which it does not bind"),
                "take the value or the type as a splice".to_owned(),
            ),
            "crate" | "$crate" | "super" | "self" => (
                format!("`{written}`, which starts from the client's module"),
                "list the path in `uses`, and write the name that it has there".to_owned(),
            ),
            _ if self.signature.parameter(name).is_some() => (
                format!("the parameter `{name}` where no type can stand"),
                "call a function of its bound".to_owned(),
            ),
            _ if path.leading_colon.is_none() && is_other_sort => (
                format!("`{name}` as a {wanted}, but it is a {other}"),
                format!("name a {wanted} here"),
            ),
            _ if path.leading_colon.is_some() => (
                format!("`{written}`, a crate that the client need not have"),
                "list the path in `uses`, and write the name that it has there".to_owned(),
            ),
            _ => (
                format!("`{name}`, which it neither binds nor has in `uses`"),
                format!("add `{name} = path::to::{name}` to `uses`, or take the value as a splice"),
            ),
        };
        Error::provider(format!("its expansion names {problem}")).help(help)
    }

    pub(super) fn lifetime(&mut self, lifetime: &mut Lifetime) -> Checked {
        match lifetime.ident.unraw().to_string().as_str() {
            "static" | "_" => {}
            name if self.scope.find(Space::Lifetime, name).is_some() => {
                *lifetime = self.hygiene.lifetime(&lifetime.ident)
            }
            _ => {
                return Err(Error::provider(format!(
                    "its expansion names the lifetime `{lifetime}`, which it does not bind"
                ))
                .help("write `'_`"));
            }
        }
        Ok(())
    }
}

fn is_standard(name: &str, space: Space) -> bool {
    if space == Space::Type { standard::is_type(name) } else { standard::is_value(name) }
}

/// The type inside any brackets that only group it.
pub(super) fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Paren(node) => bare(&node.elem),
        Type::Group(node) => bare(&node.elem),
        ty => ty,
    }
}
