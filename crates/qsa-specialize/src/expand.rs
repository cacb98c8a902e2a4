//! Writes generated specializations into the text of their operation, and leaves the rest alone.

use qsa_db::{Db, File, parse};
use qsa_hir::decl::SpecKind;
use qsa_hir::{Item, Site, lowered_file};
use qsa_syntax::{Edits, Node, SyntaxKind, TextRange, TextSize};

use crate::generate::generated;
use crate::plan::{Origin, Plan};
use crate::print::{self, Layout, Printed};

/// The text of a file with every generated specialization written out.
pub fn expand_file(db: &dyn Db, file: File) -> String {
    let root = parse(db, file).tree.root();
    let items = lowered_file(db, file).items.iter().filter(|item| !item.is_local(db));
    apply(root, items.flat_map(|&item| expansion_edits(db, item)).collect())
}

/// The text of one item with its generated specializations written out, from the left margin.
pub fn expand_item<'db>(db: &'db dyn Db, item: Item<'db>) -> String {
    let node = item.syntax(db);
    reindent(db, item.file(db), &apply(node, expansion_edits(db, item)), node.indentation(), "")
}

/// One specialization as Q#, from the left margin.
pub fn print_specialization<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    kind: SpecKind,
) -> Option<Printed> {
    print_with(db, item, kind, Layout { newline: "\n", margin: "", step: "    " })
}

fn print_with<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    kind: SpecKind,
    layout: Layout<'_>,
) -> Option<Printed> {
    let file = item.file(db);
    let code = generated(db, item, kind).filter(|code| code.is_reliable)?;
    let local_item = |site: Site, margin: &str| {
        let node = item.source(db).node(site);
        let edits = lowered_file(db, file)
            .item_at(node)
            .filter(|_| !nests_too_deeply(node))
            .map_or_else(Vec::new, |local| expansion_edits(db, local));
        reindent(db, file, &apply(node, edits), node.indentation(), margin)
    };
    Some(print::specialization(db, file.dialect(db), kind, code, layout, &local_item))
}

/// Each level of local operations can make four copies of the next. Past a few levels the copies
/// keep their directives, which means the same and keeps the text from growing exponentially.
fn nests_too_deeply(item: Node<'_>) -> bool {
    const DEEPEST: usize = 3;
    let is_callable = |node: &Node<'_>| node.kind() == SyntaxKind::Callable;
    item.descendants().filter(is_callable).any(|inner| {
        inner.ancestors().take_while(|&outer| outer != item).filter(is_callable).count() >= DEEPEST
    })
}

/// The edits that write out the specializations of an item and of the items inside it.
///
/// A directive is replaced by its code, and what is only implied is added at the end. A plain block
/// first becomes a `body` specialization.
pub fn expansion_edits<'db>(db: &'db dyn Db, item: Item<'db>) -> Edits {
    // After a syntax error, braces may be missing and statements lost.
    if item.body(db).is_damaged {
        return Vec::new();
    }
    let node = item.syntax(db);
    let file = item.file(db);
    let mut edits = inner_edits(db, file, node);
    let Some(plan) = Plan::of(db, item).filter(|plan| !plan.callable.functors().is_empty()) else {
        return edits;
    };
    let Some(braces) = node.child(SyntaxKind::SpecializationList).or(node.child(SyntaxKind::Block))
    else {
        return edits;
    };
    let Some(close) = braces.child(SyntaxKind::RBrace) else { return edits };

    let FileLayout { newline, step: usual_step } = file_layout(db, file);
    let outer = node.indentation();
    let step = own_step(braces, outer).unwrap_or(usual_step);
    let margin = &format!("{outer}{step}");
    let mut added = String::new();
    let mut is_changed = false;
    for kind in SpecKind::ALL {
        if !matches!(plan.origin(kind), Some(Origin::Generated { .. })) {
            continue;
        }
        let Some(printed) = print_with(db, item, kind, Layout { newline, margin, step }) else {
            continue;
        };
        is_changed = true;
        let Some(directive) = plan.callable.specialization(kind) else {
            added.extend([newline, margin.as_str(), &printed.text]);
            continue;
        };
        // Comments inside the directive move before its code.
        let range = item.span(db, directive.site).range;
        let comments = node.tree().comments(range).map(|(_, comment)| &node.tree().text()[comment]);
        let comments = comments.map(|comment| format!("{comment}{newline}{margin}"));
        edits.push((range, comments.chain([printed.text]).collect()));
    }
    if !is_changed {
        return edits;
    }

    if braces.kind() == SyntaxKind::Block {
        let body = reindent(db, file, &apply(braces, edits), "", step);
        let text = format!("{{{newline}{margin}body (...) {body}{added}{newline}{outer}}}");
        return vec![(braces.range(), text)];
    }
    let inside = &node.tree().text()[TextRange::new(braces.range().start(), close.range().start())];
    let end = braces.range().start() + TextSize::of(inside.trim_end());
    edits.push((TextRange::empty(end), added));
    for child in braces.children().skip(1) {
        let margin = if child == close { outer } else { margin };
        edits.extend(gap_in_line(child).map(|gap| (gap, format!("{newline}{margin}"))));
    }
    edits
}

