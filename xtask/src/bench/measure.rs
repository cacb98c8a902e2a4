//! The measurements on one project. Each time is a median.

use std::path::Path;
use std::time::Instant;

use anyhow::{Context, ensure};
use qsharp_analyzer::{Edition, FileId, Host, Item, ItemKind, LoadOptions, Project, Severity};

const COLD_RUNS: usize = 5;
const EDIT_RUNS: usize = 30;
/// Edits go to the file whose size is nearest to this.
const EDITED_LINES: usize = 500;

pub(super) fn report(path: &Path, qdk_seconds: Option<f64>, soak: bool) -> anyhow::Result<()> {
    let (first, mut host) = cold(path, false)?;
    let peak = memory("VmHWM");
    let subject = Subject::choose(&host)?;
    let snapshot = host.snapshot();
    let files: Vec<_> =
        snapshot.packages().iter().flat_map(|&package| snapshot.files(package)).collect();
    let lines: usize = files.iter().map(|&file| snapshot.text(file).lines().count()).sum();
    drop(snapshot);
    println!("\n{}: {} files, {lines} lines", path.display(), files.len());

    let cold_seconds = median((1..COLD_RUNS).map(|_| Ok(cold(path, false)?.0)).chain([Ok(first)]))?;
    let row = |name: &str, seconds: f64| {
        let against_qdk = qdk_seconds
            .map(|qdk| format!("  QDK / this = {:.0}", qdk / seconds))
            .unwrap_or_default();
        println!(
            "  {name:<42}{:>10.2} ms  {:>6.3} of cold{against_qdk}",
            seconds * 1e3,
            seconds / cold_seconds
        );
    };
    qdk_seconds.iter().for_each(|&seconds| row("QDK, for a cold check or any edit", seconds));
    row("cold check", cold_seconds);
    row(
        "cold check, generating every specialization",
        median((0..COLD_RUNS).map(|_| Ok(cold(path, true)?.0)))?,
    );
    for edit in Edit::ALL {
        for (scope, is_whole) in [("that file", false), ("whole project", true)] {
            let runs = (0..EDIT_RUNS).map(|step| subject.edit(&mut host, edit, step, is_whole));
            row(&format!("{}, {scope}", edit.name()), median(runs)?);
            host.set_text(subject.file, &subject.text);
            host.snapshot().diagnostics()?;
        }
    }
    row(
        "completion after an edit",
        median((0..EDIT_RUNS).map(|step| subject.complete(&mut host, step)))?,
    );
    println!("  peak memory of a cold check: {peak}");
    if soak {
        for step in 1..=10_000 {
            subject.edit(&mut host, Edit::ALL[step % Edit::ALL.len()], step, step % 10 == 0)?;
            if step == 1_000 || step == 10_000 {
                println!("  memory after {step} edits: {}", memory("VmRSS"));
            }
        }
    }
    Ok(())
}

/// Reads and checks the project in a new host.
fn cold(path: &Path, generates: bool) -> anyhow::Result<(f64, Host)> {
    let start = Instant::now();
    let mut host = Host::new();
    let packages = host.load(&Project::load(&[path], &LoadOptions::default())?);
    let snapshot = host.snapshot();
    let error = snapshot
        .diagnostics()?
        .into_iter()
        .find(|diagnostic| diagnostic.severity == Severity::Error);
    ensure!(error.is_none(), "the project has an error: {error:?}");
    for file in packages.iter().flat_map(|package| &package.files).filter(|_| generates) {
        snapshot.expand_file(file.id)?;
    }
    Ok((start.elapsed().as_secs_f64(), host))
}

fn median(runs: impl Iterator<Item = anyhow::Result<f64>>) -> anyhow::Result<f64> {
    let mut runs = runs.collect::<anyhow::Result<Vec<_>>>()?;
    runs.sort_by(f64::total_cmp);
    Ok(runs[runs.len() / 2])
}

/// A figure of this process, where the system gives it as Linux does.
fn memory(field: &str) -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kib = status.lines().find_map(|line| {
        line.strip_prefix(field)?.trim_matches([':', ' ', '\t', 'k', 'B']).parse::<f64>().ok()
    });
    kib.map_or("not known on this system".to_owned(), |kib| format!("{:.1} MiB", kib / 1024.0))
}

