//! Decides which notebooks are loaded, of those that were named or found.

use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::Notebooks;
use super::plan::Planner;
use crate::LoadError;
use crate::graph::Graph;
use crate::location::Location;

pub(crate) struct NotebookRequest {
    policy: Notebooks,
    groups: Vec<Group>,
}

/// The notebooks that one of the user's paths stands for.
struct Group {
    path: PathBuf,
    notebooks: Vec<Location>,
    reason: Reason,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reason {
    Named,
    /// Their folder has no other Q#.
    Alone,
    /// Their folder has other Q#.
    Beside,
}

impl NotebookRequest {
    pub(crate) fn new(policy: Notebooks) -> NotebookRequest {
        NotebookRequest { policy, groups: Vec::new() }
    }

    pub(crate) fn name(&mut self, notebook: Location) -> Result<(), LoadError> {
        if self.policy == Notebooks::None {
            return Err(LoadError::new(
                &notebook.path,
                "a notebook can only be checked and formatted",
            ));
        }
        let path = notebook.path.clone();
        self.groups.push(Group { path, notebooks: vec![notebook], reason: Reason::Named });
        Ok(())
    }

    /// Notes the notebooks of a folder that has other Q#.
    pub(crate) fn find(&mut self, folder: &Location, notebooks: Vec<Location>) {
        self.groups.push(Group { path: folder.path.clone(), notebooks, reason: Reason::Beside });
    }

    /// Notes the notebooks of a folder that has no other Q#.
    pub(crate) fn find_alone(
        &mut self,
        folder: &Location,
        notebooks: Vec<Location>,
    ) -> Result<(), LoadError> {
        let group = Group { path: folder.path.clone(), notebooks, reason: Reason::Alone };
        if self.policy == Notebooks::None || group.notebooks.is_empty() {
            return Err(group.lacks_qsharp());
        }
        self.groups.push(group);
        Ok(())
    }

    pub(crate) fn plan(
        self,
        graph: &mut Graph<'_>,
        errors: &mut Vec<LoadError>,
        notices: &mut Vec<String>,
    ) {
        let is_loaded =
            |group: &&Group| group.reason != Reason::Beside || self.policy == Notebooks::All;
        let (loaded, passed_over): (Vec<_>, Vec<_>) = self.groups.iter().partition(is_loaded);
        let mut planner = Planner::new(graph);
        let mut seen = FxHashSet::default();
        for group in loaded {
            let mut may_have_qsharp = false;
            for notebook in &group.notebooks {
                let outcome = if seen.insert(&notebook.identity) {
                    planner.notebook(notebook)
                } else {
                    Ok(true)
                };
                may_have_qsharp |= outcome != Ok(false);
                errors.extend(outcome.err());
            }
            match group.reason {
                _ if may_have_qsharp => {}
                Reason::Named => notices.push(format!("`{}` has no Q#", group.path.display())),
                Reason::Alone => errors.push(group.lacks_qsharp()),
                Reason::Beside => {}
            }
        }
        errors.extend(planner.errors);

        for Group { path, notebooks, .. } in passed_over {
            let count = notebooks.iter().filter(|it| seen.insert(&it.identity)).count();
            let what = if count == 1 { "notebook is" } else { "notebooks are" };
            let unless = if self.policy == Notebooks::None { "" } else { " without `--notebooks`" };
            notices.extend(
                (count > 0)
                    .then(|| format!("in `{}`, {count} {what} not read{unless}", path.display())),
            );
        }
    }
}

impl Group {
    fn lacks_qsharp(&self) -> LoadError {
        LoadError::new(&self.path, "the folder has no Q# files")
    }
}
