//! `qsa/package`, which says how a document is checked.

use gen_lsp_types::Uri;
use qsharp_analyzer::EditionSource;
use serde::Serialize;

use super::DocumentParams;
use crate::error::Result;
use crate::view::View;

pub(super) const METHOD: &str = "qsa/package";

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Package {
    edition: String,
    release: Option<String>,
    edition_source: &'static str,
    target_profile: &'static str,
    manifest: Option<Uri>,
    /// The files of a package that has no manifest to name them.
    loose_files: Vec<Uri>,
}

/// `None` for a document that is in no package of the user's.
pub(super) fn describe(view: &View, params: DocumentParams) -> Result<Option<Package>> {
    let Some(file) = view.files(&params.text_document.uri).first().copied() else {
        return Ok(None);
    };
    let package = view.snapshot.package_of(file);
    let Some(config) = view.snapshot.config(package) else { return Ok(None) };
    let Some(origin) = view.index.origin(package) else { return Ok(None) };
    let loose_files = match origin.manifest {
        Some(_) => Vec::new(),
        None => view.snapshot.files(package),
    };
    // A setting may have overruled the edition that the pinned release belongs to.
    let release = config.release.filter(|release| release.edition() == config.edition);
    Ok(Some(Package {
        edition: config.edition.to_string(),
        release: release.map(|release| release.to_string()),
        edition_source: match origin.edition_source {
            EditionSource::Options => "settings",
            EditionSource::Manifest => "manifest",
            EditionSource::Notebook => "notebook",
            _ => "detected",
        },
        target_profile: config.target_profile.name(),
        manifest: origin.manifest.clone(),
        loose_files: loose_files.into_iter().map(|file| view.uri(file)).collect::<Result<_>>()?,
    }))
}