/// The edits of the callables directly inside this one.
fn inner_edits(db: &dyn Db, file: File, outer: Node<'_>) -> Edits {
    let is_callable = |node: &Node<'_>| node.kind() == SyntaxKind::Callable;
    let is_directly_inside =
        |inner: &Node<'_>| inner.ancestors().skip(1).find(is_callable) == Some(outer);
    let nodes = outer.descendants().filter(is_callable).filter(is_directly_inside);
    let items = nodes.filter_map(|node| lowered_file(db, file).item_at(node));
    items.flat_map(|item| expansion_edits(db, item)).collect()
}

/// How much further than `outer` the first thing between the braces is indented.
fn own_step<'t>(braces: Node<'t>, outer: &str) -> Option<&'t str> {
    let first = braces.children().find(|child| !child.kind().is_token())?;
    first.indentation().strip_prefix(outer).filter(|step| !step.is_empty())
}

/// The space before a node that does not start its line.
fn gap_in_line(node: Node<'_>) -> Option<TextRange> {
    let gap = TextRange::new(node.previous_token()?.range().end(), node.range().start());
    (!node.tree().text()[gap].contains(['\n', '\r'])).then_some(gap)
}

/// The step that the file seems to use, for an operation that does not show its own.
fn first_indentation(text: &str) -> &str {
    const NEAR_THE_TOP: usize = 4096;
    let lines = text[..text.floor_char_boundary(NEAR_THE_TOP)].split(['\n', '\r']);
    lines
        .filter_map(|line| Some(&line[..line.find(|it| it != ' ' && it != '\t')?]))
        .find(|indentation| !indentation.is_empty())
        .unwrap_or("    ")
}

#[derive(Debug, PartialEq, Eq)]
struct FileLayout {
    newline: &'static str,
    /// One level of indentation.
    step: String,
}

/// Finding it may read all of the file, so that is done once and not for each operation.
#[salsa::tracked]
fn file_layout(db: &dyn Db, file: File) -> FileLayout {
    qsa_db::log(db, "file_layout", file);
    let text = file.text(db);
    FileLayout { newline: line_end(text), step: first_indentation(text).to_owned() }
}

/// The first line end of the text, so that new lines match the old.
fn line_end(text: &str) -> &'static str {
    match text.find(['\n', '\r']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

/// The text of a node after edits that lie within it and do not overlap.
fn apply(node: Node<'_>, mut edits: Edits) -> String {
    edits.sort_by_key(|(range, _)| (range.start(), range.end()));
    let start = node.range().start();
    let edits = edits.iter().map(|(range, replacement)| (*range - start, replacement.as_str()));
    qsa_syntax::apply_edits(&node.tree().text()[node.range()], edits)
}

/// Replaces the margin `old` by `new` on each line after the first. Lines inside a string are part
/// of its value and stay as they are.
fn reindent(db: &dyn Db, file: File, code: &str, old: &str, new: &str) -> String {
    let mut text = String::new();
    for (kind, range) in qsa_syntax::parse(code.into(), file.dialect(db)).tree.pieces() {
        let piece = &code[range];
        match piece.rfind(['\n', '\r']).filter(|_| kind == SyntaxKind::Whitespace) {
            Some(end) => {
                let (lines, indentation) = piece.split_at(end + 1);
                text.extend([lines, new, indentation.strip_prefix(old).unwrap_or(indentation)]);
            }
            None => text.push_str(piece),
        }
    }
    text
}
