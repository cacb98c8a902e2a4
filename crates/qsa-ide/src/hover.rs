//! What to show for the name or functor under a cursor.

use std::ops::Range;

use qsa_db::{Db, File, TargetProfile, parse};
use qsa_hir::body::LocalKind;
use qsa_model::{Specialization, SpecializationKind};
use qsa_resolve::ImportId;
use qsa_syntax::ast::{self, View};
use qsa_syntax::{PrefixOp, SyntaxKind, TextRange, TextSize};
use qsa_types::signature_text;

use crate::cursor::{named_item, split_functors};
use crate::summaries::{documented_parts, part_summary, summary};
use crate::type_at::symbol_type;
use crate::{Symbol, SymbolKind, occurrence_at};

/// What to show for a name, or for the functor in `Adjoint Op`. Only `summary` is Markdown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Hover {
    /// The name or functor.
    pub range: Range<usize>,
    /// Its declaration as Q#, without a body.
    pub signature: String,
    /// The namespace, callable or type that declares it.
    pub container: Option<String>,
    /// The first paragraph of its documentation, in Markdown.
    pub summary: Option<String>,
    /// On the name of an operation, each of its specializations.
    pub specializations: Vec<Specialization>,
    /// On a functor, the specialization that it and the functors beside it select.
    pub applied: Option<Specialization>,
    /// On the name of a modern callable, the lowest target profile that can run it.
    pub lowest_profile: Option<TargetProfile>,
}

pub fn hover(db: &dyn Db, file: File, offset: TextSize) -> Option<Hover> {
    let Some(at) = occurrence_at(db, file, offset) else { return functor(db, file, offset) };
    let mut hover = describe(db, file, at.range, at.symbol);
    if let Some(item) = at.symbol.item().filter(|_| at.symbol.kind(db) == SymbolKind::Operation) {
        hover.specializations = qsa_model::specializations(db, item);
    }
    hover.lowest_profile =
        at.symbol.item().and_then(|it| qsa_flow::profile::lowest_profile(db, it));
    Some(hover)
}

/// Every functor of a chain shows what the whole chain selects.
fn functor(db: &dyn Db, file: File, offset: TextSize) -> Option<Hover> {
    let token = parse(db, file).tree.token_at(offset)?;
    let chain =
        token.ancestors().skip(1).map_while(ast::Expr::cast).take_while(|expr| match expr {
            ast::Expr::Prefix(prefix) => {
                matches!(prefix.op(), Some(PrefixOp::Adjoint | PrefixOp::Controlled))
            }
            ast::Expr::Tuple(tuple) => {
                token.kind().is_keyword() && ast::is_parenthesized(tuple.node())
            }
            _ => false,
        });
    let (functors, operand) = split_functors(chain.last()?);
    let item = named_item(db, file, operand)?;
    let is_adjoint = functors.iter().filter(|&&op| op == PrefixOp::Adjoint).count() % 2 == 1;
    let kind = SpecializationKind::of(is_adjoint, functors.contains(&PrefixOp::Controlled));
    let symbol = Symbol::Item(item);
    let is_operation = symbol.kind(db) == SymbolKind::Operation;
    let applied = qsa_model::specialization(db, item, kind).filter(|_| is_operation);
    Some(Hover { applied, ..describe(db, file, token.range(), symbol) })
}

fn describe<'db>(db: &'db dyn Db, file: File, range: TextRange, symbol: Symbol<'db>) -> Hover {
    let container = match (symbol, symbol.item()) {
        (_, Some(item)) if item.is_local(db) => {
            item.scope(db).owner(db).map(|it| it.text(db).into())
        }
        (_, Some(item)) => {
            item.is_in_namespace(db).then(|| item.scope(db).namespace(db).text(db).to_owned())
        }
        (Symbol::Field(item, _) | Symbol::TypeParam(item, _), _) => Some(item.full_name(db)),
        _ => None,
    };
    let signature = declaration(db, file, symbol);
    let summary = symbol_summary(db, file, symbol);
    Hover {
        range: range.into(),
        signature,
        container,
        summary,
        specializations: Vec::new(),
        applied: None,
        lowest_profile: None,
    }
}

/// A symbol as one line of Q#.
fn declaration<'db>(db: &'db dyn Db, file: File, symbol: Symbol<'db>) -> String {
    if let Some(item) = symbol.item() {
        return signature_text(db, item);
    }
    let name = symbol.name(db);
    let keyword = match symbol {
        Symbol::Local(item, local) => match item.body(db).locals[local].kind {
            LocalKind::Let => "let ",
            LocalKind::Mutable => "mutable ",
            LocalKind::Parameter | LocalKind::Qubit | LocalKind::Loop => "",
        },
        Symbol::Alias(alias) => {
            let line = |import: ImportId<'db>| {
                let namespace = import.target(db).namespace.map(|namespace| namespace.name(db));
                format!("namespace {}", namespace.unwrap_or(import.data(db).path).text(db))
            };
            let lines: Vec<_> = alias.imports(db, file.package(db)).into_iter().map(line).collect();
            return lines.join("\n");
        }
        Symbol::Namespace(_) => "namespace ",
        Symbol::BuiltIn(SymbolKind::Attribute, _) => "@",
        Symbol::BuiltIn(SymbolKind::Field, _) => return format!("{name} : Int"),
        Symbol::TypeParam(..) => {
            let span = symbol.declarations(db, file.package(db)).pop();
            let token = span.and_then(|it| parse(db, it.file).tree.token_from(it.range.start()));
            return token.and_then(|it| it.parent()).map_or(name, |param| param.text()).to_owned();
        }
        _ => "",
    };
    match symbol_type(db, symbol) {
        Some(ty) => format!("{keyword}{name} : {}", ty.text(db, file.dialect(db))),
        None => format!("{keyword}{name}"),
    }
}

pub(crate) fn symbol_summary<'db>(
    db: &'db dyn Db,
    file: File,
    symbol: Symbol<'db>,
) -> Option<String> {
    let at_declaration = |kind| {
        symbol.declarations(db, file.package(db)).into_iter().find_map(|span| {
            let name = parse(db, span.file).tree.token_from(span.range.start())?;
            summary(name.ancestors().find(|node| node.kind() == kind)?)
        })
    };
    let under_header = |item| part_summary(&documented_parts(db, item), symbol);
    match symbol {
        Symbol::Local(item, _) | Symbol::TypeParam(item, _) => under_header(item),
        Symbol::Field(item, _) => {
            at_declaration(SyntaxKind::FieldDef).or_else(|| under_header(item))
        }
        Symbol::Namespace(_) => at_declaration(SyntaxKind::Namespace),
        _ => summary(symbol.item()?.syntax(db)),
    }
}