#[derive(Clone, Copy)]
enum Edit {
    Comment,
    Body,
    Signature,
    Import,
    NewFunction,
    UnknownName,
}

impl Edit {
    const ALL: [Edit; 6] = [
        Edit::Comment,
        Edit::Body,
        Edit::Signature,
        Edit::Import,
        Edit::NewFunction,
        Edit::UnknownName,
    ];

    fn name(self) -> &'static str {
        ["comment", "body", "signature", "import", "new function", "unknown name"][self as usize]
    }
}

/// The callable that edits are made in and around.
struct Subject {
    file: FileId,
    text: String,
    item: Item,
    /// Just inside its body.
    body: usize,
    /// Where a directive can go.
    directives: usize,
    namespaces: [&'static str; 2],
}

impl Subject {
    fn choose(host: &Host) -> anyhow::Result<Subject> {
        let snapshot = host.snapshot();
        let package = *snapshot.packages().last().context("there is no package")?;
        let is_modern =
            snapshot.config(package).is_some_and(|config| config.edition == Edition::Modern);
        let mut files = snapshot.files(package);
        files.sort_by_key(|&file| snapshot.text(file).lines().count().abs_diff(EDITED_LINES));
        for file in files {
            let text = snapshot.text(file).to_owned();
            let keyword = snapshot
                .syntax_tree(file)?
                .into_iter()
                .find(|element| element.kind == "NamespaceKw");
            let directives = keyword
                .and_then(|keyword| {
                    Some(keyword.range.end + text[keyword.range.end..].find('{')? + 1)
                })
                .unwrap_or(0);
            for item in snapshot.items(file)?.into_iter().filter(|item| item.kind != ItemKind::Type)
            {
                let block = snapshot
                    .specializations(&item)?
                    .into_iter()
                    .find_map(|version| version.declaration);
                if let Some(body) = block
                    .and_then(|block| Some(block.range.start + text[block.range].find('{')? + 1))
                {
                    let namespaces = if is_modern {
                        ["Std.Logical", "Std.Random"]
                    } else {
                        ["Microsoft.Quantum.Core", "Microsoft.Quantum.Canon"]
                    };
                    return Ok(Subject { file, text, item, body, directives, namespaces });
                }
            }
        }
        anyhow::bail!("there is no callable to edit")
    }

    fn with(&self, offset: usize, insertion: &str) -> String {
        [&self.text[..offset], insertion, &self.text[offset..]].concat()
    }

    /// Makes an edit that differs from that of the step before, and waits for diagnostics.
    fn edit(
        &self,
        host: &mut Host,
        edit: Edit,
        step: usize,
        is_whole: bool,
    ) -> anyhow::Result<f64> {
        let name_end = self.item.location.range.end;
        let text = match edit {
            Edit::Comment => self.with(self.body, &format!("// {step}\n")),
            Edit::Body => self.with(self.body, &format!("let _ = {step};")),
            Edit::UnknownName => self.with(self.body, &format!("Missing{step}();")),
            Edit::Signature => self.with(
                name_end + self.text[name_end..].find('(').unwrap_or(0) + 1,
                &format!("added{step} : Int, "),
            ),
            Edit::Import => {
                self.with(self.directives, &format!("open {};\n", self.namespaces[step % 2]))
            }
            Edit::NewFunction => {
                self.with(self.item.range.end, &format!("\nfunction Added{step}() : Unit {{}}"))
            }
        };
        let start = Instant::now();
        host.set_text(self.file, &text);
        let snapshot = host.snapshot();
        if is_whole { snapshot.diagnostics() } else { snapshot.file_diagnostics(self.file) }?;
        Ok(start.elapsed().as_secs_f64())
    }

    fn complete(&self, host: &mut Host, step: usize) -> anyhow::Result<f64> {
        let typed = format!("let _ = {step} + Le");
        let text = self.with(self.body, &format!("{typed};"));
        let start = Instant::now();
        host.set_text(self.file, &text);
        let completions = host.snapshot().completions(self.file, self.body + typed.len())?;
        ensure!(
            completions.items.iter().any(|item| item.label == "Length"),
            "completion lacks `Length`"
        );
        Ok(start.elapsed().as_secs_f64())
    }
}
