import { scenario } from "./scenario";
import { eventually } from "./workbench";

function notebook(language: string, kernel: string, sources: string[]): string {
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 4,
    metadata: {
      kernelspec: { name: kernel, display_name: kernel, language },
      language_info: { name: language },
    },
    cells: sources.map((source) => ({
      cell_type: "code",
      execution_count: null,
      metadata: {},
      outputs: [],
      source,
    })),
  });
}

scenario("notebook", {
  files: {
    "Lab.ipynb": notebook("python", "python3", [
      "from qdk import qsharp",
      "%%qsharp\noperation Rotate(q : Qubit) : Unit is Adj {S(q);}",
      "%%qsharp\nuse q = Qubit();\nRotat(q);",
    ]),
  },
  steps: {
    async "an error in a cell"(code) {
      await code.showProblems();
      await eventually(() => code.problems(), /^error: cannot find `Rotat`.*\[Ln 3, Col 1\]/);
    },

    async "a quick fix in the cell"(code) {
      await code.goToFirstProblem();
      await code.applyQuickFix("Rotate");
      await eventually(() => code.problems(), "");
      await eventually(() => code.status(), "Q# modern");
    },

    async "an edit breaks a later cell"(code) {
      await code.select("Rotate");
      await code.type("Turn");
      await eventually(() => code.problems(), /^error: cannot find `Rotate`.*\[Ln 3, Col 1\]/);
    },

    async "a cell is formatted"(code) {
      await code.runCommand("Format Cell");
      await eventually(() => code.editorText(0), /is Adj \{\s+S\(q\);\s+\}/);
    },

    async "the specializations of a cell"(code) {
      await code.runCommand("Show Generated Specializations");
      await eventually(() => code.editorText(1), /Adjoint S\(q\);/);
    },
  },
});

scenario("iqsharp", {
  files: {
    "Kata.ipynb": notebook("qsharp", "iqsharp", [
      "operation Flip() : Unit {\n    using (q = Qubit()) { X(1); }\n}",
      "%simulate Flip",
    ]),
  },
  steps: {
    async "an error in a classic cell"(code) {
      await code.showProblems();
      await eventually(() => code.problems(), /^error: expected `Qubit`, found `Int`.*\[Ln 2, /m);
    },
  },
});
