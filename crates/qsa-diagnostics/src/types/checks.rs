//! The errors of the checks that follow inference: effects, variables and attributes.

use qsa_hir::Site;
use qsa_hir::body::{Expr, ExprId, LocalId, LocalKind};
use qsa_hir::decl::Attribute;
use qsa_syntax::rules::Form;
use qsa_types::diagnostics::{AttributeRequirement, CheckError, Effect, JumpPlace, PreviewedForm};

use crate::code::Code;
use crate::diagnostic::{Diagnostic, Fix};
use crate::item_context::{ItemContext, before};

pub(super) fn diagnostic(cx: &ItemContext<'_>, error: &CheckError) -> Option<Diagnostic> {
    Some(match *error {
        CheckError::Form { form, site, first } => return wrong_form(cx, form, site, first),
        CheckError::IgnoredResult { call, statement } => cx
            .form(Form::IgnoredResult, cx.span(call))?
            .with_fix(Fix::edit("add `let _ =`", before(cx.span(statement)), "let _ = ").safe()),
        CheckError::Previewed { statement, form } => {
            let what = match form {
                PreviewedForm::QubitBlock => "a qubit statement with a block",
                PreviewedForm::Set => "`set`",
            };
            let message = format!("{what} is not allowed with the feature `v2-preview-syntax`");
            Diagnostic::of(Code::WrongEdition, cx.first_token(statement), message)
        }

        CheckError::QuantumInFunction { lambda, ref effects } => {
            return quantum_in_function(cx, lambda, effects);
        }
        CheckError::ReturnInApply(jump) => {
            let help =
                "the `within` block would not be undone; keep the value and return it afterwards";
            cx.at(Code::MisplacedJump, jump, "`return` cannot leave an `apply` block")
                .with_help(help)
        }
        CheckError::MisplacedJump { jump, place } => misplaced_jump(cx, jump, place),

        CheckError::MutableCapture { mention, local } => {
            let message =
                format!("a closure cannot capture the mutable variable `{}`", cx.local_name(local));
            cx.at(Code::MutableCapture, mention, message)
                .with_label(cx.declaration(local), "declared mutable here")
                .with_help("copy it with `let` first, and capture the copy")
        }
        CheckError::NotAssignable(target) => {
            let help = match cx.body.exprs[target] {
                Expr::Field { name, .. } => format!("write `value w/= {} <- ...`", cx.text(name)),
                _ => "only a mutable variable can".to_owned(),
            };
            cx.at(Code::InvalidAssignment, target, "this cannot be assigned to").with_help(help)
        }
        CheckError::Immutable { mention, local } => immutable(cx, mention, local),
        CheckError::AssignmentInApply { target, local, reader } => {
            let name = cx.local_name(local);
            let message =
                format!("`{name}` cannot change in an `apply` block whose `within` block reads it");
            cx.at(Code::AssignmentInApply, target, message).with_label(cx.span(reader), "read here")
        }
        CheckError::BoundTwice { local, first } => {
            let message = format!("`{}` is bound twice here", cx.local_name(local));
            Diagnostic::of(Code::DuplicateBinding, cx.declaration(local), message)
                .with_label(cx.declaration(first), "first bound here")
        }

        CheckError::TypeParameterTwice { site, name, first } => {
            let message = format!("the type parameter `{}` is declared twice", cx.text(name));
            cx.at(Code::DuplicateBinding, site, message)
                .with_label(cx.span(first), "first declared here")
        }
        CheckError::Attribute { attribute, site, requirement } => cx
            .at(Code::InvalidAttribute, Site::Name, unmet_requirement(attribute, requirement))
            .with_label(cx.span(site), "marked here"),
    })
}

