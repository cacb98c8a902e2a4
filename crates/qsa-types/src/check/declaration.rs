//! Checks of a declaration: its type parameters, items, accessibility and attributes.

use qsa_db::Code;
use qsa_names::decl::{Attribute, CallableDecl, Decl, DeclKind};
use qsa_names::refs::{CallableKind, Prim};
use qsa_names::{Finding, Res, Site};
use qsa_syntax::rules::Form;
use rustc_hash::FxHashMap;

use super::Checker;
use crate::{Signature, Ty, signature};

impl<'db> Checker<'_, 'db> {
    pub(super) fn declaration(&mut self, decl: &Decl) {
        let signature = signature(self.db, self.item);
        match &decl.kind {
            DeclKind::Callable(callable) => {
                self.type_params(callable, signature);
                for &(attribute, site) in &decl.attributes {
                    let complaint = attribute_complaint(attribute, decl, callable, signature);
                    self.findings.extend(complaint.map(|message| {
                        Finding::new(Code::InvalidAttribute, Site::Name, message)
                            .label(site, "marked here")
                    }));
                }
                if decl.attribute(Attribute::SimulatableIntrinsic).is_some()
                    && signature.params.iter().any(has_callable)
                {
                    self.form(Form::SimulatedHigherOrder, Site::Name);
                }
            }
            DeclKind::Type(ty) => {
                let mut seen = FxHashMap::default();
                for field in &ty.fields {
                    if let Some(first) = seen.insert(field.name, field.site) {
                        let finding =
                            Finding::of_form(Form::RepeatedItemName, self.edition, field.site);
                        self.findings.extend(
                            finding.map(|finding| finding.label(first, "the first is here")),
                        );
                    }
                }
            }
        }
        if !decl.is_internal && !self.accepts(Form::InternalInPublic) {
            for (path, meaning) in decl.refs.paths.values().zip(signature.resolutions.meanings()) {
                if matches!(meaning, Res::Item(ty) if ty.decl(self.db).is_internal) {
                    self.form(Form::InternalInPublic, path.site);
                }
            }
        }
    }

    fn type_params(&mut self, callable: &CallableDecl, signature: &Signature<'db>) {
        let mut seen: FxHashMap<_, Site> = FxHashMap::default();
        for param in &callable.type_params {
            if let Some(first) = seen.insert(param.name, param.site) {
                let message =
                    format!("the type parameter `{}` is declared twice", param.name.text(self.db));
                self.findings.push(
                    Finding::new(Code::DuplicateBinding, param.site, message)
                        .label(first, "first declared here"),
                );
            } else if !self.accepts(Form::UnusedTypeParameter)
                && !signature.ty.contains(&mut |ty| *ty == Ty::Param(param.name))
            {
                self.form(Form::UnusedTypeParameter, param.site);
            }
        }
    }
}

/// What keeps a callable from having this attribute.
fn attribute_complaint(
    attribute: Attribute,
    decl: &Decl,
    callable: &CallableDecl,
    signature: &Signature<'_>,
) -> Option<String> {
    let all_are = |ty: &Ty<'_>, prim: Prim| match ty {
        Ty::Tuple(items) => {
            items.iter().all(|item| matches!(*item, Ty::Unknown) || *item == Ty::Prim(prim))
        }
        _ => matches!(*ty, Ty::Unknown) || *ty == Ty::Prim(prim),
    };
    let is_generic = !callable.type_params.is_empty();
    let is_gate = matches!(attribute, Attribute::Measurement | Attribute::Reset);
    let is_target_operation = is_gate || attribute == Attribute::NoiseIntrinsic;
    let complaint = match attribute {
        Attribute::Marker => return Some("`@Attribute` marks a type, not a callable".to_owned()),
        Attribute::Test | Attribute::SimulatableIntrinsic if is_generic => {
            "cannot have type parameters"
        }
        Attribute::Test if !signature.params.is_empty() => "cannot have parameters",
        Attribute::SimulatableIntrinsic if !callable.functors().is_empty() => {
            "cannot have functors"
        }

        _ if is_target_operation && callable.kind == CallableKind::Function => {
            "must be an operation"
        }
        _ if is_target_operation && !decl.is_intrinsic() => "must be intrinsic",
        _ if is_gate && !all_are(&signature.input, Prim::Qubit) => {
            "must take one or more qubits and nothing else"
        }
        Attribute::Measurement if !all_are(&signature.output, Prim::Result) => {
            "must give one or more results and nothing else"
        }
        Attribute::Reset | Attribute::NoiseIntrinsic
            if !matches!(signature.output, Ty::UNIT | Ty::Unknown) =>
        {
            "must give `Unit`"
        }
        _ => return None,
    };
    Some(format!("a callable marked `@{attribute:?}` {complaint}"))
}

fn has_callable(ty: &Ty<'_>) -> bool {
    match ty {
        Ty::Tuple(items) => items.iter().any(has_callable),
        _ => ty.as_arrow().is_some(),
    }
}
