//! Circuit files, which the QDK's editor draws. Each circuit is an operation of its project.
//!
//! Only the signature is read. The operation is named after the file, with a number if that has
//! several. It takes `Qubit[]` unless it has no qubits, and gives `Unit`, `Result` or `Result[]` by
//! its number of results. It has both functors unless it measures or resets.

use std::fmt::Write;
use std::path::Path;

use qsa_syntax::{Dialect, is_valid_name};
use serde::Deserialize;

use crate::LoadError;

/// A file is a list of circuits, or one by itself.
#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct CircuitFile {
    circuits: Option<Vec<Circuit>>,
    #[serde(flatten)]
    only: Circuit,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a circuit")]
struct Circuit {
    qubits: Option<Vec<Qubit>>,
    #[serde(default)]
    component_grid: Vec<Column>,
    /// The older format has these in place of the grid.
    #[serde(default)]
    operations: Vec<Component>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a qubit")]
struct Qubit {
    #[serde(default, alias = "numChildren")]
    num_results: u32,
}

#[derive(Deserialize)]
#[serde(expecting = "a column")]
struct Column {
    components: Vec<Component>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "a component")]
struct Component {
    kind: Option<String>,
    gate: String,
    is_measurement: bool,
}

/// The Q# that declares the operations of a circuit file.
pub(crate) fn declarations(path: &Path, text: &str) -> Result<String, LoadError> {
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    if !is_valid_name(&name, Dialect::MODERN) {
        return Err(LoadError::new(path, format!("`{name}` cannot be the name of an operation")));
    }
    let file: CircuitFile =
        serde_json::from_str(text).map_err(|it| LoadError::json(path, "circuit", &it))?;
    let circuits = file.circuits.unwrap_or(vec![file.only]);
    let mut out = String::new();
    for (index, circuit) in circuits.iter().enumerate() {
        let number = if circuits.len() > 1 { index.to_string() } else { String::new() };
        let Some(qubits) = &circuit.qubits else {
            return Err(LoadError::new(path, "malformed circuit: it has no `qubits`"));
        };
        let parameter = if qubits.is_empty() { "" } else { "qs : Qubit[]" };
        let output = match qubits.iter().map(|qubit| u64::from(qubit.num_results)).sum() {
            0_u64 => "Unit",
            1 => "Result",
            _ => "Result[]",
        };
        let functors = if circuit.is_unitary() { " is Adj + Ctl" } else { "" };
        _ = writeln!(out, "/// A circuit of width {}.", qubits.len());
        _ = writeln!(
            out,
            "operation {name}{number}({parameter}) : {output}{functors} {{ body intrinsic; }}"
        );
    }
    Ok(out)
}

impl Circuit {
    fn is_unitary(&self) -> bool {
        let in_grid = self.component_grid.iter().flat_map(|column| &column.components);
        in_grid.chain(&self.operations).all(|component| match &component.kind {
            Some(kind) => kind == "unitary",
            None => !component.is_measurement && !component.gate.starts_with('|'),
        })
    }
}
