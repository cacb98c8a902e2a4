//! A seeded series of edits to a project, after each of which every answer must be that of a
//! database that saw only the result. `cargo xtask incremental` shares this module.

#[path = "session/answers.rs"]
mod answers;
#[path = "session/lines.rs"]
mod lines;

use std::collections::BTreeMap;

use fastrand::Rng;
use qsharp_analyzer::{
    Cell, Dependency, Edition, Host, PackageConfig, PackageId, StandardLibrary, TargetProfile,
    Threads,
};

pub(crate) use self::answers::answers;

const NAMESPACES: [&str; 5] = ["A", "B", "C", "Main", "A.F"];
/// Enough that a catalog gets a baseline, and that a namespace is searched by name.
const FILLER_FILES: usize = 20;

/// The index of a package, and the namespace that a file is named for.
type Place = (usize, &'static str);

pub(crate) struct Session {
    rng: Rng,
    project: Project,
    /// Only bodies change, in code that has no error.
    is_calm: bool,
    pub(crate) model: Model,
}

/// A package with cells, and one that it depends on.
struct Project {
    edition: Edition,
    library: StandardLibrary,
    profile: TargetProfile,
    has_filler: bool,
    files: BTreeMap<Place, Vec<String>>,
    cells: Vec<&'static str>,
}

pub(crate) struct Model {
    pub(crate) host: Host,
    packages: [PackageId; 2],
}

impl Session {
    /// Any sixteen seeds in a row have each edition with and without the library, calm and not.
    pub(crate) fn new(seed: u64) -> Session {
        let mut rng = Rng::with_seed(seed);
        let project = Project {
            edition: Edition::ALL[seed as usize % Edition::ALL.len()],
            library: if seed & 4 == 0 { StandardLibrary::None } else { StandardLibrary::Full },
            profile: TargetProfile::Unrestricted,
            has_filler: rng.u8(..3) > 0,
            files: BTreeMap::new(),
            cells: Vec::new(),
        };
        let mut session = Session { rng, project, is_calm: seed & 8 != 0, model: Model::new() };
        if session.is_calm {
            for namespace in &NAMESPACES[..4] {
                let first_versions = lines::BODIES.iter().map(|versions| versions[0].to_owned());
                session.project.files.insert((1, namespace), first_versions.collect());
            }
        } else {
            (0..12).for_each(|_| session.edit_line());
        }
        session
    }

    /// Makes some steps, and after every `stride` of them compares. The error is the first difference.
    pub(crate) fn run(mut self, steps: usize, stride: usize) -> Result<(), String> {
        for step in 1..=steps {
            self.step();
            let actual = answers(&self.model.host.snapshot(), step).map_err(|it| it.to_string())?;
            if step % stride > 0 {
                continue;
            }
            let expected = self.fresh_answers(step);
            if actual != expected {
                let difference = actual.lines().zip(expected.lines()).find(|(a, b)| a != b);
                return Err(format!(
                    "step {step}: the session and a fresh database say {difference:?}"
                ));
            }
        }
        Ok(())
    }

    /// Makes one edit, and tells the host.
    pub(crate) fn step(&mut self) {
        match self.rng.u8(..24) {
            _ if self.is_calm => self.edit_body(),
            0 => {
                let [from, to] = [self.place(), self.place()];
                let moved = self.project.files.remove(&from);
                self.project.files.extend(moved.map(|lines| (to, lines)));
            }
            1 => {
                let place = self.place();
                self.project.files.remove(&place);
            }
            2 => self.project.has_filler ^= true,
            3 => {
                self.project.profile =
                    self.pick(&[TargetProfile::Base, TargetProfile::Unrestricted])
            }
            4 if self.rng.u8(..4) == 0 => self.project.edition = self.pick(Edition::ALL),
            4..=8 => {
                let source = if self.rng.bool() { lines::STATEMENTS } else { self.project.lines() };
                let cell = self.pick(source);
                splice(&mut self.rng, &mut self.project.cells, cell);
            }
            _ => self.edit_line(),
        }
        self.model.update(&self.project, false);
    }

    /// Of a database that gets the files last first, on one thread or on all.
    pub(crate) fn fresh_answers(&self, chosen: usize) -> String {
        let mut fresh = Model::new();
        fresh.host.set_threads(if chosen.is_multiple_of(2) {
            Threads::None
        } else {
            Threads::Auto
        });
        fresh.update(&self.project, true);
        answers(&fresh.host.snapshot(), chosen).expect("nothing changes this host")
    }

    fn edit_line(&mut self) {
        let place = self.place();
        let line = self.pick(self.project.lines()).to_owned();
        splice(&mut self.rng, self.project.files.entry(place).or_default(), line);
    }

    fn edit_body(&mut self) {
        let [own, other] = [(); 2].map(|()| self.pick(&NAMESPACES[..4]));
        let number = self.rng.usize(..lines::BODIES.len());
        let line = self.pick(lines::BODIES[number]).replace('@', other);
        self.project.files.entry((1, own)).and_modify(|lines| lines[number] = line);
    }

    fn place(&mut self) -> Place {
        (self.pick(&[0, 1, 1, 1]), self.pick(&NAMESPACES))
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }
}

/// Inserts an item, puts it in place of another, or removes one.
fn splice<T>(rng: &mut Rng, items: &mut Vec<T>, item: T) {
    let start = rng.usize(..=items.len());
    let end = items.len().min(start + usize::from(rng.u8(..3) == 0));
    items.splice(start..end, (rng.u8(..8) > 0).then_some(item));
}

impl Project {
    fn lines(&self) -> &'static [&'static str] {
        if self.edition == Edition::Modern { lines::MODERN } else { lines::CLASSIC }
    }

    /// The package, path and text of each file.
    fn sources(&self) -> Vec<(usize, String, String)> {
        let source = |(&(package, namespace), lines): (&Place, &Vec<String>)| {
            let path = format!("src/{}.qs", namespace.replace('.', "/"));
            let text = match self.edition {
                Edition::Modern => lines.join("\n"),
                _ => format!("namespace {namespace} {{\n{}\n}}", lines.join("\n")),
            };
            (package, path, text)
        };
        let filler = (0..FILLER_FILES).filter(|_| self.has_filler).map(|number| {
            let text = format!("namespace B {{ function Filler{number}() : Unit {{}} }}");
            (1, format!("src/filler/{number}.qs"), text)
        });
        self.files.iter().map(source).chain(filler).collect()
    }
}

