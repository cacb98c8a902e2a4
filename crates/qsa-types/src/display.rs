//! Types and signatures as users write them.

use qsa_db::Db;
use qsa_hir::decl::{DeclKind, Param, TypeDecl};
use qsa_hir::refs::{Refs, TypeId, TypeKind};
use qsa_hir::{Functors, Item, ItemKind};
use qsa_syntax::rules::Rule;
use qsa_syntax::{Dialect, SyntaxKind};

use crate::{Class, Ty, signature};

impl<'db> Ty<'db> {
    pub fn text(&self, db: &'db dyn Db, dialect: Dialect) -> String {
        self.text_with(db, dialect, false)
    }

    /// With `in_full`, user types have their namespace.
    pub fn text_with(&self, db: &'db dyn Db, dialect: Dialect, in_full: bool) -> String {
        let text = |ty: &Ty<'db>| ty.text_with(db, dialect, in_full);
        match self {
            Ty::Unknown | Ty::Var(_) => "_".to_owned(),
            Ty::Prim(prim) => prim.name().to_owned(),
            Ty::OpenRange { has_start: true, .. } => "RangeFrom".to_owned(),
            Ty::OpenRange { has_end: true, .. } => "RangeTo".to_owned(),
            Ty::OpenRange { .. } => "RangeFull".to_owned(),
            Ty::Array(item) => format!("{}[]", text(item)),
            Ty::Tuple(items) => tuple(items.iter().map(text).collect(), dialect),
            Ty::Arrow(arrow) => {
                let clause = self.operation_functors().unwrap_or(Functors::NONE).clause(dialect);
                format!(
                    "({} {} {}{clause})",
                    text(&arrow.input),
                    arrow.kind.arrow(),
                    text(&arrow.output)
                )
            }
            Ty::User(item) if in_full => item.full_name(db),
            Ty::User(item) => item.name(db).text(db).to_owned(),
            Ty::Param(name) => name.text(db).to_owned(),
        }
    }
}

fn tuple(items: Vec<String>, dialect: Dialect) -> String {
    let comma = if items.len() == 1 && dialect.follows(Rule::SingletonTuples) { "," } else { "" };
    format!("({}{comma})", items.join(", "))
}

/// The declaration of an item on one line, without its body.
pub fn signature_text<'db>(db: &'db dyn Db, item: Item<'db>) -> String {
    let decl = item.decl(db);
    let signature = signature(db, item);
    let dialect = item.file(db).dialect(db);
    let name = item.name(db).text(db);
    let callable = match &decl.kind {
        DeclKind::Callable(_) if item.kind(db) == ItemKind::Statements => return name.to_owned(),
        DeclKind::Callable(callable) => callable,
        DeclKind::Type(ty) if item.syntax(db).kind() == SyntaxKind::Struct => {
            let fields = signature
                .fields
                .iter()
                .map(|(name, ty)| format!(" {} : {}", name.text(db), ty.text(db, dialect)));
            return format!("struct {name} {{{} }}", fields.collect::<Vec<_>>().join(","));
        }
        DeclKind::Type(ty) => {
            let definition = definition(db, dialect, &decl.refs, ty, ty.base, &signature.input);
            let is_named = ty.fields.iter().any(|field| field.ty == ty.base);
            return format!(
                "newtype {name} = {}",
                if is_named { format!("({definition})") } else { definition }
            );
        }
    };
    let type_params = signature.type_params.iter().map(|(name, bounds)| {
        let bounds: Vec<_> = bounds.iter().map(|bound| bound.text(db, dialect)).collect();
        format!(
            "{}{}{}",
            name.text(db),
            if bounds.is_empty() { "" } else { " : " },
            bounds.join(" + ")
        )
    });
    let type_params = type_params.collect::<Vec<_>>().join(", ");
    let type_params = if type_params.is_empty() { type_params } else { format!("<{type_params}>") };
    let parameters = parameters(db, dialect, &callable.input, &mut signature.params.iter());
    let parameters = if matches!(callable.input, Param::Tuple(_)) {
        parameters
    } else {
        format!("({parameters})")
    };
    let keyword = callable.kind.keyword();
    let output = signature.output.text(db, dialect);
    format!(
        "{keyword} {name}{type_params}{parameters} : {output}{}",
        callable.functors().clause(Dialect::MODERN)
    )
}

fn parameters<'db>(
    db: &'db dyn Db,
    dialect: Dialect,
    param: &Param,
    types: &mut std::slice::Iter<'_, Ty<'db>>,
) -> String {
    match param {
        Param::Single { name, .. } => {
            let ty = types.next().unwrap_or(&Ty::Unknown).text(db, dialect);
            format!("{} : {ty}", name.map_or("_", |name| name.text(db)))
        }
        Param::Tuple(items) => {
            tuple(items.iter().map(|item| parameters(db, dialect, item, types)).collect(), dialect)
        }
    }
}

fn definition<'db>(
    db: &'db dyn Db,
    dialect: Dialect,
    refs: &Refs,
    decl: &TypeDecl,
    written: TypeId,
    ty: &Ty<'db>,
) -> String {
    match (decl.fields.iter().find(|field| field.ty == written), &refs.types[written].kind, ty) {
        (Some(field), ..) => format!("{} : {}", field.name.text(db), ty.text(db, dialect)),
        (None, TypeKind::Tuple(items), Ty::Tuple(types)) => tuple(
            items
                .iter()
                .zip(types.iter())
                .map(|(&item, ty)| definition(db, dialect, refs, decl, item, ty))
                .collect(),
            dialect,
        ),
        _ => ty.text(db, dialect),
    }
}

impl<'db> Class<'db> {
    pub fn text(&self, db: &'db dyn Db, dialect: Dialect) -> String {
        match self {
            Class::Exp(power) => format!("Exp[{}]", power.text(db, dialect)),
            _ => self.name().to_owned(),
        }
    }
}