fn wrong_form(
    cx: &ItemContext<'_>,
    form: Form,
    site: Site,
    first: Option<Site>,
) -> Option<Diagnostic> {
    let span = match form {
        Form::RepeatInFunction | Form::WhileInOperation => cx.first_token(site),
        _ => cx.span(site),
    };
    let diagnostic = cx.form(form, span)?;
    let Some(first) = first else { return Some(diagnostic) };
    let label = if form == Form::ShadowedLocal { "first bound here" } else { "the first is here" };
    Some(diagnostic.with_label(cx.span(first), label))
}

/// The first effect is the error, and a few more are labels on it.
fn quantum_in_function(
    cx: &ItemContext<'_>,
    lambda: Option<ExprId>,
    effects: &[(Site, Effect)],
) -> Option<Diagnostic> {
    const MOST_LABELS: usize = 4;
    let mut effects = effects.iter().map(|&(site, effect)| match effect {
        Effect::OperationCall => (cx.span(site), "call an operation"),
        Effect::Conjugation => (cx.first_token(site), "use `within`"),
        Effect::Allocation => (cx.first_token(site), "allocate or borrow qubits"),
    });
    let (span, action) = effects.next()?;
    let diagnostic =
        Diagnostic::of(Code::QuantumInFunction, span, format!("a function cannot {action}"));
    let mut diagnostic = match lambda.map(|lambda| cx.lambda_arrow(lambda)) {
        Some(arrow) => diagnostic
            .with_label(arrow, "this makes the lambda a function")
            .with_help("write `=>` for an operation")
            .with_replacement(arrow, "=>"),
        None => diagnostic
            .with_label(cx.span(Site::Name), "this is a function")
            .with_help("declare it with `operation`")
            .with_replacement(cx.callable_keyword(), "operation"),
    };
    for (span, action) in effects.take(MOST_LABELS) {
        diagnostic = diagnostic.with_label(span, format!("nor {action} here"));
    }
    Some(diagnostic)
}

fn misplaced_jump(cx: &ItemContext<'_>, jump: ExprId, place: JumpPlace) -> Diagnostic {
    let word = if cx.body.exprs[jump] == Expr::Break { "break" } else { "continue" };
    let complaint = match place {
        JumpPlace::OutsideLoop => "is outside any loop",
        JumpPlace::Condition => "cannot stand in the condition of a loop",
        JumpPlace::Fixup => "cannot stand in a `fixup` block",
        JumpPlace::Apply => "cannot leave an `apply` block",
    };
    cx.at(Code::MisplacedJump, jump, format!("`{word}` {complaint}"))
}

fn immutable(cx: &ItemContext<'_>, mention: ExprId, id: LocalId) -> Diagnostic {
    let local = &cx.body.locals[id];
    let diagnostic = cx
        .at(Code::ImmutableAssignment, mention, format!("`{}` is not mutable", cx.local_name(id)))
        .with_label(cx.declaration(id), "declared here");
    match local.kind {
        LocalKind::Let => {
            let (binder, id) = cx.item.binding_of(cx.db, id);
            let binder = ItemContext::new(cx.db, binder);
            let keyword = binder.binding_keyword(binder.body.locals[id].site);
            diagnostic.with_help("declare it with `mutable`").with_replacement(keyword, "mutable")
        }
        _ => diagnostic.with_help("copy it to a `mutable` variable"),
    }
}

fn unmet_requirement(attribute: Attribute, requirement: AttributeRequirement) -> String {
    let complaint = match requirement {
        AttributeRequirement::Type => {
            return "`@Attribute` marks a type, not a callable".to_owned();
        }
        AttributeRequirement::NoTypeParameters => "cannot have type parameters",
        AttributeRequirement::NoParameters => "cannot have parameters",
        AttributeRequirement::NoFunctors => "cannot have functors",
        AttributeRequirement::Operation => "must be an operation",
        AttributeRequirement::Intrinsic => "must be intrinsic",
        AttributeRequirement::TakesQubits => "must take one or more qubits and nothing else",
        AttributeRequirement::GivesResults => "must give one or more results and nothing else",
        AttributeRequirement::GivesUnit => "must give `Unit`",
    };
    format!("a callable marked `@{attribute:?}` {complaint}")
}
