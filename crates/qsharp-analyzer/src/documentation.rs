//! Documentation comments, section by section.

use qsa_db::{Db, Name};
use qsa_names::{Scope, item_tree};
use qsa_syntax::docs::{DocComment, Section};

use crate::{Cancelled, Item, PackageId, Snapshot};

/// The `///` comment of a declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Documentation {
    /// All of it, without the slashes.
    pub markdown: String,
    /// The first paragraph of `Summary`, or of the text before any header.
    pub summary: String,
    /// The parts under first-level headers. Text before the first header has an empty title.
    pub sections: Vec<DocSection>,
    /// Each `@"Full.Name"`, and each entry of `See Also`.
    pub references: Vec<DocReference>,
}

/// A header and the Markdown under it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocSection {
    /// Such as `Input`, or for a subsection the name of a parameter.
    pub title: String,
    /// Subsections included.
    pub markdown: String,
    /// The parts under second-level headers.
    pub subsections: Vec<DocSection>,
}

/// A cross reference in documentation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocReference {
    /// As written.
    pub name: String,
    /// The item that it names, if any.
    pub target: Option<Item>,
}

impl Snapshot {
    /// The documentation of an item, if it has any.
    ///
    /// ```
    /// # use qsharp_analyzer::{Host, PackageConfig};
    /// # let mut host = Host::new();
    /// # let package = host.add_package(PackageConfig::default());
    /// let file = host.set_file(package, "Lab.qs", "
    ///     /// # Summary
    ///     /// Doubles a number.
    ///     /// # Input
    ///     /// ## n
    ///     /// Any number.
    ///     function Twice(n : Int) : Int { 2 * n }");
    /// let snapshot = host.snapshot();
    /// let docs = snapshot.documentation(&snapshot.items(file)?[0])?.unwrap();
    /// assert_eq!(docs.summary, "Doubles a number.");
    /// assert_eq!(docs.sections[1].subsections[0].title, "n");
    /// # Ok::<(), qsharp_analyzer::Cancelled>(())
    /// ```
    pub fn documentation(&self, item: &Item) -> Result<Option<Documentation>, Cancelled> {
        self.with_db(|db| {
            let item = item.find(db)?;
            Some(Documentation::new(db, item.scope(db), &DocComment::of(item.syntax(db))?))
        })
    }

    /// The documentation of the first block of a namespace that has any, among a package's own files.
    pub fn namespace_documentation(
        &self,
        package: PackageId,
        namespace: &str,
    ) -> Result<Option<Documentation>, Cancelled> {
        self.with_db(|db| {
            let name = Name::new(db, namespace);
            let scopes = package.0.files(db).iter().flat_map(|&file| &item_tree(db, file).scopes);
            scopes.filter(|scope| scope.namespace(db) == name).find_map(|&scope| {
                Some(Documentation::new(db, scope, &scope.doc_comments(db).next()?))
            })
        })
    }
}

impl Documentation {
    fn new<'db>(db: &'db dyn Db, scope: Scope<'db>, doc: &DocComment) -> Documentation {
        let section = |section: &Section<'_>, subsections| DocSection {
            title: section.title.to_owned(),
            markdown: section.text.to_owned(),
            subsections,
        };
        let subsections = |parent| {
            doc.subsections(parent).iter().map(|child| section(child, Vec::new())).collect()
        };
        let reference = |(name, _): (&str, _)| DocReference {
            name: name.to_owned(),
            target: qsa_ide::resolve_doc_reference(db, scope, name).map(|item| Item::new(db, item)),
        };
        let sections = doc.sections();
        Documentation {
            markdown: doc.markdown().to_owned(),
            summary: doc.summary(),
            sections: sections.iter().map(|parent| section(parent, subsections(parent))).collect(),
            references: doc.references().into_iter().map(reference).collect(),
        }
    }
}
