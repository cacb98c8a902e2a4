//! Turns one string into packages and files.
//!
//! A line `//- path` starts a file. `//- package name [edition] [alias=name]...` starts a package,
//! whose dependencies come earlier; `=name` is a dependency without an alias. A line `//- cell`
//! starts a cell of the last package.

use std::collections::HashMap;

use qsharp_analyzer::{Cell, Dependency, Edition, FileId, Host, PackageConfig, PackageId};

pub(crate) struct Fixture {
    pub(crate) host: Host,
    pub(crate) packages: Vec<PackageId>,
    /// Cells too.
    pub(crate) files: Vec<FileId>,
}

impl Fixture {
    pub(crate) fn new(edition: Edition, text: &str) -> Fixture {
        let mut fixture = Fixture { host: Host::new(), packages: Vec::new(), files: Vec::new() };
        let mut by_name = HashMap::new();
        let text = if text.trim_start().starts_with("//- ") {
            text.to_owned()
        } else {
            format!("//- Main.qs\n{text}")
        };
        for part in text.split("//- ").skip(1) {
            let (header, code) = part.split_once('\n').unwrap_or((part, ""));
            if let ["package", name, settings @ ..] = &header.split(' ').collect::<Vec<_>>()[..] {
                let mut config = PackageConfig::new(
                    settings.iter().find_map(|word| Edition::from_name(word)).unwrap_or(edition),
                );
                config.name = (*name).to_owned();
                for (alias, dependency) in settings.iter().filter_map(|word| word.split_once('=')) {
                    config.dependencies.push(Dependency::new(
                        (!alias.is_empty()).then_some(alias),
                        by_name[dependency],
                    ));
                }
                fixture.packages.push(fixture.host.add_package(config));
                by_name.insert(*name, *fixture.packages.last().unwrap());
                continue;
            }
            if fixture.packages.is_empty() {
                fixture.packages.push(fixture.host.add_package(PackageConfig::new(edition)));
            }
            let package = *fixture.packages.last().unwrap();
            let file = match header {
                "cell" => fixture.add_cell(package, code),
                path => fixture.host.set_file(package, path, code),
            };
            fixture.files.push(file);
        }
        fixture
    }

    fn add_cell(&mut self, package: PackageId, code: &str) -> FileId {
        let snapshot = self.host.snapshot();
        let texts = snapshot.cells(package).into_iter().map(|cell| snapshot.text(cell));
        let cells: Vec<_> = texts.chain([code]).map(Cell::new).collect();
        self.host.set_cells(package, "cells", &cells).pop().unwrap()
    }
}
