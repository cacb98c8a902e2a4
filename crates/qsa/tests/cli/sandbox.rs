//! A temporary folder to run `qsa` in.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use expect_test::Expect;
use serde_json::Value;
use tempfile::TempDir;
use walkdir::WalkDir;

pub(crate) const TURN: &str =
    "operation Turn(q : Qubit) : Unit is Adj {\n    H(q);\n    S(q);\n}\n";
pub(crate) const WRONG: &str = "function F() : Int { true }\n";

pub(crate) struct Sandbox(TempDir);

pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// Runs `qsa` among these files, and compares all that it prints.
pub(crate) fn check(files: &[(&str, &str)], arguments: &str, expect: Expect) {
    Sandbox::new(files).check(arguments, expect);
}

/// The repository's `docs`.
pub(crate) fn docs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs")
}

impl Sandbox {
    pub(crate) fn new(files: &[(&str, &str)]) -> Sandbox {
        let sandbox = Sandbox(TempDir::with_prefix("qsa").unwrap());
        files.iter().for_each(|(path, text)| sandbox.write(path, text));
        sandbox
    }

    pub(crate) fn path(&self, path: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(path)
    }

    pub(crate) fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), contents).unwrap();
    }

    /// The files in a folder, by their paths from it.
    pub(crate) fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        let folder = self.path(folder);
        let entries = WalkDir::new(&folder).into_iter().flatten();
        let files = entries.filter(|entry| entry.file_type().is_file()).map(|entry| {
            let path = entry.path().strip_prefix(&folder).unwrap().to_string_lossy();
            (path.replace('\\', "/"), fs::read(entry.path()).unwrap())
        });
        files.collect()
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_qsa"));
        command.args(arguments.split_whitespace()).current_dir(self.path(""));
        command.env("QSA_CACHE_DIR", self.path(".cache"));
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    pub(crate) fn check(&self, arguments: &str, expect: Expect) {
        let Run { code, stdout, stderr } = self.run(arguments);
        let stderr = stderr.replace(&*self.path("").to_string_lossy(), "$ROOT/");
        let stdout = stdout.lines().map(|line| line.trim_end().to_owned());
        let stderr = stderr.lines().map(|line| format!("stderr: {line}").trim_end().to_owned());
        let lines = stdout.chain(stderr).chain([format!("exit {code}")]);
        expect.assert_eq(&lines.map(|line| line + "\n").collect::<String>());
    }
}

impl Run {
    pub(crate) fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { code: output.status.code().unwrap(), stdout, stderr }
    }

    #[track_caller]
    pub(crate) fn succeeds(self) -> Run {
        assert_eq!(self.code, 0, "{}{}", self.stdout, self.stderr);
        self
    }

    pub(crate) fn json(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