impl Model {
    fn new() -> Model {
        let mut host = Host::new();
        Model { packages: [(); 2].map(|()| host.add_package(PackageConfig::default())), host }
    }

    fn update(&mut self, project: &Project, is_reversed: bool) {
        let mut config = PackageConfig::new(project.edition);
        config.standard_library = project.library;
        self.configure(0, config.clone());
        let alias = (project.edition == Edition::Modern).then_some("Dep");
        config.dependencies.push(Dependency::new(alias, self.packages[0]));
        config.target_profile = project.profile;
        self.configure(1, config);

        let mut sources = project.sources();
        if is_reversed {
            sources.reverse();
        }
        let set = |(package, path, text): (usize, String, String)| {
            self.host.set_file(self.packages[package], path, &text)
        };
        let kept: Vec<_> = sources.into_iter().map(set).collect();
        let present = self.packages.map(|package| self.host.snapshot().files(package)).concat();
        present
            .into_iter()
            .filter(|file| !kept.contains(file))
            .for_each(|file| self.host.remove_file(file));
        let cells: Vec<_> = project.cells.iter().copied().map(Cell::new).collect();
        self.host.set_cells(self.packages[1], "cells", &cells);
    }

    /// Only if it differs, since new settings make a whole check start afresh.
    fn configure(&mut self, package: usize, config: PackageConfig) {
        let package = self.packages[package];
        if self.host.snapshot().config(package) != Some(&config) {
            self.host.configure_package(package, config).expect("there is no cycle");
        }
    }
}
